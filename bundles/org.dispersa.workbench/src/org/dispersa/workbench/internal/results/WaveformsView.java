package org.dispersa.workbench.internal.results;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.plot.Plot;
import org.dispersa.study.Stage;
import org.dispersa.workbench.internal.plot.PlotPicker;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.swt.widgets.Composite;

/** The waveforms that estimators have simulated and processed, at a chosen burst frequency. */
public final class WaveformsView {
  /** Builds the view. */
  @Inject
  public WaveformsView(Composite parent, Session session, FilePrompts prompts) {
    ResultPage page = new ResultPage(parent, session);
    PlotPicker picker = page.picker(page.content(), prompts);
    page.follow(
        runs -> Stage.ESTIMATOR,
        "Simulated waveforms",
        results -> {
          List<PlotPicker.Figure> figures =
              ResultPage.figures(results, Plot.Topic.WAVEFORMS::equals);
          // The bursts at either end of the sweep are the least clear.
          figures.stream()
              .skip(figures.size() / 2)
              .findFirst()
              .ifPresent(one -> picker.suggest(one.variant()));
          picker.offer(figures);
          return figures.isEmpty()
              ? Optional.of(
                  "This run simulated no waveforms. To see them, choose an estimator that works"
                      + " with bursts under “Dispersion curve”, and run again.")
              : Optional.empty();
        });
  }
}
