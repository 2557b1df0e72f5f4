package org.dispersa.workbench.internal.results;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Results;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.plot.Plot;
import org.dispersa.figures.ModeFigures;
import org.dispersa.study.Stage;
import org.dispersa.workbench.internal.plot.PlotPanel;
import org.dispersa.workbench.internal.plot.PlotPicker;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The modal table beside the selected mode's shape, above the stabilisation diagram. */
public final class ModesView {
  private final ModeTable table;
  private final PlotPanel shape;
  private final PlotPicker others;
  private final SashForm halves;
  private final Composite upper;

  /** Builds the view. */
  @Inject
  public ModesView(Composite parent, Session session, FilePrompts prompts) {
    ResultPage page = new ResultPage(parent, session);
    halves = new SashForm(page.content(), SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    SashForm sides = new SashForm(halves, SWT.HORIZONTAL);
    upper = sides;
    table = new ModeTable(sides);
    shape = new PlotPanel(sides, prompts);
    sides.setWeights(46, 54);
    others = page.picker(halves, prompts);
    page.follow(runs -> Stage.FITTER, "The modes", this::show);
  }

  private Optional<String> show(Results results) {
    if (results.fit().isEmpty()) {
      return Optional.of(
          results.frfs().measurement().isPerForce()
              ? "This run has no model, and so no modes."
              : "With no force there are no FRFs, so no model was fitted. The curve needs none.");
    }
    List<Mode> modes = results.fit().map(FitResult::modes).orElse(List.of());
    if (modes.isEmpty()) {
      return Optional.of("The model has no resonance within the fitted range.");
    }
    table.show(
        results.fit().orElseThrow(),
        mode -> shape.show(List.of(ModeFigures.shape(results.frfs(), mode))));
    List<PlotPicker.Figure> figures = new ArrayList<>();
    if (!results.fit().orElseThrow().stabilisation().isEmpty()) {
      figures.add(
          new PlotPicker.Figure(
              "Stabilisation diagram",
              "",
              () -> ModeFigures.stabilisation(results).stream().toList()));
    }
    figures.addAll(ResultPage.figures(results, Plot.Topic.MODES::equals));
    others.offer(figures);
    halves.setMaximizedControl(figures.isEmpty() ? upper : null);
    return Optional.empty();
  }
}
