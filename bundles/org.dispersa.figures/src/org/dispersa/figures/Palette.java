package org.dispersa.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/** Colours as 0xRRGGBB, for a white ground, that stay distinct under colour blindness. */
public final class Palette {
  /** Values not to be trusted, and marks. */
  public static final int GREY = 0x9AA3AD;

  /** A dashed line with no solid one of its name: a reference or a model. */
  public static final int INK = 0x1B232C;

  /** Okabe and Ito's colours without the yellow, then three of Tol's. */
  private static final int[] SERIES = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x882255, 0x999933
  };

  /**
   * Colours that stand out from those of a heat map. The warm ones of the series keep their places,
   * so that no colour means one branch here and another in the next figure.
   */
  private static final int[] OVER_HEAT = {
    0xE61EC8, 0xD55E00, 0x8C5A2B, 0xCC79A7, 0xE69F00, 0xFF9D9A, 0xEE0033, 0x882255
  };

  private Palette() {}

  /** The colour of each of a plot's layers. Layers with the same name get the same colour. */
  public static int[] of(Plot plot) {
    List<Layer> layers = plot.layers();
    int[] choice = layers.stream().anyMatch(Layer.HeatMap.class::isInstance) ? OVER_HEAT : SERIES;
    Map<String, Integer> byName = new HashMap<>();
    for (Layer layer : layers) {
      if (!isGrey(layer) && !isDashed(layer)) {
        byName.putIfAbsent(layer.name(), choice[byName.size() % choice.length]);
      }
    }
    int next = byName.size();
    boolean inkIsFree = choice == SERIES;
    for (Layer layer : layers) {
      if (isDashed(layer) && !byName.containsKey(layer.name())) {
        byName.put(layer.name(), inkIsFree ? INK : choice[next++ % choice.length]);
        inkIsFree = false;
      }
    }
    return layers.stream()
        .mapToInt(layer -> isGrey(layer) ? GREY : byName.getOrDefault(layer.name(), GREY))
        .toArray();
  }

  private static boolean isGrey(Layer layer) {
    return layer instanceof Layer.Series series
        ? series.style() == Layer.Style.FAINT
        : !(layer instanceof Layer.Band);
  }

  private static boolean isDashed(Layer layer) {
    return layer instanceof Layer.Series series && series.style() == Layer.Style.DASHED;
  }
}
