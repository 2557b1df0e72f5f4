package org.dispersa.waves.fit;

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
public record SensorErrors(
    double[] values, double[] uncertainty, double variance, double expected) {
  private static final double STUDENT_DEGREES = 3;

  /** The least share of the expected variance. From less it could not grow again in a few steps. */
  private static final double SMALLEST = 1e-3;

  /** No errors yet, and a standard deviation to expect. */
  static SensorErrors none(int sensors, double deviation) {
    double[] uncertainty = new double[sensors];
    Arrays.fill(uncertainty, deviation * deviation);
    return new SensorErrors(
        new double[sensors], uncertainty, deviation * deviation, deviation * deviation);
  }

  /** The variance of the normal prior that stands in for the heavy-tailed one at this sensor. */
  double prior(int sensor) {
    return (STUDENT_DEGREES * variance + values[sensor] * values[sensor] + uncertainty[sensor])
        / (STUDENT_DEGREES + 1);
  }

  /** The errors after a solution under the present priors. */
  SensorErrors learn(double[] estimates, double[] variances) {
    double squares = 0;
    double freedom = 0;
    for (int j = 0; j < estimates.length; j++) {
      squares += estimates[j] * estimates[j] * variance / prior(j);
      freedom += Math.max(0, 1 - variances[j] / prior(j));
    }
    double learnt = Roughness.update(variance, expected, squares, freedom);
    return new SensorErrors(estimates, variances, Math.max(SMALLEST * expected, learnt), expected);
  }

  /** How improbable errors of this size are beforehand, in nats. */
  public double surprise() {
    double[] squares = Arrays.stream(values).map(value -> value * value).toArray();
    double mean = Arrays.stream(squares).average().orElse(0);
    return values.length * Math.log1p(mean / (expected / 25)) / 2;
  }

  SensorErrors with(double[] estimates) {
    return new SensorErrors(estimates, uncertainty, variance, expected);
  }
}
