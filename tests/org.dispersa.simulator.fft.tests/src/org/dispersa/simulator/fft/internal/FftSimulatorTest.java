package org.dispersa.simulator.fft.internal;

import org.dispersa.api.Simulator;
import org.dispersa.testkit.Services;
import org.dispersa.testkit.SimulatorContract;

class FftSimulatorTest extends SimulatorContract {
  @Override
  protected Simulator simulator() {
    return Services.find(Simulator.class, "fft");
  }
}
