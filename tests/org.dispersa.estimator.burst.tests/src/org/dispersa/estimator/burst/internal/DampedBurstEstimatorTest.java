package org.dispersa.estimator.burst.internal;

import org.dispersa.api.Estimator;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.EstimatorContract;
import org.dispersa.testkit.Services;

class DampedBurstEstimatorTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return Services.find(Estimator.class, "damped-burst");
  }

  @Override
  protected Band band(WaveType wave) {
    return wave == WaveType.FLEXURAL ? new Band(500, 16_000) : new Band(6000, 80_000);
  }

  @Override
  protected double tolerance() {
    return 0.01;
  }
}
