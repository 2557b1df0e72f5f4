package org.dispersa.workbench.internal.plot;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.dispersa.api.plot.Axis;
import org.dispersa.workbench.internal.widgets.Decimals;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse over one chart into zooming, panning and a read-out. */
final class Gestures {
  private static final double WHEEL_FACTOR = 1.3;
  private static final int LEAST_DRAG = 8;
  private static final int RING = 5;

  private final PlotChart chart;
  private final PlotStack stack;
  private final Control area;
  private final Consumer<String> readOut;
  private @Nullable Drag drag;
  private @Nullable Rectangle box;
  private @Nullable Point ring;

  private record Drag(int x, int y, boolean pans, Scene scene) {}

  Gestures(PlotChart chart, PlotStack stack, Consumer<String> readOut) {
    this.chart = chart;
    this.stack = stack;
    this.readOut = readOut;
    area = chart.area();
    area.setCursor(area.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    area.addListener(SWT.MouseDown, this::press);
    area.addListener(SWT.MouseMove, this::move);
    area.addListener(SWT.MouseUp, this::release);
    area.addListener(SWT.MouseWheel, this::wheel);
    area.addListener(SWT.MouseDoubleClick, event -> stack.reset());
    area.addListener(SWT.MouseExit, event -> point(Optional.empty(), ""));
    area.addListener(SWT.Paint, event -> paint(event.gc));
    chart.addListener(SWT.MouseDown, event -> entryAt(event).ifPresent(stack::toggle));
    chart.addListener(SWT.MouseMove, this::hoverOverKey);
  }

  private Optional<String> entryAt(Event event) {
    return chart.drawing().flatMap(drawing -> drawing.frame().key().entryAt(event.x, event.y));
  }

  private void hoverOverKey(Event event) {
    boolean over = entryAt(event).isPresent();
    chart.setCursor(over ? chart.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    chart.setToolTipText(over ? "Click to hide or show" : null);
  }

  private double across(int x) {
    return (double) x / area.getSize().x;
  }

  private double up(int y) {
    return 1 - (double) y / area.getSize().y;
  }

  private void press(Event event) {
    if (event.button <= 2 && event.count <= 1) {
      boolean pans = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
      drag = new Drag(event.x, event.y, pans, chart.scene());
      point(Optional.empty(), "");
    }
  }

  private void move(Event event) {
    Drag from = drag;
    if (from == null) {
      read(event);
    } else if (from.pans()) {
      double dx = across(from.x()) - across(event.x);
      double dy = up(from.y()) - up(event.y);
      stack.zoom(
          chart, from.scene().x().part(dx, 1 + dx), Optional.of(from.scene().y().part(dy, 1 + dy)));
    } else {
      box = boxTo(from, event);
      area.redraw();
    }
  }

  /** The dragged box. A flat drag takes the whole height, and an upright one the whole width. */
  private @Nullable Rectangle boxTo(Drag from, Event event) {
    Point size = area.getSize();
    int x = Math.clamp(event.x, 0, size.x);
    int y = Math.clamp(event.y, 0, size.y);
    boolean wide = Math.abs(x - from.x()) >= LEAST_DRAG;
    boolean tall = Math.abs(y - from.y()) >= 2 * LEAST_DRAG;
    return !wide && !tall
        ? null
        : new Rectangle(
            wide ? Math.min(x, from.x()) : 0,
            tall ? Math.min(y, from.y()) : 0,
            wide ? Math.abs(x - from.x()) : size.x,
            tall ? Math.abs(y - from.y()) : size.y);
  }

  private void release(Event event) {
    Drag from = drag;
    drag = null;
    box = null;
    Rectangle chosen = from == null || from.pans() ? null : boxTo(from, event);
    if (chosen != null) {
      Scene scene = chart.scene();
      stack.zoom(
          chart,
          scene.x().part(across(chosen.x), across(chosen.x + chosen.width)),
          chosen.height == area.getSize().y
              ? Optional.empty()
              : Optional.of(scene.y().part(up(chosen.y), up(chosen.y + chosen.height))));
    }
  }

  private void wheel(Event event) {
    double factor = Math.pow(WHEEL_FACTOR, Integer.signum(event.count));
    Scene scene = chart.scene();
    ring = null;
    if ((event.stateMask & SWT.MOD1) != 0) {
      stack.zoom(chart, scene.x(), Optional.of(scene.y().zoom(factor, up(event.y))));
    } else {
      stack.zoom(chart, scene.x().zoom(factor, across(event.x)), Optional.empty());
    }
    event.doit = false;
  }

  private void read(Event event) {
    chart.drawing().ifPresent(drawing -> read(drawing, across(event.x), up(event.y)));
  }

  private void read(PlotChart.Drawing drawing, double across, double up) {
    Scene scene = chart.scene();
    Optional<Traces.Sample> near = drawing.traces().nearest(across, up);
    double x = near.map(Traces.Sample::x).orElse(scene.x().valueAt(across));
    double y = near.map(Traces.Sample::y).orElse(scene.y().valueAt(up));
    StringJoiner text = new StringJoiner("     ");
    near.map(Traces.Sample::name).filter(name -> !name.isEmpty()).ifPresent(text::add);
    text.add(describe(scene.plot().x(), x, near.isPresent() ? 7 : 5));
    text.add(describe(scene.plot().y(), y, near.isPresent() ? 6 : 4));
    Frame frame = drawing.frame();
    frame
        .heat()
        .filter(map -> Double.isFinite(map.valueAt(x, y)))
        .ifPresent(map -> text.add(map.name() + " " + Decimals.text(map.valueAt(x, y), 3)));
    point(near.map(sample -> new Point(frame.column(x), frame.row(y))), text.toString());
  }

  private static String describe(Axis axis, double value, int digits) {
    return (axis.label() + " " + Decimals.text(value, digits) + " " + axis.unit()).strip();
  }

  private void point(Optional<Point> at, String text) {
    redrawRing();
    ring = at.isPresent() ? at.get() : null;
    redrawRing();
    readOut.accept(text);
  }

  private void redrawRing() {
    Point at = ring;
    if (at != null) {
      area.redraw(at.x - 2 * RING, at.y - 2 * RING, 4 * RING, 4 * RING, false);
    }
  }

  private void paint(GC gc) {
    gc.setForeground(Pens.TEXT);
    gc.setBackground(Pens.TEXT);
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(1);
    Rectangle chosen = box;
    Point at = ring;
    if (chosen != null) {
      gc.drawRectangle(chosen);
      gc.setAlpha(30);
      gc.fillRectangle(chosen);
    } else if (at != null) {
      gc.setAntialias(SWT.ON);
      gc.drawOval(at.x - RING, at.y - RING, 2 * RING, 2 * RING);
    }
  }
}
