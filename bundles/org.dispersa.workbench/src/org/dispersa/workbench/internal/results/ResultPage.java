package org.dispersa.workbench.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.plot.Plot;
import org.dispersa.figures.RecordFigures;
import org.dispersa.study.Stage;
import org.dispersa.workbench.internal.form.FormTerms;
import org.dispersa.workbench.internal.plot.PlotPicker;
import org.dispersa.workbench.internal.session.Runs;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Failure;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * What all result views share: a banner while results are stale or a run has failed, and a page
 * that says what to do while there is nothing to show.
 */
final class ResultPage {
  private final Session session;
  private final Composite banner;
  private final Label bannerText;
  private final Button bannerRun;
  private final Composite content;
  private final Composite blank;
  private final Label blankText;
  private final Button blankRun;
  private final List<PlotPicker> pickers = new ArrayList<>();
  private Optional<Results> shown = Optional.empty();
  private Optional<String> lack = Optional.empty();

  /** The part that differs from view to view. */
  interface Content {
    /** Shows new results, or says in a sentence why they hold nothing for this view. */
    Optional<String> show(Results results);
  }

  ResultPage(Composite parent, Session session) {
    this.session = session;
    Controls.prepare(parent);
    banner = Controls.grid(parent, 1);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 4).applyTo(banner);
    bannerText = Controls.paragraph(banner, "");
    bannerRun = Controls.button(banner, SWT.PUSH, "Run Again", this::run);
    content = Controls.grid(parent, 1);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    blank = Controls.grid(parent, 1);
    GridLayoutFactory.fillDefaults().margins(60, 0).spacing(0, 14).applyTo(blank);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(blank);
    blankText = Controls.paragraph(blank, "");
    blankText.setAlignment(SWT.CENTER);
    blankText.setFont(Look.font(1.15, SWT.NORMAL));
    blankText.setForeground(Look.muted());
    blankRun = Controls.button(blank, SWT.PUSH, " Run the Study ", this::run);
    blankRun.setImage(Look.icon("run"));
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(blankRun);
  }

  private void run() {
    session.runs().start(Exporter.Needs.CURVES);
  }

  /** A picker that is emptied whenever there are no results, so that none outlasts its study. */
  PlotPicker picker(Composite parent, FilePrompts prompts) {
    PlotPicker picker = new PlotPicker(parent, prompts);
    pickers.add(picker);
    return picker;
  }

  /** The parent of the view's own controls. */
  Composite content() {
    return content;
  }

  /**
   * Keeps a view up to date.
   *
   * @param stage tells whose results the view shows
   * @param subject what the view is of, as the subject of a sentence
   */
  void follow(Function<Runs, Stage> stage, String subject, Content view) {
    session.follow(content, () -> refresh(stage.apply(session.runs()), subject, view));
  }

  private void refresh(Stage stage, String subject, Content view) {
    Runs runs = session.runs();
    Optional<Results> results = runs.results(stage);
    if (!results.equals(shown)) {
      shown = results;
      lack = results.flatMap(view::show);
      if (results.isEmpty()) {
        pickers.forEach(picker -> picker.offer(List.of()));
      }
    }
    boolean filled = results.isPresent() && lack.isEmpty();
    // A model outlasts a change of positions, but its shapes and labels do not.
    boolean stale =
        results.isPresent()
            && (runs.isStale(stage) || stage == Stage.FITTER && runs.isStale(Stage.SOURCE));
    Controls.show(content, filled);
    Controls.show(blank, !filled);
    Controls.show(blankRun, !runs.isRunning() && (results.isEmpty() || stale));
    Controls.setText(
        blankText,
        runs.isRunning()
            ? runs.status() + "…"
            : lack.filter(why -> !stale).orElse(subject + " will appear here."));
    Optional<Failure> failure = runs.failure();
    Controls.show(banner, failure.isPresent() || filled && stale);
    Controls.show(bannerRun, filled && stale);
    bannerRun.setEnabled(!runs.isRunning());
    banner.setBackground(Look.tint(failure.isPresent() ? Look.fault() : Look.caution(), 0.13));
    Controls.setText(
        bannerText,
        failure
            .map(why -> FormTerms.of(why.message(), session.registry()))
            .orElse("The study has changed since these results were computed."));
  }

  /** The plots that extensions have left under a topic, named after them where several have. */
  static List<PlotPicker.Figure> figures(Results results, Predicate<Plot.Topic> topic) {
    Map<String, List<Plot>> byOrigin = new LinkedHashMap<>(results.plots());
    byOrigin.replaceAll(
        (id, all) ->
            all.stream()
                .filter(p -> topic.test(p.topic()) && !RecordFigures.isOfRecords(p))
                .toList());
    byOrigin.values().removeIf(List::isEmpty);
    List<PlotPicker.Figure> figures = new ArrayList<>();
    byOrigin.forEach(
        (id, plots) -> {
          String origin = byOrigin.size() > 1 ? " (" + id + ")" : "";
          plots.forEach(plot -> figures.add(PlotPicker.Figure.of(plot.title() + origin, plot)));
        });
    return figures;
  }
}
