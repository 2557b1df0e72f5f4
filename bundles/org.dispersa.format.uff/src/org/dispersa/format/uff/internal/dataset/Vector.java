package org.dispersa.format.uff.internal.dataset;

import java.util.List;

/** A point or a direction in space. */
public record Vector(double x, double y, double z) {
  /** The directions X, Y and Z. */
  public static final List<Vector> AXES =
      List.of(new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1));

  static Vector at(double[] numbers, int from) {
    return new Vector(numbers[from], numbers[from + 1], numbers[from + 2]);
  }

  /** This plus a multiple of another. */
  public Vector plus(double factor, Vector other) {
    return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  /** This less another. */
  public Vector minus(Vector other) {
    return plus(-1, other);
  }

  /** A multiple of this. */
  public Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  /** The scalar product. */
  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The same direction with length 1. */
  public Vector unit() {
    return times(1 / length());
  }

  /** Which of some axes it follows, as 1 to 3, negative if against it; 0 if it follows none. */
  public int directionIn(List<Vector> axes) {
    for (int axis = 0; axis < axes.size(); axis++) {
      double cosine = unit().dot(axes.get(axis).unit());
      if (Math.abs(cosine) > 0.99) {
        return cosine > 0 ? axis + 1 : -axis - 1;
      }
    }
    return 0;
  }
}
