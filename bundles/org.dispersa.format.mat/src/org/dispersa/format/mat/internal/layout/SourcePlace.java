package org.dispersa.format.mat.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.mat.internal.container.Variable;

/** Where a file says that the force acts: one number, a vector, or one for each coordinate. */
final class SourcePlace {
  private final List<Double> metres = new ArrayList<>();

  /** Looks near an array of values. */
  private SourcePlace(Variable anchor, ArrayRequest request) {
    for (String axis : List.of("(?:pos|position|location|point|xyz?|x)", "y", "z")) {
      List<Variable> found =
          request
              .workspace()
              .near(
                  anchor,
                  Places.SOURCE + " " + axis + Places.LENGTH,
                  at ->
                      at.isRealVector()
                          && at.size() + metres.size() <= 3
                          && !(at.rank() == 0 && at.words().endsWith("point")));
      if (found.isEmpty()) {
        break;
      }
      double scale = Places.metresPer(found.getFirst(), request);
      found.getFirst().values().stream().forEach(value -> metres.add(Decimals.times(value, scale)));
    }
    if (!metres.stream().allMatch(Double::isFinite)) {
      metres.clear();
    }
  }

  /**
   * The placements of some arrays' channels, with their forces.
   *
   * @param position that of the force along the line, if all share one
   */
  record Placed(List<Placement> placements, Optional<Double> position) {}

  /** Adds each array's force to its channels, unless it is one position that they all share. */
  static Placed around(List<Slicing> arrays, List<Placement> sensors, ArrayRequest request) {
    List<List<Double>> sources =
        arrays.stream().map(slicing -> new SourcePlace(slicing.array(), request).metres).toList();
    boolean shared = sources.stream().distinct().count() == 1;
    boolean inSpace = sensors.stream().anyMatch(sensor -> sensor.position().isEmpty());
    List<Placement> placements = new ArrayList<>();
    for (int i = 0; i < arrays.size(); i++) {
      List<Double> at = sources.get(i);
      for (Placement sensor :
          sensors.subList(placements.size(), placements.size() + arrays.get(i).channels())) {
        if (at.size() > 1 && inSpace) {
          placements.add(
              sensor.withSourcePoint(
                  new Point(at.get(0), at.get(1), at.size() > 2 ? at.get(2) : 0)));
        } else {
          placements.add(
              shared || at.isEmpty() ? sensor : sensor.withSourcePosition(at.getFirst()));
        }
      }
    }
    List<Double> first = sources.getFirst();
    return new Placed(
        placements,
        first.stream().filter(x -> shared && (first.size() == 1 || !inSpace)).findFirst());
  }
}
