package org.dispersa.numerics.dense;

/** Robust summaries of samples. */
public final class Statistics {
  /** More values than this hardly sharpen a median, so longer runs are thinned. */
  private static final int SAMPLE = 255;

  private Statistics() {}

  /** The lower median of the values at from to to − 1, or of an even sample of a long run. */
  public static double median(double[] values, int from, int to) {
    return quantile(values, from, to, 0.5);
  }

  /** The same for the value that a given share of them does not exceed. */
  public static double quantile(double[] values, int from, int to, double share) {
    double[] sample = new double[Math.min(to - from, SAMPLE)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = values[from + (int) ((long) i * (to - from) / sample.length)];
    }
    return select(sample, (int) (share * (sample.length - 1)));
  }

  /** The value of a given rank, by Hoare's selection; the array is reordered. */
  private static double select(double[] values, int rank) {
    for (int low = 0, high = values.length - 1; low < high; ) {
      double pivot = values[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        if (values[i] < pivot) {
          i++;
        } else if (values[j] > pivot) {
          j--;
        } else {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = i > rank ? j : high;
    }
    return values[rank];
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
