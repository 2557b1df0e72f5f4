package org.dispersa.estimator.wavefit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.plot.Plot;
import org.junit.jupiter.api.Test;

/** Structures and layouts that must give a right curve. */
class WavesTest {

  @Test
  void followsExactDataThroughTwoAliases() {
    Outcome outcome =
        Specimen.beam(Specimen.EXACT, "sensors=0.2:0.1:0.9; max-frequency=12000; frequency-step=3")
            .estimate();
    outcome.assertRight(40, 1e-4);
    assertTrue(outcome.curve().points().getLast().wavenumber() * 0.1 > 2 * Math.PI);
  }

  @Test
  void findsTheAttenuationOfStrongDamping() {
    Outcome beam = Specimen.beam("loss-factor=30 %").estimate().assertRight(200, 0.01);
    assertEquals(0, beam.worst(CurvePoint::attenuation, 200), 0.03);
    Outcome rod =
        Specimen.of(
                WaveType.LONGITUDINAL,
                Specimen.EXACT,
                "stiffness-damping=1 us; mass-damping=2000; min-frequency=100; max-frequency=60000;"
                    + " frequency-step=50")
            .estimate()
            .assertRight(1000, 1e-3);
    assertEquals(0, rod.worst(CurvePoint::attenuation, 1000), 1e-3);
  }

  @Test
  void givesNoAttenuationThatItCannotTell() {
    Outcome outcome =
        Specimen.beam("loss-factor=0.01 %; noise=5 %")
            .estimate()
            .assertSays("attenuation is left empty");
    assertEquals(
        0,
        outcome.curve().okPoints().stream()
            .filter(row -> !Double.isNaN(row.attenuation()))
            .count());
  }

  @Test
  void weighsNoiseThatGrowsWithTheResponse() {
    // The far sensors move a hundredth as much as the near ones, and are as good.
    Outcome outcome =
        Specimen.beam(
                "loss-factor=50 %; noise=5 %; noise-floor=0; min-frequency=2000; frequency-step=2")
            .estimate();
    assertEquals(0, outcome.assertRight(2000, 0.02).worst(CurvePoint::attenuation, 2000), 0.02);
  }

  @Test
  void findsAForceAmongTheSensors() {
    Specimen specimen = Specimen.beam("load-position=0.473");
    assertFalse(specimen.estimate().assertRight(200, 0.01).says("Sensor|source"));
    specimen
        .withLoadUnknown()
        .estimate()
        .assertRight(200, 0.01)
        .assertSays("a force at about 0.47");
  }

  @Test
  void doesNotTakeAForceNearTheEndOfADampedArrayForATaper() {
    Specimen.beam(
            "loss-factor=25 %; sensors=0.2:0.03:0.9; load-position=0.84; noise=3 %;"
                + " max-frequency=1000; frequency-step=1")
        .withLoadUnknown()
        .estimate()
        .assertRight(200, 0.02)
        .assertSays("(about|near) 0.8");
  }

  @Test
  void blamesNoSensorForAForceBeforeTheLastTwoOfARod() {
    Outcome outcome =
        Specimen.of(
                WaveType.LONGITUDINAL,
                "load-position=0.83; min-frequency=50; max-frequency=50000; frequency-step=50")
            .withLoadUnknown()
            .estimate();
    assertFalse(outcome.assertRight(4000, 0.01).assertSays("about 0.8[23]").says("Sensor"));
  }

  @Test
  void findsAForceThatTheResonancesAndTheNoiseHide() {
    Specimen.beam("load-position=0.47; noise=20 %; noise-floor=25 %; frequency-step=2")
        .withLoadUnknown()
        .estimate()
        .assertRight(400, 0.03)
        .assertSays("a force at about 0.4[67]");
  }

  @Test
  void blamesNoSensorForAForceRightBesideIt() {
    Outcome outcome =
        Specimen.beam(Specimen.EXACT, "load-position=0.4502").withLoadUnknown().estimate();
    assertFalse(outcome.assertRight(50, 0.002).says("Sensor"));
  }

