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

/** The plots of any extension that belong to no other view. */
public final class DiagnosticsView {
  /** Builds the view. */
  @Inject
  public DiagnosticsView(Composite parent, Session session, FilePrompts prompts) {
    ResultPage page = new ResultPage(parent, session);
    PlotPicker picker = page.picker(page.content(), prompts);
    page.follow(
        runs -> runs.latest(Stage.ESTIMATOR),
        "Diagnostic plots",
        results -> {
          List<PlotPicker.Figure> figures =
              ResultPage.figures(results, Plot.Topic.DIAGNOSTICS::equals);
          picker.offer(figures);
          return figures.isEmpty()
              ? Optional.of("The extensions of this run left no diagnostic plots.")
              : Optional.empty();
        });
  }
}
