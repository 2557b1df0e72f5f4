package org.dispersa.processor.spectra.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.api.SpectralProcessor;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.testkit.Resonator;
import org.dispersa.testkit.Services;
import org.dispersa.testkit.SpectralProcessorContract;
import org.junit.jupiter.api.Test;

class FourierProcessorTest extends SpectralProcessorContract {
  private static final Resonator DAMPED = new Resonator(130, 20, RATE);

  private Task task;

  @Override
  protected SpectralProcessor processor() {
    return Services.find(SpectralProcessor.class, "spectra");
  }

  private Measurement run(Map<String, String> settings, Take... takes) {
    task = Task.of(processor(), settings);
    return processor().process(new Records(List.of(takes)), task);
  }

  private String note(String code) {
    return task.notices().stream()
        .filter(notice -> notice.code().equals(code))
        .map(notice -> notice.note().message())
        .findFirst()
        .orElse("");
  }

  private List<String> warnings() {
    return task.notices().stream()
        .filter(notice -> notice.note().level() == Note.Level.WARNING)
        .map(Notice::code)
        .toList();
  }

  private static Values sum(Values... parts) {
    return Values.generate(
        parts[0].size(), i -> List.of(parts).stream().mapToDouble(part -> part.get(i)).sum());
  }

  private static Values scaled(Values values, double factor) {
    return Values.generate(values.size(), i -> factor * values.get(i));
  }

  private void assertExcitation(String description, Values force, double tolerance) {
    Measurement result = run(Map.of(), driven(force, DAMPED));
    assertTrue(note("excitation").startsWith(description), note("excitation"));
    assertEquals(0, error(result, 0, DAMPED), tolerance);
    assertEquals(0, result.addedDecay());
    assertEquals(List.of(), warnings());
  }

  /** G_ff, G_yy and G_fy at one line, by a direct transform of half-overlapping Hann blocks. */
  private static double[] welch(Values force, Values response, int length, int line) {
    double[] sums = new double[4];
    for (int from = 0; from + length <= force.size(); from += length / 2) {
      double[] x = new double[4];
      for (int i = 0; i < length; i++) {
        double weight = Math.pow(Math.sin(Math.PI * i / length), 2);
        double angle = -2 * Math.PI * line * i / length;
        x[0] += weight * force.get(from + i) * Math.cos(angle);
        x[1] += weight * force.get(from + i) * Math.sin(angle);
        x[2] += weight * response.get(from + i) * Math.cos(angle);
        x[3] += weight * response.get(from + i) * Math.sin(angle);
      }
      sums[0] += x[0] * x[0] + x[1] * x[1];
      sums[1] += x[2] * x[2] + x[3] * x[3];
      sums[2] += x[0] * x[2] + x[1] * x[3];
      sums[3] += x[0] * x[3] - x[1] * x[2];
    }
    return sums;
  }

  @Test
  void theEstimatesAndTheCoherenceAreThoseOfTheTextbook() {
    Values force = noise(2000, 1);
    Values response = sum(DAMPED.respond(force), noise(2000, 2));
    Take take = take(0, 1, List.of(response)).withForce(new Trace("force", force));
    for (String estimate : List.of("h1", "h2", "hv")) {
      Channel found =
          run(Map.of("frf", estimate, "block-length", "100", "all-lines", "true"), take)
              .channels()
              .getFirst();
      assertEquals(48, found.real().size());
      for (int i = 0; i < 48; i++) {
        assertEquals((i + 2) * RATE / 100, found.frequenciesHz().get(i), 1e-9);
        double[] g = welch(force, response, 100, i + 2);
        double cross = g[2] * g[2] + g[3] * g[3];
        double scale =
            switch (estimate) {
              case "h1" -> 1 / g[0];
              case "h2" -> g[1] / cross;
              default -> Math.sqrt(g[1] / g[0] / cross);
            };
        assertEquals(scale * g[2], found.real().get(i), 1e-9);
        assertEquals(scale * g[3], found.imaginary().get(i), 1e-9);
        assertEquals(cross / (g[0] * g[1]), found.coherence().orElseThrow().get(i), 1e-9);
      }
    }
  }

