package org.dispersa.api.data;

/** A place in space, in metres. */
public record Point(double x, double y, double z) {
  /** Checks that it is finite. */
  public Point {
    if (!Double.isFinite(x + y + z)) {
      throw new IllegalArgumentException("A point needs finite coordinates");
    }
  }
}
