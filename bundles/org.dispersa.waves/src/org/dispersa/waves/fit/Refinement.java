package org.dispersa.waves.fit;

/**
 * Gauss-Newton steps on all that is not an amplitude, with the priors and weights learnt as they
 * go.
 */
public enum Refinement {
  /** The curves and the load alone, under the weights as they are. */
  CURVES(false, 5, 1, 2),
  /** The calibration and the weights too. */
  ALL(true, 8, 2, 2),
  /** The same, until nothing changes. */
  FINAL(true, 10, 4, 0.3);

  /**
   * A step may worsen the misfit by this many nats a hundred lines, as it also serves the priors.
   */
  private static final double SLACK = 20;

  private static final int MOST_CUTS = 2;

  private final boolean calibrates;
  private final int mostSteps;
  private final int lessons;
  private final double enough;

  /**
   * @param lessons how often the priors are learnt anew at each step
   * @param enough the gain of a step, in nats for each hundred lines, below which it is the last
   */
  Refinement(boolean calibrates, int mostSteps, int lessons, double enough) {
    this.calibrates = calibrates;
    this.mostSteps = mostSteps;
    this.lessons = lessons;
    this.enough = enough;
  }

  /**
   * The fit of another field to the same lines. The curves go first, so that the calibration does
   * not take up what they can explain.
   */
  public static FieldFit afresh(FieldFit fit, WaveField field) {
    return ALL.of(CURVES.of(fit.with(field)));
  }

  /** The fit after some steps. */
  public FieldFit of(FieldFit start) {
    FieldFit fit = start;
    for (int step = 0; step < mostSteps && fit.branchCount() > 0; step++) {
      NormalEquations equations = new NormalEquations(fit, calibrates);
      Posterior posterior = new Posterior(equations, fit.field(), false);
      for (int lesson = 0; lesson < lessons; lesson++) {
        posterior = new Posterior(equations, posterior.learnt(), false);
      }
      double[] pulls = equations.rightSide();
      double gain = 0;
      for (int i = 0; i < pulls.length; i++) {
        gain += Math.abs(pulls[i] * posterior.step()[i]) / 2;
      }
      FieldFit next =
          calibrates ? fit.reweighted(posterior.stepped()) : fit.with(posterior.stepped());
      for (int cut = 0;
          cut < MOST_CUTS && worsening(fit, next) > SLACK * (1 + fit.lines().size() / 100.0);
          cut++) {
        posterior = posterior.shortened(1.0 / 3);
        next = fit.with(posterior.stepped());
      }
      fit = next;
      if (step > 0 && gain < enough * (1 + fit.lines().size() / 100.0)) {
        break;
      }
    }
    return fit;
  }

  /** How much less likely the lines are after a step. */
  private static double worsening(FieldFit before, FieldFit after) {
    double sum = 0;
    for (int i = 0; i < before.lines().size(); i++) {
      sum +=
          (after.lines().get(i).logMisfit() - before.lines().get(i).logMisfit())
              * before.lines().get(i).freedom()
              / before.designEffect(i);
    }
    return sum;
  }
}