  /** With as much noise as signal on the response, γ² is ½, H1 is right and H2 twice too large. */
  @Test
  void noiseOnTheResponseBiasesH2AndNotH1() {
    Values force = noise(1 << 15, 3);
    Take take =
        take(0, 1, List.of(sum(force, noise(1 << 15, 4)))).withForce(new Trace("force", force));
    Map.of("h1", 1.0, "hv", Math.sqrt(2), "h2", 2.0)
        .forEach(
            (estimate, expected) -> {
              Channel found =
                  run(Map.of("frf", estimate, "block-length", "128"), take).channels().getFirst();
              assertEquals(expected, found.real().stream().average().orElseThrow(), 0.03);
              assertEquals(
                  0.5, found.coherence().orElseThrow().stream().average().orElseThrow(), 0.02);
            });
    assertEquals(List.of("low-coherence"), warnings());
  }

  @Test
  void averagesTheHitsOfOneRecordButNotOneThatIsCutShort() {
    Values force =
        sum(hit(8000, 100, 50), hit(8000, 2300.5, 90), hit(8000, 4700, -70), hit(8000, 7700, 60));
    assertExcitation("Impacts: 3 hits", force, 1e-4);
    assertTrue(note("hit-cut-short").contains("3.7"), note("hit-cut-short"));
  }

  @Test
  void tellsBurstsPeriodsAndSweepsFromNoise() {
    Values random = noise(1 << 14, 5);
    IntToDoubleFunction sweep = i -> Math.sin(Math.PI * 0.45 * i * i / 8192);
    assertExcitation(
        "Bursts: 4 bursts",
        Values.generate(1 << 14, i -> i % 4096 > 100 && i % 4096 < 2400 ? random.get(i) : 0),
        1e-4);
    assertExcitation(
        "Periodic excitation: 9 periods of 1500",
        Values.generate(15_700, i -> random.get(i % 1500)),
        1e-4);
    // The record ends with the sweep, and what is cut off is under 1 % of any line.
    assertExcitation("A sweep", Values.generate(8192, sweep), 0.01);
  }

  @Test
  void aDoubleHitIsLeftOutIfThereAreOthersAndNamedInAnyCase() {
    Take bounced = driven(sum(hit(2048, 60, 80), hit(2048, 100, 25)), DAMPED);
    assertEquals(0, error(run(Map.of(), bounced), 0, DAMPED), 1e-4);
    assertTrue(note("double-hit").contains("hit again"));
    run(Map.of(), bounced, driven(hit(2048, 70, 60), DAMPED));
    assertTrue(note("double-hit").contains("left out"));
    assertTrue(note("excitation").startsWith("Impacts: 1 hit"));
  }

  @Test
  void theForceWindowAndTheBaselinesRemoveNoiseAndOffsets() {
    Values force = hit(4096, 200, 100);
    Resonator light = new Resonator(130, 0.8, RATE);
    Values offset = Values.generate(4096, i -> 5);
    Take take =
        take(0, 1, List.of(sum(light.respond(force), scaled(offset, 30))))
            .withForce(new Trace("force", sum(force, offset, scaled(noise(4096, 6), 0.2))));
    double windowed = error(run(Map.of(), take), 0, light);
    // The noise of some 150 samples is 1 to 2 % of the hit, and 1 % of the ringing is cut off.
    assertEquals(0, windowed, 0.03);
    assertTrue(error(run(Map.of("force-window", "false"), take), 0, light) > 1.5 * windowed);
  }

  @Test
  void warnsWhenTheStructureOutlastsTheBlocks() {
    Resonator light = new Resonator(130, 0.5, RATE);
    run(Map.of(), driven(noise(1 << 13, 7), light));
    assertEquals(List.of("leakage"), warnings());
    run(Map.of(), driven(sum(hit(4096, 100, 50), hit(4096, 2100, 60)), light));
    assertEquals(List.of("hits-overlap"), warnings());
  }

