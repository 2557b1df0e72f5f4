package org.dispersa.format.csv.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dispersa.api.data.Values;

/** Tells from a column's numbers what kind of value they could be. Missing ones are passed over. */
final class ValueTraits {
  /** Fewer lines than this show nothing about their kind. */
  static final int TELLING_LINES = 8;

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

  static boolean couldBeCoherence(Values column) {
    DoubleSummaryStatistics range = column.stream().filter(Double::isFinite).summaryStatistics();
    return range.getCount() >= TELLING_LINES
        && range.getMin() >= 0
        && range.getMax() <= ROUNDING
        && range.getAverage() > 0.4;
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

  static double largestStep(Values column) {
    return largest(Values.generate(column.size() - 1, i -> column.get(i + 1) - column.get(i)));
  }
}
