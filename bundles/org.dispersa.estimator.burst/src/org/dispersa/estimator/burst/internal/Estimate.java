package org.dispersa.estimator.burst.internal;

import org.dispersa.api.data.Status;
import org.dispersa.numerics.complex.Complex;

/**
 * The wave of one burst, at the burst's own complex frequency.
 *
 * @param wider the same fit through the wider windows
 */
record Estimate(Observation observation, PhaseFit phases, PhaseFit wider, String status) {
  boolean isOk() {
    return Status.OK.equals(status);
  }

  Estimate withStatus(String value) {
    return new Estimate(observation, phases, wider, value);
  }

  Complex wavenumber() {
    return phases.wavenumber();
  }

  /** d ln k / d ln ω, from the group delays. */
  Complex exponent() {
    return observation.omega().times(observation.slowness()).over(wavenumber());
  }
}
