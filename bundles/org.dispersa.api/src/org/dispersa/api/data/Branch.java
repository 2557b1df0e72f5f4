package org.dispersa.api.data;

import java.util.List;

/**
 * One continuous dispersion curve, over the frequencies at which it was found.
 *
 * @param label its name, which stays with it through crossings; it may be users' text
 * @param legs one curve, or several that share frequencies where the branch folds back
 */
public record Branch(String label, List<Curve> legs) {
  /** Copies the legs. */
  public Branch {
    legs = List.copyOf(legs);
    if (label.isBlank() || legs.isEmpty()) {
      throw new IllegalArgumentException("A branch needs a label and a curve");
    }
  }

  /** The points of all its legs, leg by leg. */
  public List<CurvePoint> points() {
    return legs.stream().flatMap(leg -> leg.points().stream()).toList();
  }
}
