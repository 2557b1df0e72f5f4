package org.dispersa.workbench.internal.widgets;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers as they are printed, with a true minus sign and raised powers of ten. */
public final class Decimals {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Decimals() {}

  /** A value to at most so many significant digits; empty if it is not finite. */
  public static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "";
    }
    double size = Math.abs(value);
    return text(
        BigDecimal.valueOf(value).round(new MathContext(digits)), size >= 1e-3 && size < 1e7);
  }

  /** All the digits of a value, written out or with a power of ten. */
  public static String text(BigDecimal value, boolean writtenOut) {
    BigDecimal shortest = value.stripTrailingZeros();
    if (writtenOut || shortest.signum() == 0) {
      return shortest.toPlainString().replace('-', '−');
    }
    int power = shortest.precision() - shortest.scale() - 1;
    String leading = text(shortest.scaleByPowerOfTen(-power), true);
    StringBuilder text = new StringBuilder("1".equals(leading) ? "10" : leading + "×10");
    for (char digit : Integer.toString(power).toCharArray()) {
      text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0'));
    }
    return text.toString();
  }
}
