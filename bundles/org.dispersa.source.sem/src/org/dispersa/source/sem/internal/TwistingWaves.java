package org.dispersa.source.sem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dispersa.numerics.beam.Beam;
import org.dispersa.numerics.beam.TwistingBeam;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/**
 * The {@link Waves} of a beam that bends and twists. In scaled form its state (w, φ, θ, V, M, T)
 * obeys
 *
 * <pre>
 * w′ = φ + shear·V    V′ = −mass·(w + offset·θ)
 * φ′ = M              M′ = −V − rotary·φ
 * θ′ = twist·T        T′ = −mass·(offset·w + θ)
 * </pre>
 */
record TwistingWaves(Phasors mass, Phasors rotary, double shear, double twist, double offset) {
  /** The waves at ascending angular frequencies, in a structure of the given length. */
  static Waves of(Torsion torsion, double length, double[] omegas) {
    TwistingBeam twisting = torsion.beam();
    Beam beam = twisting.beam();
    List<List<Complex>> roots =
        Arrays.stream(omegas).mapToObj(twisting::squaredWavenumbers).toList();
    double largest = roots.getLast().stream().mapToDouble(Complex::abs).max().orElseThrow();
    double scale = Math.min(length, 1 / Math.sqrt(largest));
    double area = scale * scale;
    double radius = twisting.gyrationRadius();
    Phasors rotary = Phasors.generate(omegas.length, i -> beam.axialSquared(omegas[i])).times(area);
    TwistingWaves equations =
        new TwistingWaves(
            rotary.times(beam.slenderness() * area),
            rotary,
            beam.shearRatio() / (beam.slenderness() * area),
            radius * radius / (twisting.stiffnessRatio() * area),
            twisting.offset() / radius);

    List<Phasors> decays = new ArrayList<>();
    List<List<Phasors>> shapes = new ArrayList<>();
    for (int wave = 0; wave < 3; wave++) {
      int which = wave;
      Phasors decay =
          Waves.decay(
              Phasors.generate(
                  omegas.length, i -> Waves.offCutOn(roots.get(i).get(which).times(area))));
      decays.add(decay);
      shapes.addAll(equations.shapes(decay));
    }
    Phasors perMoment = Waves.compliance(beam, omegas).times(scale / beam.section().secondMoment());
    return new Waves(
        scale,
        List.of(perMoment.times(scale), perMoment, perMoment.times(scale / radius)),
        decays,
        shapes,
        equations::slope,
        state -> sum(state.get(0), torsion.sensorOffset() / radius, state.get(2)));
  }

  private List<Phasors> slope(List<Phasors> state) {
    return List.of(
        sum(state.get(1), shear, state.get(3)),
        state.get(4),
        state.get(5).times(twist),
        sum(state.get(0), offset, state.get(2)).times(mass).times(-1),
        state.get(1).times(rotary).add(Complex.ONE, state.get(3)).times(-1),
        sum(state.get(2), offset, state.get(0)).times(mass).times(-1));
  }

  /** The states of the wave exp(−γx), and of its mirror image. */
  private List<List<Phasors>> shapes(Phasors decay) {
    int lines = decay.size();
    Phasors squared = decay.times(decay);
    // For a rotation of γ, these are −V/γ and w.
    Phasors force = sum(squared, 1, rotary);
    Phasors deflection = Phasors.generate(lines, i -> force.get(i).times(shear).plus(-1));
    // The balances of force and of torque each fix the ratio of bending to twist. The one with the
    // larger terms is used, as the other may be all rounding.
    Phasors bentForce = squared.times(force).add(mass, deflection);
    Phasors twistedForce = mass.times(offset);
    Phasors bentTorque = twistedForce.times(deflection);
    Phasors twistedTorque = sum(mass, 1 / twist, squared);
    Complex[][] mix = new Complex[lines][];
    for (int i = 0; i < lines; i++) {
      double ofForce = bentForce.get(i).norm() + twistedForce.get(i).norm();
      double ofTorque = bentTorque.get(i).norm() + twistedTorque.get(i).norm();
      double unit = 1 / Math.sqrt(Math.max(ofForce, ofTorque));
      mix[i] =
          new Complex[] {
            (ofForce > ofTorque ? twistedForce : twistedTorque).get(i).times(unit),
            (ofForce > ofTorque ? bentForce : bentTorque).get(i).times(-unit)
          };
    }
    Phasors bent = Phasors.generate(lines, i -> mix[i][0]);
    Phasors angle = Phasors.generate(lines, i -> mix[i][1]);
    List<List<Phasors>> shapes = new ArrayList<>();
    for (Phasors gamma : List.of(decay, decay.times(-1))) {
      Phasors rotation = bent.times(gamma);
      shapes.add(
          List.of(
              bent.times(deflection),
              rotation,
              angle,
              rotation.times(force).times(-1),
              rotation.times(gamma).times(-1),
              angle.times(gamma).times(-1 / twist)));
    }
    return shapes;
  }

  private static Phasors sum(Phasors first, double factor, Phasors second) {
    return second.times(factor).add(Complex.ONE, first);
  }
}
