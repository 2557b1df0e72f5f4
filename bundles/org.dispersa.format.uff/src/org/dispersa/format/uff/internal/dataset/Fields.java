package org.dispersa.format.uff.internal.dataset;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;

/**
 * Reads the numbers on a line. Writers let them touch, stray from their columns and spell their
 * exponents in several ways, so neither columns nor blanks alone can divide them.
 */
final class Fields {
  private static final Pattern NOT_FINITE =
      Pattern.compile(
          "(?i)[-+]?(?:nan(?:\\(ind\\))?|inf(?:inity)?|1\\.#(?:qnan|ind|inf)\\d*(?:e[-+]\\d+)?)|\\*{3,20}");

  private double[] values = new double[16];
  private int count;

  /** The numbers on a line of the given column widths, which repeat; refuses any other text. */
  static double[] of(Lines lines, String line, int least, int... widths) {
    Fields fields = new Fields();
    if (!fields.read(line, widths) || fields.count < least) {
      throw lines.fault(
          Phrases.quote(line) + " should be " + least + " numbers; the file is damaged");
    }
    return Arrays.copyOf(fields.values, fields.count);
  }

  int count() {
    return count;
  }

  double get(int index) {
    return values[index];
  }

  /** Reads a line, and tells whether it is all numbers. */
  boolean read(String line, int[] widths) {
    char[] text = line.toCharArray();
    boolean noPoints = line.indexOf('.') < 0;
    for (int i = 0; i < text.length; i++) {
      if (text[i] == ',' && noPoints) {
        // Some Windows programs follow the locale's decimal comma even here.
        text[i] = '.';
      } else if ((text[i] == 'D' || text[i] == 'd') && i > 0 && !Character.isLetter(text[i - 1])) {
        text[i] = 'e';
      }
    }
    count = 0;
    if (readFree(text, 0, text.length)) {
      return true;
    }
    count = 0;
    int end = line.stripTrailing().length();
    for (int from = 0, field = 0; from < end; from += widths[field++ % widths.length]) {
      if (!readFree(text, from, Math.min(end, from + widths[field % widths.length]))
          || count != field + 1) {
        return false;
      }
    }
    return true;
  }

  /** A number ends at a blank, or at a sign that is not its exponent's. */
  private boolean readFree(char[] text, int from, int to) {
    int at = from;
    while (at < to) {
      if (text[at] <= ' ') {
        at++;
        continue;
      }
      int start = at++;
      while (at < to
          && text[at] > ' '
          && !(isSign(text[at]) && text[at - 1] != 'e' && text[at - 1] != 'E')) {
        at++;
      }
      double value = Decimals.parse(text, start, at);
      if (Double.isNaN(value)
          && !NOT_FINITE.matcher(new String(text, start, at - start)).matches()) {
        return false;
      }
      if (isBareExponent(text, start, at, to)) {
        value = Decimals.parse(new String(text, start, at - start) + "e" + new String(text, at, 4));
        at += 4;
      }
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
      }
      values[count++] = value;
    }
    return true;
  }

  /** Fortran drops the E from an exponent of three digits, as in 1.23456-100. */
  private static boolean isBareExponent(char[] text, int start, int at, int to) {
    if (at + 4 > to
        || !isSign(text[at])
        || at + 4 < to && text[at + 4] > ' ' && !isSign(text[at + 4])) {
      return false;
    }
    return new String(text, start, at + 4 - start).matches("[-+]?\\d?\\.\\d+[-+][1-3]\\d\\d");
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+';
  }
}
