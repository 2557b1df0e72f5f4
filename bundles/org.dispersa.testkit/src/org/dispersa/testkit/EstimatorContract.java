package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Estimator} must do. Extend it, return yours from {@link #estimator()}, and
 * override the band and tolerance to state what your method promises.
 *
 * <p>The data are closed forms for a lightly damped beam (10 Hz to 20 kHz) and rod (50 Hz to 100
 * kHz), 2 m long and held at both ends. The force acts at 0.79 m, and 23 sensors stand 20 mm apart
 * from 0.85 m.
 */
public abstract class EstimatorContract {
  private static final int SENSORS = 23;
  private static final int ROWS_PER_DECADE = 20;

  /** No trusted row may be further off than this, inside the promised band or not. */
  private static final double NEVER_BEYOND = 0.1;

  /** A range of frequencies. */
  public record Band(double lowHz, double highHz) {}

  /** The estimator under test. */
  protected abstract Estimator estimator();

  /** Its settings, as a user would type them. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** Where four rows in five must be {@code ok}, and every such row within the tolerance. */
  protected Band band(WaveType wave) {
    return wave == WaveType.FLEXURAL ? new Band(3000, 12_000) : new Band(20_000, 60_000);
  }

  /** The largest relative error of wavenumber and group velocity within the band. */
  protected double tolerance() {
    return 0.04;
  }

  /** The simulator that the estimator is given. This one takes no power of s but the constant. */
  protected List<Signal> simulate(RationalModel model, Signal load) {
    return PinnedWaveguide.simulate(model, load);
  }

  @Test
  void findsTheCurveOfABeam() {
    assertRight(new PinnedWaveguide(WaveType.FLEXURAL, evenSensors(), 1));
  }

  @Test
  void findsTheCurveOfARod() {
    assertRight(new PinnedWaveguide(WaveType.LONGITUDINAL, evenSensors(), 1));
  }

  @Test
  void takesUnevenUnsortedAndRepeatedPositionsAtAnyScaleOfResponse() {
    Values positions =
        Values.generate(
            SENSORS + 1,
            c -> evenSensors().get(7 * c % SENSORS) + 0.004 * Math.sin(2.4 * (c % SENSORS)));
    assertRight(new PinnedWaveguide(WaveType.FLEXURAL, positions, 1e30));
  }

  @Test
  void warnsOrRefusesWhenAllSensorsStandAtOnePlace() {
    Task task = Task.of(estimator(), settings());
    EstimatorInput input = input(new PinnedWaveguide(WaveType.FLEXURAL, Values.of(0.9, 0.9), 1));
    try {
      assertEquals(List.of(), estimator().estimate(input, task).okPoints());
      assertTrue(task.notes().stream().anyMatch(note -> note.level() == Note.Level.WARNING));
    } catch (InputException refusal) {
      assertFalse(String.valueOf(refusal.getMessage()).isBlank());
    }
  }

  @Test
  void stopsWhenCancelled() {
    Task task = Cancelled.task(estimator(), settings());
    EstimatorInput input = input(new PinnedWaveguide(WaveType.LONGITUDINAL, evenSensors(), 1));
    assertThrows(CancellationException.class, () -> estimator().estimate(input, task));
  }

  private void assertRight(PinnedWaveguide truth) {
    EstimatorInput input = input(truth);
    Curve curve = estimator().estimate(input, Task.of(estimator(), settings()));
    assertArrayEquals(
        input.frequenciesHz().toArray(), curve.column(CurvePoint::frequencyHz).toArray());
    Band band = band(truth.wave());
    int promised = 0;
    int trusted = 0;
    for (CurvePoint point : curve.points()) {
      boolean inside = point.frequencyHz() >= band.lowHz() && point.frequencyHz() <= band.highHz();
      promised += inside ? 1 : 0;
      if (point.isOk()) {
        trusted += inside ? 1 : 0;
        assertRight(truth, point, inside ? tolerance() : Math.max(tolerance(), NEVER_BEYOND));
      }
    }
    assertTrue(
        trusted > 0 && trusted >= 0.8 * promised,
        trusted + " of " + promised + " rows are ok in " + band);
  }

  private static void assertRight(PinnedWaveguide truth, CurvePoint point, double tolerance) {
    double f = point.frequencyHz();
    String where = " at " + f + " Hz";
    assertEquals(1, point.wavenumber() / truth.wavenumber(f), tolerance, "wavenumber" + where);
    assertEquals(
        1, point.groupVelocity() / truth.groupVelocity(f), tolerance, "group velocity" + where);
    // A band is optional, and NaN fails both comparisons.
    assertFalse(
        point.groupVelocityLow() > point.groupVelocity()
            || point.groupVelocityHigh() < point.groupVelocity()
            || point.wavenumberLow() > point.wavenumber()
            || point.wavenumberHigh() < point.wavenumber(),
        "a band leaves out its own estimate" + where);
  }

  private static Values evenSensors() {
    return Values.generate(SENSORS, c -> 0.85 + 0.02 * c);
  }

  private EstimatorInput input(PinnedWaveguide truth) {
    FrfSet frfs = truth.frfs();
    double low = frfs.frequenciesHz().first();
    int rows = (int) (ROWS_PER_DECADE * Math.log10(frfs.frequenciesHz().last() / low)) + 1;
    return new EstimatorInput(
        frfs,
        FitResult.assess(truth.model(), frfs, Values.EMPTY),
        truth.wave(),
        Values.generate(rows, row -> low * Math.pow(10, (double) row / ROWS_PER_DECADE)),
        this::simulate);
  }
}
