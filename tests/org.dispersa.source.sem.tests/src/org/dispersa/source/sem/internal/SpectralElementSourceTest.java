package org.dispersa.source.sem.internal;

import static org.dispersa.api.data.WaveType.FLEXURAL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;

class SpectralElementSourceTest {
  private static Channel first(String changes) {
    return Strip.read(FLEXURAL, changes).channels().getFirst();
  }

  private static double relativeError(Channel noisy, Channel clean, int line) {
    return Strip.value(noisy, line).over(Strip.value(clean, line)).minus(Complex.ONE).abs();
  }

  @Test
  void thePapersBeamHas106Resonances() throws IOException {
    Source source = Services.find(Source.class, "sem");
    Map<String, String> end =
        Map.of(
            "shear-modulus", "26 GPa",
            "load", "point-force",
            "load-position", "0",
            "sensors", "0",
            "frequency-step", "1");
    Measurement read = source.read(new SourceInput(List.of(), FLEXURAL), Task.of(source, end));
    Values real = read.channels().getFirst().real();
    // A driving-point receptance rises with frequency except across a resonance.
    assertEquals(
        106, IntStream.range(1, real.size()).filter(i -> real.get(i) < real.get(i - 1)).count());
  }

  @Test
  void linesAreEvenOrGeometricAndReachTheTop() {
    assertArrayEquals(
        new double[] {0.1, 0.2, 0.3},
        first("min-frequency=0.1 max-frequency=0.3 frequency-step=0.1").frequenciesHz().toArray());
    assertArrayEquals(
        new double[] {5, 50, 500},
        first("min-frequency=5 spacing=log lines=3").frequenciesHz().toArray(),
        1e-12);
  }

  @Test
  void noiseHasTheStatedSizeAndFollowsItsSeed() {
    Channel clean = first("");
    Channel noisy = first("noise=2% seed=7");
    int lines = clean.real().size();
    double meanSquare =
        IntStream.range(0, lines)
            .mapToDouble(line -> Math.pow(relativeError(noisy, clean, line), 2) / lines)
            .sum();
    assertEquals(0.02, Math.sqrt(meanSquare), 0.02 * 2 / Math.sqrt(lines));
    assertEquals(noisy.real(), first("noise=2% seed=7").real());
    assertNotEquals(noisy.real(), first("noise=2% seed=8").real());
  }

  @Test
  void aGainErrorIsTheSameAtEveryLine() {
    Channel clean = first("");
    Channel scaled = first("gain-error=10%");
    assertTrue(relativeError(scaled, clean, 0) > 1e-4);
    assertEquals(relativeError(scaled, clean, 0), relativeError(scaled, clean, 999), 1e-14);
  }

  @Test
  void aSensorOnASupportReadsNothingButTheFloor() {
    String flat = "left-end=clamped sensors=0,1 min-frequency=0.01 max-frequency=0.1 spacing=log";
    List<Channel> clean = Strip.read(FLEXURAL, flat).channels();
    assertTrue(clean.getFirst().real().stream().allMatch(value -> value == 0));
    double level = clean.getLast().real().first() / 2;
    Values floor = first(flat + " noise-floor=1%").real();
    double rms = Math.sqrt(2 * floor.stream().map(v -> v * v).average().orElseThrow());
    assertEquals(0.01, rms / level, 3e-4);
  }

  @Test
  void impossibleSettingsAreRefusedByName() {
    Map.of(
            "sensors=0.5,1.2", "sensor at 1.2 m is off the beam",
            "load-position=2", "load-position",
            "load=actuator-pair actuator-length=0.4", "left edge",
            "left-end=pinned load-position=0", "acts on a support",
            "left-end=pinned sensors=0", "every sensor",
            "min-frequency=600", "must be above",
            "frequency-step=1e-9", "past the limits",
            "poissons-ratio=0.3", "both given",
            "section=circular diameter=1 inner-diameter=1", "inner-diameter",
            "density=1e-300", "not finite")
        .forEach(
            (changes, cause) -> {
              String message =
                  assertThrows(InputException.class, () -> first(changes)).getMessage();
              assertTrue(message.contains(cause), message);
            });
  }
}
