package org.dispersa.format.csv.internal.table;

import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which cells of a table's rows hold numbers.
 *
 * @param needed how many cells a row must have to reach its last number
 * @param labels the columns before that which hold text
 */
record Shape(int needed, BitSet labels) {
  private static final Pattern FREE_NUMBER = Pattern.compile("(?<![\\p{L}\\p{N}_])\\p{N}");

  /**
   * The columns on the left in which some oscilloscopes put their settings, beside the first rows.
   */
  static final int MARGIN = 3;

  /** The shape of one row. */
  static Shape of(CellParser.Kind[] kinds) {
    int needed = kinds.length;
    while (needed > 0
        && (kinds[needed - 1] == CellParser.Kind.TEXT
            || kinds[needed - 1] == CellParser.Kind.EMPTY)) {
      needed--;
    }
    BitSet labels = new BitSet();
    for (int cell = 0; cell < needed; cell++) {
      labels.set(cell, kinds[cell] == CellParser.Kind.TEXT);
    }
    if (needed > MARGIN && Stream.of(kinds).limit(MARGIN).allMatch(CellParser.Kind.EMPTY::equals)) {
      labels.set(0, MARGIN);
    }
    return new Shape(needed, labels);
  }

  /**
   * Whether a row is meant as data, damaged or not, rather than as a heading or a footer. A row of
   * numbers under a label, such as "Mean" or "X0", is not.
   */
  boolean isData(Row row, CellParser.Kind[] kinds) {
    int numbers = 0;
    int numberLike = 0;
    int texts = 0;
    for (int cell = 0; cell < Math.min(needed, row.size()); cell++) {
      if (kinds[cell] == CellParser.Kind.TEXT && !labels.get(cell)) {
        char first = row.characters()[row.from(cell)];
        if (Character.isDigit(first) || first == '-' || first == '(') {
          numberLike++;
        } else {
          texts++;
        }
      } else if (kinds[cell].isNumber()) {
        numbers++;
      }
    }
    int lead = labels.nextClearBit(0);
    if (lead >= row.size()) {
      return false;
    }
    if (kinds[lead] == CellParser.Kind.TEXT) {
      return numbers > texts && numbers > 1 && FREE_NUMBER.matcher(row.text(lead)).find();
    }
    return kinds[lead].isNumber()
        ? numbers + numberLike > texts
        : numbers > 0 && texts + numberLike == 0;
  }
}
