package org.dispersa.api.settings;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.InputException;

/** The SI values that a numeric setting may take. */
record Range(double low, boolean includesLow, double high) {
  static final Range ANY = new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY);

  void check(double value, Dimension dimension) {
    if (value < low || value == low && !includesLow || value > high) {
      throw new InputException(
          show(value, dimension) + " is out of range; it must be " + describe(dimension));
    }
  }

  String describe(Dimension dimension) {
    List<String> limits = new ArrayList<>();
    if (Double.isFinite(low)) {
      limits.add((includesLow ? "at least " : "above ") + show(low, dimension));
    }
    if (Double.isFinite(high)) {
      limits.add("at most " + show(high, dimension));
    }
    return String.join(" and ", limits);
  }

  private static String show(double value, Dimension dimension) {
    return dimension == Dimension.NONE && value == (long) value
        ? Long.toString((long) value)
        : dimension.format(value);
  }
}
