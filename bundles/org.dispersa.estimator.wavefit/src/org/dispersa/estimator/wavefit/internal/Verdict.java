package org.dispersa.estimator.wavefit.internal;

import org.dispersa.api.data.Status;
import org.dispersa.numerics.curve.SmoothPoint;

/** Decides, from the data alone, whether one row can be trusted. */
record Verdict(double tolerance, int spareSensors) {

  /** The status of a row that has no measured line near it. */
  static final String FEW_LINES = "few-lines";

  /** The share of the energy that may be left unexplained, if it is not noise. */
  private static final double MOST_SYSTEMATIC = 0.04;

  /** The share that may be left in any case. */
  private static final double MOST_MISFIT = 0.35;

  /**
   * Twice the bend of a beam that turns from bending to shear. A sharper one is believed only if
   * the waves explain the responses almost exactly; otherwise a second wave has more likely made
   * it.
   */
  private static final double SHARPEST_BEND = 0.11;

  private static final double NEARLY_EXACT = 1e-5;

  /** The status of a row whose wavenumber is {@code k} per aperture. */
  String of(SmoothPoint point, double k, Evidence evidence) {
    if (Double.isNaN(evidence.misfit())) {
      return FEW_LINES;
    }
    String status = judge(point, k, evidence);
    // With hardly any curvature to fit, what is left is drift and says nothing about the waves.
    return Status.POOR_FIT.equals(status) && k < 2 ? Status.SHORT_APERTURE : status;
  }

  /** The fewer sensors to spare, the more of a wrong field the waves can mimic. */
  private double mostSystematic() {
    return MOST_SYSTEMATIC / Math.pow(6, Math.max(0, 3 - spareSensors));
  }

  private String judge(SmoothPoint point, double k, Evidence evidence) {
    if (evidence.misfit() > (evidence.isSystematic() ? mostSystematic() : MOST_MISFIT)) {
      return evidence.isSystematic() ? Status.POOR_FIT : Status.LOW_SIGNAL;
    }
    if (evidence.bend() > SHARPEST_BEND
        && evidence.misfit() > NEARLY_EXACT
        && point.groupSpread() <= tolerance) {
      return Status.POOR_FIT;
    }
    if (Math.abs(evidence.offset()) > 3 * evidence.deviation() + tolerance / 10) {
      return Status.POOR_FIT;
    }
    // With one sensor to spare, leaving sensors out shows nothing, so the band is less sure.
    double widest = spareSensors > 1 ? tolerance : tolerance / 2;
    if (point.groupSpread() <= widest
        && point.wavenumberSpread() <= tolerance / 2
        && evidence.deviation() <= tolerance) {
      return point.exponent() > 0 ? Status.OK : Status.POOR_FIT;
    }
    if (k < 2 * Math.PI) {
      return Status.SHORT_APERTURE;
    }
    if (spareSensors < 3) {
      return Status.FEW_SENSORS;
    }
    return evidence.isSystematic() ? Status.POOR_FIT : Status.LOW_SIGNAL;
  }
}
