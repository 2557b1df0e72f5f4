package org.dispersa.fitter.aaa.internal;

import org.dispersa.api.Fitter;
import org.dispersa.testkit.FitterContract;
import org.dispersa.testkit.Services;

class AaaFitterTest extends FitterContract {
  @Override
  protected Fitter fitter() {
    return Services.find(Fitter.class, "aaa");
  }

  @Override
  protected double toleranceUnderNoise() {
    return 0.0025;
  }
}
