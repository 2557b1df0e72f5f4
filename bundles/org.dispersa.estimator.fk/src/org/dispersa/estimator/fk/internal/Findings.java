package org.dispersa.estimator.fk.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;

/** Tells the user what the ridges are, and what would help where they cannot be trusted. */
final class Findings {
  private static final Map<String, String> ADVICE =
      Map.of(
          Status.SHORT_APERTURE,
          "the sensors span too little of a wavelength for a ridge. A longer array or wave-fit"
              + " reaches lower.",
          Status.ALIASED,
          "the ridge cannot be told from an alias or another wave. Closer or unevenly spaced"
              + " sensors, or data from lower frequencies, would help.",
          Status.LOW_SIGNAL,
          "noise blurs the ridge. More averages, force or sensors would help.",
          Status.POOR_FIT,
          "no sharp ridge explains the response. Check the sensors' positions, signs and gains,"
              + " where the force acts, and that the structure is uniform.");

  private Findings() {}

  static void mainWave(Ridge ridge, Curve curve, WaveType expected, Task task) {
    if (ridge.likeness() != expected) {
      task.warn(
          "The ridge has the slope of a %s wave, but the study is of %s waves. Check the wave type and the sensors' direction."
              .formatted(name(ridge), expected.id()));
    }
    Map<String, List<CurvePoint>> byStatus = new LinkedHashMap<>();
    for (CurvePoint point : curve.points()) {
      byStatus.computeIfAbsent(point.status(), status -> new ArrayList<>()).add(point);
    }
    byStatus.forEach(
        (status, rows) -> {
          String advice = ADVICE.get(status);
          if (advice != null) {
            task.warn(
                "In %d of the rows from %s to %s, %s"
                    .formatted(
                        rows.size(),
                        Dimension.FREQUENCY.format(rows.getFirst().frequencyHz()),
                        Dimension.FREQUENCY.format(rows.getLast().frequencyHz()),
                        advice));
          }
        });
  }

  /** Warns of a second wave type, which other estimators do not allow for. */
  static void secondWave(Ridge ridge, Task task) {
    List<Peak> peaks = ridge.usable();
    double middle = peaks.get(peaks.size() / 2).frequencyHz();
    task.warn(
        "The f-k map shows a second wave type from %s to %s: %s, with a phase velocity of %s at %s. The f-k curve allows for it; other estimators may not."
            .formatted(
                Dimension.FREQUENCY.format(peaks.getFirst().frequencyHz()),
                Dimension.FREQUENCY.format(peaks.getLast().frequencyHz()),
                name(ridge),
                Dimension.VELOCITY.format(2 * Math.PI * middle / ridge.wavenumber(middle)),
                Dimension.FREQUENCY.format(middle)));
  }

  /** Slope alone cannot tell the two waves without dispersion apart. */
  static String name(Ridge ridge) {
    return ridge.likeness() == WaveType.FLEXURAL ? "flexural" : "longitudinal or torsional";
  }
}
