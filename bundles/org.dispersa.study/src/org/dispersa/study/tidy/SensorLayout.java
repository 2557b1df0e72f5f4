package org.dispersa.study.tidy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.SensorLine;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Positions;
import org.dispersa.study.Study;

/**
 * Settles which channel stands where and where its force acts, from what the source found and what
 * the user says.
 */
public final class SensorLayout {
  /** Places that are less than a micrometre apart are the same. */
  private static final double SAME_PLACE = 1e-6;

  private final Task task;
  private final Predicate<Channel> used;
  private final List<Channel> channels = new ArrayList<>();

  /** The position or point of each channel's force. */
  private final List<Placement> forces = new ArrayList<>();

  private Optional<SensorLine> line = Optional.empty();

  private SensorLayout(Measurement found, Task task) {
    this.task = task;
    for (Channel channel : found.channels()) {
      Placement own = channel.placement();
      channels.add(channel.withPlacement(own.withNumber(own.number().orElse(channels.size() + 1))));
      forces.add(
          own.sourcePosition().isPresent() || own.sourcePoint().isPresent()
              ? place(own.sourcePosition(), own.sourcePoint())
              : place(found.sourcePosition(), Optional.empty()));
    }
    used = used(channels, task);
  }

  /**
   * The channels that are not left out, each with its number and, if it is known, its position. A
   * force that all share is the measurement's; otherwise each channel has that of its group.
   *
   * @param task carries the general settings and takes the notes
   */
  public static Measurement of(Measurement found, Task task) {
    SensorLayout layout = new SensorLayout(found, task);
    Optional<Positions> given = task.settings().find(GeneralSettings.POSITIONS);
    if (given.isEmpty()) {
      layout.project(task);
    } else {
      layout.project(new Task(Study.GENERAL, task.settings(), Progress.NONE));
      layout.replace(given.get());
    }
    task.settings().find(GeneralSettings.SOURCE_POSITION).ifPresent(layout::replaceForces);
    return layout.measurement();
  }

  private static Predicate<Channel> used(List<Channel> all, Task task) {
    Set<Double> excluded = new HashSet<>();
    Set<Double> numbers = all.stream().map(SensorLayout::number).collect(Collectors.toSet());
    for (double number :
        task.settings().find(GeneralSettings.EXCLUDE_CHANNELS).orElse(Values.EMPTY).toArray()) {
      if (!numbers.contains(number)) {
        throw new InputException(
            "channel "
                + Dimension.NONE.format(number)
                + " cannot be left out: the channels are numbered 1 to "
                + Collections.max(numbers).intValue());
      }
      excluded.add(number);
    }
    if (excluded.size() == numbers.size()) {
      throw new InputException("every channel is left out");
    }
    Predicate<Channel> used = channel -> !excluded.contains(number(channel));
    if (!excluded.isEmpty()) {
      task.inform(
          "channels-excluded",
          "Left out as asked: " + Names.of(all.stream().filter(used.negate()).toList()) + ".");
    }
    return used;
  }

  private static double number(Channel channel) {
    return channel.placement().number().orElseThrow();
  }

  private IntStream kept() {
    return IntStream.range(0, channels.size()).filter(i -> used.test(channels.get(i)));
  }

  /** Positions that every channel has stand, whatever their points. */
  private void project(Task notes) {
    if (kept().anyMatch(i -> channels.get(i).position().isEmpty())) {
      line = Projection.line(channels, used, notes);
      line.ifPresent(
          along ->
              channels.replaceAll(
                  channel -> channel.withPlacement(projected(channel.placement(), along))));
    }
    line.ifPresent(along -> forces.replaceAll(force -> projectedForce(force, along)));
  }

  /** Beside points on a slanted line, one number could be a coordinate or a distance. */
  private Placement projectedForce(Placement force, SensorLine along) {
    if (force.position().isPresent() && force.point().isEmpty() && along.axis().isEmpty()) {
      warnOfDroppedForce("it is one number, and the sensors' line follows no axis");
      return Placement.UNKNOWN;
    }
    return force.position().isPresent() ? force : projected(force, along);
  }

  private void warnOfDroppedForce(String reason) {
    if (task.settings().find(GeneralSettings.SOURCE_POSITION).isEmpty()) {
      task.warn(
          "source-position-dropped",
          "The input's force position is not used, since "
              + reason
              + "; give --source-position too.");
    }
  }

  private static Placement projected(Placement place, SensorLine along) {
    return Projection.point(place).map(along::position).map(place::withPosition).orElse(place);
  }

