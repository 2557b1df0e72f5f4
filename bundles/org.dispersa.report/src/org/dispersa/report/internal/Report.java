package org.dispersa.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.dispersa.api.Note;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.plot.Plot;
import org.dispersa.api.settings.Dimension;
import org.dispersa.figures.FkFigure;
import org.dispersa.figures.FrfFigures;
import org.dispersa.figures.ModeFigures;
import org.dispersa.figures.RecordFigures;
import org.dispersa.figures.Thinning;
import org.dispersa.report.page.Html;
import org.dispersa.report.page.Page;
import org.dispersa.report.page.View;

/** The sections of a run's report, with the answer first and the evidence after it. */
final class Report {
  /** The lines kept of each FRF. */
  private static final int LINES = 4000;

  private static final int MOST_SHAPE_VALUES = 50_000;

  private static final String ALIASES =
      "Each wave type makes a rising ridge. Evenly spaced sensors mirror it about each multiple of"
          + " π / spacing; those copies are aliases.";

  private static final String AUXILIARY =
      "An auxiliary pole is judged only to serve the fit, from its stability, its shape and its"
          + " share of the response. A weak or heavily damped mode can be among them.";

  private static final String RECORDS =
      "Each trace is scaled to its own peak. A wave makes a slanting stripe, and its reflection"
          + " slants the other way. Lines mark the gate where it leaves something out.";

  private final Results results;

  /** The results with only the lines that stand out, for figures of all channels together. */
  private final Results thinned;

  private final Task task;
  private final Page page;

  Report(Results results, Task task) {
    this.results = results;
    Results few =
        new Results(results.title(), results.wave(), Thinning.frfs(results.frfs(), LINES));
    few = results.fit().map(few::withFit).orElse(few);
    for (Map.Entry<String, Dispersion> found : results.dispersions().entrySet()) {
      few = few.withDispersion(found.getKey(), found.getValue());
    }
    this.thinned = few;
    this.task = task;
    this.page = new Page(results.title(), subtitle(results));
  }

  Page compose() {
    page.section("Summary", Verdict.of(results));
    page.section("Dispersion", dispersion());
    page.section("Time records", records());
    page.section(
        (results.frfs().measurement().isPerForce() ? "FRFs" : "Spectra")
            + (results.fit().isPresent() ? " and model" : ""),
        frfs());
    results.fit().ifPresent(fit -> page.section("Modes", modes(fit)));
    page.section("Waveforms", extensionPlots(Plot.Topic.WAVEFORMS));
    page.section("Diagnostics", extensionPlots(Plot.Topic.DIAGNOSTICS));
    page.section("Notes", Verdict.notes(results, Note.Level.INFO));
    page.section("Settings", settings());
    return page;
  }

  private static String subtitle(Results results) {
    FrfSet frfs = results.frfs();
    return String.format(
        Locale.ROOT,
        "%s%d %s%s · %,d lines from %s to %s",
        results.curves().isEmpty() ? "" : results.wave().id() + " waves · ",
        frfs.channelCount(),
        frfs.motion().map(motion -> motion + " ").orElse(""),
        frfs.channelCount() > 1
            ? frfs.noun()
            : frfs.measurement().isPerForce() ? "FRF" : "spectrum",
        frfs.lineCount(),
        Dimension.FREQUENCY.format(frfs.frequenciesHz().first()),
        Dimension.FREQUENCY.format(frfs.frequenciesHz().last()));
  }

  private List<Html> dispersion() {
    List<Html> content = new ArrayList<>();
    if (!results.curves().isEmpty()) {
      content.addAll(page.curves(results.dispersions(), results.referenceBranches()));
      if (FkFigure.isAvailable(results)) {
        content.add(figure(FkFigure.of(thinned).orElseThrow()));
        content.add(hint(ALIASES));
      }
    }
    content.addAll(extensionPlots(Plot.Topic.DISPERSION));
    content.addAll(Tables.untrusted(results.curves()));
    return content;
  }

