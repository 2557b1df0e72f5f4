package org.dispersa.study.tidy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dispersa.api.InputException;
import org.dispersa.api.NumberOrder;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.settings.Dimension;
import org.dispersa.format.common.SensorLine;

/** Gives positions along their line to channels that have points in space. */
final class Projection {
  private Projection() {}

  /**
   * The line of the channels that are used; none if they need none, or are not on one. Channels on
   * it that are left out count too, so that leaving one out moves no other.
   */
  static Optional<SensorLine> line(List<Channel> all, Predicate<Channel> used, Task task) {
    // The order of a file's functions is an accident; their numbers are the user's.
    List<Channel> located =
        NumberOrder.sorted(
            all.stream().filter(channel -> point(channel).isPresent()).toList(), Channel::name);
    List<Channel> kept = located.stream().filter(used).toList();
    if (kept.stream().noneMatch(channel -> channel.placement().point().isPresent())) {
      return Optional.empty();
    }
    Optional<String> fault = offLine(kept);
    if (fault.isPresent()) {
      task.warn(
          "points-off-line",
          "The sensors are not on a line, so they have no positions along one: "
              + fault.get()
              + ".");
      return Optional.empty();
    }
    SensorLine ofKept = through(kept);
    List<Channel> onLine =
        located.stream()
            .filter(used.or(channel -> ofKept.holds(point(channel).orElseThrow())))
            .toList();
    SensorLine line = through(onLine);
    Channel farthest = farthest(kept, line);
    if (distance(farthest, line) > SensorLine.STRAIGHT * line.length()) {
      task.warn(
          "points-near-line",
          "The sensors are not quite on a line: "
              + describe(farthest, line)
              + ". Positions are measured along it; check the coordinates.");
    }
    if (line.axis().isEmpty()) {
      Channel end =
          Collections.min(
              onLine,
              Comparator.comparingDouble(channel -> line.position(point(channel).orElseThrow())));
      task.inform(
          "slanted-line",
          "The line of the sensors follows no axis; positions count along it from "
              + Names.of(List.of(end))
              + ".");
    }
    return Optional.of(line);
  }

  /** How far from a line the channels are, in words, if they are too far to be on one. */
  static Optional<String> offLine(List<Channel> channels) {
    List<Channel> located =
        channels.stream().filter(channel -> point(channel).isPresent()).toList();
    if (located.isEmpty()) {
      return Optional.empty();
    }
    SensorLine line = through(located);
    Channel farthest = farthest(located, line);
    return line.holds(point(farthest).orElseThrow())
        ? Optional.empty()
        : Optional.of(describe(farthest, line));
  }

  /** Among points in space, a position alone is an x coordinate. */
  static Optional<Point> point(Placement place) {
    return place
        .point()
        .or(() -> place.position().stream().mapToObj(x -> new Point(x, 0, 0)).findFirst());
  }

  private static Optional<Point> point(Channel channel) {
    return point(channel.placement());
  }

  private static SensorLine through(List<Channel> channels) {
    for (Channel channel : channels) {
      Point point = point(channel).orElseThrow();
      if (Math.abs(point.x()) + Math.abs(point.y()) + Math.abs(point.z()) > SensorLine.LARGEST) {
        throw new InputException(
            "the coordinates of " + Names.of(List.of(channel)) + " are too large to be true");
      }
    }
    return SensorLine.through(
        channels.stream().map(channel -> point(channel).orElseThrow()).toList());
  }

  private static Channel farthest(List<Channel> channels, SensorLine line) {
    return Collections.max(
        channels, Comparator.comparingDouble(channel -> distance(channel, line)));
  }

  private static double distance(Channel channel, SensorLine line) {
    return line.distance(point(channel).orElseThrow());
  }

  private static String describe(Channel channel, SensorLine line) {
    return Names.of(List.of(channel))
        + " lies "
        + Dimension.LENGTH.format(distance(channel, line))
        + " off their line, which is "
        + Dimension.LENGTH.format(line.length())
        + " long";
  }
}
