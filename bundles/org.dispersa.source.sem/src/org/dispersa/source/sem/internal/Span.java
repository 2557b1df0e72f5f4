package org.dispersa.source.sem.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;

/**
 * The stretch between two nodes.
 *
 * @param sensors those that lie on it, from left to right
 * @param gaps the distances from the left node by way of each sensor to the right node
 */
record Span(double length, int[] sensors, double[] gaps) {
  static Span between(double left, double right, Structure structure) {
    Values positions = structure.sensors();
    // A sensor on a support is on no span, so it reads zero and not rounding errors.
    int[] sensors =
        IntStream.range(0, positions.size())
            .filter(i -> (positions.get(i) > left || left == 0) && positions.get(i) <= right)
            .filter(i -> !structure.isHeld(positions.get(i), 0))
            .boxed()
            .sorted(Comparator.comparingDouble(positions::get))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] gaps = new double[sensors.length + 1];
    for (int i = 0; i < gaps.length; i++) {
      double from = i == 0 ? left : positions.get(sensors[i - 1]);
      gaps[i] = (i == sensors.length ? right : positions.get(sensors[i])) - from;
      // Gaps that differ by rounding alone are made equal, so that they share one exponential.
      if (i > 0 && Math.abs(gaps[i] - gaps[i - 1]) <= 2 * Math.ulp(right)) {
        gaps[i] = gaps[i - 1];
      }
    }
    return new Span(right - left, sensors, gaps);
  }
}
