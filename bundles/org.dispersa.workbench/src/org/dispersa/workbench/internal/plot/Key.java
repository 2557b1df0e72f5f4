package org.dispersa.workbench.internal.plot;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.plot.Layer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;

/** A plot's legend: beside the title if it fits there, and otherwise in rows below it. */
final class Key {
  private static final int MOST_ROWS = 3;
  private static final Color SWITCHED_OFF = new Color(176, 180, 186);

  private final Scene scene;
  private final Pens pens;
  private final int sample;
  private final Map<String, Rectangle> entries = new LinkedHashMap<>();
  private int bottom;

  /** Lays out the entries, starting in the title's row, of which the title takes the left part. */
  Key(GC gc, Scene scene, Pens pens, Rectangle titleRow, int titleEnd) {
    this.scene = scene;
    this.pens = pens;
    gc.setFont(pens.font());
    sample = pens.pixels(20);
    int spacing = pens.pixels(14);
    Map<String, Integer> widths = new LinkedHashMap<>();
    for (Layer layer : scene.plot().layers()) {
      if (!layer.name().isEmpty() && !(layer instanceof Layer.HeatMap)) {
        widths.put(layer.name(), sample + pens.pixels(5) + gc.stringExtent(layer.name()).x);
      }
    }
    int right = titleRow.x + titleRow.width;
    int x = right + spacing - widths.values().stream().mapToInt(width -> width + spacing).sum();
    int row = x >= titleEnd ? 0 : 1;
    x = row == 0 ? x : titleRow.x;
    bottom = titleRow.y + titleRow.height;
    for (Map.Entry<String, Integer> entry : widths.entrySet()) {
      if (x + entry.getValue() > right && x > titleRow.x) {
        x = titleRow.x;
        row++;
      }
      if (row <= MOST_ROWS) {
        int y = titleRow.y + row * (titleRow.height + pens.pixels(2));
        entries.put(entry.getKey(), new Rectangle(x, y, entry.getValue(), titleRow.height));
        bottom = y + titleRow.height;
        x += entry.getValue() + spacing;
      }
    }
  }

  int bottom() {
    return bottom;
  }

  /** The name of the entry under a point of the chart. */
  Optional<String> entryAt(int x, int y) {
    return entries.entrySet().stream()
        .filter(entry -> entry.getValue().contains(x, y))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  void paint(GC gc) {
    gc.setFont(pens.font());
    gc.setAntialias(SWT.ON);
    for (Layer layer : scene.plot().layers()) {
      Rectangle box = entries.get(layer.name());
      if (box != null) {
        boolean off = scene.hidden().contains(layer.name());
        paintSample(gc, layer, box, off ? SWITCHED_OFF : scene.colour(layer));
      }
    }
    gc.setAntialias(SWT.DEFAULT);
    entries.forEach(
        (name, box) -> {
          gc.setForeground(scene.hidden().contains(name) ? SWITCHED_OFF : Pens.TEXT);
          gc.drawString(name, box.x + sample + pens.pixels(5), box.y, true);
        });
  }

  private void paintSample(GC gc, Layer layer, Rectangle box, Color colour) {
    int x = box.x + sample / 2;
    int y = box.y + box.height / 2;
    int half = pens.pixels(5);
    gc.setForeground(colour);
    gc.setBackground(colour);
    gc.setLineWidth(pens.pixels(2));
    switch (layer) {
      case Layer.Series series when Trace.isLine(series) -> {
        if (series.style() == Layer.Style.DASHED) {
          gc.setLineAttributes(pens.dashed(1.5f));
        }
        gc.drawLine(box.x, y, box.x + sample, y);
        gc.setLineAttributes(new LineAttributes(1));
      }
      case Layer.Series series -> {
        int radius = pens.pixels(Traces.radius(series));
        gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
      }
      case Layer.Band band -> {
        gc.setAlpha(Backdrop.BAND_ALPHA);
        gc.fillRectangle(box.x, y - half, sample, 2 * half);
        gc.setAlpha(255);
      }
      default -> gc.drawLine(x, y - half, x, y + half);
    }
  }
}
