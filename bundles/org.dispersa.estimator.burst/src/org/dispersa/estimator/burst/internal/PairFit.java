package org.dispersa.estimator.burst.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.dispersa.numerics.curve.Median;

/**
 * How a value grows with distance from the load, taken from pairs of sensors: one slope, and an
 * offset for each side. The slope is NaN if there is no pair.
 */
record PairFit(Layout layout, double slope, double[] offsets) {
  /** Each sensor is paired with about this many others at most, for the median. */
  private static final int MOST_PARTNERS = 32;

  /** The median over sensors of the median slope of their pairs. Values may be NaN. */
  static PairFit median(Layout layout, double[] values) {
    double[] bySensor = new double[layout.size()];
    Arrays.setAll(bySensor, i -> medianSlope(layout, values, i));
    double slope = Median.of(bySensor);
    double[] offsets = new double[Layout.SIDES];
    Arrays.setAll(
        offsets,
        side ->
            Median.of(
                Arrays.stream(layout.outwards(side))
                    .mapToDouble(i -> values[i] - slope * layout.distance(i))
                    .toArray()));
    return new PairFit(layout, slope, offsets);
  }

  private static double medianSlope(Layout layout, double[] values, int sensor) {
    int[] side = layout.outwards(layout.side(sensor));
    DoubleStream.Builder slopes = DoubleStream.builder();
    for (int at = 0; at < side.length; at += Math.ceilDiv(side.length, MOST_PARTNERS)) {
      double gap = layout.distance(side[at]) - layout.distance(sensor);
      if (gap != 0) {
        slopes.add((values[side[at]] - values[sensor]) / gap);
      }
    }
    return Median.of(slopes.build().toArray());
  }

  /**
   * The mean slope of all pairs, each weighted by its sensors' weights and its squared length. That
   * is the least-squares line, so no pair is formed. A value of zero weight may be NaN.
   */
  static PairFit mean(Layout layout, double[] values, double[] weights) {
    double[] centres = new double[Layout.SIDES];
    double[] means = new double[Layout.SIDES];
    double squares = 0;
    double products = 0;
    for (int side = 0; side < Layout.SIDES; side++) {
      double total = 0;
      for (int i : layout.outwards(side)) {
        if (weights[i] > 0) {
          double distance = layout.distance(i) - centres[side];
          double value = values[i] - means[side];
          double share = weights[i] / (total + weights[i]);
          squares += total * share * distance * distance;
          products += total * share * distance * value;
          centres[side] += share * distance;
          means[side] += share * value;
          total += weights[i];
        }
      }
    }
    double slope = products / squares;
    Arrays.setAll(means, side -> means[side] - slope * centres[side]);
    return new PairFit(layout, slope, means);
  }

  /** The mean slope with each group of sensors left out in turn. */
  static double[] replicates(Layout layout, double[] values, double[] weights) {
    double[] slopes = new double[layout.groupCount()];
    double[] kept = new double[weights.length];
    for (int group = 0; group < slopes.length; group++) {
      for (int i = 0; i < kept.length; i++) {
        kept[i] = layout.group(i) == group ? 0 : weights[i];
      }
      slopes[group] = mean(layout, values, kept).slope();
    }
    return slopes;
  }

  /** How far each sensor's value lies above the line. */
  double[] misses(double[] values) {
    double[] misses = new double[values.length];
    Arrays.setAll(misses, i -> values[i] - at(i));
    return misses;
  }

  double at(int sensor) {
    return offsets[layout.side(sensor)] + slope * layout.distance(sensor);
  }
}
