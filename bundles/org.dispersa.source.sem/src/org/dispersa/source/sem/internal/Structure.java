package org.dispersa.source.sem.internal;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.beam.Beam;

/** A supported and loaded rod or beam. Loads and sensors lie between 0 and its length in metres. */
record Structure(
    Beam beam,
    WaveType wave,
    Optional<Torsion> torsion,
    double length,
    Support left,
    Support right,
    List<Load> loads,
    Values sensors) {
  /** The degrees of freedom at a node, which is also the number of waves in each direction. */
  int freedoms() {
    return torsion.isPresent() ? 3 : wave == WaveType.FLEXURAL ? 2 : 1;
  }

  /** The sum of the loads on a degree of freedom at a position. */
  double load(double position, int freedom) {
    return loads.stream()
        .filter(load -> load.position() == position && load.freedom() == freedom)
        .mapToDouble(Load::size)
        .sum();
  }

  /** Whether a support holds a degree of freedom at a position. */
  boolean isHeld(double position, int freedom) {
    return position == 0 && left.holds(freedom) || position == length && right.holds(freedom);
  }
}
