package org.dispersa.estimator.burst.internal;

import static org.dispersa.api.settings.Dimension.FREQUENCY;
import static org.dispersa.api.settings.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.numerics.curve.Median;

/** Tells the user which rows and sensors are in doubt, and what would help. */
final class Advice {
  /** A sensor disagrees if its phase is off by this many radians, and far more than the others'. */
  private static final double PHASE_LIMIT = 0.3;

  /** The same for the logarithm of its amplitude. */
  private static final double GAIN_LIMIT = 0.25;

  /** A sensor is not judged within this many radians of the load, where the near field lies. */
  private static final double NEAR_FIELD = 3;

  private static final double TIMES_TYPICAL = 6;
  private static final int MOST_NAMED = 8;

  private Advice() {}

  /** One warning for each status that occurs. */
  static void onRows(Curve curve, Rig rig) {
    if (curve.okPoints().isEmpty()) {
      rig.task().warn("No burst shows a clean incident wave, so no row is ok. Try wave-fit.");
    }
    Map<String, List<CurvePoint>> byStatus = new LinkedHashMap<>();
    for (CurvePoint point : curve.points()) {
      if (!point.isOk()) {
        byStatus.computeIfAbsent(point.status(), status -> new ArrayList<>()).add(point);
      }
    }
    byStatus.forEach(
        (status, rows) ->
            rig.task()
                .warn(
                    "%s: %s. %s"
                        .formatted(extent(rows, curve), status, remedy(status, rig.nepers() > 0))));
  }

  private static String extent(List<CurvePoint> rows, Curve curve) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < rows.size(); i++) {
      int next = curve.points().indexOf(rows.get(i)) + 1;
      if (i == rows.size() - 1 || curve.points().get(next) != rows.get(i + 1)) {
        runs.add(
            start == i ? hertz(rows.get(i)) : hertz(rows.get(start)) + " to " + hertz(rows.get(i)));
        start = i + 1;
      }
    }
    return runs.size() <= 3
        ? String.join(", ", runs)
        : "%d rows from %s to %s"
            .formatted(rows.size(), hertz(rows.getFirst()), hertz(rows.getLast()));
  }

  private static String hertz(CurvePoint point) {
    return FREQUENCY.format(point.frequencyHz());
  }

  private static String remedy(String status, boolean damped) {
    return switch (status) {
      case Status.REFLECTIONS ->
          "Reflections or the load's near field overlap the incident wave. Use a longer specimen,"
              + " or "
              + (damped
                  ? "wave-fit, which reaches lower."
                  : "damped-burst or wave-fit, which reach lower.");
      case Status.BEYOND_MODEL ->
          "The burst reaches past the edge of the fitted band. Measure over a wider range.";
      case Status.ALIASED ->
          "More than one wavenumber fits the sensors. Set them closer or unevenly, or start from a"
              + " lower frequency.";
      case Status.LOW_SIGNAL ->
          "The wave is lost in noise or damping. Average more, or set the sensors nearer the load.";
      case Status.SHORT_APERTURE -> "The sensors span too little of a wavelength. Spread them out.";
      case Status.FEW_SENSORS ->
          "A result can be checked only with three positions or more on one side of the load.";
      default ->
          "One travelling wave does not explain the responses. Check the positions and the wave"
              + " type, and that the structure is uniform; the fk map shows a second wave.";
    };
  }

  /** Names the sensors that miss the trusted bursts' wave again and again. */
  static void onSensors(List<BurstPoint> points, Layout layout, Rig rig) {
    List<Estimate> trusted =
        points.stream().map(BurstPoint::estimate).filter(Estimate::isOk).toList();
    double[] phases = new double[layout.size()];
    double[] gains = new double[layout.size()];
    for (int i = 0; i < phases.length; i++) {
      int sensor = i;
      List<Estimate> clear =
          trusted.stream()
              .filter(e -> e.wavenumber().re() * layout.distance(sensor) > NEAR_FIELD)
              .toList();
      phases[i] = median(clear, e -> Math.abs(e.phases().misses().im()[sensor]));
      gains[i] = median(clear, e -> e.phases().misses().re()[sensor]);
    }
    double phaseLimit = Math.max(PHASE_LIMIT, TIMES_TYPICAL * Median.of(phases));
    double gainLimit = Math.max(GAIN_LIMIT, TIMES_TYPICAL * PhaseFit.typical(gains));
    IntStream.range(0, layout.size())
        .filter(i -> phases[i] > phaseLimit || Math.abs(gains[i]) > gainLimit)
        .limit(MOST_NAMED)
        .forEach(
            i ->
                rig.task()
                    .warn(
                        "Channel %d ('%s') at %s disagrees with the others: %s."
                            .formatted(
                                rig.input().frfs().channelNumber(i),
                                rig.input().frfs().channel(i).name(),
                                LENGTH.format(layout.position(i)),
                                fault(phases[i], gains[i], phaseLimit))));
  }

  private static double median(List<Estimate> estimates, ToDoubleFunction<Estimate> value) {
    return Median.of(estimates.stream().mapToDouble(value).toArray());
  }

  private static String fault(double phase, double gain, double phaseLimit) {
    if (phase > Math.PI - PHASE_LIMIT) {
      return "its sign seems reversed";
    }
    String doubt = "; it may stand too near an end, or have the wrong ";
    return phase > phaseLimit
        ? String.format(
            Locale.ROOT, "its phase is off by %.0f°%sposition", Math.toDegrees(phase), doubt)
        : String.format(
            Locale.ROOT, "it reads %.2g times their level%sgain", Math.exp(gain), doubt);
  }
}
