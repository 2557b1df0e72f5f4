package org.dispersa.numerics.beam;

import static org.dispersa.api.data.WaveType.FLEXURAL;
import static org.dispersa.api.data.WaveType.LONGITUDINAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.dispersa.api.InputException;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Settings;
import org.junit.jupiter.api.Test;

class BeamTest {
  private static final Material ALUMINIUM = new Material(69e9, 26e9, 2700);
  private static final Beam STRIP = Beam.of(CrossSection.rectangle(0.0254, 0.003175), ALUMINIUM);
  private static final double BAR_SPEED = Math.sqrt(69e9 / 2700);

  @Test
  void shearFactorSolvesTheRayleighEquation() {
    assertEquals(0.8677983, ALUMINIUM.rayleighShearFactor(), 1e-7);
    assertEquals(2 - 2 / Math.sqrt(3), new Material(2.5, 1, 1).rayleighShearFactor(), 1e-14);
    assertEquals(3 - Math.sqrt(5), new Material(2, 1, 1).rayleighShearFactor(), 1e-14);
  }

  @Test
  void flexureRunsFromEulerBernoulliToTheRayleighSpeed() {
    CurvePoint slow = STRIP.point(FLEXURAL, 0.01);
    double gyration = 0.003175 / Math.sqrt(12);
    assertEquals(Math.sqrt(0.02 * Math.PI / (BAR_SPEED * gyration)), slow.wavenumber(), 1e-8);
    assertEquals(2, slow.groupVelocity() / slow.phaseVelocity(), 1e-6);
    assertEquals(
        Math.sqrt(0.8677983 * 26e9 / 2700), STRIP.point(FLEXURAL, 1e10).groupVelocity(), 1e-3);
  }

  @Test
  void groupVelocityIsTheSlopeOfTheDampedCurve() {
    Beam damped = STRIP.withDamping(new Damping(40, 1e-7, 0.02));
    for (WaveType wave : WaveType.values()) {
      for (double f = 1; f < 1e6; f *= 7) {
        double rise =
            damped.point(wave, f * 1.00001).wavenumber()
                - damped.point(wave, f * 0.99999).wavenumber();
        assertEquals(1, damped.point(wave, f).groupVelocity() * rise / (4e-5 * Math.PI * f), 1e-8);
      }
    }
  }

  @Test
  void massDampingAttenuatesARodByHalfItsRatePerSecond() {
    CurvePoint point = STRIP.withDamping(new Damping(4, 0, 0)).point(LONGITUDINAL, 1e4);
    assertEquals(2 / BAR_SPEED, point.attenuation(), 1e-12);
  }

  @Test
  void aSpecimenMayLeaveItsModulusOpen() {
    BeamSettings specimen = BeamSettings.forSpecimen();
    Settings tube =
        Settings.of(
            specimen.declared(),
            Map.of(
                "section", "circular", "diameter", "2", "inner-diameter", "1", "density", "7850"));
    assertTrue(specimen.youngsModulus(tube).isEmpty());
    Beam beam = specimen.beam(tube, 260e9);
    assertEquals(100e9, beam.material().shearModulus(), 1);
    assertEquals(3 * Math.PI / 4, beam.section().area(), 1e-14);
    assertEquals(15 * Math.PI / 64, beam.section().secondMoment(), 1e-14);
    assertThrows(InputException.class, () -> Settings.of(specimen.declared(), Map.of()));
  }
}
