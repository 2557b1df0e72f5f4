package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.Median;

/** Finds faults of one sensor that are too gross for small steps: sign, unit and place. */
final class SensorSearch {
  private static final int LINES = 40;
  private static final int MOST_SUSPECTS = 3;

  /** A sensor with less than this share of the mean energy is at rest. */
  private static final double STILL = 0.1;

  private static final double TOO_LOUD = 4;

  /** The share of a sensor's responses that a new place and gain must explain. */
  private static final double EXPLAINED = 0.75;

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
    int best = largest(gains);
    return gains[best] > 0.02 * survey.fits().size()
        ? Optional.of(sensors.mended(best, sensors.moved()[best], -sensors.scale()[best]))
        : Optional.empty();
  }

  /** The few sensors that fit much worse than most, from the worst down. */
  static List<Integer> suspects(Survey survey) {
    double[] variances = Trust.variances(survey);
    double limit = 2 * Median.of(variances);
    return IntStream.range(0, variances.length)
        .filter(j -> variances[j] > limit)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -variances[j]))
        .limit(Math.clamp(survey.layout().spare() - 2, 0, MOST_SUSPECTS))
        .toList();
  }

  /**
   * Looks along the field that the other sensors show for the place and gain that explain one
   * sensor's responses; empty if none does.
   */
  static Optional<Sensors> relocated(Survey survey, int sensor, Task task) {
    List<Line> usable =
        IntStream.range(0, survey.lines().size())
            .filter(i -> survey.weight(i) > 0)
            .mapToObj(survey.lines()::get)
            .toList();
    if (usable.isEmpty()) {
      return Optional.empty();
    }
    Sensors sensors = survey.layout().sensors();
    Layout others = survey.layout().with(sensors.without(sensor));
    double step =
        Math.clamp(0.4 / survey.branch().at(usable.getLast().frequencyHz()).k(), 0.001, 0.01);
    double stated = sensors.stated()[sensor];
    double[] places =
        IntStream.rangeClosed((int) (-stated / step), (int) ((1 - stated) / step))
            .mapToDouble(p -> stated + p * step)
            .toArray();
    double[] overlap = new double[places.length];
    double[] energy = new double[places.length];
    double own = 0;
    for (Line line : Lines.thin(usable, LINES)) {
      task.checkCancelled();
      double[] field =
          new WaveField(others, survey.branch().at(line.frequencyHz())).predict(line, places);
      double[] data = others.weighted(line);
      double weight = 1 / Vectors.dot(data, data);
      double re = line.responses()[2 * sensor];
      double im = line.responses()[2 * sensor + 1];
      own += weight * (re * re + im * im);
      for (int p = 0; p < places.length; p++) {
        overlap[p] += weight * (re * field[2 * p] + im * field[2 * p + 1]);
        energy[p] += weight * Vectors.dotAt(field, field, p);
      }
    }
    double[] explained = new double[places.length];
    Arrays.setAll(explained, p -> overlap[p] * overlap[p] / energy[p]);
    int best = largest(explained);
    return explained[best] > EXPLAINED * own
        ? Optional.of(sensors.mended(sensor, places[best], overlap[best] / energy[best]))
        : Optional.empty();
  }

  /** The index of the largest value; NaN counts as least. */
  static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .reduce(0, (a, b) -> values[b] > values[a] || Double.isNaN(values[a]) ? b : a);
  }
}
