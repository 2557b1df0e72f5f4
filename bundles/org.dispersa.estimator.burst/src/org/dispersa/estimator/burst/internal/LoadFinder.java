package org.dispersa.estimator.burst.internal;

import static org.dispersa.api.settings.Dimension.LENGTH;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;
import org.dispersa.numerics.curve.Median;

/** Finds where the load acts: arrival times against position form a V with its tip there. */
final class LoadFinder {
  private static final int PILOTS = 9;

  /** Pilot bursts span this ratio below the top of the band, where arrivals are sharpest. */
  private static final double PILOT_SPAN = 10;

  private static final int TRIAL_PLACES = 100;

  /** A misfit that picking alone explains, as a share of the arrivals' spread. */
  private static final double PICKING_ERROR = 0.03;

  /** With a larger misfit there is no V, and its tip is not worth reporting. */
  private static final double CLEAR = 0.25;

  private LoadFinder() {}

  /** The sensors around the stated load, unless the arrivals contradict it or none is stated. */
  static Layout layout(Rig rig) {
    Values positions = rig.input().frfs().positions();
    double[] arrivals = relativeArrivals(rig);
    double first = positions.stream().min().orElseThrow();
    double last = positions.stream().max().orElseThrow();
    double best = first;
    double least = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial <= TRIAL_PLACES; trial++) {
      rig.task().checkCancelled();
      double place = first + (last - first) * trial / TRIAL_PLACES;
      double misfit = misfit(positions, arrivals, place);
      if (misfit < least) {
        least = misfit;
        best = place;
      }
    }
    OptionalDouble stated = rig.input().frfs().sourcePosition();
    if (stated.isPresent()
        && !(misfit(positions, arrivals, stated.getAsDouble()) > 3 * least + PICKING_ERROR)) {
      return new Layout(positions, stated.getAsDouble());
    }
    double[] sorted = positions.stream().sorted().distinct().toArray();
    // With one sensor or none beyond it, the tip is not seen: the load lies somewhere further out.
    boolean before = best < (sorted[0] + sorted[1]) / 2;
    boolean after = best > (last + sorted[sorted.length - 2]) / 2;
    String place =
        before
            ? "at or before " + LENGTH.format(first)
            : after ? "at or beyond " + LENGTH.format(last) : "near " + LENGTH.format(best);
    if (stated.isPresent()) {
      rig.task()
          .warn(
              "The load is said to act at %s, but the bursts come from %s, which is used instead. Check the positions."
                  .formatted(LENGTH.format(stated.getAsDouble()), place));
    } else if (least < CLEAR) {
      rig.task().inform("The bursts' arrival times put the load " + place + ".");
    }
    return new Layout(positions, before ? first : after ? Math.nextUp(last) : best);
  }

  /** Each sensor's arrival less the median, over their spread: the median over the pilots. */
  private static double[] relativeArrivals(Rig rig) {
    double span = Math.min(PILOT_SPAN, rig.highHz() / rig.lowHz());
    int sensors = rig.input().frfs().channelCount();
    List<double[]> pilots =
        IntStream.rangeClosed(1, PILOTS)
            .parallel()
            .mapToObj(
                pilot -> {
                  rig.task().progress(0, "Finding the load");
                  Shot shot = rig.fire(rig.highHz() / Math.pow(span, pilot / (PILOTS + 1.0)));
                  double[] times = new double[sensors];
                  Arrays.setAll(times, shot::firstPeak);
                  double middle = Median.of(times);
                  double spread =
                      Median.of(Arrays.stream(times).map(t -> Math.abs(t - middle)).toArray());
                  return Arrays.stream(times).map(t -> (t - middle) / spread).toArray();
                })
            .toList();
    double[] arrivals = new double[sensors];
    Arrays.setAll(arrivals, i -> Median.of(pilots.stream().mapToDouble(t -> t[i]).toArray()));
    return arrivals;
  }

  /** The mean distance of the arrivals from the best rising line over distance from a place. */
  private static double misfit(Values positions, double[] arrivals, double place) {
    Layout folded =
        new Layout(Values.generate(positions.size(), i -> Math.abs(positions.get(i) - place)), 0);
    PairFit line = PairFit.median(folded, arrivals);
    return line.slope() > 0
        ? IntStream.range(0, arrivals.length)
            .mapToDouble(i -> Math.min(1, Math.abs(arrivals[i] - line.at(i))))
            .filter(Double::isFinite)
            .average()
            .orElse(1)
        : 1;
  }
}
