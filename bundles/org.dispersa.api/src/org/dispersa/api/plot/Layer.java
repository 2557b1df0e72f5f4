package org.dispersa.api.plot;

import org.dispersa.api.data.Values;

/**
 * Something drawn in a plot. Later releases may add kinds. Layers with the same non-empty name
 * share a colour and a legend entry; those with an empty name have no entry.
 */
public sealed interface Layer {
  /** Its name in the legend. */
  String name();

  /** How a series is drawn. */
  enum Style {
    /** A solid line. */
    LINE,
    /** A dashed line, for a reference or a window. */
    DASHED,
    /** A marker at each point. */
    POINTS,
    /** Small grey markers, for values not to be trusted. They do not widen the y axis. */
    FAINT
  }

  /** Points, or a line through them that breaks at each NaN. */
  record Series(String name, Style style, Values x, Values y) implements Layer {
    /** Checks the lengths. */
    public Series {
      requireSize(y, x.size());
    }
  }

  /** The shaded area between two lines, with a gap at each NaN. */
  record Band(String name, Values x, Values low, Values high) implements Layer {
    /** Checks the lengths. */
    public Band {
      requireSize(low, x.size());
      requireSize(high, x.size());
    }
  }

  /** Thin vertical lines at the given x, such as band edges. */
  record Marks(String name, Values x) implements Layer {}

  /**
   * Colour over a grid; its name labels the colour scale.
   *
   * @param x the ascending centres of the columns
   * @param y the ascending centres of the rows
   * @param z the value of column i and row j at index {@code j * x.size() + i}; NaN is blank
   */
  record HeatMap(String name, Values x, Values y, Values z) implements Layer {
    /** Checks the lengths. */
    public HeatMap {
      requireSize(z, x.size() * y.size());
    }
  }

  private static void requireSize(Values values, int size) {
    if (values.size() != size) {
      throw new IllegalArgumentException("A layer needs " + size + " values, not " + values.size());
    }
  }
}