  private List<Html> records() {
    List<Html> content = new ArrayList<>();
    View.figures(RecordFigures.in(results)).forEach(views -> content.add(page.figure(views)));
    if (!content.isEmpty()) {
      content.add(1, hint(RECORDS));
    }
    return content;
  }

  private List<Html> frfs() {
    int channels = results.frfs().channelCount();
    int shown = Math.min(channels, task.settings().get(ReportExporter.CHANNELS));
    List<View> views =
        IntStream.range(0, channels > 1 || shown == 0 ? shown + 1 : shown)
            .parallel()
            .mapToObj(i -> frfView(i < shown ? spread(i, shown, channels) : -1))
            .toList();
    List<Html> content = new ArrayList<>(List.of(page.figure(views)));
    if (shown < channels) {
      content.add(
          hint(shown + " of the " + channels + " channels are listed; report.channels sets this."));
    }
    if (results.frfs().lineCount() > LINES) {
      content.add(hint("The plots are thinned with their peaks kept; the results use every line."));
    }
    results
        .fit()
        .ifPresent(
            fit ->
                content.addAll(List.of(Html.element("h3", "Error by band"), Tables.errors(fit))));
    content.addAll(extensionPlots(Plot.Topic.FRFS));
    return content;
  }

  /** The i-th of so many indices spread evenly from the first to the last of {@code total}. */
  private static int spread(int i, int count, int total) {
    return i * (total - 1) / Math.max(1, count - 1);
  }

  /** One channel, or all together for −1. */
  private View frfView(int channel) {
    task.checkCancelled();
    FrfFigures figures =
        channel < 0
            ? FrfFigures.overall(thinned, LINES)
            : FrfFigures.channel(results, channel, LINES);
    List<Plot> plots = figures.all();
    return new View(plots.getFirst().variant(), plots);
  }

  private List<Html> modes(FitResult fit) {
    List<Html> content = new ArrayList<>();
    List<Mode> modes = new ArrayList<>(fit.modes(ModeKind.PHYSICAL));
    int physical = modes.size();
    modes.addAll(fit.modes(ModeKind.AUXILIARY));
    int channels = results.frfs().channelCount();
    int shapes = channels == 1 ? 0 : Math.min(modes.size(), MOST_SHAPE_VALUES / channels);
    List<View> views = new ArrayList<>();
    for (Mode mode : modes.subList(0, shapes)) {
      Plot shape = ModeFigures.shape(results.frfs(), mode);
      String kind = views.size() < physical ? "Mode " : "Auxiliary pole ";
      views.add(new View(kind + (views.size() + 1) + " at " + shape.variant(), List.of(shape)));
    }
    if (modes.isEmpty()) {
      content.add(hint("The model has no resonance inside the fitted range."));
    } else if (views.isEmpty()) {
      content.add(Tables.modes(modes, physical, 0));
    } else {
      content.add(
          Html.element("div.beside", Tables.modes(modes, physical, shapes), page.figure(views)));
    }
    if (physical < modes.size()) {
      content.add(hint(AUXILIARY));
    }
    ModeFigures.stabilisation(thinned).ifPresent(diagram -> content.add(figure(diagram)));
    content.addAll(extensionPlots(Plot.Topic.MODES));
    return content;
  }

  private List<Html> settings() {
    return results.study().isEmpty()
        ? List.of()
        : List.of(
            hint("The study with every setting spelled out."),
            Html.element("pre", results.study()));
  }

  private List<Html> extensionPlots(Plot.Topic topic) {
    List<Html> content = new ArrayList<>();
    for (Map.Entry<String, List<Plot>> made : results.plots().entrySet()) {
      List<Plot> plots =
          made.getValue().stream()
              .filter(plot -> plot.topic() == topic && !RecordFigures.isOfRecords(plot))
              .toList();
      if (!plots.isEmpty()) {
        content.add(Html.element("p.origin", "From " + made.getKey()));
      }
      for (List<View> views : View.figures(plots)) {
        content.add(page.figure(views));
      }
    }
    return content;
  }

  private Html figure(Plot plot) {
    return page.figure(List.of(new View("", List.of(plot))));
  }

  private static Html hint(String text) {
    return Html.element("p.hint", text);
  }
}
