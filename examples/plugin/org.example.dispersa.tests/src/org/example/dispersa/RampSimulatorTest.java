package org.example.dispersa;

import org.dispersa.api.Simulator;
import org.dispersa.testkit.SimulatorContract;

class RampSimulatorTest extends SimulatorContract {
  @Override
  protected Simulator simulator() {
    return new RampSimulator();
  }

  /** Two central differences at the suite's step of 1/8 err by h²/3 × 5, or 2.6 %. */
  @Override
  protected double tolerance() {
    return 0.03;
  }
}
