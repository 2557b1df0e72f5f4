package org.dispersa.estimator.wavefit.internal;

import org.dispersa.numerics.curve.ProfileMatrix;

/** A Gauss-Newton step in all the unknowns at once, with the priors learnt along with it. */
final class Step {
  private static final double LOAD_DEVIATION = 0.02;
  private static final double LONGEST_GAIN_STEP = 0.3;

  /** The prior variance of an unknown that is held at zero. */
  private static final double HELD = 1e-10;

  private static final double LONGEST_SHIFT = 0.02;

  private final NormalEquations equations;
  private final Layout layout;
  private final Branch branch;
  private final Effects gains;
  private final Effects shifts;
  private final double[] change;
  private final ProfileMatrix covariance;
  private final double decrease;

  /** Solves the equations under the priors that the branch and sensors hold. */
  private Step(
      NormalEquations equations, Layout layout, Branch branch, Effects gains, Effects shifts) {
    this.equations = equations;
    this.layout = layout;
    ProfileMatrix matrix = equations.matrix();
    double[] rightSide = equations.rightSide();
    branch.addPriors(matrix, rightSide);
    matrix.add(equations.load(), equations.load(), 1 / (LOAD_DEVIATION * LOAD_DEVIATION));
    Sensors sensors = layout.sensors();
    for (int j = 0; j < sensors.count(); j++) {
      int at = equations.gain(j);
      double gainPrior = equations.isStill(j) ? HELD : gains.prior(j);
      matrix.add(at, at, 1 / gainPrior);
      rightSide[at] -= sensors.gains().values()[j] / gainPrior;
      matrix.add(at + 1, at + 1, 1 / shifts.prior(j));
      rightSide[at + 1] -= sensors.shifts().values()[j] / shifts.prior(j);
    }
    ProfileMatrix.Cholesky factors = matrix.factor();
    change = factors.solve(rightSide);
    covariance = factors.inverse();
    decrease = Vectors.dot(change, rightSide);
    this.branch = branch.learn(change, covariance);
    this.gains = learn(gains, sensors.gains(), 0, LONGEST_GAIN_STEP);
    this.shifts = learn(shifts, sensors.shifts(), 1, LONGEST_SHIFT);
  }

  /** The step from a survey, solved for several times so that the priors settle. */
  static Step from(Survey survey, NormalEquations equations, int rounds) {
    Sensors sensors = survey.layout().sensors();
    Step step =
        new Step(equations, survey.layout(), survey.branch(), sensors.gains(), sensors.shifts());
    for (int round = 1; round < rounds; round++) {
      step = new Step(equations, step.layout, step.branch, step.gains, step.shifts);
    }
    return step;
  }

  private Effects learn(Effects prior, Effects start, int offset, double longest) {
    double[] values = start.values().clone();
    double[] variances = new double[values.length];
    for (int j = 0; j < values.length; j++) {
      int at = equations.gain(j) + offset;
      values[j] += limited(change[at], longest);
      variances[j] = offset == 0 && equations.isStill(j) ? prior.prior(j) : covariance.get(at, at);
    }
    if (equations.isCoupled()) {
      return prior.learn(values, variances);
    }
    // A common gain, shift or stretch belongs to the amplitudes and the wavenumber.
    double[] stated = layout.sensors().stated();
    Trend trend = Trend.of(stated, values);
    Trend common = offset == 1 ? trend : new Trend(0, trend.mean(), 0, 0);
    return prior.learn(common.removedFrom(stated, values), variances);
  }

  private static double limited(double value, double longest) {
    return Double.isNaN(value) ? 0 : Math.clamp(value, -longest, longest);
  }

  /** The step from a survey if the curves may be this many times as rough. */
  static Step loosened(Survey survey, NormalEquations equations, double factor) {
    Sensors sensors = survey.layout().sensors();
    return new Step(
        equations,
        survey.layout(),
        survey.branch().loosened(factor),
        sensors.gains(),
        sensors.shifts());
  }

  /** The change in one curve's coefficients, before any limit on its length. */
  double[] change(int curve) {
    return branch.part(change, curve);
  }

  /** The fall in χ² that the step promises. */
  double decrease() {
    return decrease;
  }

  /** The covariance of the unknowns, within the equations' profile. */
  ProfileMatrix covariance() {
    return covariance;
  }

  Branch branch() {
    return branch.after(change);
  }

  Layout layout() {
    Load load = layout.load();
    double position =
        Math.clamp(
            load.position() + limited(change[equations.load()], LONGEST_SHIFT),
            Load.EDGE,
            1 - Load.EDGE);
    return new Layout(
        layout.sensors().withEffects(gains, shifts),
        new Load(load.kind(), position),
        layout.waves());
  }
}
