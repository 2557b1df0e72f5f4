package org.dispersa.numerics.curve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A penalty on the differences of a spline's coefficients, whose strength is learnt from the data
 * and varies along the curve: where the data show curvature it is kept, and elsewhere noise is
 * smoothed away.
 *
 * <p>Each difference is taken as a normal variable. Its variance is estimated by restricted maximum
 * likelihood (the Fellner-Schall update) from the differences nearby.
 */
public final class Roughness {

  /**
   * Roughness is pooled with a Gaussian of this width, in knots, so that a sharp bend stays local.
   */
  private static final double REACH = 4;

  /**
   * Degrees of freedom granted to a group of effects even if the data ask for none, so that a band
   * never rests on the belief that the curve is straight.
   */
  private static final double FREEDOM = 0.5;

  /**
   * More roughness than expected is believed only in part. Errors that are alike on neighbouring
   * lines would otherwise pass for curvature, whereas real curvature is far above the noise.
   */
  private static final double DOUBT = 2;

  private static final double SMALLEST_VARIANCE = 1e-22;

  private final double[] stencil;
  private final double expected;
  private final double granted;
  private final double[] variance;

  private Roughness(double[] stencil, double expected, double granted, double[] variance) {
    this.stencil = stencil;
    this.expected = expected;
    this.granted = granted;
    this.variance = variance;
  }

  /**
   * Prefers a constant.
   *
   * @param drift how far the value may wander over one unit of ln(frequency) where data are silent
   */
  public static Roughness ofValue(SplineBasis basis, double drift) {
    return of(basis, new double[] {-1, 1}, drift * drift * basis.step());
  }

  /**
   * Prefers a straight line.
   *
   * @param drift how far the slope may wander over one unit of ln(frequency) where data are silent
   */
  public static Roughness ofSlope(SplineBasis basis, double drift) {
    return of(basis, new double[] {1, -2, 1}, drift * drift * Math.pow(basis.step(), 3));
  }

  private static Roughness of(SplineBasis basis, double[] stencil, double expected) {
    double[] variance = new double[basis.size() - stencil.length + 1];
    Arrays.fill(variance, expected);
    return new Roughness(
        stencil, expected, FREEDOM * Math.min(1, 2 * REACH * basis.step()), variance);
  }

  /**
   * Adds the penalty to the normal equations for a step from {@code coefficients}.
   *
   * @param unknowns the rising index of each coefficient among the unknowns; −1 if it is not in use
   */
  public void addTo(
      ProfileMatrix matrix, double[] rightSide, int[] unknowns, double[] coefficients) {
    for (int i = 0; i < variance.length; i++) {
      if (isInUse(unknowns, i)) {
        matrix.addOuter(
            Arrays.copyOfRange(unknowns, i, i + stencil.length), stencil, 1 / variance[i]);
        double pull = difference(coefficients, i) / variance[i];
        for (int a = 0; a < stencil.length; a++) {
          rightSide[unknowns[i + a]] -= stencil[a] * pull;
        }
      }
    }
  }

  private boolean isInUse(int[] unknowns, int difference) {
    return unknowns[difference] >= 0 && unknowns[difference + stencil.length - 1] >= 0;
  }

  /**
   * The penalty that a solution and its covariance, laid out as in {@link #addTo}, call for.
   *
   * @param drifts at each coefficient, by what factor more drift than usual is to be expected
   */
  public Roughness learn(
      ProfileMatrix covariance, int[] unknowns, double[] coefficients, IntToDoubleFunction drifts) {
    int count = variance.length;
    double[] squares = new double[count];
    double[] freedom = new double[count];
    for (int i = 0; i < count; i++) {
      if (isInUse(unknowns, i)) {
        double difference = difference(coefficients, i);
        int[] indices = Arrays.copyOfRange(unknowns, i, i + stencil.length);
        squares[i] = difference * difference;
        freedom[i] = Math.max(0, 1 - covariance.quadratic(indices, stencil) / variance[i]);
      }
    }
    squares = pooled(squares);
    freedom = pooled(freedom);
    double[] learnt = new double[count];
    for (int i = 0; i < count; i++) {
      double local = expected * Math.pow(drifts.applyAsDouble(i + 1), 2);
      double likeliest = update(variance[i], local, squares[i], freedom[i], granted);
      learnt[i] =
          Math.max(Math.max(SMALLEST_VARIANCE, Math.min(likeliest, local)), likeliest / DOUBT);
    }
    return new Roughness(stencil, expected, granted, learnt);
  }

  /**
   * One step towards the variance of a group of normal effects. It tends to {@code expected} where
   * the data say nothing, and never collapses to zero.
   *
   * @param squares the sum of the squared estimates of the effects
   * @param freedom the degrees of freedom that those estimates took up
   */
  public static double update(double variance, double expected, double squares, double freedom) {
    return update(variance, expected, squares, freedom, FREEDOM);
  }

  private static double update(
      double variance, double expected, double squares, double freedom, double granted) {
    return (squares + granted * variance) / (freedom + granted * Math.min(1, variance / expected));
  }

  /** The penalty for a curve this many times as rough. */
  public Roughness loosened(double factor) {
    return new Roughness(
        stencil,
        expected,
        granted,
        Arrays.stream(variance).map(v -> v * factor * factor).toArray());
  }

  /** A penalty that is nowhere tighter than the given curve needs. */
  public Roughness admitting(double[] coefficients) {
    double[] wider = new double[variance.length];
    Arrays.setAll(wider, i -> Math.max(variance[i], Math.pow(difference(coefficients, i), 2)));
    return new Roughness(stencil, expected, granted, wider);
  }

  /**
   * How improbable a stretch of a curve is beforehand, in nats: 0 for a straight one, and rising as
   * the logarithm of its roughness.
   */
  public double surprise(double[] coefficients, int first, int last) {
    double sum = 0;
    for (int i = first; i + stencil.length - 1 <= last; i++) {
      sum += Math.log1p(Math.pow(difference(coefficients, i), 2) / expected) / 2;
    }
    return sum;
  }

  private double difference(double[] coefficients, int i) {
    double sum = 0;
    for (int a = 0; a < stencil.length; a++) {
      sum += stencil[a] * coefficients[i + a];
    }
    return sum;
  }

  private static double[] pooled(double[] values) {
    double[] sums = new double[values.length];
    for (int offset = (int) (-3 * REACH); offset <= 3 * REACH; offset++) {
      double weight = Math.exp(-offset * offset / (2 * REACH * REACH));
      for (int i = Math.max(0, -offset); i < Math.min(values.length, values.length - offset); i++) {
        sums[i] += weight * values[i + offset];
      }
    }
    return sums;
  }
}
