package org.dispersa.format.common;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import org.dispersa.api.data.Point;

/** Converts between doubles and decimal text, quickly and without loss. */
public final class Decimals {
  private Decimals() {}

  /** The value of a plain decimal number with an optional exponent; NaN if the text is not one. */
  public static double parse(char[] text, int from, int to) {
    // Java's own syntax also has NaN, Infinity and suffixes such as 1d, which end in letters.
    if (from == to || !isDigitOrPoint(text[to - 1])) {
      return Double.NaN;
    }
    char first = text[from];
    if (!isDigitOrPoint(first) && first != '-' && first != '+') {
      return Double.NaN;
    }
    try {
      return NumberInput.parseDouble(text, from, to - from, true);
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  /** The same for a string. */
  public static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  private static boolean isDigitOrPoint(char c) {
    return c >= '0' && c <= '9' || c == '.';
  }

  /** The shortest text that reads back as the same double, with an exponent only if extreme. */
  public static String plain(double value) {
    double size = Math.abs(value);
    return size == 0 || size >= 1e-6 && size < 1e12
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** A point as its three coordinates, with commas between them. */
  public static String plain(Point point) {
    return plain(point.x()) + ", " + plain(point.y()) + ", " + plain(point.z());
  }

  /** A product taken in decimal, so that 120 mm is exactly the double 0.12 m. */
  public static double times(double value, double factor) {
    return Double.isFinite(value) && Double.isFinite(factor)
        ? BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue()
        : value * factor;
  }
}
