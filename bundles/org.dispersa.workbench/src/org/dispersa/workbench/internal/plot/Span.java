package org.dispersa.workbench.internal.plot;

import org.dispersa.figures.Extent;

/** The stretch of an axis that is on show. */
record Span(double low, double high, boolean logarithmic) {
  /** Beyond this, neighbouring pixels would no longer differ in a double's leading digits. */
  private static final double FINEST = 1e-9;

  /** Within this, ratios of values do not overflow. */
  private static final double LARGEST = 1e150;

  /** An extent, cut to what can be drawn. */
  static Span of(Extent extent, boolean logarithmic) {
    double low = Math.max(extent.low(), logarithmic ? 1 / LARGEST : -LARGEST);
    Span span = new Span(low, Math.min(extent.high(), LARGEST), logarithmic);
    return span.isUsable() ? span : new Span(1, 10, logarithmic);
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end; NaN if it has no place. */
  double fraction(double value) {
    if (!Double.isFinite(value) || logarithmic && value <= 0) {
      return Double.NaN;
    }
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  /** The inverse of {@link #fraction}. */
  double valueAt(double fraction) {
    return logarithmic ? low * Math.pow(high / low, fraction) : low + fraction * (high - low);
  }

  /** The span between two fractions of this one, or this one if that cannot be drawn. */
  Span part(double from, double to) {
    Span part = new Span(valueAt(Math.min(from, to)), valueAt(Math.max(from, to)), logarithmic);
    return part.isUsable() ? part : this;
  }

  /** Shrinks it by a factor, keeping the value at the given fraction in its place. */
  Span zoom(double factor, double at) {
    return part(at - at / factor, at + (1 - at) / factor);
  }

  boolean contains(double value) {
    return value >= low && value <= high;
  }

  private boolean isUsable() {
    double size = Math.max(Math.abs(low), Math.abs(high));
    return high - low > FINEST * size
        && size >= 1 / LARGEST
        && size <= LARGEST
        && (!logarithmic || low >= 1 / LARGEST);
  }
}
