package org.example.dispersa;

import org.dispersa.api.Fitter;
import org.dispersa.testkit.FitterContract;

class LoewnerFitterTest extends FitterContract {
  @Override
  protected Fitter fitter() {
    return new LoewnerFitter();
  }
}
