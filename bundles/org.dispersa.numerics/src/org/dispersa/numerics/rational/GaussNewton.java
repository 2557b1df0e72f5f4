package org.dispersa.numerics.rational;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.model.PoleUncertainty;
import org.dispersa.numerics.rational.Scatter.Caution;

/**
 * Moves poles to the nearest minimum of the true weighted error. Unlike pole relocation this is not
 * biased by noise, and it never makes a fit worse; but it cannot find a pole that is far away.
 *
 * @param fit the fit at the last poles
 * @param steps how many steps were taken
 * @param settled whether it stopped because little was left to gain
 */
public record GaussNewton(ResidueFit fit, int steps, boolean settled) {
  private static final double LARGEST_RADIUS = 0.7;

  /** Iterates from a fit for at most the given number of steps. */
  public static GaussNewton refine(ResidueFit start, int mostSteps) {
    ResidueFit fit = start;
    double caution = 0.01;
    double radius = LARGEST_RADIUS;
    for (int steps = 0; steps < mostSteps; steps++) {
      if (fit.poles().isEmpty() || fit.cost() <= fit.sufficientCost()) {
        return new GaussNewton(fit, steps, true);
      }
      PoleEquations equations = new PoleEquations(fit);
      double negligible = negligibleGain(fit);
      ResidueFit moved = fit;
      for (int attempt = 0; attempt < 5 && moved.cost() >= fit.cost(); attempt++) {
        double[] step = equations.step(caution * fit.cost() / fit.poles().size(), radius);
        if (equations.promise(step) <= (attempt == 0 ? negligible : negligible / 10)) {
          break;
        }
        moved = fit.with(shifted(fit, step, radius));
        caution *= moved.cost() < fit.cost() ? 0.25 : 5;
        radius = moved.cost() < fit.cost() ? Math.min(2 * radius, LARGEST_RADIUS) : radius / 3;
      }
      if (moved.cost() >= fit.cost()) {
        return new GaussNewton(fit, steps, true);
      }
      double gain = fit.cost() - moved.cost();
      fit = moved;
      if (gain <= negligible) {
        return new GaussNewton(fit, steps + 1, true);
      }
    }
    return new GaussNewton(fit, mostSteps, false);
  }

  /** Half of what noise adds to one line, or a small part of the misfit or the tolerated error. */
  private static double negligibleGain(ResidueFit fit) {
    double misfit = fit.cost() - 4.0 * fit.lines().channels() * fit.lines().size();
    return Math.max(
        fit.cost() * 0.5 / fit.lines().size(), 0.02 * Math.max(misfit, fit.sufficientCost()));
  }

  private static List<Pole> shifted(ResidueFit fit, double[] step, double radius) {
    List<Pole> poles = new ArrayList<>();
    for (int j = 0; j < fit.poles().size(); j++) {
      Pole pole = fit.poles().get(j);
      double re = step[2 * j];
      double im = pole.isPair() ? step[2 * j + 1] : 0;
      double scale = Math.min(1, radius * fit.lines().reach(pole) / Math.sqrt(re * re + im * im));
      poles.add(
          new Pole(Math.min(0, pole.re() + scale * re), pole.im() + scale * im)
              .stableNear(fit.lines()));
    }
    return poles;
  }

  /**
   * The linearised standard deviation of each pole's natural frequency and damping ratio. It
   * assumes that the fit is at its minimum, and that channels carry independent noise.
   *
   * @param hertzPerUnit the frequency in Hz of one unit of the lines' axis
   */
  public static List<PoleUncertainty> uncertainties(ResidueFit fit, double hertzPerUnit) {
    double[][] covariance = new PoleEquations(fit).covariance();
    Scatter scatter = new Scatter(fit, Caution.STRICT);
    List<PoleUncertainty> all = new ArrayList<>();
    for (int j = 0; j < fit.poles().size(); j++) {
      Pole pole = fit.poles().get(j);
      double size = pole.magnitude();
      double x = pole.re() / size;
      double y = pole.im() / size;
      double variance = scatter.feltBy(pole).variance();
      double along = Math.sqrt(variance * spread(covariance, 2 * j, x, y));
      double across = Math.sqrt(variance * spread(covariance, 2 * j, y, -x));
      all.add(new PoleUncertainty(along * hertzPerUnit, across * y / size));
    }
    return all;
  }

  private static double spread(double[][] covariance, int a, double x, double y) {
    return Math.max(
        0,
        x * x * covariance[a][a]
            + 2 * x * y * covariance[a][a + 1]
            + y * y * covariance[a + 1][a + 1]);
  }
}
