package org.dispersa.format.uff.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dispersa.format.uff.internal.dataset.Vector;

/**
 * The straight line that fits some points best.
 *
 * @param centre a point on it
 * @param direction its unit vector
 * @param origin the projection of the place from which positions count
 * @param length how far the points extend along it
 */
record Line(Vector centre, Vector direction, double origin, double length) {
  /** The distance from the line, as a share of its length, that passes without remark. */
  static final double STRAIGHT = 0.002;

  /** The share past which the points are not on a line. */
  static final double STRAIGHT_ENOUGH = 0.02;

  private static final int POWER_ITERATIONS = 8;

  /**
   * Fits a line. Along a global axis, positions are that coordinate; along any other line they
   * count from the end that is nearer to the first point.
   */
  static Line through(List<Vector> points) {
    Vector first = points.getFirst();
    Vector sum =
        points.stream()
            .map(point -> point.minus(first))
            .reduce(new Vector(0, 0, 0), (total, point) -> total.plus(1, point));
    Vector centre = first.plus(1.0 / points.size(), sum);
    Vector direction =
        points.stream()
            .map(point -> point.minus(first))
            .max(Comparator.comparingDouble(Vector::length))
            .orElseThrow();
    if (!(direction.length() > 0)) {
      return new Line(centre, Vector.AXES.getFirst(), 0, 0);
    }
    // Power iteration on the scatter matrix finds its principal axis.
    for (int i = 0; i < POWER_ITERATIONS; i++) {
      Vector next = new Vector(0, 0, 0);
      for (Vector point : points) {
        next = next.plus(point.minus(centre).dot(direction), point.minus(centre));
      }
      direction = next.unit();
    }
    int axis = Math.abs(direction.direction());
    boolean onAxis = axis > 0 && Math.abs(direction.dot(Vector.AXES.get(axis - 1))) > 1 - 1e-9;
    Vector along = onAxis ? Vector.AXES.get(axis - 1) : direction;
    DoubleSummaryStatistics extent = points.stream().mapToDouble(along::dot).summaryStatistics();
    return new Line(centre, along, onAxis ? 0 : extent.getMin(), extent.getMax() - extent.getMin());
  }

  double position(Vector point) {
    return point.dot(direction) - origin;
  }

  double distance(Vector point) {
    Vector offset = point.minus(centre);
    return offset.plus(-offset.dot(direction), direction).length();
  }
}
