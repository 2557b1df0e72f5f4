package org.dispersa.study.tidy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.settings.Dimension;

/** Sorts records whose force acts at several places into groups that each sample one wave field. */
final class RovingForce {
  private RovingForce() {}

  /** Where something stands, as far as that is known. */
  private record Place(OptionalDouble position, Optional<Point> point) {
    static Place ofSensor(Trace trace) {
      return new Place(trace.placement().position(), trace.placement().point());
    }

    static Place ofForce(Trace trace) {
      return new Place(trace.placement().sourcePosition(), trace.placement().sourcePoint());
    }

    Optional<String> label() {
      return position.isPresent()
          ? Optional.of(Dimension.LENGTH.format(position.getAsDouble()))
          : point.map(at -> "(" + at.x() + ", " + at.y() + ", " + at.z() + ") m");
    }
  }

  /** With more force positions than sensors, they change roles by reciprocity. */
  static List<Take> apply(List<Take> takes, Task task) {
    List<Trace> traces = takes.stream().flatMap(take -> take.responses().stream()).toList();
    long forces = count(traces, Place::ofForce);
    if (forces == 1 || traces.stream().anyMatch(one -> Place.ofForce(one).label().isEmpty())) {
      return takes;
    }
    long groups = count(traces, trace -> trace.placement().group());
    long sensors = count(traces, RovingForce::sensor);
    if (forces <= sensors) {
      return count(traces, trace -> List.of(trace.placement().group(), Place.ofForce(trace)))
              == groups
          ? takes
          : changed(takes, trace -> trace.withPlacement(grouped(trace.placement(), force(trace))));
    }
    task.inform(
        "reciprocity",
        "The force roves, so by reciprocity its "
            + forces
            + " points are the channels, and the sensor stands in its place.");
    return changed(takes, trace -> reciprocal(trace, sensors > 1));
  }

  private static long count(List<Trace> traces, Function<Trace, Object> key) {
    return traces.stream().map(key).distinct().count();
  }

  private static String sensor(Trace trace) {
    return Place.ofSensor(trace).label().map(at -> "sensor at " + at).orElse(trace.name());
  }

  private static String force(Trace trace) {
    return "force at " + Place.ofForce(trace).label().orElseThrow();
  }

  private static Placement grouped(Placement place, String group) {
    return place.withGroup(place.group().isEmpty() ? group : place.group() + ", " + group);
  }

  private static Trace reciprocal(Trace trace, boolean severalSensors) {
    Placement found = trace.placement();
    Placement place = Placement.UNKNOWN.withFile(found.file()).withGroup(found.group());
    place = found.sourcePoint().map(place::withPoint).orElse(place);
    place = found.point().map(place::withSourcePoint).orElse(place);
    if (found.sourcePosition().isPresent()) {
      place = place.withPosition(found.sourcePosition().getAsDouble());
    }
    if (found.position().isPresent()) {
      place = place.withSourcePosition(found.position().getAsDouble());
    }
    return new Trace(force(trace), trace.size(), trace::samples)
        .withPlacement(severalSensors ? grouped(place, sensor(trace)) : place);
  }

  private static List<Take> changed(List<Take> takes, UnaryOperator<Trace> change) {
    return takes.stream()
        .map(take -> take.withResponses(take.responses().stream().map(change).toList()))
        .toList();
  }
}
