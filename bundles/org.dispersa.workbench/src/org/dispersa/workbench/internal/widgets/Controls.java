package org.dispersa.workbench.internal.widgets;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Makes the usual controls for a grid. Their text is shown as it is, never as markup. */
public final class Controls {
  private Controls() {}

  /** Text for a label, menu or tool tip, where a single ampersand would mark a mnemonic. */
  public static String plain(String text) {
    return text.replace("&", "&&");
  }

  /** Makes a view's parent a grid of one column on the views' ground. */
  public static void prepare(Composite view) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(view);
    view.setBackground(Look.ground());
    view.setBackgroundMode(SWT.INHERIT_DEFAULT);
  }

  /** A grid without margins that fills the width of its parent's cell. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }

  /** A label of one line. */
  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(plain(text));
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }

  /** A bold label, at a multiple of the usual size. */
  public static Label heading(Composite parent, String text, double size) {
    Label label = label(parent, text);
    label.setFont(Look.font(size, SWT.BOLD));
    return label;
  }

  /** A label that wraps to the width that it is given. */
  public static Label paragraph(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(plain(text));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(label);
    return label;
  }

  /** A paragraph in small, muted type. */
  public static Label aside(Composite parent, String text) {
    Label label = paragraph(parent, text);
    label.setFont(Look.small());
    label.setForeground(Look.muted());
    return label;
  }

  /** Changes a label's text, and makes room for it. */
  public static void setText(Label label, String text) {
    if (!label.getText().equals(plain(text))) {
      label.setText(plain(text));
      relayout(label);
    }
  }

  /** A button of the given SWT style. */
  public static Button button(Composite parent, int style, String text, Runnable action) {
    Button button = new Button(parent, style);
    button.setText(plain(text));
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.swtDefaults().applyTo(button);
    return button;
  }

  /** A link. */
  public static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText(anchor(text));
    link.setLinkForeground(Look.accent());
    link.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(link);
    return link;
  }

  /** A link's markup. It has no way to escape a bracket, so a look-alike stands in. */
  static String anchor(String text) {
    return "<a>" + plain(text.replace('<', '‹')) + "</a>";
  }

  /** A flat button on a tool bar. */
  public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Look.icon(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** An item of a menu. */
  public static MenuItem item(Menu menu, int style, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(plain(text));
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** A drop-down list that fills its cell. In a scrolled form, the wheel scrolls the form. */
  public static Combo choice(Composite parent, IntConsumer chosen) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          if (combo.getSelectionIndex() >= 0) {
            chosen.accept(combo.getSelectionIndex());
          }
        });
    ScrollPane.around(combo).ifPresent(pane -> pane.takeWheelFrom(combo));
    return combo;
  }

  /** Gives a list its items and selection, leaving alone what is already so. */
  public static void fill(Combo combo, List<String> items, int selected) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (combo.getSelectionIndex() != selected) {
      combo.select(selected);
    }
  }

  /** Shows a control, or hides it and closes the gap. */
  public static void show(Control control, boolean shown) {
    if (control.getLayoutData() instanceof GridData cell && cell.exclude == shown) {
      cell.exclude = !shown;
      control.setVisible(shown);
      relayout(control);
    }
  }

  /** Disposes of all that a composite holds. */
  public static void clear(Composite parent) {
    for (Control child : parent.getChildren()) {
      child.dispose();
    }
    relayout(parent);
  }

  /** Has the window laid out again after a control's size has changed. */
  public static void relayout(Control control) {
    control.requestLayout();
    ScrollPane.around(control).ifPresent(ScrollPane::fitSoon);
  }
}
