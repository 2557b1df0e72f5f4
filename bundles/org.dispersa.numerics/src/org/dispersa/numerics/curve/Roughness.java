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

  /** The distance in ln(frequency) over which roughness is pooled. */
  private static final double REACH = 0.6;

  /**
   * Degrees of freedom granted within that reach even if the data ask for none, so that a band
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
  private final double decay;
  private final double[] variance;

  private Roughness(double[] stencil, double expected, double decay, double[] variance) {
    this.stencil = stencil;
    this.expected = expected;
    this.decay = decay;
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
    return new Roughness(stencil, expected, Math.exp(-basis.step() / REACH), variance);
  }

  /**
   * Adds the penalty to the normal equations for a step from {@code coefficients}, of which number
   * i is the unknown {@code offset + i × stride}.
   */
  public void addTo(
      ProfileMatrix matrix, double[] rightSide, int offset, int stride, double[] coefficients) {
    for (int i = 0; i < variance.length; i++) {
      matrix.addOuter(offset + i * stride, stride, stencil, 1 / variance[i]);
      double pull = difference(coefficients, i) / variance[i];
      for (int a = 0; a < stencil.length; a++) {
        rightSide[offset + (i + a) * stride] -= stencil[a] * pull;
      }
    }
  }

  /**
   * The penalty that a solution and its covariance, laid out as in {@link #addTo}, call for.
   *
   * @param drifts at each coefficient, by what factor more drift than usual is to be expected
   */
  public Roughness learn(
      ProfileMatrix covariance,
      int offset,
      int stride,
      double[] coefficients,
      IntToDoubleFunction drifts) {
    int count = variance.length;
    double[] squares = new double[count];
    double[] freedom = new double[count];
    for (int i = 0; i < count; i++) {
      double difference = difference(coefficients, i);
      squares[i] = difference * difference;
      freedom[i] =
          Math.max(0, 1 - covariance.quadratic(offset + i * stride, stride, stencil) / variance[i]);
    }
    squares = pooled(squares);
    freedom = pooled(freedom);
    double[] learnt = new double[count];
    for (int i = 0; i < count; i++) {
      double local = expected * Math.pow(drifts.applyAsDouble(i + 1), 2);
      double likeliest = update(variance[i], local, squares[i], freedom[i]);
      learnt[i] =
          Math.max(Math.max(SMALLEST_VARIANCE, Math.min(likeliest, local)), likeliest / DOUBT);
    }
    return new Roughness(stencil, expected, decay, learnt);
  }

  /**
   * One step towards the variance of a group of normal effects. It tends to {@code expected} where
   * the data say nothing, and never collapses to zero.
   *
   * @param squares the sum of the squared estimates of the effects
   * @param freedom the degrees of freedom that those estimates took up
   */
  public static double update(double variance, double expected, double squares, double freedom) {
    return (squares + FREEDOM * variance) / (freedom + FREEDOM * Math.min(1, variance / expected));
  }

  /** The penalty for a curve this many times as rough. */
  public Roughness loosened(double factor) {
    return new Roughness(
        stencil, expected, decay, Arrays.stream(variance).map(v -> v * factor * factor).toArray());
  }

  /** The mean square of a curve's differences, over that expected where data are silent. */
  public double excess(double[] coefficients) {
    double squares = 0;
    for (int i = 0; i < variance.length; i++) {
      squares += Math.pow(difference(coefficients, i), 2);
    }
    return squares / variance.length / expected;
  }

  private double difference(double[] coefficients, int i) {
    double sum = 0;
    for (int a = 0; a < stencil.length; a++) {
      sum += stencil[a] * coefficients[i + a];
    }
    return sum;
  }

  /** Sums with weights that fall off exponentially to either side. */
  private double[] pooled(double[] values) {
    double[] sums = new double[values.length];
    double rising = 0;
    double falling = 0;
    for (int i = 0, j = values.length - 1; j >= 0; i++, j--) {
      rising = decay * rising + values[i];
      sums[i] += rising;
      sums[j] += decay * falling;
      falling = decay * falling + values[j];
    }
    return sums;
  }
}
