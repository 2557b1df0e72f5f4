package org.dispersa.estimator.wavefit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Notice;
import org.dispersa.api.Task;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.estimator.wavefit.internal.Waves.Wave;

/** The branches that the wave fit found. */
record Found(Dispersion dispersion, Values rows, Task task) {
  /** With no wave type stated. */
  static Found in(Measurement measurement, Map<String, String> settings) {
    return in(measurement, WaveType.FLEXURAL, EstimatorInput::withWaveUnstated, settings);
  }

  static Found in(Measurement measurement) {
    return in(measurement, Map.of());
  }

  static Found in(Measurement measurement, WaveType stated) {
    return in(measurement, stated, input -> input, Map.of());
  }

  private static Found in(
      Measurement measurement,
      WaveType wave,
      UnaryOperator<EstimatorInput> change,
      Map<String, String> settings) {
    FrfSet frfs = new FrfSet(measurement);
    double first = Math.ceil(100 * Math.log10(frfs.frequenciesHz().first()));
    int count = (int) (100 * Math.log10(frfs.frequenciesHz().last()) - first) + 1;
    Values rows = Values.generate(count, row -> Math.pow(10, (first + row) / 100));
    WaveFitEstimator estimator = new WaveFitEstimator();
    Task task = Task.of(estimator, settings);
    return new Found(
        estimator.estimateBranches(change.apply(new EstimatorInput(frfs, wave, rows)), task),
        rows,
        task);
  }

  Set<String> codes() {
    return task.notices().stream().map(Notice::code).collect(Collectors.toSet());
  }

  /** The branch that has nine in ten of a wave's rows in a band, all ok and near the truth. */
  Branch following(Wave wave, double fromHz, double toHz) {
    Branch best =
        dispersion.branches().stream()
            .max(Comparator.comparingInt(branch -> on(branch, wave, fromHz, toHz).size()))
            .orElseThrow();
    List<CurvePoint> own = on(best, wave, fromHz, toHz);
    long wanted = rows.stream().filter(f -> f >= fromHz && f <= toHz).count();
    assertTrue(own.size() >= 0.9 * wanted, own.size() + " of " + wanted + ": " + task.notes());
    for (CurvePoint row : own) {
      double hertz = row.frequencyHz();
      assertEquals(1, row.groupVelocity() / wave.groupVelocity(hertz), 0.05, hertz + " Hz");
    }
    return best;
  }

  private static List<CurvePoint> on(Branch branch, Wave wave, double fromHz, double toHz) {
    return branch.points().stream()
        .filter(row -> row.isOk() && row.frequencyHz() >= fromHz && row.frequencyHz() <= toHz)
        .filter(row -> isOn(row, wave, 0.01))
        .toList();
  }

  private static boolean isOn(CurvePoint row, Wave wave, double tolerance) {
    return Math.abs(row.wavenumber() / wave.wavenumber(row.frequencyHz()) - 1) <= tolerance;
  }

  /** Every ok row lies on one of the waves, and nothing is blamed on the sensors or a load. */
  Found assertOnly(Wave... waves) {
    for (Branch branch : dispersion.branches()) {
      for (CurvePoint row : branch.points()) {
        assertTrue(
            !row.isOk() || Arrays.stream(waves).anyMatch(wave -> isOn(row, wave, 0.05)),
            "branch " + branch.label() + " at " + row.frequencyHz() + " Hz");
      }
    }
    Set<String> faults = Set.of("sensor-fault", "unexpected-load", "not-uniform", "general");
    assertTrue(codes().stream().noneMatch(faults::contains), task.notes().toString());
    return this;
  }
}
