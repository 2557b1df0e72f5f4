package org.dispersa.format.common;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;

/** Tells from a column's numbers what kind of value they could be. Missing ones are passed over. */
public final class ValueTraits {
  /** Fewer lines than this show nothing about their kind. */
  public static final int TELLING_LINES = 8;

  /** How far past a turn a rounded phase can lie. */
  static final double ROUNDING = 1.001;

  private ValueTraits() {}

  /** Whether columns are phases within one turn, in either unit. */
  static boolean isWrappedPhase(List<Values> columns) {
    return fillCircle(columns, Math.PI) || fillCircle(columns, 180);
  }

  /** A wrapped phase spans half or a whole turn, and unlike a peak it dwells far from zero. */
  private static boolean fillCircle(List<Values> columns, double halfTurn) {
    double largest = columns.stream().mapToDouble(ValueTraits::largest).max().orElse(0);
    boolean oneSided = columns.stream().allMatch(ValueTraits::keepsSign);
    long far =
        columns.stream()
            .flatMapToDouble(Values::stream)
            .filter(value -> Math.abs(value) > halfTurn / 3)
            .count();
    boolean passesZero =
        columns.stream()
            .flatMapToDouble(Values::stream)
            .anyMatch(value -> Math.abs(value) < halfTurn / 6);
    boolean wraps = columns.stream().anyMatch(column -> largestStep(column) > 1.5 * halfTurn);
    return (passesZero || wraps)
        && largest > 0.8 * halfTurn
        && largest <= (oneSided ? 2 : 1) * halfTurn * ROUNDING
        && far >= 0.15 * columns.stream().mapToLong(Values::size).sum();
  }

  /** Whether it stays near its own size, as an angle or a level does, rather than peaking. */
  static boolean dwells(Values column) {
    double largest = largest(column);
    return largest > 1.5
        && column.stream().filter(value -> Math.abs(value) > 0.2 * largest).count()
            > 0.5 * column.size();
  }

  /** Whether every value lies from 0 to 1. */
  public static boolean isFraction(Values column) {
    return isNeverNegative(column) && largest(column) <= ROUNDING;
  }

  /** Whether a column is the magnitude, level or phase of two parts, at nine lines in ten. */
  public static boolean isDerived(
      IntToDoubleFunction column,
      IntToDoubleFunction real,
      IntToDoubleFunction imaginary,
      int lines) {
    int step = lines / 50 + 1;
    Predicate<DoubleBinaryOperator> gives =
        form ->
            IntStream.range(0, lines / step)
                    .map(i -> i * step)
                    .mapToDouble(
                        i ->
                            form.applyAsDouble(real.applyAsDouble(i), imaginary.applyAsDouble(i))
                                / column.applyAsDouble(i))
                    .filter(ratio -> Math.abs(ratio - 1) < 0.005)
                    .count()
                > 0.9 * (lines / step);
    return lines >= TELLING_LINES
        && (gives.test(Math::hypot)
            || gives.test((x, y) -> 20 * Math.log10(Math.hypot(x, y)))
            || gives.test((x, y) -> Math.atan2(y, x))
            || gives.test((x, y) -> Math.toDegrees(Math.atan2(y, x)))
            || gives.test((x, y) -> Math.toDegrees(Math.atan2(-y, -x)) + 180));
  }

  static boolean couldBeCoherence(Values column) {
    DoubleSummaryStatistics range = column.stream().filter(Double::isFinite).summaryStatistics();
    return range.getCount() >= TELLING_LINES && isFraction(column) && range.getAverage() > 0.4;
  }

  static boolean keepsSign(Values column) {
    return isNeverNegative(column) || column.stream().noneMatch(value -> value > 0);
  }

  /** Whether four values in five have the same sign. */
  static boolean mostlyKeepsSign(Values column) {
    return Math.abs(column.stream().filter(Double::isFinite).map(Math::signum).sum())
        > 0.6 * column.size();
  }

  static boolean isNeverNegative(Values column) {
    return column.stream().noneMatch(value -> value < 0);
  }

  /** The largest absolute value. */
  static double largest(Values column) {
    return column.stream().filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  /**
   * How much of its way a curve in the plane goes clockwise around the origin, from −1 to 1. The
   * two parts of an FRF circle it at each resonance; two real signals only swing to and fro.
   */
  static double turning(Values x, Values y) {
    double around = 0;
    double way = Double.MIN_NORMAL;
    for (int line = 1; line < x.size(); line++) {
      double dx = x.get(line) - x.get(line - 1);
      double dy = y.get(line) - y.get(line - 1);
      if (Double.isFinite(dx + dy)) {
        around += y.get(line) * dx - x.get(line) * dy;
        way += Channels.magnitude(x.get(line), y.get(line)) * Channels.magnitude(dx, dy);
      }
    }
    return around / way;
  }

  static double largestStep(Values column) {
    return largest(Values.generate(column.size() - 1, i -> column.get(i + 1) - column.get(i)));
  }
}
