package org.dispersa.source.sem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.beam.Beam;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/**
 * The free waves of a waveguide. Every value is a vector over a block of neighbouring lines.
 *
 * <p>A state lists the displacements at a section and then the forces that work on them. It is
 * scaled by a length ℓ and the rigidity, so that its entries are of like size: (u/ℓ, N/EA) for a
 * rod and (w/ℓ, φ, Vℓ²/EI, Mℓ/EI) for a beam. A beam that twists adds θb/ℓ and Tℓ²/EIb, with b its
 * radius of gyration.
 *
 * @param scale ℓ in metres: 1/|k| of the shortest wave, or the structure's length if that is less
 * @param unitLoads by degree of freedom, the scaled force that equals a unit load
 * @param decays for each wave, the γ with which it varies as exp(−γx/ℓ) and does not grow with x
 * @param shapes for each wave, its state towards +x and then its state towards −x
 * @param slope the equations of motion, which give a state's derivative along x/ℓ
 * @param reading what a sensor reads of a state
 */
record Waves(
    double scale,
    List<Phasors> unitLoads,
    List<Phasors> decays,
    List<List<Phasors>> shapes,
    UnaryOperator<List<Phasors>> slope,
    Function<List<Phasors>, Phasors> reading) {
  /** The least (kℓ)² of the second wave. At the cut-on itself its two directions coincide. */
  private static final double LEAST_SQUARED = 1e-14;

  /** The waves at ascending angular frequencies. */
  static Waves of(Structure structure, double[] omegas) {
    if (structure.torsion().isPresent()) {
      return TwistingWaves.of(structure.torsion().get(), structure.length(), omegas);
    }
    Beam beam = structure.beam();
    int lines = omegas.length;
    boolean flexural = structure.wave() == WaveType.FLEXURAL;
    Phasors lambda = Phasors.generate(lines, i -> beam.axialSquared(omegas[i]));
    Phasors squared =
        flexural ? Phasors.generate(lines, i -> beam.flexuralSquared(lambda.get(i))) : lambda;
    double scale = Math.min(structure.length(), 1 / Math.sqrt(squared.get(lines - 1).abs()));
    Phasors compliance = compliance(beam, omegas);
    Phasors inertia = lambda.times(scale * scale);
    return flexural
        ? timoshenko(beam, scale, compliance, inertia, squared.times(scale * scale))
        : rod(beam, scale, compliance, inertia);
  }

  /** 1/E with its damping. */
  static Phasors compliance(Beam beam, double[] omegas) {
    return Phasors.generate(
            omegas.length, i -> Complex.ONE.over(beam.damping().onModuli(omegas[i])))
        .times(1 / beam.material().youngsModulus());
  }

  int lines() {
    return decays.getFirst().size();
  }

  /** The elementary rod, with inertia λℓ². */
  private static Waves rod(Beam beam, double scale, Phasors compliance, Phasors inertia) {
    Phasors decay = decay(inertia);
    Phasors one = Phasors.generate(decay.size(), i -> Complex.ONE);
    return new Waves(
        scale,
        List.of(compliance.times(1 / beam.section().area())),
        List.of(decay),
        List.of(List.of(one, decay.times(-1)), List.of(one, decay)),
        state -> List.of(state.get(1), state.get(0).times(inertia).times(-1)),
        List::getFirst);
  }

  /** The Timoshenko beam, with inertia λℓ² and the first wave's (kℓ)². */
  private static Waves timoshenko(
      Beam beam, double scale, Phasors compliance, Phasors inertia, Phasors first) {
    double ratio = beam.shearRatio();
    double slenderness = beam.slenderness() * scale * scale;
    Phasors second =
        Phasors.generate(
            first.size(),
            i ->
                offCutOn(
                    beam.secondFlexuralSquared(inertia.get(i).times(1 / (scale * scale)))
                        .times(scale * scale)));
    List<Phasors> decays = List.of(decay(first), decay(second));
    Phasors shearForce = inertia.times(-slenderness);
    List<List<Phasors>> shapes = new ArrayList<>();
    for (Phasors decay : decays) {
      // Not divided through by w, which the second wave lacks at its cut-on.
      Phasors rotation = inertia.times(ratio).add(decay, decay);
      Phasors moment = rotation.times(decay);
      shapes.add(List.of(decay.times(-1), rotation, shearForce, moment.times(-1)));
      shapes.add(List.of(decay, rotation, shearForce, moment));
    }
    Phasors perMoment = compliance.times(scale / beam.section().secondMoment());
    Phasors rotary = inertia.times(-1);
    return new Waves(
        scale,
        List.of(perMoment.times(scale), perMoment),
        decays,
        shapes,
        state ->
            List.of(
                state.get(2).times(ratio / slenderness).add(Complex.ONE, state.get(1)),
                state.get(3),
                state.get(0).times(shearForce),
                state.get(2).times(-1).add(rotary, state.get(1))),
        List::getFirst);
  }

  /** The second flexural wave's (kℓ)², kept from zero. */
  static Complex offCutOn(Complex squared) {
    return squared.abs() < LEAST_SQUARED ? new Complex(LEAST_SQUARED, 0) : squared;
  }

  /** γ = ±ikℓ, from (kℓ)². */
  static Phasors decay(Phasors squared) {
    return Phasors.generate(squared.size(), i -> squared.get(i).times(-1).sqrt());
  }
}
