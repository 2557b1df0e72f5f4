package org.dispersa.source.sem.internal;

import static org.dispersa.api.data.WaveType.FLEXURAL;
import static org.dispersa.api.data.WaveType.LONGITUDINAL;
import static org.dispersa.source.sem.internal.Strip.BENDING;
import static org.dispersa.source.sem.internal.Strip.MASS;
import static org.dispersa.source.sem.internal.Strip.ROTARY;
import static org.dispersa.source.sem.internal.Strip.SHEAR;
import static org.dispersa.source.sem.internal.Strip.assertClose;
import static org.dispersa.source.sem.internal.Strip.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.numerics.complex.Complex;
import org.junit.jupiter.api.Test;

class TorsionTest {
  private static final double POLAR = MASS * (0.02 * 0.02 + 0.01 * 0.01) / 12;
  private static final double TORSION = 80e9 * 4e-11;
  private static final double LOAD = 0.01;
  private static final double SENSOR = -0.007;
  private static final double CUT_ON = Math.sqrt(SHEAR / ROTARY) / (2 * Math.PI);
  private static final String EDGE = "load-offset=0.01 sensor-offset=-0.007 ";

  /** As soft as an open section, so that the uncoupled curves cross, near 500 Hz. */
  private static final String OPEN = EDGE + "torsion-constant=4e-11 ";

  /** The dynamic stiffness of a sine wave in deflection and twist: two diagonals, then coupling. */
  private static Complex[] stiffness(double k, double hertz, double offset, double damping) {
    double omega = 2 * Math.PI * hertz;
    Complex moduli = new Complex(1, damping * (0.01 + 1e-8 * omega));
    Complex inertia = new Complex(omega * omega, -damping * 5 * omega);
    Complex rotary = moduli.times(BENDING * k * k).minus(inertia.times(ROTARY));
    Complex bending =
        moduli.times(SHEAR * k * k).times(rotary).over(rotary.plus(moduli.times(SHEAR)));
    return new Complex[] {
      bending.minus(inertia.times(MASS)),
      moduli.times(TORSION * k * k).minus(inertia.times(POLAR + MASS * offset * offset)),
      inertia.times(-MASS * offset)
    };
  }

  /** A pinned beam as a sine series. The static twist is summed in closed form, to converge. */
  private static Complex sineSeries(double hertz, double x, double offset, double damping) {
    Complex moduli = new Complex(1, damping * (0.01 + 2e-8 * Math.PI * hertz));
    Complex statics = new Complex(LOAD * SENSOR / TORSION, 0).over(moduli);
    Complex sum = statics.times(Math.min(x, 0.3) * (1 - Math.max(x, 0.3)));
    for (int n = 1; n <= 100_000; n++) {
      double k = n * Math.PI;
      Complex[] z = stiffness(k, hertz, offset, damping);
      Complex response =
          z[1].plus(z[0].times(LOAD * SENSOR))
              .minus(z[2].times(LOAD + SENSOR))
              .over(z[0].times(z[1]).minus(z[2].times(z[2])))
              .minus(statics.times(1 / (k * k)));
      sum = sum.plus(response.times(2 * Math.sin(0.3 * k) * Math.sin(k * x)));
    }
    return sum;
  }

  @Test
  void pinnedBeamMatchesItsSineSeriesApartAndCoupled() {
    String damped = " loss-factor=0.01 stiffness-damping=1e-8 mass-damping=5";
    for (double offset : new double[] {0, 1e-9, -0.012}) {
      for (double hertz :
          new double[] {1e-3, 7, 333, 520, 21_000, CUT_ON * (1 + 1e-9), 2 * CUT_ON}) {
        double x = hertz < 400 ? 0.11 : 0.83;
        String beam =
            OPEN
                + "left-end=pinned right-end=pinned sensors=%s mass-centre-offset=%s"
                    .formatted(x, offset);
        assertClose(sineSeries(hertz, x, offset, 0), at(FLEXURAL, hertz, beam), 1e-6);
        assertClose(sineSeries(hertz, x, offset, 1), at(FLEXURAL, hertz, beam + damped), 1e-6);
      }
    }
  }

