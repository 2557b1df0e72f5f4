package org.dispersa.figures;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/** The range of an axis or colour scale that shows a whole plot; {@code low < high} always. */
public record Extent(double low, double high) {
  private static final double MARGIN = 0.04;

  /** The horizontal range. It has a margin only where markers would be cut by the frame. */
  public static Extent x(Plot plot) {
    List<Values> shown = new ArrayList<>();
    List<Values> markers = new ArrayList<>();
    for (Layer layer : plot.layers()) {
      switch (layer) {
        case Layer.Series series -> {
          shown.add(series.x());
          if (series.style() == Layer.Style.POINTS) {
            markers.add(series.x());
          }
        }
        case Layer.Band band -> shown.add(band.x());
        case Layer.Marks marks -> shown.add(marks.x());
        case Layer.HeatMap map -> {
          return around(List.of(map.x()), plot.x().logarithmic(), 0);
        }
      }
    }
    Extent tight = around(shown, plot.x().logarithmic(), 0);
    boolean cut =
        markers.stream()
            .flatMapToDouble(Values::stream)
            .anyMatch(x -> x == tight.low || x == tight.high);
    return cut ? around(shown, plot.x().logarithmic(), MARGIN / 2) : tight;
  }

  /** The vertical range. Faint points count only if there is nothing else. */
  public static Extent y(Plot plot) {
    List<Values> shown = new ArrayList<>();
    List<Values> faint = new ArrayList<>();
    boolean logarithmic = plot.y().logarithmic();
    for (Layer layer : plot.layers()) {
      if (layer instanceof Layer.HeatMap map) {
        return around(List.of(map.y()), logarithmic, 0);
      } else if (layer instanceof Layer.Series series) {
        (series.style() == Layer.Style.FAINT ? faint : shown).add(series.y());
      } else if (layer instanceof Layer.Band band) {
        shown.add(band.low());
        shown.add(band.high());
      }
    }
    boolean any =
        shown.stream().flatMapToDouble(Values::stream).anyMatch(y -> isShown(y, logarithmic));
    return around(any ? shown : faint, logarithmic, MARGIN);
  }

  /** The range of a heat map's values. */
  static Extent z(Layer.HeatMap map) {
    return around(List.of(map.z()), false, 0);
  }

  private static boolean isShown(double value, boolean logarithmic) {
    return Double.isFinite(value) && (value > 0 || !logarithmic);
  }

  private static Extent around(List<Values> all, boolean logarithmic, double margin) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Values values : all) {
      for (int i = 0; i < values.size(); i++) {
        double value = values.get(i);
        if (isShown(value, logarithmic)) {
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
      }
    }
    if (low > high) {
      return logarithmic ? new Extent(1, 10) : new Extent(0, 1);
    }
    // Values that differ by rounding alone are drawn as the constant that they are.
    boolean flat = high - low <= 1e-5 * Math.abs(high);
    if (logarithmic) {
      double factor = flat ? 1.1 : Math.exp(margin * (Math.log(high) - Math.log(low)));
      return new Extent(low / factor, high * factor);
    }
    double room = !flat ? margin * (high - low) : high == 0 ? 1 : 0.01 * Math.abs(high);
    return new Extent(low - room, high + room);
  }
}
