package org.dispersa.format.csv.internal;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.csv.internal.table.Cells;

/** A table's column: its cells, what the header says of it, and the role that it is given. */
final class Column {
  private static final Pattern ANONYMOUS =
      Pattern.compile(
          "(?i)(?:var|v|col|column|spalte|untitled|unnamed|y|data|value|c)?[ _:]*\\d*(?:_\\d+)?");

  final int index;
  final Heading heading;
  final Cells cells;
  Role role;

  /** The column at an index counted from 0, in the role that its heading shows. */
  Column(int index, Heading heading, Cells cells) {
    this.index = index;
    this.heading = heading;
    this.cells = cells;
    role = heading.role();
  }

  boolean is(Role... roles) {
    return Arrays.asList(roles).contains(role);
  }

  Values values() {
    return cells.real();
  }

  /** Whether its name is none, or one that programs make up, such as Var1 or Untitled 2. */
  boolean isAnonymous() {
    return ANONYMOUS.matcher(heading.text()).matches();
  }

  /** Whether it holds the same numbers as another. */
  boolean repeats(Column other) {
    return IntStream.range(0, cells.size())
        .allMatch(row -> Double.compare(cells.get(row), other.cells.get(row)) == 0);
  }

  /** How it names the channel of one row. */
  String label(int row) {
    double value = cells.get(row);
    return Phrases.printable(
        cells.hasLabels()
            ? cells.label(row)
            : heading.text() + " " + (Double.isFinite(value) ? Decimals.plain(value) : "?"));
  }

  /** How a message names it. */
  @Override
  public String toString() {
    return "column "
        + (index + 1)
        + (heading.text().isEmpty() ? "" : " (" + Phrases.quote(heading.text()) + ")");
  }
}
