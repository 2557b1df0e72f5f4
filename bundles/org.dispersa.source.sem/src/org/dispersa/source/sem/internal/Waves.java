package org.dispersa.source.sem.internal;

import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.beam.Beam;
import org.dispersa.numerics.complex.Complex;

/**
 * The free waves of a waveguide at one frequency.
 *
 * <p>A state lists the displacements at a section and then the forces that work on them. It is
 * scaled by a length ℓ and the rigidity, so that its entries are of like size: (u/ℓ, N/EA) for a
 * rod and (w/ℓ, φ, Vℓ²/EI, Mℓ/EI) for a beam.
 */
sealed interface Waves {
  /** The waves at an angular frequency, in a structure of the given length. */
  static Waves of(Beam beam, WaveType type, double omega, double length) {
    Complex lambda = beam.axialSquared(omega);
    Complex modulus = beam.damping().onModuli(omega).times(beam.material().youngsModulus());
    Complex squared = type == WaveType.FLEXURAL ? beam.flexuralSquared(lambda) : lambda;
    double scale = Math.min(length, 1 / Math.sqrt(squared.abs()));
    double area = scale * scale;
    if (type == WaveType.LONGITUDINAL) {
      return new Axial(scale, modulus.times(beam.section().area()), lambda.times(area));
    }
    return new Flexural(
        scale,
        modulus.times(beam.section().secondMoment()),
        lambda.times(area),
        beam.shearRatio(),
        beam.slenderness() * area,
        squared.times(area));
  }

  /** ℓ in metres: 1/|k| of the shortest wave, or the structure's length if that is less. */
  double scale();

  /** The scaled force that equals a unit load on a degree of freedom. */
  Complex unitLoad(int freedom);

  /** The derivative of a state along x/ℓ: the equations of motion. */
  Complex[] slope(Complex[] state);

  /** γ of a wave that varies as exp(−γx/ℓ) and does not grow with x. Wave 0 is the shortest. */
  Complex decay(int wave);

  /** The state of the wave exp(−γx/ℓ) at x = 0, for γ of either sign. */
  Complex[] shape(Complex decay);

  /** γ = ±ik, from (kℓ)². */
  private static Complex decayOf(Complex squared) {
    return squared.times(-1).sqrt();
  }

  /** The elementary rod, with inertia λℓ². */
  record Axial(double scale, Complex rigidity, Complex inertia) implements Waves {
    @Override
    public Complex unitLoad(int freedom) {
      return Complex.ONE.over(rigidity);
    }

    @Override
    public Complex[] slope(Complex[] state) {
      return new Complex[] {state[1], state[0].times(inertia).times(-1)};
    }

    @Override
    public Complex decay(int wave) {
      return decayOf(inertia);
    }

    @Override
    public Complex[] shape(Complex decay) {
      return new Complex[] {Complex.ONE, decay.times(-1)};
    }
  }

  /** The Timoshenko beam, with inertia λℓ², slenderness Aℓ²/I and the first wave's (kℓ)². */
  record Flexural(
      double scale,
      Complex rigidity,
      Complex inertia,
      double shearRatio,
      double slenderness,
      Complex first)
      implements Waves {
    /** The least (kℓ)² of the second wave. At the cut-on itself its two directions coincide. */
    private static final double LEAST_SQUARED = 1e-14;

    @Override
    public Complex unitLoad(int freedom) {
      return new Complex(freedom == 0 ? scale * scale : scale, 0).over(rigidity);
    }

    @Override
    public Complex[] slope(Complex[] state) {
      return new Complex[] {
        state[1].plus(state[2].times(shearRatio / slenderness)),
        state[3],
        state[0].times(inertia).times(-slenderness),
        state[1].times(inertia).plus(state[2]).times(-1)
      };
    }

    @Override
    public Complex decay(int wave) {
      if (wave == 0) {
        return decayOf(first);
      }
      // The product of the two roots gives the second without cancellation.
      Complex second = inertia.times(shearRatio).plus(-slenderness).times(inertia).over(first);
      return decayOf(second.abs() < LEAST_SQUARED ? new Complex(LEAST_SQUARED, 0) : second);
    }

    @Override
    public Complex[] shape(Complex decay) {
      // Not divided through by w, which the second wave lacks at its cut-on.
      Complex rotation = decay.times(decay).plus(inertia.times(shearRatio));
      return new Complex[] {
        decay.times(-1), rotation, inertia.times(-slenderness), rotation.times(decay).times(-1)
      };
    }
  }
}
