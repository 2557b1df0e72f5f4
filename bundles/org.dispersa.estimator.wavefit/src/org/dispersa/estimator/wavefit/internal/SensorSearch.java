package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dispersa.numerics.curve.Median;

/** Spots the sensors that would mislead the fit: too loud, at rest, or reversed. */
final class SensorSearch {

  /** A sensor with less than this share of the mean energy is at rest. */
  private static final double STILL = 0.1;

  private static final double TOO_LOUD = 4;

  private SensorSearch() {}

  /**
   * Turns down the sensors that would drown the others, as a wrong unit makes them do. Damping also
   * makes some sensors loud, but ever more so as frequency rises.
   */
  static Sensors levelled(Sensors sensors, List<Line> lines) {
    int third = Math.max(1, lines.size() / 3);
    double[] low = loudness(lines.subList(third, 2 * third), sensors.count());
    double[] high = loudness(lines.subList(lines.size() - third, lines.size()), sensors.count());
    Sensors levelled = sensors;
    for (int j = 0; j < low.length; j++) {
      if (high[j] > TOO_LOUD && high[j] < 2.5 * low[j] && Double.isFinite(low[j])) {
        levelled = levelled.mended(j, sensors.stated()[j], high[j]);
      }
    }
    return levelled;
  }

  /** Each sensor's typical amplitude, over that of a fairly quiet one. */
  private static double[] loudness(List<Line> lines, int sensors) {
    double[] levels = new double[sensors];
    Arrays.setAll(
        levels,
        j ->
            Math.sqrt(
                Median.of(
                    lines.stream()
                        .mapToDouble(l -> Vectors.dotAt(l.responses(), l.responses(), j))
                        .toArray())));
    double quiet = Arrays.stream(levels).sorted().toArray()[sensors / 3];
    return Arrays.stream(levels).map(level -> level / quiet).toArray();
  }

  /**
   * Which sensors stand at an end of the array and hardly ever move, as at a support. A fit that
   * was free to choose their gain would turn them off.
   */
  static boolean[] still(Survey survey) {
    Sensors sensors = survey.layout().sensors();
    boolean[] still = new boolean[sensors.count()];
    for (int j = 0; j < still.length; j++) {
      if (!Load.isAmongSensors(sensors.stated()[j])) {
        int sensor = j;
        double[] shares =
            survey.fits().stream()
                .filter(fit -> fit.k() > 2 && fit.misfit() < 0.1)
                .mapToDouble(
                    fit -> Vectors.dotAt(fit.line().responses(), fit.line().responses(), sensor))
                .toArray();
        still[j] = Median.of(shares) * still.length < STILL * Math.pow(sensors.scale()[j], 2);
      }
    }
    return still;
  }

  /** The sensors with the one sign changed that most lowers the residuals, if any does. */
  static Optional<Sensors> flipped(Survey survey) {
    Sensors sensors = survey.layout().sensors();
    double[] gains = new double[sensors.count()];
    for (LineFit fit : survey.fits()) {
      double[] data = survey.layout().at(fit.line()).weighted(fit.line());
      double[] redundancy = fit.span().redundancy(gains.length);
      double squares = fit.squares() + 1e-3 * fit.energy();
      for (int j = 0; j < gains.length; j++) {
        double change =
            redundancy[j] * Vectors.dotAt(data, data, j) - Vectors.dotAt(data, fit.residual(), j);
        gains[j] -= Math.log(1 + 4 * change / squares);
      }
    }
    int best = Vectors.largest(gains);
    return gains[best] > 0.02 * survey.fits().size()
        ? Optional.of(sensors.mended(best, sensors.moved()[best], -sensors.scale()[best]))
        : Optional.empty();
  }
}
