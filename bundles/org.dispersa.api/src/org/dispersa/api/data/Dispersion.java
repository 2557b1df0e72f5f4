package org.dispersa.api.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All that an estimator found: its main curve, and every branch. */
public final class Dispersion {
  /** Curves whose wavenumbers are further apart than this, on a log scale, are different waves. */
  private static final double SAME_WAVE = 0.2;

  private final Curve curve;
  private final List<Branch> branches;

  /**
   * Gathers branches with distinct labels.
   *
   * @param curve the main branch, with a point at every frequency that was asked for
   * @param branches the main one first; each has points at some of those frequencies
   */
  public Dispersion(Curve curve, List<Branch> branches) {
    this.curve = curve;
    this.branches = List.copyOf(branches);
    if (branches.isEmpty()
        || branches.stream().map(Branch::label).distinct().count() < branches.size()) {
      throw new IllegalArgumentException("A dispersion needs branches with distinct labels");
    }
  }

  /** One curve alone, labelled {@code 1}. */
  public static Dispersion of(Curve curve) {
    return new Dispersion(curve, List.of(new Branch("1", List.of(curve))));
  }

  /** The main branch, with a point at every frequency that was asked for. */
  public Curve curve() {
    return curve;
  }

  /** Every branch, the main one first. */
  public List<Branch> branches() {
    return branches;
  }

  /**
   * The leg that another curve follows: the nearest in wavenumber, by the median over that curve's
   * trusted rows, or over all if it has none. It is empty if no leg comes within about 20 %.
   */
  public Optional<Curve> match(Curve other) {
    List<CurvePoint> rows =
        other.okPoints().isEmpty()
            ? other.points().stream().filter(point -> point.wavenumber() > 0).toList()
            : other.okPoints();
    return branches.stream()
        .flatMap(branch -> branch.legs().stream())
        .filter(leg -> distance(leg, rows) < SAME_WAVE)
        .min(Comparator.comparingDouble(leg -> distance(leg, rows)));
  }

  /** A row that the leg does not reach gives NaN, which sorts as the furthest. */
  private static double distance(Curve leg, List<CurvePoint> rows) {
    return rows.stream()
        .mapToDouble(
            row -> leg.interpolate(CurvePoint::wavenumber, row.frequencyHz()) / row.wavenumber())
        .map(ratio -> Math.abs(Math.log(ratio)))
        .sorted()
        .skip(rows.size() / 2)
        .findFirst()
        .orElse(Double.NaN);
  }
}
