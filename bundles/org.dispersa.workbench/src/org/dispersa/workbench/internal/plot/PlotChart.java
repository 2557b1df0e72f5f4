package org.dispersa.workbench.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;

/** One plot. SWTChart draws the series in its plot area; {@link Frame} draws what surrounds it. */
final class PlotChart extends Chart {
  private final Pens pens;
  private final Control area;
  private Scene scene;
  private Frame.Place place = new Frame.Place(0, true, true);
  private @Nullable Drawing drawing;

  /** What has been worked out for the present scene and size. */
  record Drawing(Frame frame, Backdrop backdrop, Traces traces) {}

  PlotChart(Composite parent, Scene scene, int scale) {
    super(parent, NO_AXIS_POSITION_UPDATE);
    this.scene = scene;
    pens = Pens.of(scale);
    area = getPlotArea().getControl();
    setBackground(Pens.PAPER);
    area.setBackground(Pens.PAPER);
    enableCompress(false);
    // The frame takes the place of SWTChart's titles, ticks, legend and layout.
    Arrays.stream(getListeners(SWT.Paint)).forEach(own -> removeListener(SWT.Paint, own));
    Arrays.stream(getAxisSet().getAxes()).forEach(axis -> axis.getGrid().setVisible(false));
    getLegend().setVisible(false);
    setLayout(new AreaLayout());
    addListener(SWT.Resize, event -> arrange());
    addListener(SWT.Paint, event -> drawing().ifPresent(now -> now.frame().paint(event.gc)));
    addListener(SWT.Dispose, event -> drawing().ifPresent(now -> now.backdrop().dispose()));
    paintInArea(true, (now, gc) -> now.backdrop().paint(gc));
    paintInArea(false, (now, gc) -> now.traces().paintDashed(gc, pens));
  }

  private void paintInArea(boolean behindSeries, BiConsumer<Drawing, GC> painter) {
    getPlotArea()
        .addCustomPaintListener(
            new ICustomPaintListener() {
              @Override
              public void paintControl(@Nullable PaintEvent event) {
                drawing().ifPresent(now -> painter.accept(now, Objects.requireNonNull(event).gc));
              }

              @Override
              public boolean drawBehindSeries() {
                return behindSeries;
              }
            });
  }

  Scene scene() {
    return scene;
  }

  Control area() {
    return area;
  }

  Optional<Drawing> drawing() {
    return Optional.ofNullable(drawing);
  }

  /** Shows one scene in each of a stack of charts, with their areas aligned. */
  static void show(List<PlotChart> stack, List<Scene> scenes) {
    GC gc = new GC(stack.getFirst());
    Pens pens = stack.getFirst().pens;
    int margin = scenes.stream().mapToInt(s -> Frame.leftMargin(gc, s, pens)).max().orElse(0);
    gc.dispose();
    for (int i = 0; i < stack.size(); i++) {
      PlotChart chart = stack.get(i);
      chart.scene = scenes.get(i);
      chart.place = new Frame.Place(margin, i == 0, i == stack.size() - 1);
      chart.arrange();
    }
  }

  private void arrange() {
    Point size = getSize();
    if (size.x == 0 || size.y == 0) {
      return;
    }
    GC gc = new GC(this);
    Frame frame = new Frame(gc, scene, pens, size, place);
    gc.dispose();
    drawing().ifPresent(old -> old.backdrop().dispose());

    Traces traces = new Traces(scene, frame.area().width, frame.area().height);
    suspendUpdate(true);
    traces.fill(getSeriesSet(), pens);
    drawing = new Drawing(frame, new Backdrop(scene, frame, pens), traces);
    area.setBounds(frame.area());
    suspendUpdate(false);
    redraw();
  }

  /** Paints the chart into a picture, without it being on the screen. */
  void paintInto(Image picture, int top) {
    Frame frame = drawing().orElseThrow().frame();
    Image whole = blank(getSize());
    Image inner = blank(area.getSize());
    Event event = new Event();
    event.widget = area;
    event.gc = new GC(inner);
    ((PaintListener) area).paintControl(new PaintEvent(event));
    event.gc.dispose();
    GC gc = new GC(whole);
    gc.drawImage(inner, frame.area().x, frame.area().y);
    frame.paint(gc);
    gc.dispose();
    gc = new GC(picture);
    gc.drawImage(whole, 0, top);
    gc.dispose();
    inner.dispose();
    whole.dispose();
  }

  /** A new image is white. */
  private Image blank(Point size) {
    return new Image(getDisplay(), size.x, size.y);
  }

  /** Leaves the plot area where the frame has put it. */
  private static final class AreaLayout extends Layout {
    @Override
    protected Point computeSize(@Nullable Composite chart, int width, int height, boolean flush) {
      return new Point(width, height);
    }

    @Override
    protected void layout(@Nullable Composite chart, boolean flush) {}
  }
}
