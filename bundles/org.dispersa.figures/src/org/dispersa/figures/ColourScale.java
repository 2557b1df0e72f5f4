package org.dispersa.figures;

import org.dispersa.api.plot.Layer;

/**
 * The colours of a heat map, as 0xRRGGBB. A map with values of both signs gets a scale that is
 * white at zero; any other runs from white to dark blue. The stops are ColorBrewer's.
 */
public record ColourScale(double low, double high) {
  private static final int[] SEQUENTIAL = {
    0xFFFFFF, 0xEDF8B1, 0xC7E9B4, 0x7FCDBB, 0x41B6C4, 0x1D91C0, 0x225EA8, 0x253494, 0x081D58
  };
  private static final int[] DIVERGING = {
    0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xFFFFFF, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B
  };

  /** The scale that spans a map's values. */
  public static ColourScale of(Layer.HeatMap map) {
    Extent values = Extent.z(map);
    double size = Math.max(-values.low(), values.high());
    if (values.low() < 0 && values.high() > 0) {
      return new ColourScale(-size, size);
    }
    boolean nearZero = values.low() > 0 && values.low() < 0.1 * size;
    return new ColourScale(nearZero ? 0 : values.low(), values.high());
  }

  /** The colour of a value, which must not be NaN. */
  public int colour(double value) {
    int[] stops = low < 0 && high > 0 ? DIVERGING : SEQUENTIAL;
    double place = Math.clamp((value - low) / (high - low), 0, 1) * (stops.length - 1);
    int stop = Math.min((int) place, stops.length - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = stops[stop] >> shift & 0xFF;
      int to = stops[stop + 1] >> shift & 0xFF;
      colour |= (int) Math.round(from + (to - from) * (place - stop)) << shift;
    }
    return colour;
  }
}
