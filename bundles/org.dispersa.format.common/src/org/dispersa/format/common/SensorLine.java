package org.dispersa.format.common;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Point;

/**
 * The straight line that fits some points best. It turns the coordinates of every format into
 * positions.
 *
 * @param centre a point on it
 * @param direction its unit vector
 * @param origin the projection of the place from which positions count
 * @param length how far the points extend along it
 * @param axis "x", "y" or "z" if positions are that coordinate; empty if they count from an end
 */
public record SensorLine(Point centre, Point direction, double origin, double length, String axis) {
  /** The distance from the line, as a share of its length, that passes without remark. */
  public static final double STRAIGHT = 0.002;

  /** The share past which points are not on the line, and a line not along an axis. */
  public static final double STRAIGHT_ENOUGH = 0.02;

  /** No coordinate is so many metres, and the powers of such numbers stay finite. */
  public static final double LARGEST = 1e12;

  private static final Point ZERO = new Point(0, 0, 0);
  private static final List<Point> AXES =
      List.of(new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1));
  private static final int POWER_ITERATIONS = 8;

  /**
   * Fits a line. Along an axis, positions are that coordinate; along any other line they count from
   * the end that is nearer to the first point.
   */
  public static SensorLine through(List<Point> points) {
    Point first = points.getFirst();
    List<Point> offsets = points.stream().map(point -> plus(point, -1, first)).toList();
    Point centre =
        plus(first, 1.0 / points.size(), offsets.stream().reduce(ZERO, (a, b) -> plus(a, 1, b)));
    Point direction = Collections.max(offsets, Comparator.comparingDouble(SensorLine::norm));
    if (norm(direction) == 0) {
      return new SensorLine(centre, AXES.getFirst(), 0, 0, "x");
    }
    // Power iteration on the scatter matrix finds its principal axis.
    for (int i = 0; i < POWER_ITERATIONS; i++) {
      Point next = ZERO;
      for (Point point : points) {
        Point offset = plus(point, -1, centre);
        next = plus(next, dot(offset, direction), offset);
      }
      direction = plus(ZERO, 1 / norm(next), next);
    }
    Point fitted = direction;
    DoubleSummaryStatistics extent =
        points.stream().mapToDouble(point -> dot(point, fitted)).summaryStatistics();
    double length = extent.getMax() - extent.getMin();
    for (int i = 0; i < AXES.size(); i++) {
      Point axis = AXES.get(i);
      Point forward = plus(ZERO, Math.signum(dot(fitted, axis)), fitted);
      if (norm(plus(forward, -1, axis)) < STRAIGHT_ENOUGH) {
        // Where only rounding parts the two, the coordinates come through unchanged.
        Point along = dot(forward, axis) > 1 - 1e-9 ? axis : forward;
        double origin = dot(centre, along) - dot(centre, axis);
        return new SensorLine(centre, along, origin, length, "xyz".substring(i, i + 1));
      }
    }
    return new SensorLine(centre, fitted, extent.getMin(), length, "");
  }

  /** The line through some points, if there are any and it holds them all. */
  public static Optional<SensorLine> holding(List<Point> points) {
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(through(points)).filter(line -> points.stream().allMatch(line::holds));
  }

  /**
   * A measurement with positions, if its channels have only points and these lie on a line. This is
   * for direct callers of a source; a study first leaves channels out, and tells what it found.
   */
  public static Measurement placed(Measurement found) {
    List<Point> points =
        found.channels().stream()
            .filter(channel -> channel.position().isEmpty())
            .flatMap(channel -> channel.placement().point().stream())
            .toList();
    return points.size() < found.channels().size()
        ? found
        : holding(points).map(line -> line.place(found)).orElse(found);
  }

  private Measurement place(Measurement found) {
    Measurement placed =
        found.withChannels(
            found.channels().stream()
                .map(one -> one.withPosition(position(one.placement().point().orElseThrow())))
                .toList());
    List<Optional<Point>> forces =
        found.channels().stream().map(one -> one.placement().sourcePoint()).distinct().toList();
    return forces.size() == 1 && forces.getFirst().isPresent()
        ? placed.withSourcePosition(position(forces.getFirst().get()))
        : placed;
  }

  /** How far along the line a point is. */
  public double position(Point point) {
    return dot(point, direction) - origin;
  }

  /** Whether a point is near enough to count as on the line. */
  public boolean holds(Point point) {
    return distance(point) <= STRAIGHT_ENOUGH * length;
  }

  /** How far from the line a point is. */
  public double distance(Point point) {
    Point offset = plus(point, -1, centre);
    return norm(plus(offset, -dot(offset, direction), direction));
  }

  private static Point plus(Point a, double factor, Point b) {
    return new Point(a.x() + factor * b.x(), a.y() + factor * b.y(), a.z() + factor * b.z());
  }

  private static double dot(Point a, Point b) {
    return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
  }

  private static double norm(Point a) {
    return Math.sqrt(dot(a, a));
  }
}
