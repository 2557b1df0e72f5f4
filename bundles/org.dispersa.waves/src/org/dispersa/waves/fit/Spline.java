package org.dispersa.waves.fit;

import org.dispersa.numerics.curve.SmoothCurve;

/**
 * The splines of a branch, with what is assumed of each where the data are silent. Evidence
 * overrules it.
 */
public enum Spline {
  /** ln k, expected to be straight: a power law. */
  LOG_K(0, 100, SmoothCurve.EXPONENT_DRIFT, -9, 12),
  /** α/k, expected to be small and constant. */
  LOSS(0, 0.1, 0.02, -0.1, 1),
  /** The real part of (κ/K)², for the near field's rate κ and K = k − iα. */
  RATIO(1, 0.03, 0.05, -1, 30),
  /** Its imaginary part. */
  RATIO_LOSS(0, 0.01, 0.01, -0.5, 0.5);

  final double start;
  final double startDeviation;
  final double drift;
  final double lowest;
  final double highest;

  Spline(double start, double startDeviation, double drift, double lowest, double highest) {
    this.start = start;
    this.startDeviation = startDeviation;
    this.drift = drift;
    this.lowest = lowest;
    this.highest = highest;
  }

  boolean isOfNearField() {
    return this == RATIO || this == RATIO_LOSS;
  }
}
