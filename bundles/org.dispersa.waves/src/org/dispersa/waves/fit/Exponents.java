package org.dispersa.waves.fit;

import org.dispersa.api.data.WaveType;

/**
 * All that is assumed of a curve's shape, as values of d ln k / d ln f, which is phase velocity
 * over group velocity.
 */
public final class Exponents {
  /** That of bending on a slender beam or plate. A rod's is 1. */
  public static final double BENDING = 0.5;

  /** Between that of bending, even on a thick beam, and a rod's. */
  public static final double ROD_LIKE = 0.92;

  /** Group velocity is hardly ever above twice the phase velocity. */
  public static final double FLATTEST = 0.42;

  /** The same for a curve that is still being fitted. */
  public static final double FLATTEST_FITTED = 0.3;

  /** A long wave that is steeper than this has cut on just below. */
  public static final double STEEPEST_LASTING = 1.3;

  private Exponents() {}

  /** Whether a beam's or a rod's wave can have an exponent. */
  public static boolean suits(WaveType wave, double exponent) {
    double margin = BENDING - FLATTEST;
    return wave == WaveType.FLEXURAL
        ? exponent > FLATTEST && exponent < 1 + margin
        : exponent > ROD_LIKE - margin / 2 && exponent < STEEPEST_LASTING + margin;
  }
}
