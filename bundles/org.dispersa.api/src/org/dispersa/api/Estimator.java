package org.dispersa.api;

import org.dispersa.api.data.Curve;

/** Estimates a dispersion curve from data alone. */
public interface Estimator extends Extension {
  /**
   * Returns one point for each of the input's {@link EstimatorInput#frequenciesHz() frequencies}. A
   * point that cannot be trusted carries the reason as its status, and a warning says what would
   * help.
   */
  Curve estimate(EstimatorInput input, Task task);
}
