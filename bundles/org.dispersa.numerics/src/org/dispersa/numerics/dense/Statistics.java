package org.dispersa.numerics.dense;

import java.util.Arrays;

/** Robust summaries of samples. */
public final class Statistics {
  /** More values than this hardly sharpen a median, so longer runs are thinned. */
  private static final int SAMPLE = 255;

  private Statistics() {}

  /** The lower median of the values at from to to − 1, or of an even sample of a long run. */
  public static double median(double[] values, int from, int to) {
    double[] sample = new double[Math.min(to - from, SAMPLE)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = values[from + (int) ((long) i * (to - from) / sample.length)];
    }
    Arrays.sort(sample);
    return sample[(sample.length - 1) / 2];
  }

  /** The lower median of all the values, or of an even sample of them. */
  public static double median(double[] values) {
    return median(values, 0, values.length);
  }

  /** The median of a χ² variable over its mean, by the Wilson-Hilferty approximation. */
  public static double medianOverMean(double degreesOfFreedom) {
    double root = 1 - 2 / (9 * degreesOfFreedom);
    return root * root * root;
  }
}
