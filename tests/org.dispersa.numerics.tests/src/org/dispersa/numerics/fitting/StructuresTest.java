package org.dispersa.numerics.fitting;

import static org.dispersa.numerics.fitting.Fits.assertAtMost;
import static org.dispersa.numerics.fitting.Fits.withEachEngine;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitError;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.model.RationalModel;
import org.dispersa.testkit.Corpus;
import org.dispersa.testkit.KnownModes;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Fits simulated and measured structures with the default settings. */
class StructuresTest {
  private static final List<String> ENDS = List.of("free", "pinned", "clamped");

  /** The source's default strip, up to 8 kHz, with some settings changed. */
  private static FrfSet strip(WaveType wave, String... keysAndValues) {
    Map<String, String> settings =
        new HashMap<>(
            Map.of("max-frequency", "8 kHz", "frequency-step", "4", "sensors", "19:3:40 in"));
    for (int i = 0; i < keysAndValues.length; i += 2) {
      settings.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return Fits.simulate(wave, settings);
  }

  private static FrfSet hammerTest() {
    List<Path> files =
        IntStream.rangeClosed(1, 9)
            .mapToObj(n -> Corpus.path("pinned-beam/" + n + ".uff"))
            .toList();
    return Fits.read("uff", files, WaveType.FLEXURAL, Map.of());
  }

  private static void assertExact(FitResult result, String what) {
    FitError error = result.error();
    assertAtMost(1e-5, Math.max(error.relativeL2(), error.rmsByLine()), what);
    assertTrue(result.converged(), what);
  }

  @TestFactory
  Stream<DynamicTest> findsEveryResonanceOfThePapersBeam() {
    FrfSet frfs =
        strip(
            WaveType.FLEXURAL,
            "shear-modulus",
            "26 GPa",
            "max-frequency",
            "50 kHz",
            "frequency-step",
            "2");
    return withEachEngine(
        fits -> {
          FitResult result =
              fits.of(frfs, Map.of("bands", "1, 5, 10, 20, 30, 40 kHz", "stabilisation", "0"));
          assertExact(result, "The error");
          assertAtMost(250, result.model().order(), "The order");
          List<Long> counts =
              result.bands().stream()
                  .map(
                      band ->
                          result.modes(ModeKind.PHYSICAL).stream()
                              .map(mode -> mode.term().frequencyHz())
                              .filter(f -> f >= band.lowHz() && f <= band.highHz())
                              .count())
                  .toList();
          assertEquals(List.of(13L, 18L, 14L, 19L, 16L, 14L, 12L), counts);
          assertEquals("", fits.warnings());
        });
  }

  @TestFactory
  Stream<DynamicTest> fitsRandomBeamsAndRodsWithAndWithoutNoise() {
    return withEachEngine(
        fits -> {
          Random random = new Random(1);
          for (int seed = 0; seed < 12; seed++) {
            WaveType wave = seed % 3 == 0 ? WaveType.LONGITUDINAL : WaveType.FLEXURAL;
            double top = (wave == WaveType.FLEXURAL ? 4000 : 30_000) * random.nextDouble(0.3, 1);
            double damping = seed % 2 * random.nextDouble(0.02);
            FrfSet exact =
                strip(
                    wave,
                    "length",
                    "" + random.nextDouble(1.1, 2),
                    "left-end",
                    ENDS.get(random.nextInt(3)),
                    "right-end",
                    ENDS.get(random.nextInt(3)),
                    "load",
                    random.nextBoolean() ? "point-force" : "actuator-pair",
                    "load-position",
                    "" + random.nextDouble(0.1, 1),
                    "quantity",
                    List.of("receptance", "mobility", "accelerance").get(random.nextInt(3)),
                    "min-frequency",
                    "" + top * (seed % 4 == 0 ? 0.4 : 0.002),
                    "max-frequency",
                    "" + top,
                    "frequency-step",
                    "" + top / 2000,
                    "mass-damping",
                    "" + damping * top / 10,
                    "stiffness-damping",
                    "" + damping / (Math.PI * top));
            FitResult clean = fits.of(exact);
            assertExact(clean, "The error of structure " + seed);
            assertEquals(List.of(), clean.modes(ModeKind.AUXILIARY), "Structure " + seed);
            FitResult noisy = fits.of(KnownModes.withNoise(exact, 0.02, seed));
            assertAtMost(
                0.008,
                Fits.error(noisy, exact).rmsByLine(),
                "Under noise, the error of structure " + seed);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> fitsSensorsThatAStaticLoadDoesNotMove() {
    FrfSet frfs =
        strip(
            WaveType.LONGITUDINAL,
            "left-end",
            "clamped",
            "sensors",
            "2:4:14 in",
            "max-frequency",
            "50 kHz",
            "frequency-step",
            "10");
    return withEachEngine(fits -> assertExact(fits.of(frfs), "The error"));
  }

  @TestFactory
  Stream<DynamicTest> fitsHeavyDampingThatHidesThePeaks() {
    FrfSet exact = strip(WaveType.FLEXURAL, "mass-damping", "1500", "stiffness-damping", "6e-6");
    return withEachEngine(
        fits -> {
          assertAtMost(1e-4, fits.of(exact).error().rmsByLine(), "The error");
          assertAtMost(
              0.006,
              Fits.error(fits.of(KnownModes.withNoise(exact, 0.02, 1)), exact).rmsByLine(),
              "Under noise, the error");
        });
  }

  @TestFactory
  Stream<DynamicTest> fitsHystereticDampingWithinItsLossFactor() {
    FrfSet frfs = strip(WaveType.FLEXURAL, "loss-factor", "0.02");
    return withEachEngine(
        fits -> {
          FitResult result = fits.of(frfs);
          assertAtMost(0.002, result.error().rmsByLine(), "The error");
          assertEquals(
              0.01, result.modes().get(result.modes().size() / 2).term().dampingRatio(), 1e-4);
        });
  }

  @TestFactory
  Stream<DynamicTest> warnsOfTooFewLines() {
    FrfSet frfs = strip(WaveType.FLEXURAL, "frequency-step", "90", "mass-damping", "4");
    return withEachEngine(
        fits -> {
          assertAtMost(0.01, fits.of(frfs).error().rmsByLine(), "The error");
          assertTrue(fits.warnings().contains("too few lines"), fits.warnings());
        });
  }

  @TestFactory
  Stream<DynamicTest> findsTheResonancesOfAHammerTest() {
    FrfSet frfs = hammerTest();
    return withEachEngine(
        fits -> {
          FitResult result = fits.of(frfs);
          assertAtMost(0.1, result.error().relativeL2(), "The error");
          // The beam has four modes up to 700 Hz; above, the rig resonates too.
          assertAtMost(
              10,
              result.modes().stream().filter(mode -> mode.term().frequencyHz() < 700).count(),
              "The number of modes up to 700 Hz");
          for (double peak : new double[] {43.75, 176.25, 385, 682.5}) {
            assertTrue(
                result.modes().stream()
                    .anyMatch(mode -> Math.abs(mode.term().frequencyHz() - peak) < 1.25),
                "A mode at " + peak);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> callsOnlyTheResonancesOfAHammerTestPhysical() {
    FrfSet frfs = hammerTest();
    return withEachEngine(
        fits ->
            assertArrayEquals(
                new double[] {43.75, 176.25, 385, 682.5},
                physicalHz(fits.of(frfs, Map.of())).filter(hertz -> hertz < 700).toArray(),
                1.25));
  }

  @TestFactory
  Stream<DynamicTest> keepsOnePhysicalModeForEachPeakThatAWindowHasDistorted() {
    double[] modesHz = {121.3, 260.4, 431.1, 612.2, 850.6};
    RationalModel truth = KnownModes.model(8, 0.003, modesHz);
    FrfSet exact = KnownModes.frfs(truth, KnownModes.lines(10, 1000, 991), Quantity.ACCELERANCE);
    UnaryOperator<Values> hann =
        v ->
            Values.generate(
                v.size(),
                i ->
                    i == 0 || i == v.size() - 1
                        ? v.get(i)
                        : (v.get(i - 1) + 4 * v.get(i) + v.get(i + 1)) / 6);
    List<Channel> leaky =
        exact.channels().stream()
            .map(c -> c.withValues(hann.apply(c.real()), hann.apply(c.imaginary())))
            .toList();
    FrfSet frfs =
        KnownModes.withNoise(new FrfSet(exact.measurement().withChannels(leaky)), 0.002, 1);
    return withEachEngine(
        fits -> {
          FitResult result = fits.of(frfs, Map.of());
          assertTrue(result.modes().size() > modesHz.length, "Leakage takes further poles");
          assertArrayEquals(modesHz, physicalHz(result).toArray(), 1);
        });
  }

  private static DoubleStream physicalHz(FitResult result) {
    return result.modes(ModeKind.PHYSICAL).stream().mapToDouble(mode -> mode.term().frequencyHz());
  }

  @TestFactory
  Stream<DynamicTest> namesTheBandsWhereAMeasurementIsPoor() {
    FrfSet frfs =
        Fits.read("uff", List.of(Corpus.path("uff/matlab_dam0.unv")), WaveType.FLEXURAL, Map.of());
    return withEachEngine(
        fits -> {
          FitResult result = fits.of(frfs, Map.of("bands", "2"));
          assertAtMost(0.15, result.bands().getLast().relativeL2(), "The error above 2 Hz");
          assertTrue(fits.warnings().contains("1 of 2 bands"), fits.warnings());
        });
  }
}
