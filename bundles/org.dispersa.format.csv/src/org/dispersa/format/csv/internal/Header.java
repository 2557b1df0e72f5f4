package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.format.csv.internal.table.Table;

/**
 * The text above a table, divided into what it says of each column and of the whole.
 *
 * @param columns one heading for each column
 * @param mismatch why a row of names could not be laid over the columns; "" if all is well
 */
record Header(List<Heading> columns, Preamble preamble, String mismatch) {
  private static final int ROWS_SEARCHED = 100;
  private static final int NEAR = 3;

  /** Divides the lines above a table, or above one of its blocks. */
  static Header of(List<String> lines, Table table) {
    HeaderRows splitter = new HeaderRows(table);
    List<String> text =
        HeaderRows.unwrapped(lines, table.separator()).stream()
            .filter(line -> line.chars().anyMatch(c -> Character.isLetterOrDigit(c) || c == '°'))
            .toList();
    int from = Math.max(0, text.size() - ROWS_SEARCHED);
    List<List<String>> rows =
        text.subList(from, text.size()).stream()
            .map(line -> StatedAxis.isStatedIn(line) ? List.<String>of() : splitter.cellsOf(line))
            .toList();
    int nameRow = nameRow(rows);
    List<List<String>> stack = new ArrayList<>();
    List<String> rest = new ArrayList<>(text.subList(0, from));
    int nameLevel = -1;
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      Optional<List<String>> attributes = RowKinds.attributes(cells);
      nameLevel = row == nameRow && attributes.isEmpty() ? stack.size() : nameLevel;
      if (attributes.isPresent()) {
        stack.add(attributes.get());
      } else if (row == nameRow || nameRow >= 0 && row > nameRow && RowKinds.isAnnotation(cells)) {
        stack.add(cells);
      } else if (row < nameRow
          && row >= nameRow - 2
          && text.get(from + row).indexOf(table.separator().character()) >= 0
          && RowKinds.isGroups(cells)
          && !RowKinds.areNumbers(cells.subList(1, cells.size()))) {
        stack.add(RowKinds.filled(cells));
      } else {
        rest.add(text.get(from + row));
      }
    }
    List<Heading> columns = new ArrayList<>();
    for (int column = 0; column < table.columns().size(); column++) {
      int index = column;
      List<String> above =
          stack.stream()
              .map(cells -> cells.get(index))
              .map(cell -> cell.substring(0, Math.min(cell.length(), Heading.LONGEST)))
              .toList();
      columns.add(above.isEmpty() ? Heading.NONE : Heading.of(above, nameLevel));
    }
    // Whole numbers alone count the channels; with a fraction among them, they are positions.
    if (columns.stream()
        .anyMatch(heading -> heading.place().isEmpty() && heading.name().matches("\\d*[.,]\\d+"))) {
      columns.replaceAll(Heading::placedByName);
    }
    String mismatch = nameRow >= 0 || text.isEmpty() ? "" : splitter.mismatch(text.getLast());
    rest.addAll(splitter.statementsBeside(text));
    return new Header(columns, new Preamble(rest), mismatch);
  }

  /** The row that shows most roles or, where none shows any, the last full row. */
  private static int nameRow(List<List<String>> rows) {
    int best = -1;
    double most = 0;
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
      if (2 * filled <= cells.size() || cells.getFirst().endsWith(":")) {
        continue;
      }
      List<String> sample = cells.subList(0, Math.min(cells.size(), 9));
      double score = sample.stream().mapToDouble(Header::weight).sum();
      // A row far above the numbers must show more than a chance word.
      if (score >= most && (row >= rows.size() - NEAR || score >= 2)) {
        best = row;
        most = score;
      }
    }
    return best;
  }

  /** How much a cell looks like a column's name. A unit alone shows a role too, but weakly. */
  private static double weight(String cell) {
    if (cell.length() > Heading.LONGEST) {
      return 0;
    }
    if (RowKinds.isUnit(cell)) {
      return 0.001;
    }
    Role role = Heading.of(List.of(cell), 0).role();
    return role.isValue() || role.isAxis() ? 1 : role == Role.UNKNOWN ? 0.01 : 0.3;
  }
}
