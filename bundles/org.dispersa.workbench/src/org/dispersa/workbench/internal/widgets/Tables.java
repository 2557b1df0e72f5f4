package org.dispersa.workbench.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Plain tables of text. */
public final class Tables {
  private static final int WIDEST_COLUMN = 260;

  private Tables() {}

  /** A table with headings, in which one row can be selected. */
  public static Table create(Composite parent, int style, List<String> headings) {
    Table table = new Table(parent, style | SWT.SINGLE | SWT.FULL_SELECTION);
    // GTK complains if a table is filled before it has room for its scroll bars.
    table.setSize(WIDEST_COLUMN, WIDEST_COLUMN);
    table.setHeaderVisible(true);
    headings.forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
    pack(table);
    return table;
  }

  /** Adds a row. */
  public static TableItem add(Table table, String... cells) {
    TableItem item = new TableItem(table, SWT.NONE);
    item.setText(cells);
    return item;
  }

  /** Fits the columns to their text, without letting a long one push the rest out of sight. */
  public static void pack(Table table) {
    for (int i = 0; i < table.getColumnCount(); i++) {
      TableColumn column = table.getColumn(i);
      column.pack();
      if (i < table.getColumnCount() - 1) {
        column.setWidth(Math.min(column.getWidth() + 10, WIDEST_COLUMN));
      }
    }
  }
}
