package org.dispersa.api.model;

import org.dispersa.api.data.Values;

/**
 * One real pole, or one conjugate pair of poles, with its residue in every channel. A pair is given
 * by its member above the real axis; the other has the conjugate pole and residues.
 *
 * @param poleReal the pole's real part in rad/s, negative if it is stable
 * @param poleImaginary its imaginary part in rad/s: positive for a pair, zero for a real pole
 */
public record Term(
    double poleReal, double poleImaginary, Values residueReal, Values residueImaginary) {
  /** Checks that the values are finite and that a real pole has real residues. */
  public Term {
    if (!Double.isFinite(poleReal) || !Double.isFinite(poleImaginary) || poleImaginary < 0) {
      throw new IllegalArgumentException("A pole must be finite, and on or above the real axis");
    }
    if (residueReal.size() != residueImaginary.size()) {
      throw new IllegalArgumentException("Each residue needs a real and an imaginary part");
    }
    for (int channel = 0; channel < residueReal.size(); channel++) {
      double imaginary = residueImaginary.get(channel);
      if (!Double.isFinite(residueReal.get(channel) + imaginary)
          || poleImaginary == 0 && imaginary != 0) {
        throw new IllegalArgumentException("Residues must be finite, and real at a real pole");
      }
    }
  }

  /** Whether it stands for two conjugate poles. */
  public boolean isPair() {
    return poleImaginary > 0;
  }

  /** The undamped natural frequency. */
  public double frequencyHz() {
    return Math.hypot(poleReal, poleImaginary) / (2 * Math.PI);
  }

  /** The damping as a fraction of critical. */
  public double dampingRatio() {
    return (0 - poleReal) / Math.hypot(poleReal, poleImaginary);
  }
}
