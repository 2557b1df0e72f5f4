package org.dispersa.estimator.burst.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Fitter;
import org.dispersa.api.Simulator;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.testkit.Services;

/** A simulated structure with its fitted model and its exact curve. */
record Specimen(WaveType wave, FrfSet frfs, FitResult fit, Curve exact) {
  /** The default strip up to its 52nd flexural mode, with few lines so that it is quick to fit. */
  static final String STRIP = "max-frequency=12500 frequency-step=4 mass-damping=30 ";

  /** An estimate beside the truth. */
  record Outcome(Curve curve, Curve exact, Task task) {
    /** Every ok row is within a tolerance, and every row of a band is ok. */
    Outcome assertRight(double tolerance, double lowHz, double highHz) {
      for (int i = 0; i < curve.points().size(); i++) {
        CurvePoint row = curve.points().get(i);
        CurvePoint truth = exact.points().get(i);
        String where = row.status() + " at " + row.frequencyHz() + " Hz";
        assertTrue(row.isOk() || row.frequencyHz() < lowHz || row.frequencyHz() > highHz, where);
        if (row.isOk()) {
          assertEquals(1, row.wavenumber() / truth.wavenumber(), tolerance, where);
          assertEquals(1, row.groupVelocity() / truth.groupVelocity(), tolerance, where);
        }
      }
      return this;
    }

    List<String> notesWith(String words) {
      return task.notes().stream().map(n -> n.message()).filter(m -> m.contains(words)).toList();
    }

    String statusAt(double hertz) {
      return curve.points().stream().filter(p -> p.frequencyHz() >= hertz).toList().get(0).status();
    }
  }

  /** From {@code key=value} words of the spectral element source. */
  static Specimen of(WaveType wave, String words, UnaryOperator<Measurement> tamper) {
    Map<String, String> settings = new HashMap<>();
    for (String pair : words.split(" +")) {
      settings.put(pair.split("=")[0], pair.split("=")[1]);
    }
    Source source = Services.find(Source.class, "sem");
    Fitter fitter = Services.find(Fitter.class, "vf");
    SourceInput input = new SourceInput(List.of(), wave);
    Task task = Task.of(source, settings);
    try {
      FrfSet frfs = new FrfSet(tamper.apply(source.read(input, task)));
      double low = frfs.frequenciesHz().first();
      int count = (int) (50 * Math.log10(frfs.frequenciesHz().last() / low)) + 1;
      Values rows = Values.generate(count, i -> low * Math.pow(10, i / 50.0));
      return new Specimen(
          wave,
          frfs,
          fitter.fit(frfs, Task.of(fitter, Map.of())),
          source.exactCurve(input, rows, task).orElseThrow());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Specimen beam(String changes) {
    return of(WaveType.FLEXURAL, STRIP + changes, UnaryOperator.identity());
  }

  /** The same model, with other claims about the measurement. */
  Specimen described(UnaryOperator<Measurement> change) {
    return new Specimen(wave, new FrfSet(change.apply(frfs.measurement())), fit, exact);
  }

  Outcome estimate(String estimatorId) {
    return estimate(estimatorId, "modal", Map.of());
  }

  Outcome estimate(String estimatorId, String simulatorId, Map<String, String> settings) {
    Estimator estimator = Services.find(Estimator.class, estimatorId);
    Simulator simulator = Services.find(Simulator.class, simulatorId);
    Task task = Task.of(estimator, settings);
    EstimatorInput input =
        new EstimatorInput(
            frfs,
            fit,
            wave,
            exact.column(CurvePoint::frequencyHz),
            (model, load) -> simulator.simulate(model, load, Task.of(simulator, Map.of())));
    return new Outcome(estimator.estimate(input, task), exact, task);
  }
}
