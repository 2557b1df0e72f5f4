package org.dispersa.waves.rows;

import org.dispersa.api.data.Status;
import org.dispersa.numerics.curve.SmoothPoint;
import org.dispersa.waves.field.Wave;

/** Decides, from the data near one row, whether it can be trusted, and then names the reason. */
record RowStatus(double tolerance) {
  /** A wave must take this many standard deviations more of the misfit than it would of noise. */
  private static final double SIGNIFICANT = 5;

  /** The status of a row; {@code atEnd} if the branch does not reach beyond it to both sides. */
  String of(SmoothPoint point, RowEvidence evidence, boolean atEnd) {
    if (isSharp(point, evidence) && isConfirmed(evidence)) {
      return evidence.masking().isMasked() ? Status.MASKED : atEnd ? Status.BRANCH_END : Status.OK;
    }
    if (point.wavenumber() < Wave.RIDGE) {
      return Status.SHORT_APERTURE;
    }
    if (evidence.spare() < 2.5) {
      return Status.FEW_SENSORS;
    }
    return evidence.systematic() > 0.5 ? Status.POOR_FIT : Status.LOW_SIGNAL;
  }

  private boolean isSharp(SmoothPoint point, RowEvidence evidence) {
    // With one sensor to spare, leaving sensors out shows nothing, so the band is less sure.
    double widest = evidence.spare() > 1.5 ? tolerance : tolerance / 2;
    return point.groupSpread() <= widest && point.wavenumberSpread() <= tolerance / 2;
  }

  /** Whether the lines near the row show the wave, and where the curve has it. */
  private boolean isConfirmed(RowEvidence evidence) {
    return evidence.standsOut(SIGNIFICANT)
        && evidence.deviation() <= tolerance
        && Math.abs(evidence.offset()) <= 3 * evidence.deviation() + tolerance / 10;
  }
}
