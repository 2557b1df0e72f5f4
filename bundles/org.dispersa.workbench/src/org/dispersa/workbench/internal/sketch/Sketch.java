package org.dispersa.workbench.internal.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Draws a {@link Rig} from the side, to scale along the beam. */
public final class Sketch extends Canvas {
  private static final int MARGIN = 24;
  private static final int HALF = 4;
  private static final int ARROW = 24;
  private static final Color LOAD = new Color(213, 94, 0);

  private Rig rig = Rig.measured(WaveType.FLEXURAL, List.of(), Optional.empty());
  private double from;
  private double to = 1;

  /** An empty sketch that fills the width of its parent's cell. */
  public Sketch(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setFont(Look.small());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 80).applyTo(this);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** What is drawn. */
  public Rig rig() {
    return rig;
  }

  /** Draws another layout. */
  public void show(Rig value) {
    if (value.equals(rig)) {
      return;
    }
    rig = value;
    List<Double> places = new ArrayList<>(rig.sensors());
    rig.load().ifPresent(places::add);
    rig.length().ifPresent(length -> places.addAll(List.of(0.0, length)));
    from = places.isEmpty() ? 0 : Collections.min(places);
    to = places.isEmpty() ? 0 : Collections.max(places);
    double room = to == from ? 1 : rig.length().isPresent() ? 0 : (to - from) / 14;
    from -= room;
    to += room;
    redraw();
  }

  private int column(double metres) {
    return MARGIN + (int) Math.round((metres - from) / (to - from) * (getSize().x - 2 * MARGIN));
  }

  private void paint(GC gc) {
    int axis = ARROW + 14;
    gc.setAntialias(SWT.ON);
    int left = column(rig.length().isPresent() ? 0 : from);
    int right = column(rig.length().orElse(to));
    gc.setBackground(Look.tint(Look.muted(), 0.25));
    gc.fillRectangle(left, axis - HALF, right - left, 2 * HALF);
    gc.setForeground(Look.muted());
    gc.drawLine(left, axis - HALF, right, axis - HALF);
    gc.drawLine(left, axis + HALF, right, axis + HALF);
    paintEnd(gc, rig.leftEnd(), left, axis, -1);
    paintEnd(gc, rig.rightEnd(), right, axis, 1);
    String caption = rig.caption();
    gc.drawString(caption, (getSize().x - gc.stringExtent(caption).x) / 2, axis + 24, true);
    rig.length()
        .map(Dimension.LENGTH::format)
        .ifPresent(text -> gc.drawString(text, right - gc.stringExtent(text).x, axis - 28, true));
    gc.setBackground(Look.accent());
    for (double sensor : rig.sensors()) {
      gc.fillOval(column(sensor) - 2, axis + HALF + 3, 5, 5);
    }
    rig.load().ifPresent(load -> paintLoad(gc, load, axis));
  }

  /** Paints an end; {@code out} points away from the beam. One that is not known is broken off. */
  private static void paintEnd(GC gc, String support, int x, int y, int out) {
    switch (support) {
      case "clamped" -> {
        gc.drawLine(x, y - 14, x, y + 14);
        for (int hatch = y - 14; hatch < y + 14; hatch += 5) {
          gc.drawLine(x, hatch, x + 6 * out, hatch + 5);
        }
      }
      case "pinned" -> {
        gc.drawLine(x, y - HALF, x, y + HALF);
        gc.drawPolygon(new int[] {x, y + HALF, x - 7, y + HALF + 12, x + 7, y + HALF + 12});
        gc.drawLine(x - 11, y + HALF + 12, x + 11, y + HALF + 12);
      }
      case "free" -> gc.drawLine(x, y - HALF, x, y + HALF);
      default ->
          gc.drawPolyline(
              new int[] {x, y - 9, x, y - 3, x + 3, y - 1, x - 3, y + 1, x, y + 3, x, y + 9});
    }
  }

  private void paintLoad(GC gc, double load, int axis) {
    int x = column(load);
    int top = axis - HALF;
    gc.setForeground(LOAD);
    gc.setBackground(LOAD);
    gc.setLineWidth(2);
    if (rig.patch() > 0) {
      int width = Math.max(6, x - column(load - rig.patch()));
      gc.fillRectangle(x - width, top - 4, width, 4);
      gc.fillRectangle(x - width, axis + HALF + 1, width, 4);
      label(gc, "Actuators", x - width / 2, top - 7);
    } else if (rig.wave() == WaveType.FLEXURAL) {
      gc.drawLine(x, top - ARROW + 4, x, top - 6);
      gc.fillPolygon(new int[] {x, top, x - 5, top - 9, x + 5, top - 9});
      label(gc, "Force", x, top - ARROW + 2);
    } else {
      gc.drawLine(x - ARROW + 4, axis, x - 6, axis);
      gc.fillPolygon(new int[] {x, axis, x - 9, axis - 5, x - 9, axis + 5});
      label(gc, "Force", x - ARROW / 2, top - 5);
    }
  }

  private void label(GC gc, String text, int middle, int bottom) {
    Point size = gc.stringExtent(text);
    int x = Math.max(0, Math.min(middle - size.x / 2, getSize().x - size.x));
    gc.drawString(text, x, bottom - size.y, true);
  }
}
