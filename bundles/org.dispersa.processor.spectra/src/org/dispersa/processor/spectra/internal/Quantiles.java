package org.dispersa.processor.spectra.internal;

import java.util.Arrays;

/** Robust levels of samples and spectra. */
final class Quantiles {
  private Quantiles() {}

  /** The value that the given share of them does not exceed. */
  static double of(double[] values, double share) {
    return of(values, 0, values.length, share);
  }

  /** The same for those at from to to − 1. */
  static double of(double[] values, int from, int to, double share) {
    double[] sorted = Arrays.copyOfRange(values, from, to);
    Arrays.sort(sorted);
    return sorted[(int) (share * (sorted.length - 1))];
  }
}
