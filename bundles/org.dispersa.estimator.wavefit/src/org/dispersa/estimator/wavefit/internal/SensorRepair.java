package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.Median;

/** Mends errors of a sensor's place or gain that are too gross for small steps to reach. */
final class SensorRepair {
  private static final int LINES = 40;
  private static final int MOST_SUSPECTS = 3;

  /** The share of a sensor's responses that a new place and gain must explain. */
  private static final double EXPLAINED = 0.75;

  private SensorRepair() {}

  /** The survey, or a better one in which a few sensors have another place and gain. */
  static Survey improve(Survey start, Task task) {
    Survey best = start;
    Sensors given = start.layout().sensors();
    // What looked like a fault on a rough branch may have been none.
    int[] doubtful =
        IntStream.range(0, given.count())
            .filter(j -> given.isMended(j) && given.scale()[j] > 0)
            .limit(MOST_SUSPECTS)
            .toArray();
    for (int sensor : doubtful) {
      Sensors restored =
          best.layout().sensors().uncalibrated().mended(sensor, given.stated()[sensor], 1);
      best = Descent.rough(best, best.layout().with(restored), task).unlessBeatenBy(best, 0);
    }
    for (int sensor : suspects(best)) {
      Optional<Sensors> mended = relocated(best, sensor, task);
      if (mended.isPresent()) {
        best =
            best.unlessBeatenBy(
                Descent.rough(best, best.layout().with(mended.get()), task), Survey.CLEAR);
      }
    }
    return best;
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
    int best = Vectors.largest(explained);
    return explained[best] > EXPLAINED * own
        ? Optional.of(sensors.mended(sensor, places[best], overlap[best] / energy[best]))
        : Optional.empty();
  }
}
