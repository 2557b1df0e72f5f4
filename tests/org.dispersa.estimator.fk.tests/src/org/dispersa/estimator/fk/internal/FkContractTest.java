package org.dispersa.estimator.fk.internal;

import org.dispersa.api.Estimator;
import org.dispersa.testkit.EstimatorContract;
import org.dispersa.testkit.Services;

class FkContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return Services.find(Estimator.class, "fk");
  }

  @Override
  protected double tolerance() {
    return 0.005;
  }
}
