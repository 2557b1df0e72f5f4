package org.dispersa.simulator.modal.internal;

import org.dispersa.api.Simulator;
import org.dispersa.testkit.Services;
import org.dispersa.testkit.SimulatorContract;

class ModalSimulatorTest extends SimulatorContract {
  @Override
  protected Simulator simulator() {
    return Services.find(Simulator.class, "modal");
  }
}
