package org.dispersa.estimator.burst.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;

/**
 * The sensors as the outgoing waves meet them. Each side of the load has a wave of its own, with
 * its own amplitude and phase, so only sensors on the same side make a pair.
 */
final class Layout {
  static final int SIDES = 2;

  /** Resampling leaves out one position at a time, or one of this many groups of positions. */
  private static final int MOST_GROUPS = 24;

  private final Values positions;
  private final double source;
  private final int[] groups;
  private final int groupCount;
  private final int[][] bySide = new int[SIDES][];

  /** Sensors and load at the given positions in metres. */
  Layout(Values positions, double source) {
    this.positions = positions;
    this.source = source;
    double[] distinct = positions.stream().sorted().distinct().toArray();
    groupCount = Math.min(distinct.length, MOST_GROUPS);
    groups = new int[size()];
    Arrays.setAll(groups, i -> Arrays.binarySearch(distinct, positions.get(i)) % groupCount);
    Arrays.setAll(
        bySide,
        side ->
            IntStream.range(0, size())
                .filter(i -> side(i) == side)
                .boxed()
                .sorted((a, b) -> Double.compare(distance(a), distance(b)))
                .mapToInt(Integer::intValue)
                .toArray());
  }

  int size() {
    return positions.size();
  }

  double source() {
    return source;
  }

  double position(int sensor) {
    return positions.get(sensor);
  }

  /** 0 for a sensor before the load, and 1 for one at or after it. */
  int side(int sensor) {
    return positions.get(sensor) < source ? 0 : 1;
  }

  double distance(int sensor) {
    return Math.abs(positions.get(sensor) - source);
  }

  /** The sensors on one side, outwards. The array is not to be changed. */
  int[] outwards(int side) {
    return bySide[side];
  }

  int group(int sensor) {
    return groups[sensor];
  }

  int groupCount() {
    return groupCount;
  }

  /** The distance within the pair that stands furthest apart. */
  double aperture() {
    return Arrays.stream(bySide)
        .filter(side -> side.length > 0)
        .mapToDouble(side -> distance(side[side.length - 1]) - distance(side[0]))
        .reduce(0, Math::max);
  }

  /** How many gaps between neighbouring positions the waves cross. */
  int gaps() {
    return Arrays.stream(bySide)
        .mapToInt(side -> (int) Arrays.stream(side).mapToDouble(this::distance).distinct().count())
        .map(distinct -> Math.max(0, distinct - 1))
        .sum();
  }
}
