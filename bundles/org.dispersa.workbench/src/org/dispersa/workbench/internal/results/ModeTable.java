package org.dispersa.workbench.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.model.Mode;
import org.dispersa.workbench.internal.widgets.Decimals;
import org.dispersa.workbench.internal.widgets.Look;
import org.dispersa.workbench.internal.widgets.Tables;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** The modes with their standard deviations. A click on a heading sorts by that column. */
final class ModeTable {
  private final Table table;
  private List<Row> rows = List.of();
  private Consumer<Mode> selected = mode -> {};
  private Comparator<Row> order = Comparator.comparingInt(Row::number);
  private int chosen = 1;

  private record Row(int number, Mode mode) {}

  private record Column(String heading, String tip, int digits, ToDoubleFunction<Row> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("No.", "By ascending frequency", 9, Row::number),
          new Column("f (Hz)", "Natural frequency", 7, row -> row.mode().term().frequencyHz()),
          new Column(
              "±",
              "Standard deviation of the frequency, in Hz",
              1,
              row -> row.mode().uncertainty().frequencyHz()),
          new Column("ζ (%)", "Damping ratio", 3, row -> 100 * row.mode().term().dampingRatio()),
          new Column(
              "±",
              "Standard deviation of the damping ratio, in per cent",
              1,
              row -> 100 * row.mode().uncertainty().dampingRatio()));

  ModeTable(Composite parent) {
    table = Tables.create(parent, SWT.NONE, List.of());
    table.setFont(Look.small());
    for (Column column : COLUMNS) {
      TableColumn heading = new TableColumn(table, SWT.RIGHT);
      heading.setText(column.heading());
      heading.setToolTipText(column.tip());
      heading.addListener(SWT.Selection, event -> sortBy(heading, column));
    }
    // The last column takes up the spare width, which would part the numbers.
    new TableColumn(table, SWT.NONE);
    table.addListener(SWT.Selection, event -> select(table.getSelectionIndex()));
  }

  /** Lists modes, and tells a listener of the selected one, now and at each change. */
  void show(List<Mode> modes, Consumer<Mode> listener) {
    rows = IntStream.range(0, modes.size()).mapToObj(i -> new Row(i + 1, modes.get(i))).toList();
    selected = listener;
    chosen = Math.min(chosen, modes.size());
    fill();
    Tables.pack(table);
    select(table.getSelectionIndex());
  }

  private void select(int index) {
    if (index >= 0) {
      chosen = rows.get(index).number();
      selected.accept(rows.get(index).mode());
    }
  }

  private void sortBy(TableColumn heading, Column column) {
    boolean ascending =
        !heading.equals(table.getSortColumn()) || table.getSortDirection() != SWT.UP;
    Comparator<Row> rising = Comparator.comparingDouble(column.value());
    order = ascending ? rising : rising.reversed();
    table.setSortColumn(heading);
    table.setSortDirection(ascending ? SWT.UP : SWT.DOWN);
    fill();
    table.setTopIndex(0);
  }

  private void fill() {
    rows = rows.stream().sorted(order).toList();
    table.removeAll();
    for (Row row : rows) {
      Tables.add(
          table,
          COLUMNS.stream()
              .map(column -> Decimals.text(column.value().applyAsDouble(row), column.digits()))
              .toArray(String[]::new));
      if (row.number() == chosen) {
        table.select(table.getItemCount() - 1);
      }
    }
  }
}
