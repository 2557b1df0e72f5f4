package org.dispersa.waves.field;

import java.util.Optional;
import org.dispersa.numerics.complex.Complex;

/**
 * One branch at one frequency. Its waves fall off as exp(−rate × distance).
 *
 * @param rate α + ik, or α − ik if the phase runs against the energy
 * @param nearRate that of the near field, if the branch has one
 */
public record Wave(Complex rate, Optional<Complex> nearRate) {
  /** The width in k of a wave's ridge, which is also the k at which it just fills the array. */
  public static final double RIDGE = 2 * Math.PI;

  /** The wavenumber, whichever way the phase runs. */
  public double k() {
    return Math.abs(rate.im());
  }

  /** A wave with no loss and no near field; a backward one if {@code k} is negative. */
  public static Wave undamped(double k) {
    return new Wave(new Complex(0, k), Optional.empty());
  }
}
