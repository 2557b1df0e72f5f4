package org.dispersa.workbench.internal.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dispersa.api.plot.Plot;
import org.dispersa.workbench.internal.plot.PlotPanel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;

/** Reads and works the front window or dialog as a user does: by the words that it shows. */
final class Screen {
  private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(120);

  private final Display display;

  Screen(Display display) {
    this.display = display;
  }

  <T> T ui(Supplier<T> query) {
    return display.syncCall(query::get);
  }

  void await(String what, BooleanSupplier condition) {
    long began = System.nanoTime();
    while (!ui(condition::getAsBoolean)) {
      assertTrue(
          System.nanoTime() - began < PATIENCE_NS && !"Internal Error".equals(title()),
          () -> "Waited in vain for " + what + " in " + title() + ": " + texts());
      LockSupport.parkNanos(30_000_000);
    }
  }

  private Optional<Shell> front() {
    return Arrays.stream(display.getShells())
        .filter(shell -> shell.isVisible() && !shell.getText().isBlank())
        .max(Comparator.comparingInt(Screen::depth));
  }

  private static int depth(Control shell) {
    return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
  }

  String title() {
    return ui(() -> front().map(Shell::getText).orElse("").strip());
  }

  /** The drop target is the last thing that the window sets up. */
  boolean isReady() {
    return front().filter(shell -> shell.getData(DND.DROP_TARGET_KEY) != null).isPresent();
  }

