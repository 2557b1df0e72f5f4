package org.dispersa.numerics.fitting;

import static org.dispersa.numerics.fitting.Fits.assertAtMost;
import static org.dispersa.numerics.fitting.Fits.withEachEngine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.dispersa.testkit.KnownModes;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Settings by hand, refusals, odd data and threads. */
class SettingsTest {
  private static final RationalModel TRUTH = KnownModes.model(3, 0.01, 120, 260, 430, 610);

  private static FrfSet frfs(int lines) {
    return KnownModes.frfs(TRUTH, KnownModes.lines(10, 800, lines), Quantity.MOBILITY);
  }

  private static void assertRefused(
      Fits fits, FrfSet frfs, Map<String, String> settings, String words) {
    String message = assertThrows(InputException.class, () -> fits.of(frfs, settings)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @TestFactory
  Stream<DynamicTest> keepsExactlyTheOrderThatIsSet() {
    return withEachEngine(
        fits -> {
          for (int order : new int[] {21, 12, 9, 8, 1, 6}) {
            FitResult result = fits.of(frfs(500), Map.of("order", "" + order));
            assertEquals(order, result.model().order());
            assertAtMost(
                order < 8 ? 1 : 1e-6, result.error().rmsByLine(), "The error at order " + order);
          }
          assertTrue(fits.warnings().contains("Raise the order"), fits.warnings());
        });
  }

  @TestFactory
  Stream<DynamicTest> reportsTheBandsThatAreSet() {
    return withEachEngine(
        fits -> {
          FitResult result = fits.of(frfs(791), Map.of("bands", "800, 260.5, 100.5, 100.6, 10"));
          assertEquals(
              List.of(10.0, 101.0, 261.0),
              result.bands().stream().map(band -> band.lowHz()).toList());
          assertEquals(4, result.modes().size());
        });
  }

  @TestFactory
  Stream<DynamicTest> refusesWhatCannotBeFitted() {
    Values axis = KnownModes.lines(1, 20, 20);
    Values zeros = Values.generate(20, line -> 0);
    return withEachEngine(
        fits -> {
          assertRefused(fits, frfs(7), Map.of(), "at least 8 frequency lines");
          assertRefused(fits, frfs(20), Map.of("order", "40"), "too few for 40 poles");
          assertRefused(fits, frfs(100), Map.of("bands", "2 kHz"), "lies outside the FRFs");
          assertRefused(
              fits,
              new FrfSet(new Measurement(List.of(new Channel("dead", axis, zeros, zeros)))),
              Map.of(),
              "zero");
        });
  }

  @TestFactory
  Stream<DynamicTest> givesAFiniteStableModelForAnyOddData() {
    return withEachEngine(
        fits -> {
          Random random = new Random(1);
          for (int seed = 0; seed < 42; seed++) {
            int lines = 8 + random.nextInt(seed % 2 == 0 ? 12 : 150);
            double[] hertz = new double[lines];
            for (int k = 0; k < lines; k++) {
              hertz[k] =
                  (k == 0 ? 0 : hertz[k - 1]) + Math.pow(10, seed % 3 * random.nextDouble(-2, 2));
            }
            int kind = seed % 7;
            List<Channel> channels =
                IntStream.rangeClosed(0, random.nextInt(3))
                    .mapToObj(
                        c ->
                            new Channel(
                                "odd",
                                Values.of(hertz),
                                odd(kind, lines, random),
                                odd(kind, lines, random)))
                    .toList();
            FitResult result =
                fits.of(
                    new FrfSet(
                        new Measurement(channels)
                            .withQuantity(Quantity.values()[random.nextInt(3)])),
                    Map.of());
            assertTrue(
                Double.isFinite(result.error().relativeL2() + result.noise()), "Case " + seed);
            double error = Math.min(result.error().relativeL2(), result.error().rmsByLine());
            assertTrue(
                error < 0.3 || !fits.warnings().isEmpty(),
                "Case " + seed + " is poor without a warning");
          }
        });
  }

  private static Values odd(int kind, int lines, Random random) {
    return Values.generate(
        lines,
        line ->
            switch (kind) {
              case 0 -> 1;
              case 1 -> line == lines / 2 ? 1 : 0;
              case 2 -> random.nextGaussian();
              case 3 -> Math.pow(10, random.nextDouble(-20, 20));
              case 4 -> line < lines / 2 ? 0 : Math.sin(line);
              case 5 -> 1 - 2 * (line % 2);
              default -> Math.exp(-line);
            });
  }

  @TestFactory
  Stream<DynamicTest> givesTheSameBitsOnAnyNumberOfThreads() {
    RationalModel truth =
        KnownModes.model(
            12,
            0.002,
            IntStream.rangeClosed(1, 45).mapToDouble(n -> 2.0 * n * n + 20 * n).toArray());
    FrfSet frfs =
        KnownModes.withNoise(
            KnownModes.frfs(truth, KnownModes.lines(5, 5000, 9000), Quantity.ACCELERANCE), 0.02, 1);
    return withEachEngine(
        fits -> {
          FitResult usual = fits.of(frfs);
          for (int threads : new int[] {1, 5}) {
            try (ForkJoinPool pool = new ForkJoinPool(threads)) {
              FitResult other = pool.submit(() -> fits.of(frfs)).get();
              assertEquals(usual.model().terms(), other.model().terms());
              assertEquals(usual.uncertainties(), other.uncertainties());
              assertEquals(usual.bands(), other.bands());
            }
          }
        });
  }
}
