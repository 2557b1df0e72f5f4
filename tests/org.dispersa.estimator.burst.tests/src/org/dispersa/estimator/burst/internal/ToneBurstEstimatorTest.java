package org.dispersa.estimator.burst.internal;

import org.dispersa.api.Estimator;
import org.dispersa.testkit.EstimatorContract;
import org.dispersa.testkit.Services;

class ToneBurstEstimatorTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return Services.find(Estimator.class, "tone-burst");
  }

  @Override
  protected double tolerance() {
    return 0.005;
  }
}