  private static Stream<Control> visible(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return !control.isVisible()
        ? Stream.empty()
        : Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(Screen::visible));
  }

  <T> List<T> all(Class<T> type) {
    return ui(
        () ->
            front().stream()
                .flatMap(Screen::visible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList());
  }

  /** The first visible control that matches, once there is one. */
  <T> T find(String what, Class<T> type, Predicate<T> matches) {
    AtomicReference<T> found = new AtomicReference<>();
    await(
        what,
        () -> {
          all(type).stream().filter(matches).findFirst().ifPresent(found::set);
          return found.get() != null;
        });
    return found.get();
  }

  private static String text(Control control) {
    String text =
        switch (control) {
          case Label label -> label.getText();
          case Button button -> button.getText();
          case Link link -> link.getText().replaceAll(".*<a>|</a>.*", "");
          default -> "";
        };
    return text.replace("&&", "&").strip();
  }

  List<String> texts() {
    return ui(
        () -> all(Control.class).stream().map(Screen::text).filter(t -> !t.isEmpty()).toList());
  }

  boolean shows(String part) {
    return texts().stream().anyMatch(text -> text.contains(part));
  }

  void awaitText(String part) {
    await("'" + part + "'", () -> shows(part));
  }

  void awaitTitle(String title) {
    await("the title " + title, () -> title().equals(title));
  }

  /** Does something that may open a dialog, and so may not return before the next step. */
  void act(Runnable action) {
    CountDownLatch begun = new CountDownLatch(1);
    display.asyncExec(
        () -> {
          begun.countDown();
          action.run();
        });
    await("the action", () -> begun.getCount() == 0);
  }

  private void select(Widget widget) {
    act(() -> widget.notifyListeners(SWT.Selection, new Event()));
  }

  /** Clicks a button or link, once it is enabled. */
  void click(String text) {
    Control control =
        find(
            text,
            Control.class,
            c -> !(c instanceof Label) && c.isEnabled() && text(c).equals(text));
    if (control instanceof Button button) {
      act(() -> button.setSelection(!button.getSelection()));
    }
    select(control);
  }

  /** Clicks a button of a tool bar, once it is enabled. */
  void tool(String tip) {
    Function<ToolBar, Optional<ToolItem>> item =
        bar ->
            Arrays.stream(bar.getItems())
                .filter(
                    one -> one.isEnabled() && String.valueOf(one.getToolTipText()).startsWith(tip))
                .findFirst();
    ToolBar bar = find(tip, ToolBar.class, one -> item.apply(one).isPresent());
    select(ui(() -> item.apply(bar).orElseThrow()));
  }

  /** Chooses from the menu bar. */
  void menu(String... path) {
    menu(ui(() -> front().orElseThrow().getMenuBar()), path);
  }

  /** Chooses from a menu, by a part of each item's text. */
  void menu(Menu top, String... path) {
    Menu menu = top;
    for (String step : path) {
      Menu open = menu;
      act(() -> open.notifyListeners(SWT.Show, new Event()));
      MenuItem item =
          ui(
              () ->
                  Arrays.stream(open.getItems())
                      .filter(one -> one.getText().replace("&", "").contains(step))
                      .findFirst()
                      .orElseThrow());
      assertTrue(ui(item::isEnabled), step);
      menu = ui(item::getMenu);
      if (menu == null) {
        act(() -> item.setSelection(!item.getSelection()));
        select(item);
      }
    }
  }

  /** The first control of a type after a label or button. */
  <T> T after(String label, Class<T> type) {
    Control start = find(label, Control.class, control -> text(control).equals(label));
    return all(Control.class).stream()
        .dropWhile(control -> control != start)
        .skip(1)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  /** Opens the first fold of a title after a label. */
  void unfold(String label, String title) {
    Link heading = after(label, Link.class);
    assertEquals(title, ui(() -> text(heading)));
    select(heading);
  }

  void type(String label, String text) {
    Text field = after(label, Text.class);
    act(() -> field.setText(text));
  }

  String field(String label) {
    return ui(after(label, Text.class)::getText);
  }

  /** What a stage says of its state, beside its heading. */
  String state(String heading) {
    return ui(after(heading, Label.class)::getText);
  }

  boolean offers(String item) {
    return ui(() -> all(Combo.class).stream().anyMatch(combo -> combo.indexOf(item) >= 0));
  }

  /** Chooses an item of whichever list has it. */
  void choose(String item) {
    Combo combo = find(item, Combo.class, one -> one.indexOf(item) >= 0);
    act(() -> combo.select(combo.indexOf(item)));
    select(combo);
  }

  /** The cells of the first table's column. */
  List<String> column(int index) {
    Table table = find("a table", Table.class, one -> one.getItemCount() > 0);
    return ui(() -> Arrays.stream(table.getItems()).map(item -> item.getText(index)).toList());
  }

  /** The plot on show with a title, once it has a layer of the given name. */
  Plot plot(String title, String layer) {
    Function<PlotPanel, Optional<Plot>> match =
        panel ->
            panel.plots().stream()
                .filter(plot -> plot.title().startsWith(title))
                .filter(
                    plot -> plot.layers().stream().anyMatch(one -> one.name().startsWith(layer)))
                .findFirst();
    PlotPanel panel =
        find(title + " with " + layer, PlotPanel.class, one -> match.apply(one).isPresent());
    return ui(() -> match.apply(panel).orElseThrow());
  }

  /** Drops files on the window. */
  void drop(List<Path> files) {
    Shell shell = ui(() -> front().orElseThrow());
    DropTarget target = (DropTarget) ui(() -> shell.getData(DND.DROP_TARGET_KEY));
    Event event = new Event();
    event.data = files.stream().map(Path::toString).toArray(String[]::new);
    act(() -> target.notifyListeners(DND.Drop, event));
  }

  /** Opens a study by dropping it. */
  void open(Path study, String title) {
    drop(List.of(study));
    awaitTitle(title + " – Dispersa");
  }

  void closeDialogs() {
    await(
        "the dialogs to close",
        () -> {
          Shell front = front().orElseThrow();
          boolean dialog = front.getParent() != null;
          if (dialog) {
            front.close();
          }
          return !dialog;
        });
  }

  void closeWindow() {
    display.asyncExec(() -> front().orElseThrow().close());
  }
}
