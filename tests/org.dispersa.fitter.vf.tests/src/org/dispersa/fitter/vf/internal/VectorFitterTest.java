package org.dispersa.fitter.vf.internal;

import org.dispersa.api.Fitter;
import org.dispersa.testkit.FitterContract;
import org.dispersa.testkit.Services;

class VectorFitterTest extends FitterContract {
  @Override
  protected Fitter fitter() {
    return Services.find(Fitter.class, "vf");
  }

  @Override
  protected double toleranceUnderNoise() {
    return 0.0025;
  }
}