  /** Tone bursts of 12 samples' deviation that take so many samples from one point to the next. */
  private static List<Values> scan(
      int points, double delay, double noise, double... hertzAndHeight) {
    List<Values> traces = new ArrayList<>();
    for (int point = 0; point < points; point++) {
      double arrival = 100 + delay * point;
      Values wave =
          Values.generate(
              1024,
              i ->
                  IntStream.range(0, hertzAndHeight.length / 2)
                      .mapToDouble(
                          n ->
                              hertzAndHeight[2 * n + 1]
                                  * Math.exp(-Math.pow((i - arrival) / 12, 2) / 2)
                                  * Math.cos(
                                      2 * Math.PI * hertzAndHeight[2 * n] * (i - arrival) / RATE))
                      .sum());
      traces.add(sum(wave, scaled(noise(1024, 100 + point), noise)));
    }
    return traces;
  }

  /** The weak burst has the power of the noise in its own lines, and is clear in 60 traces. */
  @Test
  void theBandKeepsAWeakWaveAndLeavesTheNoise() {
    Values strong =
        run(Map.of(), take(0, 1, scan(60, 3, 0.01, 200, 1))).channels().getFirst().frequenciesHz();
    assertTrue(strong.first() > 80 && strong.first() < 130, strong.first() + " Hz");
    assertTrue(strong.last() > 270 && strong.last() < 330, strong.last() + " Hz");
    Values both =
        run(Map.of(), take(0, 1, scan(60, 3, 0.01, 200, 1, 700, 0.02)))
            .channels()
            .getFirst()
            .frequenciesHz();
    assertTrue(both.last() > 700 && both.last() < 800, both.last() + " Hz");
  }

  @Test
  void aGateRemovesAReflectionAndLeavesTheDirectWaveAsItIs() {
    Values direct = hit(1024, 150, 1);
    Channel alone =
        run(Map.of("gate-end", "0.2 s"), take(0, 1, List.of(direct))).channels().getFirst();
    Measurement gated =
        run(Map.of("gate-end", "0.2 s"), take(0, 1, List.of(sum(direct, hit(1024, 600, -0.8)))));
    assertEquals(0.2, gated.gate().last(), 1 / RATE);
    Channel channel = gated.channels().getFirst();
    for (int line : band(alone)) {
      double omega = 2 * Math.PI * channel.frequenciesHz().get(line) / RATE;
      double size = 1.5 * Math.sqrt(Math.PI) * Math.exp(-Math.pow(0.75 * omega, 2)) / RATE;
      assertEquals(size * Math.cos(150 * omega), channel.real().get(line), 0.05 * size);
      assertEquals(-size * Math.sin(150 * omega), channel.imaginary().get(line), 0.05 * size);
    }
    assertThrows(
        InputException.class, () -> run(Map.of("gate-start", "1 s"), take(0, 1, List.of(direct))));
  }

  @Test
  void withNoForceOnlyRecordsThatRingOnGetAWindow() {
    assertEquals(0, run(Map.of(), take(0, 1, scan(9, 110, 0.05, 200, 1))).addedDecay());
    Take ringing = driven(hit(2048, 50, 1), new Resonator(130, 0.5, RATE));
    Measurement result = run(Map.of("excitation", "unmeasured"), ringing);
    assertFalse(result.isPerForce());
    assertTrue(result.addedDecay() > 3);
  }

  @Test
  void warnsOfRepeatsWithDifferentTriggers() {
    run(
        Map.of(),
        take(0, 1, List.of(hit(512, 100, 1))),
        take(0, 1, List.of(hit(512, 117, 1))),
        take(0, 1, List.of(hit(512, 141, 1))));
    assertEquals(List.of("low-coherence"), warnings());
  }
}
