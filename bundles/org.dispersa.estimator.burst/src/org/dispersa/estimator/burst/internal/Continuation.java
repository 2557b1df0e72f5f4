package org.dispersa.estimator.burst.internal;

import java.util.List;
import org.dispersa.numerics.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Carries a wavenumber from the complex frequency z = ω − iα to the real frequency |z|.
 *
 * <p>ln k is an analytic function of ln z, and nearly a straight one, so its slope and curvature
 * along the sweep hold across it too. They come from a parabola through the bursts nearby. Left
 * free, that would undo the damping of the reflections as well. It is held by the fact that k is
 * real on the real axis, but for the structure's own damping.
 *
 * @param wavenumber k at |z| in rad/m
 * @param slowness d Re k / dω there in s/m, from the group delays
 */
record Continuation(double frequencyHz, Complex wavenumber, double slowness) {
  /** The standard deviation in ln(frequency) of the weights that choose the bursts nearby. */
  private static final double REACH = 0.5;

  /** The errors in ln k and in its slope that are allowed for beside a burst's standard errors. */
  private static final double VALUE_ERROR = 0.001;

  private static final double SLOPE_ERROR = 0.005;

  /** The curvature to expect of ln k, which is that of a thick beam. */
  private static final double CURVATURE = 0.05;

  /** The real and imaginary parts of the parabola's value, slope and curvature. */
  private static final int UNKNOWNS = 6;

  static Continuation of(Estimate estimate, List<Estimate> sweep) {
    Complex z = estimate.observation().omega();
    Complex wavenumber = estimate.wavenumber();
    Complex exponent = estimate.exponent();
    if (z.im() != 0) {
      double[] parabola = parabola(estimate, sweep);
      Complex slope = new Complex(parabola[2], parabola[3]);
      Complex step = new Complex(0, -z.arg());
      Complex turn = new Complex(parabola[4], parabola[5]).times(step);
      wavenumber = wavenumber.times(slope.minus(turn.times(0.5)).times(step).exp());
      exponent = exponent.plus(turn);
    }
    return new Continuation(
        z.abs() / (2 * Math.PI), wavenumber, exponent.times(wavenumber).re() / z.abs());
  }

  /** The parabola of ln k over ln z, about the real frequency of one burst. */
  private static double[] parabola(Estimate centre, List<Estimate> sweep) {
    DMatrixRMaj normal = new DMatrixRMaj(UNKNOWNS, UNKNOWNS);
    DMatrixRMaj rightSide = new DMatrixRMaj(UNKNOWNS, 1);
    double loss = 1e-4 + 2 * centre.observation().trip().dampingRatio();
    normal.set(3, 3, 1 / (loss * loss));
    normal.set(4, 4, 1 / (CURVATURE * CURVATURE));
    normal.set(5, 5, 1 / (loss * loss));
    double omega = centre.observation().omega().abs();
    for (Estimate other : sweep) {
      if (other == centre || other.isOk() && centre.isOk()) {
        Complex u = other.observation().omega().times(1 / omega).log();
        double nearness = Math.exp(-u.re() * u.re() / (2 * REACH * REACH));
        Complex[] value = {Complex.ONE, u, u.times(u).times(0.5)};
        Complex[] slope = {Complex.ZERO, Complex.ONE, u};
        double valueError = Math.hypot(VALUE_ERROR, other.phases().error());
        double slopeError = Math.hypot(SLOPE_ERROR, other.observation().slownessError());
        add(normal, rightSide, value, other.wavenumber().log(), nearness, valueError);
        add(normal, rightSide, slope, other.exponent(), nearness, slopeError);
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(UNKNOWNS, 1);
    CommonOps_DDRM.solve(normal, rightSide, solution);
    return solution.getData();
  }

  /** Adds the real and the imaginary part of one equation to the normal equations. */
  private static void add(
      DMatrixRMaj normal,
      DMatrixRMaj rightSide,
      Complex[] row,
      Complex value,
      double nearness,
      double error) {
    double weight = nearness / (error > 0 ? error * error : 1);
    for (int i = 0; i < UNKNOWNS; i++) {
      Complex a = (i % 2 == 0 ? row[i / 2] : row[i / 2].timesI()).times(weight);
      rightSide.add(i, 0, a.re() * value.re() + a.im() * value.im());
      for (int j = 0; j < UNKNOWNS; j++) {
        Complex b = j % 2 == 0 ? row[j / 2] : row[j / 2].timesI();
        normal.add(i, j, a.re() * b.re() + a.im() * b.im());
      }
    }
  }
}
