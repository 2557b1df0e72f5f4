package org.dispersa.api;

import org.dispersa.api.data.Curve;
import org.dispersa.api.data.Dispersion;

/** Estimates a dispersion curve from data alone. */
public interface Estimator extends Extension {
  /**
   * Returns one point for each of the input's {@link EstimatorInput#frequenciesHz() frequencies}. A
   * point that cannot be trusted carries the reason as its status, and a warning says what would
   * help.
   */
  Curve estimate(EstimatorInput input, Task task);

  /**
   * Returns every branch that it finds. The platform calls this; by default it is the one curve.
   */
  default Dispersion estimateBranches(EstimatorInput input, Task task) {
    return Dispersion.of(estimate(input, task));
  }

  /** Whether it uses the fitted model. One that does not is run without, and when the fit fails. */
  default boolean needsModel() {
    return true;
  }

  /**
   * Whether it tells the channels' {@link org.dispersa.api.data.Placement#group() groups} apart.
   * One that does not is given one group alone.
   */
  default boolean takesGroups() {
    return false;
  }

  /**
   * Whether it takes an exponential window's {@link org.dispersa.api.data.Measurement#addedDecay()
   * decay} out of its attenuation. The platform does so for one that does not.
   */
  default boolean removesAddedDecay() {
    return false;
  }
}
