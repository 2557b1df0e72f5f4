package org.dispersa.numerics.beam;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dispersa.numerics.complex.Complex;

/**
 * A Timoshenko beam that also twists, by St Venant's theory: warping is free and costs nothing.
 * Deflection and twist are coupled through inertia where the centre of mass is off the shear
 * centre.
 *
 * <p>With the beam's roots k₁² and k₂², and b the radius of gyration about the shear centre, the
 * waves have (k² − k₁²)(k² − k₂²)(k² − λAb²E/GJ) = λ²Ae²(E/GJ)(rk² − rλ + A/I).
 *
 * @param torsionConstant J in m⁴
 * @param polarMoment of the area about the centre of mass, in m⁴
 * @param offset e in m, from the shear centre to the centre of mass, across the deflection
 */
public record TwistingBeam(Beam beam, double torsionConstant, double polarMoment, double offset) {
  private static final int MOST_STEPS = 100;

  /** b in m, about the shear centre. */
  public double gyrationRadius() {
    return Math.sqrt(polarMoment / beam.section().area() + offset * offset);
  }

  /** GJ/EI. */
  public double stiffnessRatio() {
    Material material = beam.material();
    return material.shearModulus()
        * torsionConstant
        / (material.youngsModulus() * beam.section().secondMoment());
  }

  /**
   * k² of the three waves at an angular frequency. With no offset they are bending, torsion and the
   * second flexural wave. With one they never cross, and come in order from the slowest.
   */
  public List<Complex> squaredWavenumbers(double omega) {
    Complex lambda = beam.axialSquared(omega);
    Complex inertia = lambda.times(beam.slenderness() / stiffnessRatio());
    List<Complex> apart =
        List.of(
            beam.flexuralSquared(lambda),
            inertia.times(Math.pow(gyrationRadius(), 2)),
            beam.secondFlexuralSquared(lambda));
    return offset == 0
        ? apart
        : coupled(apart, lambda, inertia.times(lambda).times(offset * offset));
  }

  /** Weierstrass's iteration. The cubic is kept in factors, so that small roots stay accurate. */
  private List<Complex> coupled(List<Complex> apart, Complex lambda, Complex coupling) {
    Complex[] roots = new Complex[apart.size()];
    // The starts differ from each other, also where the uncoupled curves cross.
    Arrays.setAll(roots, i -> apart.get(i).times(new Complex(1, 0.01 * (i + 1))));
    boolean moving = true;
    for (int step = 0; moving && step < MOST_STEPS; step++) {
      moving = false;
      for (int i = 0; i < roots.length; i++) {
        Complex s = roots[i];
        Complex left =
            s.minus(apart.get(0)).times(s.minus(apart.get(1))).times(s.minus(apart.get(2)));
        Complex right =
            s.minus(lambda).times(beam.shearRatio()).plus(beam.slenderness()).times(coupling);
        Complex others = s.minus(roots[(i + 1) % 3]).times(s.minus(roots[(i + 2) % 3]));
        Complex change = left.minus(right).over(others);
        roots[i] = s.minus(change);
        moving |= change.abs() > 1e-14 * s.abs();
      }
    }
    boolean real = lambda.im() == 0;
    return Arrays.stream(roots)
        .map(root -> real ? new Complex(root.re(), 0) : root)
        .sorted(Comparator.comparingDouble(root -> -root.re()))
        .toList();
  }
}
