package org.dispersa.format.common;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;

/** Tells from its numbers what a column could be an axis of. Missing values are passed over. */
public final class Axes {
  /** A finer line spacing would take blocks of over three minutes. */
  private static final double FINEST_HERTZ = 0.005;

  private Axes() {}

  /** Whether it counts rows: whole numbers that rise by one. */
  public static boolean isIndex(Values column) {
    return column.first() == Math.rint(column.first())
        && IntStream.range(1, column.size())
            .allMatch(row -> column.get(row) == column.first() + row);
  }

  /** Whether every value lies above the one before it. */
  public static boolean isStrictlyRising(Values column) {
    return IntStream.range(1, column.size()).allMatch(row -> column.get(row) > column.get(row - 1));
  }

  /** Whether nine steps in ten go the same way. */
  public static boolean isMonotonic(Values column) {
    int rising = 0;
    int falling = 0;
    for (int row = 1; row < column.size(); row++) {
      rising += column.get(row) > column.get(row - 1) ? 1 : 0;
      falling += column.get(row) < column.get(row - 1) ? 1 : 0;
    }
    return Math.max(rising, falling) >= 0.9 * (rising + falling)
        && (rising + falling > 0 || column.size() == 1);
  }

  /** Whether it is evenly spaced on a linear or a log scale, which measured values never are. */
  public static boolean isRegular(Values column) {
    int regular = 0;
    for (int row = 2; row < column.size(); row++) {
      double before = column.get(row - 1) - column.get(row - 2);
      double after = column.get(row) - column.get(row - 1);
      double expected = before * column.get(row - 1) / column.get(row - 2);
      regular +=
          before != 0
                  && Math.min(Math.abs(after - before), Math.abs(after - expected))
                      <= 1e-3 * Math.abs(before)
              ? 1
              : 0;
    }
    return column.size() > 3
        && regular >= 0.9 * (column.size() - 2)
        && column.stream().noneMatch(value -> value < 0);
  }

  /** Whether it could be a frequency axis: in order, or a regular one with its lines shuffled. */
  public static boolean couldBeFrequency(Values column) {
    double[] sorted = column.stream().filter(Double::isFinite).sorted().toArray();
    // The tail of a pulse is in order too, but lies many more decades below its peak.
    return isMonotonic(column)
        ? sorted.length < 3 || sorted[3 * sorted.length / 4] > 1e-6 * sorted[sorted.length - 1]
        : isRegular(Values.adopt(sorted));
  }

  /** Whether it rises as time stamps do, rounded or not: in steps of much the same size. */
  public static boolean isEven(Values column) {
    double[] steps =
        IntStream.range(1, column.size())
            .mapToDouble(row -> column.get(row) - column.get(row - 1))
            .sorted()
            .toArray();
    int tail = steps.length / 20;
    return steps.length > 0
        && steps[steps.length / 2] > 0
        && steps[tail] >= 0
        && steps[steps.length - 1 - tail] < 2.1 * steps[steps.length / 2];
  }

  /** Whether an axis with no unit has steps too fine to be taken for hertz without asking. */
  public static boolean couldBeTime(Values column) {
    double span = column.last() - column.first();
    return span > 0 && span < FINEST_HERTZ * (column.size() - 1);
  }

  /** Whether the values of two columns occur in nearly every combination, as in a long table. */
  public static boolean spanGrid(Values first, Values second) {
    double most = 0.6 * first.size();
    long one = distinct(first);
    long other = one > 1 && one <= most ? distinct(second) : 0;
    return other > 1 && other <= most && one * other <= 1.5 * first.size();
  }

  /** How many different values it has. */
  public static int distinct(Values column) {
    double[] sorted = column.toArray();
    Arrays.sort(sorted);
    return (int)
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || Double.compare(sorted[i], sorted[i - 1]) != 0)
            .count();
  }
}
