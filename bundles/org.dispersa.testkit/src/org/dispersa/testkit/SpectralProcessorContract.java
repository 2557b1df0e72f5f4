package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.dispersa.api.SpectralProcessor;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.junit.jupiter.api.Test;

/**
 * What every {@link SpectralProcessor} must do. Extend it and return yours from {@link
 * #processor()}. The records are of {@link Resonator}s and of delayed pulses, free of noise.
 */
public abstract class SpectralProcessorContract {
  /** The sample rate of the records in Hz. */
  protected static final double RATE = 2048;

  /** The band in which results are checked. Every excitation here is strong in it. */
  private static final double LOW_HZ = 40;

  private static final double HIGH_HZ = 400;

  /** The processor under test. */
  protected abstract SpectralProcessor processor();

  /** Its settings, as a user would type them. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** The largest relative error, in the root mean square over the band. */
  protected double tolerance() {
    return 0.02;
  }

  /** A take of the given channels, numbered from {@code first}, that starts at a time. */
  protected static Take take(double start, int first, List<Values> responses) {
    return new Take(
        "take",
        Values.generate(responses.getFirst().size(), i -> start + i / RATE),
        IntStream.range(0, responses.size())
            .mapToObj(
                i ->
                    new Trace("y" + (first + i), responses.get(i))
                        .withPlacement(
                            Placement.UNKNOWN
                                .withNumber(first + i)
                                .withPosition(0.1 * (first + i))))
            .toList());
  }

  /** A take of a force and of each structure's response to it. */
  protected static Take driven(Values force, Resonator... structures) {
    return take(0, 1, List.of(structures).stream().map(one -> one.respond(force)).toList())
        .withForce(new Trace("force", force));
  }

  /** A smooth hit, a few samples wide, at a sample that need not be whole. */
  protected static Values hit(int length, double at, double height) {
    return Values.generate(length, i -> height * Math.exp(-Math.pow((i - at) / 1.5, 2)));
  }

  /** Seeded white noise of unit variance. */
  protected static Values noise(int length, long seed) {
    Random random = new Random(seed);
    return Values.generate(length, i -> random.nextGaussian());
  }

  /** The lines that are checked; there must be some. */
  protected static int[] band(Channel channel) {
    Values hertz = channel.frequenciesHz();
    int[] lines =
        IntStream.range(0, hertz.size())
            .filter(i -> hertz.get(i) >= LOW_HZ && hertz.get(i) <= HIGH_HZ)
            .toArray();
    assertTrue(
        lines.length >= 20 && hertz.first() < 1.5 * LOW_HZ && hertz.last() > 0.9 * HIGH_HZ,
        "the band that holds signal is kept");
    return lines;
  }

  /** A channel's relative error against a structure, under the window that the result declares. */
  protected static double error(Measurement result, int index, Resonator structure) {
    Channel channel = result.channels().get(index);
    double miss = 0;
    double size = 0;
    for (int line : band(channel)) {
      double[] exact = structure.frf(channel.frequenciesHz().get(line), result.addedDecay());
      miss +=
          Math.pow(
              Math.hypot(
                  channel.real().get(line) - exact[0], channel.imaginary().get(line) - exact[1]),
              2);
      size += exact[0] * exact[0] + exact[1] * exact[1];
    }
    return Math.sqrt(miss / size);
  }

  private Measurement process(Take... takes) {
    return processor().process(new Records(List.of(takes)), Task.of(processor(), settings()));
  }

  private void assertMatches(Measurement result, Resonator... structures) {
    assertTrue(result.isPerForce());
    assertEquals(structures.length, result.channels().size());
    for (int i = 0; i < structures.length; i++) {
      assertEquals(0, error(result, i, structures[i]), tolerance());
    }
  }

  @Test
  void declaresItself() {
    Declarations.check(processor());
  }

  @Test
  void hitsOfAnyStrengthAndTimingGiveTheFrfs() {
    Resonator[] structures = {new Resonator(100, 15, RATE), new Resonator(260, 25, RATE)};
    assertMatches(
        process(driven(hit(2048, 50.3, 80), structures), driven(hit(2048, 71, 130), structures)),
        structures);
  }

  @Test
  void aWindowOnARecordThatStillRingsIsDeclared() {
    Resonator structure = new Resonator(100.4, 0.7, RATE);
    assertMatches(process(driven(hit(2048, 50, 80), structure)), structure);
  }

  @Test
  void aRandomForceGivesTheFrfAndACoherenceNearOne() {
    Resonator structure = new Resonator(150, 30, RATE);
    Measurement result = process(driven(noise(1 << 16, 1), structure));
    assertMatches(result, structure);
    Channel channel = result.channels().getFirst();
    Values coherence = channel.coherence().orElseThrow().select(band(channel));
    assertTrue(coherence.stream().allMatch(value -> value > 0.9 && value <= 1));
  }

  /** The wavenumber lies in the phase between channels, which here come from different takes. */
  @Test
  void withNoForceADelayIsAPhaseFromTheCommonTrigger() {
    Measurement result =
        process(
            take(-20 / RATE, 1, List.of(hit(512, 120, 1))),
            take(-31.5 / RATE, 2, List.of(hit(512, 131.5 + 40, 0.5))));
    assertFalse(result.isPerForce());
    Channel near = result.channels().get(0);
    Channel far = result.channels().get(1);
    for (int line : band(near)) {
      double angle = -2 * Math.PI * near.frequenciesHz().get(line) * 40 / RATE;
      double gain = 0.5 * Math.exp(-result.addedDecay() * 40 / RATE);
      double re = near.real().get(line);
      double im = near.imaginary().get(line);
      double allowed = tolerance() * gain * Math.hypot(re, im);
      assertEquals(
          gain * (re * Math.cos(angle) - im * Math.sin(angle)), far.real().get(line), allowed);
      assertEquals(
          gain * (re * Math.sin(angle) + im * Math.cos(angle)), far.imaginary().get(line), allowed);
    }
  }

  @Test
  void repeatsMakeOneChannelInTheOrderOfTheNumbers() {
    Values pulse = hit(256, 60, 1);
    Measurement result =
        process(take(0, 7, List.of(pulse)), take(0, 2, List.of(pulse)), take(0, 7, List.of(pulse)));
    assertEquals(
        List.of(2, 7),
        result.channels().stream().map(one -> one.placement().number().orElse(0)).toList());
    Channel once = result.channels().get(0);
    Channel twice = result.channels().get(1);
    assertEquals(0.7, twice.position().orElseThrow(), 1e-12);
    for (int line : band(once)) {
      assertEquals(once.real().get(line), twice.real().get(line), 1e-12);
    }
  }

  @Test
  void stopsWhenCancelled() {
    Records records = new Records(List.of(take(0, 1, List.of(hit(256, 60, 1)))));
    Task task = Cancelled.task(processor(), settings());
    assertThrows(CancellationException.class, () -> processor().process(records, task));
  }
}
