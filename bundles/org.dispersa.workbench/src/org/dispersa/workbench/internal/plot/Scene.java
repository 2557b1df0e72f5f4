package org.dispersa.workbench.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.figures.Extent;
import org.dispersa.figures.Palette;
import org.dispersa.figures.Thinning;
import org.eclipse.swt.graphics.Color;

/**
 * A plot as it is on show.
 *
 * @param hidden the names of the layers that the user has switched off
 */
record Scene(Plot plot, Set<String> hidden, Span x, Span y) {
  /** Thinning keeps the extremes at any width, so a narrow one serves to find them. */
  private static final int COARSE = 200;

  /** Shows a stretch of x, with y fitted to what lies in it. */
  static Scene fitted(Plot plot, Set<String> hidden, Span x) {
    List<Layer> inView = new ArrayList<>();
    for (Layer layer : visible(plot, hidden)) {
      if (layer instanceof Layer.Series whole) {
        Layer.Series series = Thinning.series(whole, plot.x(), x.low(), x.high(), COARSE);
        Values y = within(x, series.x(), series.y(), Trace.isLine(series));
        inView.add(new Layer.Series("", series.style(), series.x(), y));
      } else if (layer instanceof Layer.Band band) {
        Values low = within(x, band.x(), band.low(), true);
        inView.add(new Layer.Band("", band.x(), low, within(x, band.x(), band.high(), true)));
      } else {
        inView.add(layer);
      }
    }
    Extent y = Extent.y(new Plot("", plot.x(), plot.y(), inView));
    return new Scene(plot, hidden, x, Span.of(y, plot.y().logarithmic()));
  }

  /** Blanks the values outside a span, but for the ends of a line's segments that enter it. */
  private static Values within(Span span, Values x, Values y, boolean joined) {
    int reach = joined ? 1 : 0;
    return Values.generate(
        x.size(),
        i -> {
          double before = x.get(Math.max(i - reach, 0));
          double after = x.get(Math.min(i + reach, x.size() - 1));
          boolean crosses =
              Math.min(before, after) <= span.high() && Math.max(before, after) >= span.low();
          return crosses || span.contains(x.get(i)) ? y.get(i) : Double.NaN;
        });
  }

  /** The stretch of x that holds all of some plots with the same horizontal axis. */
  static Span wholeX(List<Plot> plots) {
    Plot first = plots.getFirst();
    List<Layer> layers = plots.stream().flatMap(plot -> plot.layers().stream()).toList();
    Extent x = Extent.x(new Plot("", first.x(), first.y(), layers));
    return Span.of(x, first.x().logarithmic());
  }

  /** The layers that are switched on, back to front. */
  List<Layer> layers() {
    return visible(plot, hidden);
  }

  private static List<Layer> visible(Plot plot, Set<String> hidden) {
    return plot.layers().stream().filter(layer -> !hidden.contains(layer.name())).toList();
  }

  /** The colour of one of the plot's layers, whichever others are hidden. */
  Color colour(Layer layer) {
    int index = 0;
    // Equality would compare every value.
    while (plot.layers().get(index) != layer) {
      index++;
    }
    return Pens.colour(Palette.of(plot)[index]);
  }

  /** The topmost heat map, to which the colour scale belongs. */
  Optional<Layer.HeatMap> heatMap() {
    return plot.layers().reversed().stream()
        .filter(Layer.HeatMap.class::isInstance)
        .map(Layer.HeatMap.class::cast)
        .findFirst();
  }
}
