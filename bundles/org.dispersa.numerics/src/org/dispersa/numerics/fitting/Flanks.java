package org.dispersa.numerics.fitting;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;

/**
 * Poles that stand for the modes outside the fitted range. Seen from inside, those blur with
 * distance, so a ladder of poles at geometrically growing distances from each end represents them.
 */
final class Flanks {
  private static final double RATIO = 2.2;
  private static final double TOP = 3;

  private Flanks() {}

  /** The poles and, wherever none is near, the rungs; as many as the lines can carry. */
  static List<Pole> addTo(List<Pole> poles, Lines lines) {
    List<Pole> all = new ArrayList<>(poles);
    double spacing = (lines.last() - lines.first()) / (poles.size() + 1);
    for (double distance = spacing; distance < TOP * lines.last(); distance *= RATIO) {
      addRung(all, lines, lines.last(), distance);
      if (distance < lines.first() / 1.2) {
        addRung(all, lines, lines.first(), -distance);
      }
    }
    // Damping turns a rigid-body mode into a real pole near the origin.
    if (all.stream().noneMatch(pole -> pole.magnitude() < lines.first() / 2)
        && Pole.order(all) < lines.mostPoles()) {
      all.add(new Pole(-lines.first() / 4, 0));
    }
    return all;
  }

  private static void addRung(List<Pole> poles, Lines lines, double edge, double offset) {
    for (Pole pole : poles) {
      double ratio = (pole.im() - edge) / offset;
      if (ratio * ratio > 1 / RATIO && ratio * ratio < RATIO && ratio > 0) {
        return;
      }
    }
    if (Pole.order(poles) + 2 <= lines.mostPoles()) {
      poles.add(new Pole(-Math.abs(offset) / 20, edge + offset));
    }
  }
}