  @Test
  void freeBarAddsTheResponseOfAShaftToItsBending() {
    for (double hertz : new double[] {0.1, 90, 4321, 80_000}) {
      double k = 2 * Math.PI * hertz * Math.sqrt(POLAR / TORSION);
      double twist = -Math.cos(0.3 * k) * Math.cos(0.3 * k) / (TORSION * k * Math.sin(k));
      assertClose(
          at(FLEXURAL, hertz, "").plus(LOAD * SENSOR * twist), at(FLEXURAL, hertz, OPEN), 1e-9);
    }
  }

  @Test
  void cantileverTwistsAsInStaticsWithTheTabulatedConstantOfARectangle() {
    String tip = "left-end=clamped load-position=1 sensors=1 ";
    Complex twist =
        at(FLEXURAL, 1e-6, tip + EDGE + "mass-centre-offset=0.004").minus(at(FLEXURAL, 1e-6, tip));
    // Sides of 2 to 1 have J = 0.229 a b³.
    assertClose(LOAD * SENSOR / (80e9 * 0.229 * 0.02 * 1e-6), twist, 0.002);
  }

  @Test
  void freeBeamTurnsAboutItsCentreOfMassAtVeryLowFrequency() {
    double acceleration =
        1 / MASS - 0.2 * 0.2 / (MASS / 12 + ROTARY) + (LOAD - 0.004) * (SENSOR - 0.004) / POLAR;
    assertClose(
        acceleration,
        at(FLEXURAL, 1e-4, OPEN + "mass-centre-offset=0.004 quantity=accelerance"),
        1e-9);
  }

  @Test
  void exactBranchesAreBendingAndAShaftsWaveAndBeginAtTheCutOn() {
    List<Branch> branches = Strip.branches(OPEN, 100, 2 * CUT_ON);
    assertEquals(
        List.of("bending", "torsion", "second bending"),
        branches.stream().map(Branch::label).toList());
    for (CurvePoint point : branches.get(1).points()) {
      assertEquals(1, point.phaseVelocity() / Math.sqrt(TORSION / POLAR), 1e-12);
      assertEquals(1, point.groupVelocity() / Math.sqrt(TORSION / POLAR), 1e-8);
    }
    assertFalse(branches.get(2).points().getFirst().isOk());
    assertFree(branches.get(2).points().getLast(), 0);
    assertEquals(1, Strip.branches("", 100).size());
  }

  @Test
  void coupledBranchesAreFreeWavesThatNeverCross() {
    List<Branch> branches =
        Strip.branches(
            OPEN + "mass-centre-offset=0.001", 1, 100, 400, 1000, 1300, 2000, 2 * CUT_ON);
    for (int row = 0; row < 7; row++) {
      CurvePoint slower = branches.get(0).points().get(row);
      CurvePoint faster = branches.get(1).points().get(row);
      assertTrue(slower.wavenumber() > faster.wavenumber());
      assertFree(slower, 0.001);
      assertFree(faster, 0.001);
    }
    assertFree(branches.get(2).points().getLast(), 0.001);
  }

  /** The determinant changes sign across the point, and its zero moves at the group velocity. */
  private static void assertFree(CurvePoint point, double offset) {
    double k = point.wavenumber();
    double hertz = point.frequencyHz();
    assertTrue(
        determinant(k * (1 - 1e-9), hertz, offset) * determinant(k * (1 + 1e-9), hertz, offset)
            < 0);
    double byK =
        (determinant(k * (1 + 1e-6), hertz, offset) - determinant(k * (1 - 1e-6), hertz, offset))
            / k;
    double byHertz =
        (determinant(k, hertz * (1 + 1e-6), offset) - determinant(k, hertz * (1 - 1e-6), offset))
            / hertz;
    assertEquals(1, -2 * Math.PI * byK / byHertz / point.groupVelocity(), 1e-6);
  }

  private static double determinant(double k, double hertz, double offset) {
    Complex[] z = stiffness(k, hertz, offset, 0);
    return z[0].times(z[1]).minus(z[2].times(z[2])).re();
  }

  @Test
  void refusesOffsetsOnARodAndOnASectionOfUnknownStiffness() {
    String rod = assertThrows(InputException.class, () -> at(LONGITUDINAL, 10, EDGE)).getMessage();
    assertTrue(rod.contains("sensor-offset"), rod);
    String general = EDGE + "section=general area=2e-4 second-moment=1e-9";
    String unknown =
        assertThrows(InputException.class, () -> at(FLEXURAL, 10, general)).getMessage();
    assertTrue(unknown.contains("torsion-constant"), unknown);
  }
}
