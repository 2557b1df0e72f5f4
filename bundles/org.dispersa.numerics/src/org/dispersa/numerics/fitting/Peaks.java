package org.dispersa.numerics.fitting;

import java.util.Arrays;
import java.util.BitSet;

/** Picks the resonant peaks of the level summed over all channels. */
final class Peaks {
  private static final double LEAST_RISE = 0.03;

  /** Noise alone spans about this many of its standard deviations over thousands of lines. */
  private static final double NOISE_SPAN = 9;

  private Peaks() {}

  /** The lines at which the level stands above the valleys on both sides by more than noise can. */
  static int[] of(double[] power, double[] relativeNoise, BitSet spikes, int channels) {
    int[] peaks = new int[power.length / 2 + 1];
    int count = 0;
    int extreme = 0;
    boolean rising = false;
    for (int k = 1; k < power.length; k = spikes.nextClearBit(k + 1)) {
      double rise =
          1 + LEAST_RISE + NOISE_SPAN * Math.sqrt(Math.min(1, relativeNoise[k]) / (2 * channels));
      double ratio = rise * rise;
      if (rising ? power[k] > power[extreme] : power[k] < power[extreme]) {
        extreme = k;
      } else if (rising ? power[k] * ratio < power[extreme] : power[k] > ratio * power[extreme]) {
        if (rising) {
          peaks[count++] = extreme;
        }
        rising = !rising;
        extreme = k;
      }
    }
    return Arrays.copyOf(peaks, count);
  }
}
