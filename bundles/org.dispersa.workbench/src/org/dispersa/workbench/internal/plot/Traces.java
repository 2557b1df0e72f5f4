package org.dispersa.workbench.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.plot.Layer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;

/** All the series of a scene: handed to SWTChart, and searched for the cursor. */
final class Traces {
  private static final int BUSY_CORNERS = 400;
  private static final int SNAP_PIXELS = 30;

  private final Scene scene;
  private final int width;
  private final int height;
  private final List<Trace> traces = new ArrayList<>();

  /** A point of a named series. */
  record Sample(String name, double x, double y) {}

  Traces(Scene scene, int width, int height) {
    this.scene = scene;
    this.width = width;
    this.height = height;
    for (Layer layer : scene.layers()) {
      if (layer instanceof Layer.Series whole) {
        traces.add(new Trace(whole, scene, width, height));
      }
    }
  }

  static int radius(Layer.Series series) {
    return series.style() == Layer.Style.FAINT || series.x().size() > 500 ? 2 : 3;
  }

  /** Replaces a chart's series. SWTChart's lines have no gaps, so each piece is a series. */
  void fill(ISeriesSet set, Pens pens) {
    for (ISeries<?> old : set.getSeries()) {
      set.deleteSeries(old.getId());
    }
    int count = 0;
    for (Trace trace : traces) {
      Layer.Style style = trace.whole().style();
      boolean line = style == Layer.Style.LINE;
      Color colour = scene.colour(trace.whole());
      for (int[] piece : style == Layer.Style.DASHED ? List.<int[]>of() : trace.pieces()) {
        ILineSeries<?> series =
            (ILineSeries<?>) set.createSeries(ISeries.SeriesType.LINE, "piece " + count++);
        series.setXSeries(Arrays.stream(piece).mapToDouble(trace::across).toArray());
        series.setYSeries(Arrays.stream(piece).mapToDouble(trace::up).toArray());
        series.setLineStyle(line ? LineStyle.SOLID : LineStyle.NONE);
        series.setLineColor(colour);
        series.setLineWidth(pens.pixels(isBusy(trace) ? 1 : 2));
        series.setAntialias(SWT.ON);
        series.setSymbolType(
            line ? ILineSeries.PlotSymbolType.NONE : ILineSeries.PlotSymbolType.CIRCLE);
        series.setSymbolSize(pens.pixels(radius(trace.whole())));
        series.setSymbolColor(colour);
      }
    }
  }

  /** A line with many turns reads better, and draws faster, when it is thin. */
  private static boolean isBusy(Trace trace) {
    return trace.pieces().stream().mapToInt(piece -> piece.length).sum() > BUSY_CORNERS;
  }

  /** Paints the dashed lines. SWTChart's own dashes are so close that they hide what they cover. */
  void paintDashed(GC gc, Pens pens) {
    gc.setAntialias(SWT.ON);
    for (Trace trace : traces) {
      if (trace.whole().style() == Layer.Style.DASHED) {
        gc.setForeground(scene.colour(trace.whole()));
        gc.setLineAttributes(pens.dashed(isBusy(trace) ? 1 : 1.5f));
        for (int[] piece : trace.pieces()) {
          int[] line = new int[2 * piece.length];
          for (int i = 0; i < piece.length; i++) {
            line[2 * i] = (int) (trace.across(piece[i]) * width);
            line[2 * i + 1] = (int) ((1 - trace.up(piece[i])) * height);
          }
          gc.drawPolyline(line);
        }
      }
    }
    gc.setLineAttributes(new LineAttributes(1));
  }

  /** The point nearest to a place given in fractions of the area, if any is near. */
  Optional<Sample> nearest(double across, double up) {
    Optional<Sample> nearest = Optional.empty();
    double least = SNAP_PIXELS;
    for (Trace trace : traces) {
      for (int i = 0; i < trace.thin().x().size(); i++) {
        double distance =
            Math.hypot((trace.across(i) - across) * width, (trace.up(i) - up) * height);
        // Where a model or reference covers the data, the data, which comes first, is read.
        if (distance < least - 0.01 && trace.isInView(i)) {
          least = distance;
          Layer.Series thin = trace.thin();
          nearest = Optional.of(new Sample(thin.name(), thin.x().get(i), thin.y().get(i)));
        }
      }
    }
    return nearest;
  }
}
