package org.dispersa.estimator.burst.internal;

import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.numerics.curve.Jackknife;

/**
 * The incident wave of one burst at every sensor, as one window shows it. The values of a sensor
 * with no weight may be NaN.
 *
 * @param logAmplitudes the logarithm of the Fourier coefficient at the burst's frequency, up to a
 *     constant for each side
 * @param delays the group delay in cycles, up to a constant for each side. Its imaginary part is
 *     the slope of the magnitude. Gain, sign and spatial aliasing do not change it.
 * @param weights from 0 to 1
 * @param slowness the slope of the delays in cycles a metre, which is f dk/dω
 * @param misfit the typical share of a waveform that the other sensors do not have
 */
record Reading(
    Layout layout,
    Phasors logAmplitudes,
    Phasors delays,
    double[] weights,
    Complex slowness,
    double misfit) {
  /** The Geman-McClure weight of a miss of so many times the typical one; 0 for NaN. */
  static double weight(double miss) {
    double root = 1 / (1 + miss * miss / 4);
    return root > 0 ? root * root : 0;
  }

  /** The relative standard error of the slowness, by resampling sensors. */
  double slownessError() {
    return Math.sqrt((variance(delays.re()) + variance(delays.im())) / 2) / slowness.abs();
  }

  private double variance(double[] values) {
    return Jackknife.variance(PairFit.replicates(layout, values, weights));
  }
}
