package org.dispersa.numerics.beam;

import org.dispersa.numerics.complex.Complex;

/**
 * Damping spread evenly through the material. A mode's damping ratio is about α/2ω + βω/2 + η/2.
 *
 * @param mass α in 1/s, in proportion to the mass
 * @param stiffness β in s, in proportion to the stiffness
 * @param lossFactor η, the same at all frequencies and therefore not causal
 */
public record Damping(double mass, double stiffness, double lossFactor) {
  /** No damping. */
  public static final Damping NONE = new Damping(0, 0, 0);

  /** What multiplies both moduli at an angular frequency. */
  public Complex onModuli(double omega) {
    return new Complex(1, lossFactor + stiffness * omega);
  }

  /** What multiplies the density at an angular frequency. */
  public Complex onDensity(double omega) {
    return new Complex(1, -mass / omega);
  }
}
