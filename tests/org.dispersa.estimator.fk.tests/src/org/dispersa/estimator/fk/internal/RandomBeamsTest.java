package org.dispersa.estimator.fk.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.WaveType;
import org.junit.jupiter.api.Test;

/** Seeded beams and rods with noise. The property {@code dispersa.beams} asks for more of them. */
class RandomBeamsTest {
  private static final List<String> ENDS = List.of("free", "pinned", "clamped");

  private static Specimen specimen(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    WaveType wave = seed % 3 == 2 ? WaveType.LONGITUDINAL : WaveType.FLEXURAL;
    double length = random.nextDouble(0.5, 3);
    double thickness = length * random.nextDouble(0.002, 0.01);
    double speed = random.nextDouble(2000, 5200);
    int sensors = random.nextInt(10, 33);
    double span = length * random.nextDouble(0.3, 0.7);
    double first = random.nextDouble(0.02 * length, 0.98 * length - span);
    double spacing = span / (sensors - 1);
    double jitter = random.nextBoolean() ? 0 : 0.8;
    double k = Math.PI / spacing * random.nextDouble(0.7, 2);
    double omega =
        wave == WaveType.FLEXURAL
            ? Math.min(k * thickness / Math.sqrt(12), 0.25) * k * speed
            : k * speed;
    omega = wave == WaveType.FLEXURAL ? Math.min(omega, speed / thickness) : omega;

    Map<String, String> settings = new TreeMap<>();
    settings.put("length", "" + length);
    settings.put("thickness", "" + thickness);
    settings.put("density", "2700");
    settings.put("youngs-modulus", "" + 2700 * speed * speed);
    settings.put("left-end", ENDS.get(random.nextInt(3)));
    settings.put("right-end", ENDS.get(random.nextInt(3)));
    settings.put("load", "point-force");
    settings.put("load-position", "" + length * random.nextDouble(0.03, 0.97));
    settings.put(
        "sensors",
        IntStream.range(0, sensors)
            .mapToObj(i -> "" + (first + spacing * (i + jitter * random.nextDouble(-0.5, 0.5))))
            .map(x -> "" + Math.clamp(Double.parseDouble(x), 0.01 * length, 0.99 * length))
            .collect(Collectors.joining(",")));
    settings.put("loss-factor", "" + Math.pow(10, random.nextDouble(-3, -1.3)));
    settings.put("min-frequency", "" + omega / (2 * Math.PI) / 2000);
    settings.put("max-frequency", "" + omega / (2 * Math.PI));
    settings.put("frequency-step", "" + omega / (2 * Math.PI) / 2000);
    settings.put("noise", "2 %");
    settings.put("gain-error", "2 %");
    settings.put("seed", "" + seed);
    Specimen specimen = Specimen.of(wave, settings);
    // One user in four does not know where the force acts.
    return seed % 4 == 3 ? specimen.with(new Measurement(specimen.frfs().channels())) : specimen;
  }

  @Test
  void trustedRowsAreRightAndTheirBandsHoldTheTruth() throws IOException {
    int beams = Integer.getInteger("dispersa.beams", 12);
    DoubleStream.Builder all = DoubleStream.builder();
    int covered = 0;
    int useful = 0;
    for (int seed = 0; seed < beams; seed++) {
      Specimen specimen = specimen(seed);
      Task task = Specimen.task();
      Curve curve = specimen.estimate(task);
      specimen.errors(curve).forEach(all);
      useful += curve.okPoints().size() >= 10 ? 1 : 0;
      for (CurvePoint row : curve.okPoints()) {
        double truth = specimen.groupVelocity(row);
        covered += row.groupVelocityLow() <= truth && truth <= row.groupVelocityHigh() ? 1 : 0;
      }
      assertFalse(task.notes().toString().contains("second wave"), "seed " + seed);
    }
    double[] errors = all.build().sorted().toArray();
    double median = errors[errors.length / 2];
    double worst = errors[errors.length - 1];
    String summary =
        "%d of %d useful; %d rows: median %.4f, 95 %% %.4f, worst %.4f; coverage %.3f"
            .formatted(
                useful,
                beams,
                errors.length,
                median,
                errors[errors.length * 95 / 100],
                worst,
                (double) covered / errors.length);
    System.out.println(summary);
    assertTrue(useful >= 0.7 * beams && median < 0.003 && worst < 0.04, summary);
    assertTrue(covered >= 0.88 * errors.length, summary);
  }
}
