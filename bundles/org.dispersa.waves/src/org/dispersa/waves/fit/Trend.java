package org.dispersa.waves.fit;

import java.util.Arrays;

/**
 * The least-squares line through some values.
 *
 * @param centre the mean abscissa
 * @param moment the sum of the squared distances from it
 */
public record Trend(double centre, double mean, double slope, double moment) {

  /** The line through some points. */
  public static Trend of(double[] x, double[] y) {
    double centre = Arrays.stream(x).average().orElse(0);
    double moment = 0;
    double product = 0;
    for (int i = 0; i < x.length; i++) {
      moment += (x[i] - centre) * (x[i] - centre);
      product += (x[i] - centre) * y[i];
    }
    return new Trend(centre, Arrays.stream(y).average().orElse(0), product / moment, moment);
  }

  /** What is left of the values without this line. */
  public double[] removedFrom(double[] x, double[] y) {
    double[] rest = new double[y.length];
    Arrays.setAll(rest, i -> y[i] - mean - slope * (x[i] - centre));
    return rest;
  }
}
