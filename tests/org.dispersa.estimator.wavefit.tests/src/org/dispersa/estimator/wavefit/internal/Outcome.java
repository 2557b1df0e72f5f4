package org.dispersa.estimator.wavefit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Note;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;

/** A curve that the wave fit gave, beside the exact one. */
record Outcome(Curve curve, Curve exact, Task task) {

  /** Estimates with a model that is no help at all. */
  static Outcome of(FrfSet frfs, WaveType wave, Map<String, String> settings, Curve exact) {
    Estimator estimator = new WaveFitEstimator();
    RationalModel nothing =
        new RationalModel(frfs.quantity(), frfs.channelCount(), List.of(), Map.of());
    EstimatorInput input =
        new EstimatorInput(
            frfs,
            FitResult.assess(nothing, frfs, Values.EMPTY),
            wave,
            rows(frfs),
            (model, load) -> List.of());
    Task task = Task.of(estimator, settings);
    return new Outcome(estimator.estimate(input, task), exact, task);
  }

  static Values rows(FrfSet frfs) {
    Values axis = frfs.frequenciesHz();
    int count = 1 + (int) (50 * Math.log10(axis.last() / axis.first()));
    return Values.generate(count, row -> axis.first() * Math.pow(10, row / 50.0));
  }

  IntStream okRows() {
    return IntStream.range(0, curve.points().size()).filter(row -> curve.points().get(row).isOk());
  }

  /** The largest relative error of the ok rows from a frequency up. */
  double worst(ToDoubleFunction<CurvePoint> value, double fromHz) {
    return okRows()
        .filter(row -> curve.points().get(row).frequencyHz() >= fromHz)
        .mapToDouble(
            row ->
                Math.abs(
                    value.applyAsDouble(curve.points().get(row))
                            / value.applyAsDouble(exact.points().get(row))
                        - 1))
        .max()
        .orElse(0);
  }

  /** Nine rows in ten from a frequency up are ok and within tolerance, and no ok row is far off. */
  Outcome assertRight(double fromHz, double tolerance) {
    List<CurvePoint> wanted =
        curve.points().stream().filter(row -> row.frequencyHz() >= fromHz).toList();
    long ok = wanted.stream().filter(CurvePoint::isOk).count();
    assertTrue(
        ok > 0 && ok >= 0.9 * wanted.size(),
        ok + " of " + wanted.size() + " rows are ok. " + task.notes());
    assertEquals(0, worst(CurvePoint::groupVelocity, fromHz), tolerance, "group velocity");
    assertEquals(0, worst(CurvePoint::wavenumber, fromHz), tolerance, "wavenumber");
    assertEquals(0, worst(CurvePoint::groupVelocity, 0), 0.08, "group velocity of any ok row");
    return this;
  }

  Outcome assertNoneOk() {
    assertEquals(List.of(), okRows().boxed().toList());
    return this;
  }

  /** Some note matches each regular expression. */
  Outcome assertSays(String... patterns) {
    for (String pattern : patterns) {
      assertTrue(says(pattern), pattern + " is not in " + task.notes());
    }
    return this;
  }

  boolean says(String pattern) {
    return task.notes().stream()
        .map(Note::message)
        .anyMatch(text -> text.matches(".*(" + pattern + ").*"));
  }
}
