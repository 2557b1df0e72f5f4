package org.dispersa.workbench.internal.plot;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dispersa.api.plot.Plot;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Notices;
import org.dispersa.workbench.internal.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;

/** Lists to choose a figure and its variant, above the panel that shows the choice. */
public final class PlotPicker extends Composite {
  private static final int PATIENCE_MS = 400;

  private final Composite bar;
  private final Combo titles;
  private final Combo variants;
  private final ToolBar steps;
  private final Label caption;
  private final Notices fault;
  private final PlotPanel panel;
  private final Worker worker = new Worker("Plot", this);
  private final Runnable blank = this::blankIfBusy;
  private List<Figure> figures = List.of();
  private String title = "";
  private String variant = "";

  /**
   * Something that can be shown.
   *
   * @param variant which of several with this title it is, such as a channel; or empty
   * @param plots makes its plots, in the background
   */
  public record Figure(String title, String variant, Supplier<List<Plot>> plots) {
    /** A plot that is ready. */
    public static Figure of(String title, Plot plot) {
      return new Figure(title, plot.variant(), () -> List.of(plot));
    }
  }

  /** An empty picker that fills its parent's cell. */
  public PlotPicker(Composite parent, FilePrompts prompts) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    bar = Controls.grid(this, 1);
    GridLayoutFactory.fillDefaults().numColumns(5).extendedMargins(10, 10, 8, 2).applyTo(bar);
    titles = list(text -> title = text);
    variants = list(text -> variant = text);
    steps = new ToolBar(bar, SWT.FLAT);
    GridDataFactory.swtDefaults().applyTo(steps);
    Controls.tool(steps, "previous", "Previous", () -> step(-1));
    Controls.tool(steps, "next", "Next", () -> step(1));
    Composite notes = Controls.grid(this, 1);
    ((GridLayout) notes.getLayout()).marginWidth = 10;
    caption = Controls.aside(notes, "");
    Controls.show(caption, false);
    fault = new Notices(notes);
    panel = new PlotPanel(this, prompts);
  }

  private Combo list(Consumer<String> chosen) {
    Combo combo = new Combo(bar, SWT.READ_ONLY);

    GridDataFactory.swtDefaults().applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          chosen.accept(combo.getText());
          refresh();
        });
    return combo;
  }

  /** The row of the lists, which has room for more controls. */
  public Composite bar() {
    return bar;
  }

  /** Shows a few words between the lists and the plots. */
  public void setCaption(String text) {
    Controls.setText(caption, text);
    Controls.show(caption, true);
  }

  /** Offers figures, and stays with the chosen title and variant where they are among them. */
  public void offer(List<Figure> offered) {
    figures = offered;
    refresh();
  }

  /** Chooses a variant, unless the user has. */
  public void suggest(String value) {
    variant = variant.isEmpty() ? value : variant;
  }

  private void step(int by) {
    variant =
        variants.getItem(Math.floorMod(variants.getSelectionIndex() + by, variants.getItemCount()));
    refresh();
  }

  private void refresh() {
    if (figures.isEmpty()) {
      worker.cancel();
      panel.show(List.of());
      return;
    }
    String chosen = fill(titles, figures.stream().map(Figure::title).distinct().toList(), title);
    List<Figure> alike = figures.stream().filter(one -> one.title().equals(chosen)).toList();
    fill(variants, labels(alike), variant);
    Controls.show(titles, titles.getItemCount() > 1);
    Controls.show(variants, alike.size() > 1);
    Controls.show(steps, alike.size() > 1);
    Figure figure = alike.get(variants.getSelectionIndex());
    worker.start(
        progress -> figure.plots().get(),
        plots -> show(plots, List.of()),
        failure -> show(List.of(), List.of(failure.notice())));
    getDisplay().timerExec(PATIENCE_MS, blank);
  }

  /** While plots are slow to come, those before them must not pass for them. */
  private void blankIfBusy() {
    if (worker.isBusy()) {
      show(List.of(), List.of(new Notices.Notice(Notices.Level.INFO, "Drawing…")));
    }
  }

  private void show(List<Plot> plots, List<Notices.Notice> faults) {
    fault.show(faults);
    panel.show(plots);
  }

  /** The variants, numbered if an extension has not told them apart. */
  private static List<String> labels(List<Figure> alike) {
    List<String> labels = alike.stream().map(Figure::variant).toList();
    return labels.size() == Set.copyOf(labels).size()
        ? labels
        : IntStream.range(0, labels.size()).mapToObj(i -> (i + 1) + " " + labels.get(i)).toList();
  }

  private static String fill(Combo combo, List<String> items, String wanted) {
    Controls.fill(combo, items, Math.max(0, items.indexOf(wanted)));
    GridData cell = (GridData) combo.getLayoutData();
    int natural = combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    cell.widthHint = natural > 400 ? 360 : SWT.DEFAULT;
    combo.requestLayout();
    return combo.getText();
  }
}
