package org.dispersa.format.csv.internal.table;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Values;

/**
 * One column of a table. A cell that is empty or holds no number is NaN.
 *
 * @param imaginary the imaginary parts, if any cell was a complex number
 * @param labels for a column of text, its distinct texts; its values are then indices into these
 * @param flaw its first cell that should be a number and is not
 * @param isEmpty whether no cell holds anything, not even NaN
 */
public record Column(
    Values real,
    Optional<Values> imaginary,
    List<String> labels,
    Optional<Flaw> flaw,
    boolean isEmpty) {
  /** A cell that is no number, and its line. */
  public record Flaw(long line, String text) {}

  /** Whether any cell is a number. */
  public boolean hasNumbers() {
    return labels.isEmpty() && real.stream().anyMatch(value -> !Double.isNaN(value));
  }

  /** The given rows alone. */
  public Column select(int[] rows) {
    return new Column(
        real.select(rows), imaginary.map(all -> all.select(rows)), labels, flaw, isEmpty);
  }
}
