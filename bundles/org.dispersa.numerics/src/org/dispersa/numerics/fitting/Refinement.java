package org.dispersa.numerics.fitting;

import java.util.BitSet;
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
import org.dispersa.numerics.rational.Scatter.Caution;
import org.dispersa.numerics.rational.Spectra;

/**
 * Takes an engine's poles to the least-squares optimum over all lines. Each round measures the
 * residual on every line, estimates the noise from it, adds poles where it still resonates, moves
 * all poles by Gauss-Newton steps on {@link Cells}, and drops those that explain nothing.
 */
final class Refinement {
  private static final int MOST_ROUNDS = 12;
  private static final int STEPS = 8;

  /** While a round leaves less than this share of the cost, what is left is modes and not noise. */
  private static final double FAST = 0.15;

  /** A round that lowers the logarithm of the misfit by less than this has stalled. */
  private static final double SLOW = 0.3;

  /** A smooth misfit must fall with this power of the order, for more poles to be kept. */
  private static final double PRICE = 4;

  private final Levels levels;
  private final double tolerance;
  private final Workers workers;
  private final Spectra residual;
  private ResidueFit fit;
  private Lines lines;
  private Noise noise;
  private int steps;
  private boolean converged;

  Refinement(ResidueFit start, SpectrumScan scan) {
    levels = scan.levels();
    tolerance = scan.tolerance();
    workers = start.workers();
    fit = start;
    lines = scan.lines();
    residual = new Spectra(lines.channels(), lines.size());
    noise = residualNoise();
    lines = new Weights(noise).afterFit(resonantLines(), tolerance);
  }

  private Noise residualNoise() {
    fit.subtractFrom(lines, residual);
    return new Noise(levels, residual.power(workers), residual.roughness(workers));
  }

  private BitSet resonantLines() {
    BitSet resonant = new BitSet();
    for (Pole pole : fit.poles()) {
      int line = lines.nearest(pole.im());
      resonant.set(
          line,
          pole.distanceTo(lines.omega()[line]) < 2 * lines.spacing(line) || resonant.get(line));
    }
    return resonant;
  }

  private void measure() {
    noise = residualNoise();
    lines = new Weights(noise).afterFit(resonantLines(), tolerance);
  }

  /** Refines the poles and chooses their number. */
  void chooseOrder(Task task) {
    fit = prune(descend(onCells(List.of())), Caution.LENIENT);
    measure();
    for (int round = 1; !noise.isWithin(tolerance); round++) {
      task.progress(
          0.5 + 0.4 * round / (round + 2), "Refining " + Pole.order(fit.poles()) + " poles");
      if (round > MOST_ROUNDS || !improve()) {
        converged = round <= MOST_ROUNDS;
        return;
      }
    }
    converged = true;
  }

  /** One round; false if a further one is not worth its time. */
  private boolean improve() {
    double misfit = noise.misfit(tolerance);
    boolean smooth = noise.isSmooth();
    boolean tolerable = noise.relativeMisfit() < Band.GROSS;
    List<Pole> missed = missed(1, Math.min(4 + fit.poles().size() / 4, room() / 2));
    ResidueFit before = onCells(missed);
    ResidueFit moved =
        descend(missed.isEmpty() ? before : before.with(Pole.join(before.poles(), missed)));
    boolean gaining = moved.cost() < FAST * before.cost();
    fit = prune(moved, gaining ? Caution.LENIENT : Caution.STRICT);
    measure();
    double gain = misfit - noise.misfit(tolerance);
    int added = fit.poles().size() - before.poles().size();
    // A measured misfit can be bought off with ever more poles, slowly. Modes pay back faster.
    boolean white = moved.cost() < 4 * lines.channels() * moved.lines().size();
    double price =
        smooth && tolerable && !white
            ? PRICE * Math.log1p(added / (before.poles().size() + 1.0))
            : 0;
    if (added >= 0 && gain < price) {
      fit = prune(before, Caution.STRICT);
      measure();
      return false;
    }
    return gaining || gain > SLOW || !smooth && added > before.poles().size() / 50;
  }

  private ResidueFit prune(ResidueFit start, Caution caution) {
    ResidueFit pruned = Pruning.significant(start, caution);
    return pruned == start ? start : descend(pruned);
  }

  /** Adds or removes poles until there are exactly so many, and refines them. */
  void forceOrder(int order) {
    fit = Pruning.toOrder(onCells(List.of()), order);
    measure();
    for (int lacking = order - Pole.order(fit.poles());
        lacking > 0;
        lacking = order - Pole.order(fit.poles())) {
      List<Pole> more = missed(0, lacking / 2);
      if (more.isEmpty()) {
        more = List.of(new Pole(-lines.last() / lacking, 0));
      }
      fit = onCells(more).with(Pole.join(fit.poles(), more));
      measure();
    }
    converged = false;
    for (int round = 0; round < MOST_ROUNDS && (round < 2 || !converged); round++) {
      fit = descend(onCells(List.of()));
      measure();
    }
  }

  private int room() {
    return Math.min(lines.mostPoles(), FitSettings.MOST_POLES) - Pole.order(fit.poles());
  }

  private List<Pole> missed(double leastExcess, int most) {
    return MissedPoles.find(
        lines,
        residual,
        new Scatter(
            lines, residual, noise.power(), noise.roughness(), fit.poles(), Caution.LENIENT),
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

  /** Those of the given lines that the model is still far from. */
  int[] unexplained(BitSet suspects) {
    return suspects.stream().filter(line -> noise.isOutlier(line, 0)).toArray();
  }

  /** The noise relative to the size of a line. */
  double noiseLevel() {
    return noise.relative();
  }
}
