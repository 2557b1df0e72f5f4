package org.dispersa.estimator.wavefit.internal;

import org.dispersa.numerics.complex.Complex;

/**
 * The wavenumbers at one frequency.
 *
 * @param k the real wavenumber of the travelling wave
 * @param loss its attenuation divided by k
 * @param ratio (κ / K)², where K = k (1 − i loss) and the near field decays as exp(−κx). It is 1 in
 *     a slender beam, and passes through 0 where the near field starts to travel.
 */
record Wavenumbers(double k, double loss, Complex ratio) {

  /** The λ of exp(−λx), for the travelling wave (0) or the near field (1). */
  Complex rate(int wave) {
    Complex complex = new Complex(k, -k * loss);
    return wave == 0 ? complex.timesI() : complex.times(complex).times(ratio).sqrt();
  }

  /** The same attenuation and near field, with another k. */
  Wavenumbers offset(double change) {
    double moved = Math.max(k + change, 0.01 * k);
    Complex factor = new Complex(k, -k * loss).over(new Complex(moved, -k * loss));
    return new Wavenumbers(moved, loss * k / moved, ratio.times(factor).times(factor));
  }

  Wavenumbers withRatio(double value) {
    return new Wavenumbers(k, loss, new Complex(value, 0));
  }
}
