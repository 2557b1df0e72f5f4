package org.dispersa.numerics.curve;

import java.util.Arrays;

/** Medians that skip NaN, and are NaN when nothing is left. */
public final class Median {

  /** The median of the square of a standard normal variable. */
  public static final double OF_SQUARED_NORMAL = 0.454936;

  private Median() {}

  /** The median of all the values. */
  public static double of(double[] values) {
    return around(values, 0, values.length);
  }

  /** The median of the values at most {@code reach} places from {@code centre}. */
  public static double around(double[] values, int centre, int reach) {
    double[] sorted =
        Arrays.copyOfRange(
            values, Math.max(0, centre - reach), Math.min(values.length, centre + reach + 1));
    Arrays.sort(sorted);
    int count = sorted.length;
    while (count > 0 && Double.isNaN(sorted[count - 1])) {
      count--;
    }
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }
}
