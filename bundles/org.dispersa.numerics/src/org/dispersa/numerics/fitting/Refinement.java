package org.dispersa.numerics.fitting;

import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.GaussNewton;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.MissedPoles;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.Pruning;
import org.dispersa.numerics.rational.ResidueFit;
import org.dispersa.numerics.rational.Scatter;
import org.dispersa.numerics.rational.Spectra;

/**
 * Takes an engine's poles to the least-squares optimum over all lines. Each round measures the
 * residual on every line, estimates the noise from it, adds poles where it still resonates, moves
 * all poles by Gauss-Newton steps on {@link Cells}, and drops those that explain nothing.
 */
final class Refinement {
  private static final int MOST_ROUNDS = 12;
  private static final int STEPS = 8;

  private final Noise noise;
  private final double tolerance;
  private final Workers workers;
  private final Spectra residual;
  private ResidueFit fit;
  private Lines lines;
  private double[] missPower = {};
  private double[] missRoughness = {};
  private int steps;
  private boolean converged;

  Refinement(ResidueFit start, Noise noise, double tolerance) {
    this.noise = noise;
    this.tolerance = tolerance;
    workers = start.workers();
    fit = start;
    lines = noise.beforeFit(tolerance);
    residual = new Spectra(lines.channels(), lines.size());
    measure();
  }

  private void measure() {
    fit.subtractFrom(lines, residual);
    missPower = residual.power(workers);
    missRoughness = residual.roughness(workers);
    lines = noise.afterFit(missPower, missRoughness, tolerance);
  }

  /** Refines the poles and chooses their number. */
  void chooseOrder(Task task) {
    List<Pole> missed = List.of();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      task.progress(
          0.5 + 0.4 * round / (round + 2), "Refining " + Pole.order(fit.poles()) + " poles");
      ResidueFit earlier = fit;
      double misfit = noise.misfit(missPower, tolerance);
      ResidueFit before = onCells(missed);
      ResidueFit moved =
          descend(missed.isEmpty() ? before : before.with(Pole.join(before.poles(), missed)));
      fit = Pruning.significant(moved);
      if (fit != moved) {
        fit = descend(fit);
      }
      measure();
      int added = fit.poles().size() - before.poles().size();
      double gain = misfit - noise.misfit(missPower, tolerance);
      boolean stalled = gain < 0.2;
      if (round > 0 && gain < 0 && added >= 0) {
        fit = earlier;
        measure();
        converged = true;
        return;
      }
      if (fit.cost() <= fit.sufficientCost()
          || round > 0 && stalled && added <= before.poles().size() / 50) {
        converged |= stalled || fit.cost() <= fit.sufficientCost();
        return;
      }
      missed = missed(1, Math.min(4 + fit.poles().size() / 4, room() / 2));
    }
    converged = false;
  }

  /** Adds or removes poles until there are exactly so many, and refines them. */
  void forceOrder(int order) {
    fit = Pruning.toOrder(onCells(List.of()), order);
    for (int lacking = order - Pole.order(fit.poles());
        lacking > 0;
        lacking = order - Pole.order(fit.poles())) {
      List<Pole> more =
          lacking == 1
              ? List.of(new Pole(-lines.first() * (1 + order), 0).stableNear(lines))
              : missed(0, lacking / 2);
      ResidueFit cells = onCells(more);
      fit = cells.with(Pole.join(cells.poles(), more));
      measure();
    }
    for (int round = 0; round < 2; round++) {
      fit = descend(fit);
      measure();
      fit = onCells(List.of());
    }
  }

  private int room() {
    return Math.min(lines.mostPoles(), FitSettings.MOST_POLES) - Pole.order(fit.poles());
  }

  private List<Pole> missed(double leastExcess, int most) {
    return MissedPoles.find(
        lines,
        residual,
        new Scatter(lines, missPower, missRoughness, fit.poles()),
        leastExcess,
        most,
        workers);
  }

  /** The present poles, fitted on cells that are fine enough for further poles too. */
  private ResidueFit onCells(List<Pole> further) {
    Cells cells = new Cells(lines, 0, lines.size(), Pole.join(fit.poles(), further));
    return new ResidueFit(cells.average(fit, residual), fit.poles(), workers);
  }

  private ResidueFit descend(ResidueFit start) {
    GaussNewton result = GaussNewton.refine(start, STEPS);
    steps += result.steps();
    converged = result.settled();
    return result.fit();
  }

  ResidueFit fit() {
    return fit;
  }

  int steps() {
    return steps;
  }

  boolean converged() {
    return converged;
  }

  /** The noise relative to the size of a line. */
  double noiseLevel() {
    return noise.relative(missPower, missRoughness);
  }
}
