package org.example.dispersa;

import org.dispersa.api.Estimator;
import org.dispersa.testkit.EstimatorContract;

class TwoWaveEstimatorTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new TwoWaveEstimator();
  }
}
