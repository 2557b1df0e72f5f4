package org.dispersa.estimator.fk.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.dispersa.api.EstimatorInput;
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
import org.dispersa.api.model.RationalModel;
import org.dispersa.testkit.Services;

/** The FRFs of a simulated beam or rod, with its exact curve at 30 rows a decade. */
record Specimen(WaveType wave, FrfSet frfs, Curve exact) {
  static Specimen of(WaveType wave, Map<String, String> settings) throws IOException {
    Source source = Services.find(Source.class, "sem");
    SourceInput input = new SourceInput(List.of(), wave);
    Task task = Task.of(source, settings);
    FrfSet frfs = new FrfSet(source.read(input, task));
    double low = frfs.frequenciesHz().first();
    int rows = (int) (30 * Math.log10(frfs.frequenciesHz().last() / low));
    Values hertz = Values.generate(rows, row -> low * Math.pow(10, row / 30.0));
    return new Specimen(wave, frfs, source.exactCurve(input, hertz, task).orElseThrow());
  }

  Specimen with(Measurement measurement) {
    return new Specimen(wave, new FrfSet(measurement), exact);
  }

  /** The model is zero: this estimator reads the lines, and asks the model only to name a fault. */
  Curve estimate(Task task) {
    RationalModel none =
        new RationalModel(frfs.quantity(), frfs.channelCount(), List.of(), Map.of());
    Values hertz = exact.column(CurvePoint::frequencyHz);
    FitResult fit = FitResult.assess(none, frfs, Values.EMPTY);
    return new FkEstimator()
        .estimate(new EstimatorInput(frfs, fit, wave, hertz, (model, load) -> List.of()), task);
  }

  static Task task() {
    return Task.of(new FkEstimator(), Map.of());
  }

  /** The exact group velocity at one of an estimate's rows. */
  double groupVelocity(CurvePoint row) {
    return exact.points().stream()
        .filter(point -> point.frequencyHz() == row.frequencyHz())
        .findFirst()
        .orElseThrow()
        .groupVelocity();
  }

  /** The relative errors in group velocity of an estimate's trusted rows. */
  DoubleStream errors(Curve curve) {
    return curve.okPoints().stream()
        .mapToDouble(row -> Math.abs(row.groupVelocity() / groupVelocity(row) - 1));
  }
}
