package org.dispersa.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.Finding;
import org.dispersa.api.Note;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Settings;
import org.dispersa.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoryTest {
  private static final double MODULUS = 69e9;

  private static Study withSpecimen(Study study) {
    return Fixtures.with(
        study,
        "reference.width",
        "1 in",
        "reference.thickness",
        "1/8 in",
        "reference.density",
        "2700");
  }

  @ParameterizedTest
  @CsvSource({"flexural, 3 kHz, 1", "longitudinal, 30 kHz, 10"})
  void identifiesTheModulusFromNoisyData(String wave, String top, String step) {
    Results results =
        Fixtures.run(
            withSpecimen(
                Fixtures.smallBeam(
                    "wave",
                    wave,
                    "sem.max-frequency",
                    top,
                    "sem.frequency-step",
                    step,
                    "sem.quantity",
                    "accelerance",
                    "sem.stiffness-damping",
                    "1e-8",
                    "sem.noise",
                    "2 %",
                    "sem.gain-error",
                    "2 %")));
    Finding modulus = results.findings().getFirst();
    assertEquals(1, modulus.value() / MODULUS, 0.01);
    assertTrue(modulus.low() < MODULUS && MODULUS < modulus.high(), modulus.toString());
    assertTrue(modulus.high() / modulus.low() < 1.05, modulus.toString());
  }

  @Test
  void aStatedModulusGivesTheReferenceCurve() {
    Results results =
        Fixtures.run(withSpecimen(Fixtures.smallBeam("reference.youngs-modulus", "210 GPa")));
    CurvePoint low = results.reference().get().points().getFirst();
    double omega = 2 * Math.PI * low.frequencyHz();
    double eulerBernoulli =
        Math.pow(12 * 2700 * omega * omega / (210e9 * 0.003175 * 0.003175), 0.25);
    assertEquals(1, low.wavenumber() / eulerBernoulli, 1e-4);
    assertEquals(1, results.findings().getFirst().value() / MODULUS, 1e-3);
  }

  @Test
  void warnsOfACurveThatNoModulusExplains() {
    List<CurvePoint> nonDispersive =
        IntStream.rangeClosed(1, 30)
            .mapToObj(i -> CurvePoint.of(100.0 * i, 0.5 * i, 1257))
            .toList();
    Results measured =
        new Results("", WaveType.FLEXURAL, Samples.frfs())
            .withCurve("any", new Curve(nonDispersive));
    Settings specimen =
        Settings.of(Theory.SETTINGS, withSpecimen(Study.EMPTY).settings(Study.REFERENCE));
    List<Note> notes =
        Theory.addTo(measured, new Task("reference", specimen, Progress.NONE)).notes();
    assertTrue(notes.getLast().message().contains("No single modulus"), notes.toString());
  }
}
