package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;

/**
 * How a line differs from what its two neighbours predict, which shows its noise without any model.
 *
 * @param share the part of the line's energy that is not predicted, scaled so that noise gives 1
 * @param levels the predicted energy at each sensor, over the mean
 * @param covariance of the unpredicted energy, over its mean, with the levels
 * @param variance of the levels
 */
record Scatter(double share, double[] levels, double covariance, double variance) {

  /** An error of position is largest at a node, so no sensor is ever taken as free of noise. */
  private static final double MOST_PROPORTIONAL = 0.9;

  static Scatter of(double[] responses, List<double[]> neighbours) {
    int sensors = responses.length / 2;
    Span span = new Span(neighbours);
    double[] rest = responses.clone();
    span.remove(rest);
    double[] redundancy = span.redundancy(sensors);
    double[] predicted = new double[responses.length];
    Arrays.setAll(predicted, i -> responses[i] - rest[i]);
    double[] levels = new double[sensors];
    double[] errors = new double[sensors];
    Arrays.setAll(levels, j -> Vectors.dotAt(predicted, predicted, j));
    Arrays.setAll(errors, j -> Vectors.dotAt(rest, rest, j) / (redundancy[j] + 1e-3));
    Trend trend = Trend.of(overMean(levels), overMean(errors));
    return new Scatter(
        Vectors.dot(rest, rest)
            / Vectors.dot(responses, responses)
            * sensors
            / Math.max(1, sensors - 2),
        levels,
        trend.moment() > 0 ? trend.slope() * trend.moment() : 0,
        trend.moment());
  }

  /** Divides in place. */
  private static double[] overMean(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    Arrays.setAll(values, j -> mean > 0 ? values[j] / mean : 1);
    return values;
  }

  /**
   * The factors that give every sensor the same noise at this line. Unweighted, noise that grows
   * with the response would bias the gains, and through them the wavenumber.
   *
   * @param nearby the lines from which to judge how much of the noise grows in that way
   */
  double[] weights(List<Scatter> nearby) {
    double slope =
        nearby.stream().mapToDouble(Scatter::covariance).sum()
            / (nearby.stream().mapToDouble(Scatter::variance).sum() + 1);
    double proportional = Math.clamp(slope, 0, MOST_PROPORTIONAL);
    return Arrays.stream(levels)
        .map(level -> 1 / Math.sqrt(1 - proportional + proportional * level))
        .toArray();
  }
}
