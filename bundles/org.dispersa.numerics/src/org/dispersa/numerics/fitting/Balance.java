package org.dispersa.numerics.fitting;

import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.numerics.dense.Statistics;

/**
 * Chooses the power of s by which the FRFs are multiplied for the fit. Where they are much smaller
 * than the terms of the modes elsewhere, those terms must cancel, and the normal equations lose
 * twice as many digits. Mobility suits most structures; a sensor that a static load does not move
 * calls for a lower derivative.
 */
final class Balance {
  private static final int BINS = 24;
  private static final int SAMPLES = 9;

  /** Mobility is kept unless another derivative is better by this factor. */
  private static final double PREFERENCE = 30;

  private Balance() {}

  /** The time derivative of receptance to fit, from −1 to 2. */
  static int derivative(FrfSet frfs, double[] omega, double[] gains) {
    double[] middles = new double[BINS];
    double[] powers = new double[BINS];
    int[] sizes = new int[BINS];
    for (int bin = 0, from = 0; bin < BINS && from < omega.length; bin++) {
      double end = omega[0] * Math.pow(omega[omega.length - 1] / omega[0], (bin + 1.0) / BINS);
      int to = Math.min(from + 3, omega.length);
      while (to < omega.length && omega[to] <= end) {
        to++;
      }
      sizes[bin] = to - from;
      middles[bin] = omega[(from + to) / 2];
      powers[bin] = typicalPower(frfs, gains, from, to);
      from = to;
    }
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int derivative = -1; derivative <= 2; derivative++) {
      double loss =
          cancellation(middles, powers, sizes, derivative - frfs.quantity().power())
              * (derivative == 1 ? 1 : PREFERENCE);
      if (loss < least) {
        least = loss;
        best = derivative;
      }
    }
    return best;
  }

  private static double typicalPower(FrfSet frfs, double[] gains, int from, int to) {
    double[] sample = new double[SAMPLES];
    for (int c = 0; c < gains.length; c++) {
      Channel channel = frfs.channel(c);
      for (int i = 0; i < SAMPLES; i++) {
        int line = from + i * (to - from) / SAMPLES;
        double re = gains[c] * channel.real().get(line);
        double im = gains[c] * channel.imaginary().get(line);
        sample[i] += re * re + im * im;
      }
    }
    return Statistics.median(sample);
  }

  private static double cancellation(double[] middles, double[] powers, int[] sizes, int exponent) {
    double[] scaled = new double[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      scaled[bin] = sizes[bin] == 0 ? 0 : powers[bin] * Math.pow(middles[bin], 2 * exponent);
    }
    double sum = 0;
    for (int bin = 0; bin < BINS; bin++) {
      sum +=
          scaled[bin] > 0 ? sizes[bin] * termPower(middles[bin], middles, scaled) / scaled[bin] : 0;
    }
    return sum > 0 ? sum : Double.POSITIVE_INFINITY;
  }

  /**
   * The power at ω of the largest term, given the power of the FRFs at several frequencies. A term
   * is level below its pole and falls as 1/ω above.
   */
  static double termPower(double omega, double[] frequencies, double[] powers) {
    double largest = 0;
    for (int i = 0; i < powers.length; i++) {
      double fall = Math.min(1, frequencies[i] / omega);
      largest = Math.max(largest, powers[i] * fall * fall);
    }
    return largest;
  }
}
