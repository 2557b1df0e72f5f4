package org.dispersa.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.Dispersion;

/**
 * One line of a dispersion figure: a branch, or its part on one side of a fold.
 *
 * @param name in the legend; the legs of a branch share it, and so their colour
 * @param reference the exact or theoretical curve that it follows
 */
record Leg(String name, Curve curve, Optional<Curve> reference) {
  /** Every leg, by origin. A main branch that follows no reference is held to the main one. */
  static List<Leg> of(Map<String, Dispersion> found, Optional<Dispersion> reference) {
    List<Leg> legs = new ArrayList<>();
    for (Map.Entry<String, Dispersion> origin : found.entrySet()) {
      List<Branch> branches = origin.getValue().branches();
      String prefix = found.size() == 1 ? "Branch " : origin.getKey() + ", branch ";
      Optional<Curve> otherwise = reference.map(Dispersion::curve);
      for (Branch branch : branches) {
        String name = branches.size() == 1 ? origin.getKey() : prefix + branch.label();
        for (Curve curve : branch.legs()) {
          Optional<Curve> match = reference.flatMap(exact -> exact.match(curve));
          legs.add(new Leg(name, curve, match.isPresent() ? match : otherwise));
        }
        otherwise = Optional.empty();
      }
    }
    return legs;
  }
}
