package org.dispersa.numerics.fitting;

import static org.dispersa.numerics.fitting.Fits.assertAtMost;
import static org.dispersa.numerics.fitting.Fits.withEachEngine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.StabilisationPoint;
import org.dispersa.api.model.Term;
import org.dispersa.testkit.KnownModes;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The order, the uncertainties and the weights, where the noise is known. */
class NoiseTest {
  private static final double DAMPING = 0.01;
  private static final double[] MODES_HZ = {120, 260, 430, 610, 850};
  private static final RationalModel TRUTH = KnownModes.model(4, DAMPING, MODES_HZ);
  private static final Values LINES = KnownModes.lines(10, 1000, 1981);
  private static final FrfSet EXACT = KnownModes.frfs(TRUTH, LINES, Quantity.RECEPTANCE);

  private static FrfSet with(List<Channel> channels) {
    return new FrfSet(EXACT.measurement().withChannels(channels));
  }

  @TestFactory
  Stream<DynamicTest> estimatesTheNoiseAndTheUncertaintyOfEachPole() {
    return withEachEngine(
        fits -> {
          double frequencies = 0;
          double dampings = 0;
          int runs = 12;
          for (int seed = 0; seed < runs; seed++) {
            FitResult result = fits.of(KnownModes.withNoise(EXACT, 0.03, seed));
            assertEquals(0.03, result.noise(), 0.002);
            assertEquals(MODES_HZ.length, result.modes().size());
            assertEquals("", fits.warnings());
            for (int j = 0; j < MODES_HZ.length; j++) {
              Mode mode = result.modes().get(j);
              frequencies +=
                  Math.pow(
                      (mode.term().frequencyHz() - MODES_HZ[j]) / mode.uncertainty().frequencyHz(),
                      2);
              dampings +=
                  Math.pow(
                      (mode.term().dampingRatio() - DAMPING) / mode.uncertainty().dampingRatio(),
                      2);
            }
          }
          assertEquals(
              1,
              Math.sqrt(frequencies / runs / MODES_HZ.length),
              0.35,
              "Error over uncertainty, in frequency");
          assertEquals(
              1,
              Math.sqrt(dampings / runs / MODES_HZ.length),
              0.35,
              "Error over uncertainty, in damping");
        });
  }

  @TestFactory
  Stream<DynamicTest> findsAModeThatShowsNoPeak() {
    List<Term> terms = new ArrayList<>(TRUTH.terms());
    terms.add(
        new Term(
            -60,
            2 * Math.PI * 720,
            Values.generate(4, c -> 0),
            Values.of(4e-6, -4e-6, 2e-6, 3e-6)));
    RationalModel truth = new RationalModel(Quantity.RECEPTANCE, 4, terms, Map.of());
    FrfSet frfs = KnownModes.withNoise(KnownModes.frfs(truth, LINES, Quantity.RECEPTANCE), 0.05, 1);
    return withEachEngine(
        fits -> {
          List<Mode> modes = fits.of(frfs).modes();
          assertEquals(6, modes.size());
          assertEquals(720, modes.get(4).term().frequencyHz(), 3);
        });
  }

  @TestFactory
  Stream<DynamicTest> takesNoSpikeForAMode() {
    FrfSet frfs =
        with(
            KnownModes.withNoise(EXACT, 0.01, 1).channels().stream()
                .map(
                    channel ->
                        channel.withValues(
                            Values.generate(
                                LINES.size(),
                                line -> channel.real().get(line) * (line % 600 == 80 ? 30 : 1)),
                            channel.imaginary()))
                .toList());
    return withEachEngine(
        fits -> {
          FitResult result = fits.of(frfs);
          assertEquals(MODES_HZ.length, result.modes().size());
          assertAtMost(0.004, Fits.error(result, EXACT).rmsByLine(), "The error");
        });
  }

  @TestFactory
  Stream<DynamicTest> findsNoModeInNoiseAlone() {
    Random random = new Random(1);
    FrfSet frfs =
        with(
            EXACT.channels().stream()
                .map(
                    channel ->
                        channel.withValues(
                            Values.generate(LINES.size(), line -> random.nextGaussian()),
                            Values.generate(LINES.size(), line -> random.nextGaussian())))
                .toList());
    return withEachEngine(
        fits -> {
          assertEquals(List.of(), fits.of(frfs).modes());
          assertTrue(fits.warnings().contains("No resonance stands out"), fits.warnings());
        });
  }

  @TestFactory
  Stream<DynamicTest> trustsLinesOfLowCoherenceLess() {
    Random random = new Random(1);
    Values coherence = Values.generate(LINES.size(), line -> random.nextInt(4) == 0 ? 0.5 : 0.9999);
    FrfSet noisy = KnownModes.withNoise(EXACT, 0.002, 1);
    FrfSet spoilt = KnownModes.withNoise(EXACT, 0.3, 2);
    List<Channel> channels = new ArrayList<>();
    for (int c = 0; c < EXACT.channelCount(); c++) {
      Channel good = noisy.channel(c);
      Channel bad = spoilt.channel(c);
      channels.add(
          good.withValues(
                  Values.generate(
                      LINES.size(),
                      line -> (coherence.get(line) < 0.9 ? bad : good).real().get(line)),
                  Values.generate(
                      LINES.size(),
                      line -> (coherence.get(line) < 0.9 ? bad : good).imaginary().get(line)))
              .withCoherence(coherence));
    }
    return withEachEngine(
        fits -> {
          double weighted = Fits.error(fits.of(with(channels)), EXACT).rmsByLine();
          double plain =
              Fits.error(fits.of(with(channels), Map.of("coherence", "false")), EXACT).rmsByLine();
          assertAtMost(plain / 5, weighted, "The error with coherence");
        });
  }

  @TestFactory
  Stream<DynamicTest> isNotMisledByADeadOrALoudChannel() {
    List<Channel> channels = new ArrayList<>(KnownModes.withNoise(EXACT, 0.01, 1).channels());
    Random random = new Random(1);
    Values zeros = Values.generate(LINES.size(), line -> 0);
    channels.add(channels.getFirst().withValues(zeros, zeros));
    channels.add(
        channels
            .getFirst()
            .withValues(Values.generate(LINES.size(), line -> random.nextGaussian()), zeros));
    return withEachEngine(
        fits -> {
          List<Mode> modes = fits.of(with(channels)).modes();
          for (double frequency : MODES_HZ) {
            assertTrue(
                modes.stream()
                    .anyMatch(mode -> Math.abs(mode.term().frequencyHz() / frequency - 1) < 2e-4),
                "A mode at " + frequency);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> showsEveryModeAsStableAtTheHighestTrialOrder() {
    return withEachEngine(
        fits -> {
          List<StabilisationPoint> points =
              fits.of(KnownModes.withNoise(EXACT, 0.01, 1), Map.of()).stabilisation();
          assertEquals(6, points.stream().map(StabilisationPoint::order).distinct().count());
          int highest = points.getLast().order();
          for (double frequency : MODES_HZ) {
            assertTrue(
                points.stream()
                    .anyMatch(
                        point ->
                            point.order() == highest
                                && point.stable()
                                && Math.abs(point.frequencyHz() - frequency) < 1),
                "A stable pole at " + frequency);
          }
        });
  }
}
