package org.dispersa.format.csv.internal.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.format.common.Decimals;

/**
 * Reads real numbers with either decimal mark. The other mark groups thousands where it stands in
 * threes, and is a decimal mark anywhere else; a file that does both is ambiguous.
 */
final class RealParser {
  /** More characters than any number has. */
  static final int LONGEST = 400;

  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}(?:([.,'"
              + " \u00a0\u202f’])\\d{3})(?:\\1\\d{3}){0,6}(?:(?!\\1)([.,])\\d*)?");

  private final DecimalMark mark;
  private final boolean marksCanMix;
  private final char[] scratch = new char[LONGEST];
  private boolean otherMarkSeen;
  private String groupedExample = "";

  /** A parser for one file. If the user has chosen the mark, the other is never a decimal mark. */
  RealParser(DecimalMark mark, boolean chosen) {
    this.mark = mark;
    this.marksCanMix = !chosen;
  }

  /** The mark that a number must have as its decimal mark; empty if it shows none, or either. */
  static Optional<DecimalMark> evidence(String number) {
    Matcher grouped = GROUPED.matcher(number);
    String decisive = grouped.matches() ? Objects.toString(grouped.group(2), "") : number;
    boolean point = decisive.contains(".");
    boolean comma = decisive.contains(",") && !number.startsWith("(");
    return point
        ? Optional.of(DecimalMark.POINT)
        : comma ? Optional.of(DecimalMark.COMMA) : Optional.empty();
  }

  /** The value of up to {@link #LONGEST} characters; NaN if they are no number. */
  double parse(char[] text, int from, int to) {
    double value =
        mark == DecimalMark.POINT ? Decimals.parse(text, from, to) : withComma(text, from, to);
    return Double.isNaN(value) && to > from ? unusual(new String(text, from, to - from)) : value;
  }

  private double withComma(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text[i] == '.') {
        return Double.NaN;
      }
      scratch[i - from] = text[i] == ',' ? '.' : text[i];
    }
    return to > from && text[to - 1] == ',' ? Double.NaN : Decimals.parse(scratch, 0, to - from);
  }

  private double unusual(String typed) {
    String text = typed.replace('−', '-').replace('–', '-');
    if (text.endsWith(",")) {
      return Double.NaN;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && grouped.group(1).charAt(0) != mark.character()) {
      if (grouped.group(2) == null && grouped.group(1).charAt(0) == mark.other()) {
        groupedExample = typed;
      }
      return Decimals.parse(text.replace(grouped.group(1), "").replace(',', '.'));
    }
    boolean other = text.indexOf(mark.other()) >= 0;
    // Fortran writes D for the exponent, and Mathematica *^.
    double value =
        Decimals.parse(
            text.replace(',', '.').replace('D', 'e').replace('d', 'e').replace("*^", "e"));
    otherMarkSeen |= other && !Double.isNaN(value);
    return other && !marksCanMix ? Double.NaN : value;
  }

  /** Whether a character can divide the two parts of (1,2). */
  boolean allowsPair(char divider) {
    return divider != mark.character();
  }

  /** A number such as 1,250 that was read as thousands; "" if there was none. */
  String groupedExample() {
    return groupedExample;
  }

  /** Whether that reading is in doubt, since the same mark was a decimal mark elsewhere. */
  boolean isAmbiguous() {
    return marksCanMix && otherMarkSeen && !groupedExample.isEmpty();
  }
}
