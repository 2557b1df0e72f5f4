package org.dispersa.format.csv.internal.table;

import java.util.regex.Pattern;

/** Tells what a cell holds, and keeps the value of the last one that it read. */
final class CellParser {
  /** What a cell holds. */
  enum Kind {
    EMPTY,
    /** NaN, an infinity or a spreadsheet's error. */
    MISSING,
    REAL,
    COMPLEX,
    TEXT;

    boolean isNumber() {
      return this == REAL || this == COMPLEX;
    }
  }

  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)\\(?(?:[-+ ]*(?:nan|inf|infinity|∞)(?:\\(ind\\))?\\*?[ij]?){1,2}\\)?|\\(?nan ?[-+]"
              + " ?[\\d.e+-]+[ij]\\)?|n/?a|null|none|-{1,3}|\\?|\\*{3,}|#{3,}(?<=.{5})"
              + "|#(?:n/?[av]|[\\p{L}/0]+[!?])|[-+]?1[.,]#(?:qnan|ind|inf)[\\de+]*");

  private final RealParser reals;
  private final char[] packed = new char[RealParser.LONGEST];
  private double real;
  private double imaginary;

  CellParser(RealParser reals) {
    this.reals = reals;
  }

  static boolean isMissing(String text) {
    return text.length() < RealParser.LONGEST && MISSING.matcher(text).matches();
  }

  /** The real part of the last cell; NaN if it was no number. */
  double real() {
    return real;
  }

  /** The imaginary part of the last cell; zero unless it was complex. */
  double imaginary() {
    return imaginary;
  }

  Kind parse(Row row, int cell) {
    real = Double.NaN;
    imaginary = 0;
    if (cell >= row.size() || row.from(cell) == row.to(cell)) {
      return Kind.EMPTY;
    }
    char[] text = row.characters();
    int from = row.from(cell);
    int to = row.to(cell);
    if (to - from >= RealParser.LONGEST) {
      return Kind.TEXT;
    }
    char last = text[to - 1];
    if (last == ')' || isImaginaryUnit(last)) {
      if (readComplex(text, from, to)) {
        return Kind.COMPLEX;
      }
    } else {
      real = reals.parse(text, from, to);
      if (!Double.isNaN(real)) {
        return Kind.REAL;
      }
      if (readComplex(text, from, to)) {
        return Kind.COMPLEX;
      }
    }
    real = Double.NaN;
    imaginary = 0;
    return isMissing(row.text(cell)) ? Kind.MISSING : Kind.TEXT;
  }

  /** Reads 1+2j, 1 - 2*I, 1+-2j, 1+j2 or 2j, in brackets or not, and (1,2). */
  private boolean readComplex(char[] text, int from, int to) {
    int brackets = text[from] == '(' && text[to - 1] == ')' ? 1 : 0;
    int length = 0;
    int units = 0;
    int split = 0;
    int comma = -1;
    int unitAt = -1;
    for (int i = from + brackets; i < to - brackets; i++) {
      char c = text[i] == '−' ? '-' : text[i];
      char before = length == 0 ? 'e' : packed[length - 1];
      if (isImaginaryUnit(c)) {
        units++;
        unitAt = length;
      } else if (c == '-' && before == '+') {
        packed[length - 1] = c;
      } else if (c != ' ' && c != '*') {
        split = (c == '+' || c == '-') && before != 'e' && before != 'E' ? length : split;
        comma = c == ',' || c == ';' ? length : comma;
        packed[length++] = c;
      }
    }
    if (units == 1 && (unitAt == length || split > 0 && unitAt == split + 1)) {
      real = split == 0 ? 0 : reals.parse(packed, 0, split);
      imaginary = reals.parse(packed, split, length);
    } else if (units == 0 && brackets == 1 && comma > 0 && reals.allowsPair(packed[comma])) {
      real = reals.parse(packed, 0, comma);
      imaginary = reals.parse(packed, comma + 1, length);
    } else {
      return false;
    }
    return !Double.isNaN(real) && !Double.isNaN(imaginary);
  }

  private static boolean isImaginaryUnit(char c) {
    return c == 'j' || c == 'i' || c == 'J' || c == 'I';
  }
}
