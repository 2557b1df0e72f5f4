package org.dispersa.source.sem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.beam.Beam;
import org.dispersa.numerics.beam.TwistingBeam;
import org.dispersa.numerics.complex.Complex;

/** The exact curve of every wave that travels along a structure. */
final class ExactBranches {
  /** The relative step of the difference that gives the group velocity, to about ten digits. */
  private static final double STEP = 1e-6;

  private ExactBranches() {}

  /** The main branch is the rod's wave, the bending wave, or the slowest of coupled ones. */
  static Dispersion of(Structure structure, Values hertz) {
    Beam beam = structure.beam();
    boolean flexural = structure.wave() == WaveType.FLEXURAL;
    boolean coupled =
        structure.torsion().filter(torsion -> torsion.beam().offset() != 0).isPresent();
    DoubleFunction<Complex> beyondCutOn =
        omega -> beam.secondFlexuralSquared(beam.axialSquared(omega));
    List<Branch> branches = new ArrayList<>();
    if (!coupled) {
      branches.add(
          new Branch(flexural ? "bending" : "axial", List.of(beam.curve(structure.wave(), hertz))));
    }
    if (structure.torsion().isPresent()) {
      TwistingBeam twisting = structure.torsion().get().beam();
      if (coupled) {
        branches.add(
            branch("slower", hertz, 0, omega -> twisting.squaredWavenumbers(omega).get(0)));
      }
      branches.add(
          branch(
              coupled ? "faster" : "torsion",
              hertz,
              0,
              omega -> twisting.squaredWavenumbers(omega).get(1)));
      beyondCutOn = omega -> twisting.squaredWavenumbers(omega).get(2);
    }
    if (flexural && hertz.stream().anyMatch(frequency -> frequency > beam.cutOnHz())) {
      branches.add(branch("second bending", hertz, beam.cutOnHz(), beyondCutOn));
    }
    return new Dispersion(branches.getFirst().legs().getFirst(), branches);
  }

  private static Branch branch(
      String label, Values hertz, double cutOnHz, DoubleFunction<Complex> squared) {
    List<CurvePoint> points =
        hertz.stream()
            .mapToObj(
                f ->
                    f * (1 - STEP) > cutOnHz ? point(f, squared) : CurvePoint.missing(f, "cut-off"))
            .toList();
    return new Branch(label, List.of(new Curve(points)));
  }

  private static CurvePoint point(double hertz, DoubleFunction<Complex> squared) {
    double omega = 2 * Math.PI * hertz;
    Complex k = squared.apply(omega).sqrt();
    double rise =
        squared.apply(omega * (1 + STEP)).sqrt().re()
            - squared.apply(omega * (1 - STEP)).sqrt().re();
    return CurvePoint.of(hertz, k.re(), 2 * STEP * omega / rise).withAttenuation(0 - k.im());
  }
}
