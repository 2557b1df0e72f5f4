package org.dispersa.estimator.wavefit.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.WaveType;
import org.junit.jupiter.api.Test;

/**
 * With nothing set, seeded random beams and rods give right rows, enough of them, and fair bands.
 */
class RandomStructuresTest {
  private static final List<String> ENDS = List.of("free", "pinned", "clamped");

  @Test
  void okRowsAreRightAndBandsHoldTheTruth() {
    long rows = 0;
    long held = 0;
    for (int seed = 0; seed < 16; seed++) {
      Random random = new Random(7919L * seed + 1);
      Specimen specimen =
          specimen(random, seed % 4 == 0 ? WaveType.LONGITUDINAL : WaveType.FLEXURAL);
      Outcome outcome = (random.nextBoolean() ? specimen : specimen.withLoadUnknown()).estimate();
      double aperture = Aperture.of(specimen.frfs().positions()).length();
      double fromHz =
          specimen.exact().points().stream()
              .filter(row -> row.wavenumber() * aperture > 2 * Math.PI)
              .findFirst()
              .orElseThrow()
              .frequencyHz();
      outcome.assertRight(fromHz, 0.025);
      rows += outcome.okRows().count();
      held +=
          outcome
              .okRows()
              .filter(
                  row ->
                      holds(outcome.curve().points().get(row), outcome.exact().points().get(row)))
              .count();
    }
    assertTrue(held >= 0.92 * rows, held + " of " + rows);
  }

  private static boolean holds(CurvePoint row, CurvePoint exact) {
    return row.groupVelocityLow() <= exact.groupVelocity()
        && exact.groupVelocity() <= row.groupVelocityHigh();
  }

  private static Specimen specimen(Random random, WaveType wave) {
    double length = random.nextDouble(0.3, 4);
    double thickness = length / random.nextDouble(30, 300);
    double speed = random.nextDouble(1500, 5200);
    double k = random.nextDouble(12, 40) * Math.PI / length;
    double top =
        speed
            * k
            * (wave == WaveType.FLEXURAL ? Math.min(0.5, k * thickness / Math.sqrt(12)) : 1)
            / (2 * Math.PI);
    int count = random.nextInt(10, 22);
    double first = random.nextDouble(0.05, 0.35);
    double spacing = random.nextDouble(0.45, 0.6) / count;
    double jitter = random.nextBoolean() ? 0.4 : 0;
    String sensors =
        IntStream.range(0, count)
            .mapToObj(
                j ->
                    Double.toString(
                        length * (first + spacing * (j + jitter * random.nextDouble(-1, 1)))))
            .collect(Collectors.joining(","));
    return Specimen.of(
        wave,
        "length=" + length,
        "thickness=" + thickness,
        "density=2000; youngs-modulus=" + 2000 * speed * speed,
        "left-end=" + ENDS.get(random.nextInt(3)),
        "right-end=" + ENDS.get(random.nextInt(3)),
        "sensors=" + sensors,
        "load-position=" + length * random.nextDouble(0.03, 0.97),
        "loss-factor=" + Math.pow(10, random.nextDouble(-3, -1)),
        "min-frequency=" + top / 1000,
        "frequency-step=" + top / 1000,
        "max-frequency=" + top,
        "noise=" + random.nextDouble(0.04),
        "noise-floor=" + random.nextDouble(0.02),
        "gain-error=" + random.nextDouble(0.05),
        "seed=" + random.nextInt(1000));
  }
}
