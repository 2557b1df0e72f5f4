package org.example.dispersa;

import org.dispersa.api.SpectralProcessor;
import org.dispersa.testkit.SpectralProcessorContract;

class LaplaceProcessorTest extends SpectralProcessorContract {
  @Override
  protected SpectralProcessor processor() {
    return new LaplaceProcessor();
  }
}
