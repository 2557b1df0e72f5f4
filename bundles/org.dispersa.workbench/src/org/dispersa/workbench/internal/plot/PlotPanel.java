package org.dispersa.workbench.internal.plot;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Plot;
import org.dispersa.study.results.AtomicFile;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Look;
import org.dispersa.workbench.internal.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;

/** A stack of plots with its cursor read-out, and the commands to reset, rescale and export it. */
public final class PlotPanel extends Composite {
  private static final String HINT =
      "Drag or scroll to zoom  ·  Shift-drag to pan  ·  Double-click to reset";

  /** An exported picture has this many pixels for each on the screen: some 300 to the inch. */
  private static final int PICTURE_SCALE = 3;

  private final FilePrompts prompts;
  private final PlotStack stack;
  private final Label readOut;
  private List<Plot> given = List.of();
  private final Set<Axis> rescaled = new HashSet<>();

  /** An empty panel that fills its parent's cell. */
  public PlotPanel(Composite parent, FilePrompts prompts) {
    super(parent, SWT.NONE);
    this.prompts = prompts;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    stack = new PlotStack(this, this::read);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
    Composite footer = Controls.grid(this, 1);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(12, 5).spacing(12, 0).applyTo(footer);
    readOut = Controls.label(footer, "");
    readOut.setFont(Look.small());
    GridDataFactory.create(GridData.FILL_HORIZONTAL).hint(0, SWT.DEFAULT).applyTo(readOut);
    read("");
    readOut.addListener(SWT.Resize, event -> read(""));
    command(footer, "Reset", "Show the whole plot", stack::reset);
    command(footer, "PNG…", "Export as a picture", this::exportPicture);
    command(footer, "CSV…", "Export the data", this::exportData);
    Menu menu = new Menu(this);
    menu.addListener(SWT.Show, event -> fill(menu));
    stack.addListener(SWT.Dispose, event -> menu.dispose());
    stack.setMenu(menu);
  }

  private static void command(Composite footer, String text, String tip, Runnable action) {
    Link link = Controls.link(footer, text, action);
    link.setFont(Look.small());
    link.setToolTipText(tip);
    GridDataFactory.swtDefaults().applyTo(link);
  }

  private void read(String text) {
    boolean roomy = readOut.getSize().x > HINT.length() * Look.characterWidth();
    readOut.setText(text.isEmpty() && roomy ? HINT : Controls.plain(text));
    readOut.setForeground(text.isEmpty() ? Look.muted() : Look.text());
  }

  /** Shows plots that have the same horizontal axis, from the top. */
  public void show(List<Plot> plots) {
    given = plots;
    stack.show(plots.stream().map(this::rescale).toList());
  }

  /** The plots on show. */
  public List<Plot> plots() {
    return stack.plots();
  }

  private Plot rescale(Plot plot) {
    return new Plot(plot.title(), rescale(plot.x()), rescale(plot.y()), plot.layers())
        .withVariant(plot.variant());
  }

  private Axis rescale(Axis axis) {
    return new Axis(axis.label(), axis.unit(), axis.logarithmic() != rescaled.contains(axis));
  }

  private void fill(Menu menu) {
    Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
    Controls.item(menu, SWT.PUSH, "Reset Zoom", stack::reset);
    new MenuItem(menu, SWT.SEPARATOR);
    for (Axis axis : given.stream().flatMap(p -> Stream.of(p.x(), p.y())).distinct().toList()) {
      Controls.item(menu, SWT.CHECK, "Log Scale: " + axis.label(), () -> switchScale(axis))
          .setSelection(rescale(axis).logarithmic());
    }
    new MenuItem(menu, SWT.SEPARATOR);
    Controls.item(menu, SWT.PUSH, "Export Picture…", this::exportPicture);
    Controls.item(menu, SWT.PUSH, "Export Data…", this::exportData);
  }

  private void switchScale(Axis axis) {
    if (!rescaled.remove(axis)) {
      rescaled.add(axis);
    }
    show(given);
  }

  private void exportPicture() {
    ask("PNG picture", "png")
        .ifPresent(
            file -> {
              ImageLoader png = new ImageLoader();
              png.data = new ImageData[] {stack.picture(PICTURE_SCALE)};
              write(file, out -> png.save(out, SWT.IMAGE_PNG));
            });
  }

  private void exportData() {
    List<Plot> plots = plots();
    ask("CSV table", "csv").ifPresent(file -> write(file, out -> new PlotTable(plots).write(out)));
  }

  private Optional<Path> ask(String kind, String extension) {
    if (given.isEmpty()) {
      return Optional.empty();
    }
    String name = FilePrompts.fileName(given.getFirst().title() + " " + given.getFirst().variant());
    return prompts.save(
        getShell(),
        "Export as " + kind,
        new FilePrompts.Kind(kind, List.of(extension)),
        name + "." + extension);
  }

  private void write(Path file, AtomicFile.Content content) {
    Shell shell = getShell();
    new Worker("Export", shell)
        .start(
            progress -> {
              AtomicFile.write(file, content);
              return file;
            },
            written -> {
              if (!isDisposed()) {
                read("Saved " + written);
              }
            },
            failure -> failure.report(shell, "Cannot export"));
  }
}
