package org.dispersa.workbench.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.workbench.internal.widgets.Decimals;
import org.dispersa.workbench.internal.widgets.Look;
import org.dispersa.workbench.internal.widgets.Tables;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * The physical modes with their standard deviations, then the auxiliary poles in grey. A click on a
 * heading sorts each kind by that column.
 */
final class ModeTable {
  private final Table table;
  private List<Row> rows = List.of();
  private Consumer<Mode> selected = mode -> {};
  private Comparator<Row> order = Comparator.comparingInt(Row::number);
  private int chosen = 1;

  private record Row(int number, Mode mode, ModeKind kind) {}

  private record Column(String heading, String tip, int digits, ToDoubleFunction<Row> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("No.", "By ascending frequency, the physical modes first", 9, Row::number),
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
    TableColumn kind = new TableColumn(table, SWT.NONE);
    kind.setText("Kind");
    kind.setToolTipText("A resonance of the structure, or a pole that only serves the fit");
    table.addListener(SWT.Selection, event -> select(table.getSelectionIndex()));
  }

  /** Lists modes, and tells a listener of the selected one, now and at each change. */
  void show(FitResult fit, Consumer<Mode> listener) {
    List<Row> all = new ArrayList<>();
    for (ModeKind kind : ModeKind.values()) {
      fit.modes(kind).forEach(mode -> all.add(new Row(all.size() + 1, mode, kind)));
    }
    rows = all;
    selected = listener;
    chosen = Math.min(chosen, all.size());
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
    rows = rows.stream().sorted(Comparator.comparing(Row::kind).thenComparing(order)).toList();
    table.removeAll();
    for (Row row : rows) {
      Tables.add(
          table,
          COLUMNS.stream()
              .map(column -> Decimals.text(column.value().applyAsDouble(row), column.digits()))
              .toArray(String[]::new));
      TableItem item = table.getItem(table.getItemCount() - 1);
      item.setText(COLUMNS.size(), row.kind().id());
      if (row.kind() == ModeKind.AUXILIARY) {
        item.setForeground(table.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
      }
      if (row.number() == chosen) {
        table.select(table.getItemCount() - 1);
      }
    }
  }
}
