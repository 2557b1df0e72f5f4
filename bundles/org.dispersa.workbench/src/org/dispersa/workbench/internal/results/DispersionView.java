package org.dispersa.workbench.internal.results;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.Status;
import org.dispersa.api.plot.Plot;
import org.dispersa.api.settings.Dimension;
import org.dispersa.figures.DispersionFigure;
import org.dispersa.figures.FkFigure;
import org.dispersa.figures.Stretch;
import org.dispersa.study.Stage;
import org.dispersa.workbench.internal.plot.PlotPicker;
import org.dispersa.workbench.internal.session.Archive;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The dispersion curves with their bands, the reference, earlier runs and the f-k map. */
public final class DispersionView {
  private static final int MOST_STRETCHES = 3;

  private final Session session;
  private final PlotPicker picker;
  private final Button earlier;

  private final Set<Archive.Entry> overlaid = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Builds the view. */
  @Inject
  public DispersionView(Composite parent, Session session, FilePrompts prompts) {
    this.session = session;
    ResultPage page = new ResultPage(parent, session);
    picker = page.picker(page.content(), prompts);
    earlier = Controls.button(picker.bar(), SWT.PUSH, "Earlier Runs ▾", this::chooseOverlays);
    earlier.setToolTipText("Lay the curves of earlier runs over this one");
    earlier.setMenu(new Menu(earlier));

    page.follow(runs -> Stage.ESTIMATOR, "The dispersion curve", this::show);
  }

  private Optional<String> show(Results results) {
    List<Archive.Entry> others = session.archive().besides(results);
    earlier.setEnabled(!others.isEmpty());
    Map<String, Dispersion> curves = new LinkedHashMap<>(results.dispersions());
    others.stream()
        .filter(overlaid::contains)
        .forEach(entry -> curves.put(entry.label(session.study()), entry.dispersion()));
    List<PlotPicker.Figure> figures = new ArrayList<>();
    for (DispersionFigure figure : DispersionFigure.values()) {
      if (figure.isAvailable(results) || figure == DispersionFigure.GROUP_VELOCITY) {
        figures.add(
            new PlotPicker.Figure(figure.label(), "", () -> plots(figure, results, curves)));
      }
    }
    if (FkFigure.isAvailable(results)) {
      figures.add(
          new PlotPicker.Figure(
              "Frequency-wavenumber map", "", () -> FkFigure.of(results).stream().toList()));
    }
    figures.addAll(ResultPage.figures(results, Plot.Topic.DISPERSION::equals));
    picker.offer(figures);
    picker.setCaption(
        results.curves().entrySet().stream()
            .map(curve -> curve.getKey() + ": " + verdict(curve.getValue()))
            .collect(Collectors.joining("\n")));
    return Optional.empty();
  }

  /** A good estimate hides its reference, so the group velocity has its deviation below it. */
  private static List<Plot> plots(
      DispersionFigure figure, Results results, Map<String, Dispersion> curves) {
    Plot main = figure.plot(curves, results.referenceBranches());
    return figure == DispersionFigure.GROUP_VELOCITY
            && DispersionFigure.DEVIATION.isAvailable(results)
        ? List.of(main, DispersionFigure.DEVIATION.plot(curves, results.referenceBranches()))
        : List.of(main);
  }

  /** Where a curve can be trusted, and why not elsewhere. */
  private static String verdict(Curve curve) {
    Map<String, List<Stretch>> byStatus = new LinkedHashMap<>(Map.of(Status.OK, new ArrayList<>()));
    for (Stretch stretch : Stretch.of(curve)) {
      byStatus.computeIfAbsent(stretch.status(), status -> new ArrayList<>()).add(stretch);
    }
    List<Stretch> trusted = Objects.requireNonNull(byStatus.remove(Status.OK));
    StringJoiner text = new StringJoiner(" ");
    text.add(trusted.isEmpty() ? "no row can be trusted." : "trusted at " + ranges(trusted) + ".");
    byStatus.forEach(
        (status, stretches) -> {
          String meaning = stretches.getFirst().meaning();
          text.add("At " + ranges(stretches) + ", " + (meaning.isEmpty() ? status : meaning) + ".");
        });
    return text.toString();
  }

  private static String ranges(List<Stretch> stretches) {
    return stretches.size() <= MOST_STRETCHES
        ? stretches.stream().map(Stretch::range).collect(Collectors.joining(" and "))
        : "%d stretches within %s – %s"
            .formatted(
                stretches.size(),
                Dimension.FREQUENCY.format(stretches.getFirst().lowHz()),
                Dimension.FREQUENCY.format(stretches.getLast().highHz()));
  }

  private void chooseOverlays() {
    Results results = session.runs().results(Stage.ESTIMATOR).orElseThrow();
    Menu menu = earlier.getMenu();
    Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
    for (Archive.Entry entry : session.archive().besides(results)) {
      Controls.item(menu, SWT.CHECK, entry.label(session.study()), () -> toggle(entry))
          .setSelection(overlaid.contains(entry));
    }
    menu.setLocation(earlier.toDisplay(0, earlier.getSize().y));
    menu.setVisible(true);
  }

  private void toggle(Archive.Entry entry) {
    if (!overlaid.remove(entry)) {
      overlaid.add(entry);
    }
    session.runs().results(Stage.ESTIMATOR).ifPresent(this::show);
  }
}
