package org.dispersa.numerics.beam;

import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.complex.Complex;

/**
 * A uniform waveguide: an elementary rod along its axis, and a Timoshenko beam in flexure. Waves
 * travel as exp(iωt − ikx), so a damped wavenumber has a negative imaginary part.
 *
 * <p>With λ = ρω²/E and r = E/κG, the rod has k² = λ and the beam (k² − λ)(k² − rλ) = λA/I.
 *
 * @param shearFactor Timoshenko's κ
 */
public record Beam(CrossSection section, Material material, double shearFactor, Damping damping) {
  /** An undamped beam whose shear factor matches the Rayleigh speed. */
  public static Beam of(CrossSection section, Material material) {
    return new Beam(section, material, material.rayleighShearFactor(), Damping.NONE);
  }

  /** A copy with damping. */
  public Beam withDamping(Damping value) {
    return new Beam(section, material, shearFactor, value);
  }

  /** The frequency above which a second flexural wave travels. */
  public double cutOnHz() {
    return Math.sqrt(material.youngsModulus() / material.density() * slenderness() / shearRatio())
        / (2 * Math.PI);
  }

  /** The exact curve of the rod's wave or of the first flexural wave. */
  public Curve curve(WaveType wave, Values frequenciesHz) {
    return new Curve(frequenciesHz.stream().mapToObj(hertz -> point(wave, hertz)).toList());
  }

  /** The exact wavenumber, group velocity 1 / (d Re k / dω) and attenuation at one frequency. */
  public CurvePoint point(WaveType wave, double frequencyHz) {
    double omega = 2 * Math.PI * frequencyHz;
    Complex lambda = axialSquared(omega);
    Complex squared = wave == WaveType.FLEXURAL ? flexuralSquared(lambda) : lambda;
    Complex slope = Complex.ONE;
    if (wave == WaveType.FLEXURAL) {
      // d(k²)/dλ, from differentiating the beam's equation as it stands.
      double r = shearRatio();
      slope =
          squared
              .times(1 + r)
              .minus(lambda.times(2 * r))
              .plus(slenderness())
              .over(squared.times(2).minus(lambda.times(1 + r)));
    }
    Complex logSlopeOfLambda =
        Complex.ONE
            .over(damping.onDensity(omega))
            .plus(1)
            .times(1 / omega)
            .minus(new Complex(0, damping.stiffness()).over(damping.onModuli(omega)));
    Complex k = squared.sqrt();
    double slowness = slope.times(lambda).times(logSlopeOfLambda).over(k).re() / 2;
    return CurvePoint.of(frequencyHz, k.re(), 1 / slowness).withAttenuation(0 - k.im());
  }

  /** λ, the square of the rod's wavenumber, at an angular frequency. */
  public Complex axialSquared(double omega) {
    return damping
        .onDensity(omega)
        .over(damping.onModuli(omega))
        .times(material.density() * omega * omega / material.youngsModulus());
  }

  /** k² of the first flexural wave, given λ. */
  public Complex flexuralSquared(Complex lambda) {
    double r = shearRatio();
    // Two roots rather than one of the product, which heavy damping carries over the branch cut.
    Complex root =
        lambda.sqrt().times(lambda.times((1 - r) * (1 - r) / 4).plus(slenderness()).sqrt());
    return lambda.times((1 + r) / 2).plus(root);
  }

  /** k² of the second flexural wave, given λ. Its real part is negative below the cut-on. */
  public Complex secondFlexuralSquared(Complex lambda) {
    // The product of the two roots gives the second without cancellation.
    Complex product = lambda.times(shearRatio()).plus(-slenderness()).times(lambda);
    return product.over(flexuralSquared(lambda));
  }

  /** r = E/κG. */
  public double shearRatio() {
    return material.youngsModulus() / (shearFactor * material.shearModulus());
  }

  /** A/I in 1/m². */
  public double slenderness() {
    return section.area() / section.secondMoment();
  }
}
