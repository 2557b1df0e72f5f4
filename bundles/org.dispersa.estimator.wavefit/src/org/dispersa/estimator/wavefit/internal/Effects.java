package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import org.dispersa.numerics.curve.Roughness;

/**
 * One small error for each sensor, such as that of its gain. The errors are taken to come from one
 * heavy-tailed distribution whose width is learnt, so that a good array is held to its nominal
 * values and one bad sensor does not loosen the rest.
 *
 * @param uncertainty the variance of each estimate
 * @param variance the square of the distribution's width
 * @param expected what {@code variance} tends to where the data say nothing
 */
record Effects(double[] values, double[] uncertainty, double variance, double expected) {
  private static final double STUDENT_DEGREES = 3;
  private static final double SMALLEST_VARIANCE = 1e-16;

  /** No errors yet, and a standard deviation to expect. */
  static Effects none(int sensors, double deviation) {
    double[] uncertainty = new double[sensors];
    Arrays.fill(uncertainty, deviation * deviation);
    return new Effects(
        new double[sensors], uncertainty, deviation * deviation, deviation * deviation);
  }

  /** The variance of the normal prior that stands in for the heavy-tailed one at this sensor. */
  double prior(int sensor) {
    return (STUDENT_DEGREES * variance + values[sensor] * values[sensor] + uncertainty[sensor])
        / (STUDENT_DEGREES + 1);
  }

  /** The effects after a solution under the present priors. */
  Effects learn(double[] estimates, double[] variances) {
    double squares = 0;
    double freedom = 0;
    for (int j = 0; j < estimates.length; j++) {
      squares += estimates[j] * estimates[j] * variance / prior(j);
      freedom += Math.max(0, 1 - variances[j] / prior(j));
    }
    double learnt = Roughness.update(variance, expected, squares, freedom);
    return new Effects(estimates, variances, Math.max(SMALLEST_VARIANCE, learnt), expected);
  }

  /** How much larger the errors are than expected: 0 for none, rising as a logarithm. */
  double strain() {
    return Math.log1p(Vectors.dot(values, values) / values.length / expected);
  }

  Effects with(int sensor, double value) {
    double[] changed = values.clone();
    changed[sensor] = value;
    return new Effects(changed, uncertainty, variance, expected);
  }
}
