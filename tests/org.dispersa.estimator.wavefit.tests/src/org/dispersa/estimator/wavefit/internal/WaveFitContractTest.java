package org.dispersa.estimator.wavefit.internal;

import org.dispersa.api.Estimator;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.EstimatorContract;
import org.dispersa.testkit.Services;

class WaveFitContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return Services.find(Estimator.class, "wave-fit");
  }

  @Override
  protected Band band(WaveType wave) {
    return wave == WaveType.FLEXURAL ? new Band(20, 20_000) : new Band(200, 100_000);
  }

  @Override
  protected double tolerance() {
    return 2e-4;
  }
}
