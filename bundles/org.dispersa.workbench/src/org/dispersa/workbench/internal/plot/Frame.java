package org.dispersa.workbench.internal.plot;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.plot.Plot;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * All that surrounds a plot's area: title, legend, ticks, axis titles and colour scale. It is laid
 * out for one scene at one size.
 */
final class Frame {
  private static final Color RULE = new Color(90, 96, 104);

  private final Scene scene;
  private final Pens pens;
  private final Place place;
  private final int line;
  private final int gap;
  private final Key key;
  private final Rectangle area;
  private final List<Ticks.Tick> xTicks;
  private final List<Ticks.Tick> yTicks;
  private final Optional<HeatLayer> heat;

  /**
   * A plot's place in a stack. Only the highest names the variant, and only the lowest the
   * horizontal axis.
   *
   * @param left the left margin, which they share; see {@link #leftMargin}
   */
  record Place(int left, boolean highest, boolean lowest) {}

  Frame(GC gc, Scene scene, Pens pens, Point size, Place place) {
    this.place = place;
    int left = place.left();
    this.scene = scene;
    this.pens = pens;
    gc.setFont(pens.font());
    line = gc.getFontMetrics().getHeight();
    gap = pens.pixels(4);
    heat = scene.heatMap().map(HeatLayer::new);
    int right = size.x - (heat.isPresent() ? 6 * line : 5 * gap + line / 2);
    gc.setFont(pens.bold());
    int titleEnd = left + gc.stringExtent(title()).x + 2 * line;
    key = new Key(gc, scene, pens, new Rectangle(left, 2 * gap, right - left, line), titleEnd);
    int top = key.bottom() + gap;
    int bottom = size.y - line - 3 * gap - (place.lowest() ? line + gap : 0);
    area = new Rectangle(left, top, Math.max(1, right - left), Math.max(1, bottom - top));
    yTicks = Ticks.of(scene.y(), Math.min(12, 2 * area.height / (3 * line)));
    int widest = widest(gc, Ticks.of(scene.x(), 10));
    xTicks = Ticks.of(scene.x(), area.width / Math.max(4 * line, widest + line));
  }

  /** The margin that a scene's vertical axis needs. */
  static int leftMargin(GC gc, Scene scene, Pens pens) {
    gc.setFont(pens.font());
    int labels = Math.max(gc.stringExtent("0000").x, widest(gc, Ticks.of(scene.y(), 12)));
    return labels + 2 * gc.getFontMetrics().getHeight() + pens.pixels(16);
  }

  private static int widest(GC gc, List<Ticks.Tick> ticks) {
    return ticks.stream().mapToInt(tick -> gc.stringExtent(tick.label()).x).max().orElse(0);
  }

  private String title() {
    Plot plot = scene.plot();
    return !place.highest() || plot.variant().isEmpty() || plot.title().contains(plot.variant())
        ? plot.title()
        : plot.title() + ", " + plot.variant();
  }

  Rectangle area() {
    return area;
  }

  Key key() {
    return key;
  }

  List<Ticks.Tick> xTicks() {
    return xTicks;
  }

  List<Ticks.Tick> yTicks() {
    return yTicks;
  }

  Optional<HeatLayer> heat() {
    return heat;
  }

  /** The column of the area at which a value of x lies. */
  int column(double value) {
    return pixel(scene.x().fraction(value), area.width);
  }

  /** The row of the area at which a value of y lies. */
  int row(double value) {
    return pixel(1 - scene.y().fraction(value), area.height);
  }

  private static int pixel(double fraction, int length) {
    return (int) (Math.clamp(fraction, -Trace.REACH, Trace.REACH) * length);
  }

  void paint(GC gc) {
    gc.setForeground(Pens.TEXT);
    gc.setFont(pens.bold());
    gc.drawString(title(), area.x, 2 * gap, true);
    key.paint(gc);
    gc.setLineWidth(pens.pixels(1));
    gc.setForeground(RULE);
    int edge = pens.pixels(1) / 2 + 1;
    gc.drawRectangle(
        area.x - edge, area.y - edge, area.width + 2 * edge - 1, area.height + 2 * edge - 1);
    paintX(gc);
    paintY(gc);
    heat.ifPresent(map -> map.paintScale(gc, pens, area));
  }

  private void paintX(GC gc) {
    int bottom = area.y + area.height;
    for (Ticks.Tick tick : xTicks) {
      int x = area.x + column(tick.value());
      gc.setForeground(RULE);
      gc.drawLine(x, bottom, x, bottom + (tick.isMajor() ? gap : gap / 2));
      centre(gc, tick.label(), x, bottom + gap + gap / 2);
    }
    if (place.lowest()) {
      centre(gc, scene.plot().x().title(), area.x + area.width / 2, bottom + line + 3 * gap);
    }
  }

  private static void centre(GC gc, String text, int x, int y) {
    gc.setForeground(Pens.TEXT);
    gc.drawString(text, x - gc.stringExtent(text).x / 2, y, true);
  }

  private void paintY(GC gc) {
    for (Ticks.Tick tick : yTicks) {
      int y = area.y + row(tick.value());
      gc.setForeground(RULE);
      gc.drawLine(area.x - 1 - (tick.isMajor() ? gap : gap / 2), y, area.x - 1, y);
      gc.setForeground(Pens.TEXT);
      int x = area.x - 2 * gap - gc.stringExtent(tick.label()).x;
      gc.drawString(tick.label(), x, y - line / 2, true);
    }
    String title = scene.plot().y().title();
    int middle = area.y + area.height / 2;
    int blank = title.indexOf(' ', title.length() * 2 / 5);
    if (gc.stringExtent(title).x > area.height + line && blank > 0) {
      Pens.drawUpright(gc, title.substring(0, blank), gap, middle);
      Pens.drawUpright(gc, title.substring(blank + 1), gap + line, middle);
    } else {
      Pens.drawUpright(gc, title, gap + line * 2 / 3, middle);
    }
  }
}
