package org.dispersa.workbench.internal.plot;

import org.dispersa.api.plot.Layer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;

/** Paints what SWTChart has no series for: heat maps, the grid, marks and bands. */
final class Backdrop {
  static final int BAND_ALPHA = 60;

  private static final Color MAJOR_GRID = new Color(224, 227, 231);
  private static final Color MINOR_GRID = new Color(243, 244, 246);

  private final Scene scene;
  private final Frame frame;
  private final Pens pens;
  private final Rectangle area;
  private @Nullable Image heat;

  Backdrop(Scene scene, Frame frame, Pens pens) {
    this.scene = scene;
    this.frame = frame;
    this.pens = pens;
    area = frame.area();
  }

  /** Paints in the coordinates of the plot's area. */
  void paint(GC gc) {
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(pens.pixels(1));
    frame.heat().ifPresentOrElse(map -> paintHeat(gc, map), () -> paintGrid(gc));
    for (Layer layer : scene.layers()) {
      if (layer instanceof Layer.Marks marks) {
        paintMarks(gc, marks);
      } else if (layer instanceof Layer.Band band) {
        paintBand(gc, band);
      }
    }
    gc.setAlpha(255);
  }

  private void paintHeat(GC gc, HeatLayer map) {
    Image image = heat;
    if (image == null) {
      image = new Image(gc.getDevice(), map.render(scene, area.width, area.height));
      heat = image;
    }
    gc.drawImage(image, 0, 0);
  }

  private void paintGrid(GC gc) {
    for (boolean major : new boolean[] {false, true}) {
      gc.setForeground(major ? MAJOR_GRID : MINOR_GRID);
      for (Ticks.Tick tick : frame.xTicks()) {
        if (tick.isMajor() == major) {
          gc.drawLine(frame.column(tick.value()), 0, frame.column(tick.value()), area.height);
        }
      }
      for (Ticks.Tick tick : frame.yTicks()) {
        if (tick.isMajor() == major) {
          gc.drawLine(0, frame.row(tick.value()), area.width, frame.row(tick.value()));
        }
      }
    }
  }

  private void paintMarks(GC gc, Layer.Marks marks) {
    gc.setForeground(scene.colour(marks));
    gc.setAlpha(255);
    marks.x().stream()
        .filter(scene.x()::contains)
        .mapToInt(frame::column)
        .distinct()
        .forEach(column -> gc.drawLine(column, 0, column, area.height));
  }

  private void paintBand(GC gc, Layer.Band band) {
    gc.setBackground(scene.colour(band));
    gc.setAlpha(BAND_ALPHA);
    gc.setAntialias(SWT.ON);
    int from = 0;
    for (int to = 0; to <= band.x().size(); to++) {
      if (to == band.x().size() || !hasPlace(band, to)) {
        fill(gc, band, from, to);
        from = to + 1;
      }
    }
    gc.setAntialias(SWT.DEFAULT);
  }

  private boolean hasPlace(Layer.Band band, int i) {
    return !Double.isNaN(
        scene.x().fraction(band.x().get(i))
            + band.low().get(i)
            + scene.y().fraction(band.high().get(i)));
  }

  private void fill(GC gc, Layer.Band band, int from, int to) {
    int count = to - from;
    int[] outline = new int[4 * count];
    for (int i = 0; i < count; i++) {
      int back = 2 * (2 * count - 1 - i);
      double low = band.low().get(from + i);
      outline[2 * i] = frame.column(band.x().get(from + i));
      outline[2 * i + 1] = frame.row(band.high().get(from + i));
      outline[back] = outline[2 * i];
      // On a log axis, a band that reaches zero runs off the bottom.
      outline[back + 1] = Double.isNaN(scene.y().fraction(low)) ? area.height : frame.row(low);
    }
    if (count > 1) {
      gc.fillPolygon(outline);
    }
  }

  void dispose() {
    Image image = heat;
    if (image != null) {
      image.dispose();
    }
  }
}
