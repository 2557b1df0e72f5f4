package org.dispersa.estimator.fk.internal;

import org.dispersa.api.data.Status;
import org.dispersa.numerics.fk.SpatialLine;

/**
 * The top of a ridge on one line.
 *
 * @param replicates its wavenumber with each sensor left out in turn
 * @param rest what the waves leave unexplained
 * @param status {@code ok}, or why the peak is of no use
 */
record Peak(double wavenumber, double[] replicates, SpatialLine rest, String status) {
  /** A line with no peak. */
  static Peak missing(SpatialLine line, String status) {
    return new Peak(Double.NaN, new double[0], line, status);
  }

  double frequencyHz() {
    return rest.frequencyHz();
  }

  boolean isOk() {
    return Status.OK.equals(status);
  }
}
