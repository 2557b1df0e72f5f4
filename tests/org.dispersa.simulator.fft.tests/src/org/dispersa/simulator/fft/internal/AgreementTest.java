package org.dispersa.simulator.fft.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dispersa.api.Simulator;
import org.dispersa.api.Task;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;

class AgreementTest {
  private static Values respond(String id, RationalModel model, Signal load) {
    Simulator simulator = Services.find(Simulator.class, id);
    return simulator.simulate(model, load, Task.of(simulator, Map.of())).getLast().samples();
  }

  @Test
  void bothSimulatorsGiveTheSameResponseToABurst() {
    Random random = new Random(5);
    for (int trial = 0; trial < 10; trial++) {
      List<Term> terms = new ArrayList<>();
      for (int mode = 0; mode < 60; mode++) {
        double omega = Math.pow(10, 4 * random.nextDouble() - 2.5);
        Values re = Values.generate(2, c -> omega * random.nextGaussian());
        Values im = Values.generate(2, c -> omega * random.nextGaussian());
        terms.add(new Term(-omega * Math.max(0, random.nextGaussian()) / 10, omega, re, im));
      }
      Map<Integer, Values> polynomial =
          Map.of(-2, Values.of(0, 0.1), 0, Values.of(1, -2), 1, Values.of(0, 1));
      RationalModel model = new RationalModel(Quantity.RECEPTANCE, 2, terms, polynomial);
      Values burst =
          Values.generate(
              200 + random.nextInt(5000),
              i -> Math.sin(0.3 * i) * Math.exp(-Math.pow((i - 100) / 16.0, 2)));
      Values stepped = respond("modal", model, new Signal(1, burst));
      double peak = stepped.stream().map(Math::abs).max().orElseThrow();
      assertArrayEquals(
          stepped.toArray(), respond("fft", model, new Signal(1, burst)).toArray(), 1e-6 * peak);
    }
  }
}