  @Test
  void allowsForActuatorsAmongTheSensorsOfARod() {
    Specimen.of(
            WaveType.LONGITUDINAL,
            "load=actuator-pair; load-position=0.53; min-frequency=50; max-frequency=50000;"
                + " frequency-step=50")
        .withLoadUnknown()
        .estimate()
        .assertRight(3000, 0.005);
  }

  @Test
  void keepsTheCurvatureOfAThickBeamBeyondItsSecondCutOn() {
    // The second wave starts to travel at 16 kHz.
    Specimen.beam(
            "thickness=0.1; sensors=0.2:0.03:0.9; min-frequency=20; max-frequency=30000;"
                + " frequency-step=20")
        .estimate()
        .assertRight(3000, 0.015);
  }

  @Test
  void copesWithAHammerTestOfScatteredGains() {
    Specimen.beam(
            "left-end=pinned; right-end=pinned; sensors=0:0.125:1; load-position=0.375;"
                + " loss-factor=2 %",
            "min-frequency=0.5; max-frequency=500; frequency-step=0.5; gain-error=20 %;"
                + " noise-floor=20 %")
        .withLoadUnknown()
        .estimate()
        .assertRight(45, 0.04)
        .assertSays("gains scatter");
  }

  @Test
  void needsOnlyFiveSensorsOnABeamAndThreeOnARod() {
    Specimen.beam(Specimen.EXACT, "sensors=0.3:0.1:0.7; max-frequency=2000; frequency-step=2")
        .estimate()
        .assertRight(100, 1e-3);
    Specimen.of(
            WaveType.LONGITUDINAL,
            Specimen.EXACT,
            "sensors=0.3,0.45,0.7; min-frequency=20; max-frequency=20000; frequency-step=20")
        .estimate()
        .assertRight(1000, 1e-3);
  }

  @Test
  void takesAScanOfManyPoints() {
    Specimen.beam("sensors=0.2:0.005:0.9; load-position=0.6; frequency-step=10; min-frequency=10")
        .withGain(70, -1)
        .estimate()
        .assertRight(200, 0.005)
        .assertSays("Sensor 71 .*sign is reversed");
  }

  @Test
  void findsTheBranchWhenTheDataStartAliased() {
    Specimen.beam("sensors=0.2:0.07:0.9; min-frequency=8000; max-frequency=14000")
        .estimate()
        .assertRight(8000, 0.01);
  }

  @Test
  void saysAliasedWhenSeveralBranchesFitUntilAVelocityIsGiven() {
    Specimen specimen =
        Specimen.beam(
            "thickness=1 mm; sensors=0.2:0.1:0.9; min-frequency=14000; max-frequency=18000;"
                + " frequency-step=2; loss-factor=0.1 %");
    specimen.estimate().assertNoneOk().assertSays("ambiguous.*phase-velocity");
    double rough = 1.05 * specimen.exact().points().getFirst().phaseVelocity();
    specimen.estimate(Map.of("phase-velocity", Double.toString(rough))).assertRight(14_000, 0.02);
  }

  @Test
  void givesTheSameDigitsOnAnyNumberOfThreads() {
    Specimen specimen = Specimen.beam("load-position=0.473; frequency-step=20").withLoadUnknown();
    assertEquals(bandOn(1, specimen), bandOn(3, specimen));
  }

  private static Values bandOn(int threads, Specimen specimen) {
    try (ForkJoinPool pool = new ForkJoinPool(threads)) {
      return pool.submit(() -> specimen.estimate())
          .join()
          .curve()
          .column(CurvePoint::groupVelocityHigh);
    }
  }

  @Test
  void leavesPlotsOfTheMisfitTheSensorsAndTheWaves() {
    List<Plot> plots = Specimen.beam("seed=2").estimate().task().plots();
    assertEquals(4, plots.stream().map(Plot::title).distinct().count());
    assertEquals(4, plots.stream().filter(plot -> !plot.variant().isEmpty()).count());
  }
}
