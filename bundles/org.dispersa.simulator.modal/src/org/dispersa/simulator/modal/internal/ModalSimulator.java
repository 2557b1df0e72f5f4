package org.dispersa.simulator.modal.internal;

import java.util.Arrays;
import java.util.List;
import org.dispersa.api.Simulator;
import org.dispersa.api.Task;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.numerics.complex.Complex;
import org.osgi.service.component.annotations.Component;

/**
 * Steps each mode by its exact transition, so that no step is too long for it and an undamped mode
 * keeps its amplitude. The only approximation is the {@link Hold} between the load's samples.
 */
@Component(service = Simulator.class)
public final class ModalSimulator implements Simulator {
  @Override
  public String id() {
    return "modal";
  }

  @Override
  public String name() {
    return "Modal time stepping";
  }

  @Override
  public String description() {
    return "Steps the state-space model exactly, one mode at a time. It is stable at any sampling"
        + " rate.";
  }

  @Override
  public List<Signal> simulate(RationalModel model, Signal load, Task task) {
    Hold hold = new Hold(load.samples());
    Stepping stepping = new Stepping(hold, load.interval());
    double[][] responses = new double[model.channelCount()][hold.steps()];
    double[] re = new double[hold.steps()];
    double[] im = new double[hold.steps()];
    for (Term term : model.terms()) {
      task.checkCancelled();
      stepping.pole(new Complex(term.poleReal(), term.poleImaginary()), re, im);
      double poles = term.isPair() ? 2 : 1;
      for (int c = 0; c < responses.length; c++) {
        add(responses[c], poles * term.residueReal().get(c), re);
        add(responses[c], -poles * term.residueImaginary().get(c), im);
      }
    }
    model
        .polynomial()
        .forEach(
            (power, coefficients) -> {
              double[] response = stepping.power(power);
              for (int c = 0; c < responses.length; c++) {
                add(responses[c], coefficients.get(c), response);
              }
            });
    return Arrays.stream(responses)
        .map(steps -> Values.adopt(Arrays.copyOfRange(steps, Hold.LEAD, steps.length)))
        .map(samples -> new Signal(load.interval(), samples))
        .toList();
  }

  private static void add(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }
}
