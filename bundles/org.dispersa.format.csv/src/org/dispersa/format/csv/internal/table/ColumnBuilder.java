package org.dispersa.format.csv.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.format.common.DoubleList;
import org.dispersa.format.common.Limits;

/** Gathers the cells of one column. */
final class ColumnBuilder {
  private final boolean holdsLabels;
  private final DoubleList real = new DoubleList();
  private final DoubleList imaginary = new DoubleList();
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private Optional<Column.Flaw> flaw = Optional.empty();
  private boolean complex;
  private boolean empty = true;

  ColumnBuilder(boolean holdsLabels) {
    this.holdsLabels = holdsLabels;
  }

  /** Adds a cell of a row that stands on the given line, with the value that was read from it. */
  void add(Row row, int cell, CellParser.Kind kind, double re, double im, long line) {
    if (kind == CellParser.Kind.TEXT && flaw.isEmpty()) {
      flaw = Optional.of(new Column.Flaw(line, row.text(cell)));
    }
    empty &= kind == CellParser.Kind.EMPTY;
    if (holdsLabels) {
      // One label more than there can be channels is enough to refuse them, if they name channels.
      String label = kind == CellParser.Kind.EMPTY ? "" : row.text(cell);
      real.add(
          labels.size() > Limits.CHANNELS
              ? Limits.CHANNELS
              : labels.computeIfAbsent(label, unseen -> labels.size()));
      return;
    }
    real.add(re);
    complex |= kind == CellParser.Kind.COMPLEX;
    while (complex && imaginary.size() < real.size()) {
      imaginary.add(imaginary.size() + 1 < real.size() ? 0 : im);
    }
  }

  /** How many numbers it keeps for each row. */
  int width() {
    return complex ? 2 : 1;
  }

  Column build() {
    return new Column(
        real.drain(),
        complex ? Optional.of(imaginary.drain()) : Optional.empty(),
        List.copyOf(labels.keySet()),
        flaw,
        empty);
  }
}
