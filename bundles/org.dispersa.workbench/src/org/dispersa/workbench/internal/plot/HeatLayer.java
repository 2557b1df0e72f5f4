package org.dispersa.workbench.internal.plot;

import java.util.Arrays;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Layer;
import org.dispersa.figures.ColourScale;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;

/** A heat map as pixels, and the bar that explains its colours. */
final class HeatLayer {
  private static final int SHADES = 255;
  private static final int BLANK = SHADES;

  private final Layer.HeatMap map;
  private final Span span;
  private final RGB[] shades = new RGB[SHADES + 1];

  HeatLayer(Layer.HeatMap map) {
    this.map = map;
    ColourScale scale = ColourScale.of(map);
    span = new Span(scale.low(), scale.high(), false);
    Arrays.setAll(
        shades, i -> Pens.colour(scale.colour(span.valueAt(i / (SHADES - 1.0)))).getRGB());
    shades[BLANK] = Pens.PAPER.getRGB();
  }

  /** The map's value in the cell that holds a point, or NaN. */
  double valueAt(double x, double y) {
    return value(cell(map.x(), x), cell(map.y(), y));
  }

  private double value(int column, int row) {
    return column < 0 || row < 0 ? Double.NaN : map.z().get(row * map.x().size() + column);
  }

  /** The index of the nearest centre, or −1 beyond the outermost cells. */
  private static int cell(Values centres, double value) {
    int low = 0;
    int high = centres.size() - 1;
    if (high <= 0) {
      return high;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (centres.get(middle) <= value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double along = (value - centres.get(low)) / (centres.get(high) - centres.get(low));
    return along < -0.5 || along > 1.5 ? -1 : along < 0.5 ? low : high;
  }

  /** The part of the map that a scene shows. */
  ImageData render(Scene scene, int width, int height) {
    ImageData image = new ImageData(width, height, 8, new PaletteData(shades));
    int[] columns = new int[width];
    Arrays.setAll(columns, x -> cell(map.x(), scene.x().valueAt((x + 0.5) / width)));
    for (int y = 0; y < height; y++) {
      int row = cell(map.y(), scene.y().valueAt(1 - (y + 0.5) / height));
      for (int x = 0; x < width; x++) {
        double share = span.fraction(value(columns[x], row));
        image.data[y * image.bytesPerLine + x] =
            (byte) (Double.isNaN(share) ? BLANK : Math.round(share * (SHADES - 1)));
      }
    }
    return image;
  }

  /** Paints the bar to the right of the plot's area. */
  void paintScale(GC gc, Pens pens, Rectangle area) {
    int line = gc.getFontMetrics().getHeight();
    int left = area.x + area.width + pens.pixels(10);
    int width = pens.pixels(12);
    for (int y = 0; y < area.height; y++) {
      gc.setBackground(new Color(shades[(area.height - 1 - y) * SHADES / area.height]));
      gc.fillRectangle(left, area.y + y, width, 1);
    }
    gc.setForeground(Pens.TEXT);
    int widest = 0;
    for (Ticks.Tick tick : Ticks.of(span, area.height / (3 * line))) {
      int y = area.y + (int) ((1 - span.fraction(tick.value())) * (area.height - 1));
      gc.drawLine(left + width, y, left + width + pens.pixels(3), y);
      gc.drawString(tick.label(), left + width + pens.pixels(5), y - line / 2, true);
      widest = Math.max(widest, gc.stringExtent(tick.label()).x);
    }
    Pens.drawUpright(
        gc, map.name(), left + width + widest + pens.pixels(10), area.y + area.height / 2);
  }

  String name() {
    return map.name();
  }
}