  /** A force from the file is on the file's axis, and means nothing on another of the user's. */
  private void replace(Positions given) {
    List<Channel> found = List.copyOf(channels);
    List<Placement> places = GivenPositions.of(given, found, used, task);
    for (int i = 0; i < found.size(); i++) {
      channels.set(i, found.get(i).withPlacement(at(found.get(i).placement(), places.get(i))));
    }
    line = Optional.empty();
    project(task);
    if (kept()
        .anyMatch(
            i -> found.get(i).position().isPresent() && !isSame(found.get(i), channels.get(i)))) {
      task.inform("positions-replaced", "The given positions replace those of the input.");
    }
    if (found.stream().allMatch(channel -> Projection.point(channel.placement()).isPresent())
        && kept()
            .anyMatch(i -> found.stream().noneMatch(channel -> isSame(channel, channels.get(i))))) {
      if (kept().anyMatch(i -> forces.get(i).position().isPresent())) {
        warnOfDroppedForce("the sensors were given other positions");
      }
      Collections.fill(forces, Placement.UNKNOWN);
    }
  }

  private static boolean isSame(Channel a, Channel b) {
    return Math.abs(a.position().orElse(Double.NaN) - b.position().orElse(Double.NaN)) < SAME_PLACE;
  }

  private void replaceForces(Placement given) {
    List<String> groups =
        kept().mapToObj(i -> channels.get(i).placement().group()).distinct().toList();
    if (Projection.point(given).isPresent() && groups.size() > 1) {
      if (forcePositions(kept()).size() > 1) {
        throw new InputException(
            "--source-position gives one place, but the groups "
                + Phrases.list(groups)
                + " have their forces at several; leave it out, or take one group");
      }
      task.inform(
          "source-position-shared",
          "The given force position is used for each of the groups " + Phrases.list(groups) + ".");
    }
    if (given.point().isPresent()
        && kept().allMatch(i -> channels.get(i).placement().point().isEmpty())) {
      throw new InputException(
          "--source-position gives coordinates, but the sensors have positions along a line only;"
              + " give one number, with '.' as the decimal mark");
    }
    Collections.fill(
        forces,
        given.position().isPresent()
            ? given
            : line.map(along -> projected(given, along)).orElse(given));
  }

  private List<Double> forcePositions(IntStream indices) {
    return indices
        .boxed()
        .flatMap(i -> forces.get(i).position().stream().boxed())
        .distinct()
        .toList();
  }

  private Measurement measurement() {
    Map<String, List<Integer>> groups =
        kept()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> channels.get(i).placement().group(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    groups.values().forEach(this::shareOneForce);
    List<OptionalDouble> positions =
        kept().mapToObj(i -> forces.get(i).position()).distinct().toList();
    boolean shared = positions.size() == 1;
    Measurement measurement =
        new Measurement(
            kept().mapToObj(i -> withForce(channels.get(i), forces.get(i), shared)).toList());
    return shared && positions.getFirst().isPresent()
        ? measurement.withSourcePosition(positions.getFirst().getAsDouble())
        : measurement;
  }

  private void shareOneForce(List<Integer> group) {
    List<Double> positions = forcePositions(group.stream().mapToInt(i -> i));
    if (positions.size() > 1) {
      task.warn(
          "source-positions-differ",
          "The input puts the force at different places ("
              + Phrases.list(positions.stream().map(Dimension.LENGTH::format).toList())
              + "). Channels make one set only if they share the force or, by reciprocity, the sensor.");
      group.forEach(i -> forces.set(i, Placement.UNKNOWN));
    } else if (positions.size() == 1) {
      group.forEach(i -> forces.set(i, forces.get(i).withPosition(positions.getFirst())));
    }
    line.ifPresent(
        along ->
            forces
                .get(group.getFirst())
                .point()
                .filter(point -> !along.holds(point))
                .ifPresent(
                    point ->
                        task.inform(
                            "force-off-line",
                            "The force acts "
                                + Dimension.LENGTH.format(along.distance(point))
                                + " off the line of the sensors; its position is that of the nearest point on the line.")));
  }

  private static Channel withForce(Channel channel, Placement force, boolean shared) {
    Placement place = at(channel.placement(), channel.placement());
    place = force.point().map(place::withSourcePoint).orElse(place);
    return channel.withPlacement(
        shared || force.position().isEmpty()
            ? place
            : place.withSourcePosition(force.position().getAsDouble()));
  }

  /** The same channel at another place, with nothing said of its force. */
  private static Placement at(Placement channel, Placement where) {
    return place(where.position(), where.point())
        .withNumber(channel.number().orElseThrow())
        .withFile(channel.file())
        .withGroup(channel.group());
  }

  private static Placement place(OptionalDouble position, Optional<Point> point) {
    Placement place = point.map(Placement.UNKNOWN::withPoint).orElse(Placement.UNKNOWN);
    return position.isPresent() ? place.withPosition(position.getAsDouble()) : place;
  }
}
