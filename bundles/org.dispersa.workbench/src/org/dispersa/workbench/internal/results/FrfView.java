package org.dispersa.workbench.internal.results;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dispersa.api.Results;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.plot.Plot;
import org.dispersa.figures.FrfFigures;
import org.dispersa.figures.RecordFigures;
import org.dispersa.study.Stage;
import org.dispersa.study.results.Summary;
import org.dispersa.workbench.internal.plot.PlotPicker;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Decimals;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.swt.widgets.Composite;

/** The FRFs or spectra against the model, channel by channel, and the records they come from. */
public final class FrfView {
  /** The sum over all channels evaluates the whole model, so it has fewer lines. */
  private static final int OVERALL_LINES = 20_000;

  private final PlotPicker picker;

  /** Builds the view. */
  @Inject
  public FrfView(Composite parent, Session session, FilePrompts prompts) {
    ResultPage page = new ResultPage(parent, session);
    picker = page.picker(page.content(), prompts);

    page.follow(runs -> runs.latest(Stage.FITTER), "The measured data and their model", this::show);
  }

  private Optional<String> show(Results results) {
    List<PlotPicker.Figure> figures = new ArrayList<>();
    RecordFigures.in(results)
        .forEach(plot -> figures.add(PlotPicker.Figure.of(plot.title(), plot)));
    List<String> parts = new ArrayList<>(List.of("Magnitude", "phase"));
    if (results.frfs().channels().stream().anyMatch(channel -> channel.coherence().isPresent())) {
      parts.add("coherence");
    }
    results.fit().ifPresent(fit -> parts.add("error"));
    String last = parts.removeLast();
    add(figures, results, String.join(", ", parts) + " and " + last, FrfFigures::all);
    add(figures, results, "Magnitude", one -> List.of(one.magnitude()));
    figures.add(
        new PlotPicker.Figure(
            "All channels (RMS)", "", () -> FrfFigures.overall(results, OVERALL_LINES).all()));
    figures.addAll(ResultPage.figures(results, Plot.Topic.FRFS::equals));
    picker.offer(figures);
    picker.setCaption(
        Summary.describe(results.frfs()) + results.fit().map(FrfView::describe).orElse("."));
    return Optional.empty();
  }

  private static void add(
      List<PlotPicker.Figure> figures,
      Results results,
      String title,
      Function<FrfFigures, List<Plot>> plots) {
    for (int c = 0; c < results.frfs().channelCount(); c++) {
      int channel = c;
      figures.add(
          new PlotPicker.Figure(
              title,
              FrfFigures.label(results.frfs(), channel),
              () -> plots.apply(FrfFigures.channel(results, channel, Integer.MAX_VALUE))));
    }
  }

  private static String describe(FitResult fit) {
    return ". Model: %d poles, error %s."
        .formatted(fit.model().order(), Decimals.text(fit.error().relativeL2(), 2));
  }
}
