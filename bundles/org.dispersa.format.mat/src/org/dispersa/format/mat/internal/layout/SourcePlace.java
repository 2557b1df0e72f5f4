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
  SourcePlace(Variable anchor, ArrayRequest request) {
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

  /** Its position along the line, if it is one number. */
  Optional<Double> position() {
    return metres.stream().filter(only -> metres.size() == 1).findFirst();
  }

  /** A placement with its point, if it is several. */
  Placement addTo(Placement placement) {
    return metres.size() < 2
        ? placement
        : placement.withSourcePoint(
            new Point(metres.get(0), metres.get(1), metres.size() > 2 ? metres.get(2) : 0));
  }
}
