package org.dispersa.api.data;

import java.util.List;

/** All that an estimator found: its main curve, and every branch. */
public final class Dispersion {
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
}
