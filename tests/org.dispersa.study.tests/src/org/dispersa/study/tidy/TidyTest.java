package org.dispersa.study.tidy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.GeneralSettings;
import org.junit.jupiter.api.Test;

class TidyTest {
  private static final double[] LINES =
      IntStream.rangeClosed(1, 30).mapToDouble(i -> 10.0 * i).toArray();

  private String notes = "";

  /** A channel whose values tell its frequency and its gain. */
  private static Channel channel(String name, double gain, double... hertz) {
    return new Channel(
        name,
        Values.of(hertz),
        Values.generate(hertz.length, i -> gain * hertz[i]),
        Values.generate(hertz.length, i -> -hertz[i]));
  }

  private static Channel blanked(Channel channel, IntPredicate missing) {
    return channel.withValues(
        Values.generate(
            channel.real().size(), i -> missing.test(i) ? Double.NaN : channel.real().get(i)),
        channel.imaginary());
  }

  private FrfSet tidy(Map<String, String> settings, Measurement measurement) {
    Task task = new Task("study", Settings.of(GeneralSettings.ALL, settings), Progress.NONE);
    FrfSet frfs = Tidy.frfs(measurement, List.of(Path.of("beam.csv")), task);
    notes =
        task.notes().stream()
            .map(note -> note.level() + " " + note.message())
            .collect(Collectors.joining("\n"));
    return frfs;
  }

  private FrfSet tidy(Map<String, String> settings, Channel... channels) {
    return tidy(settings, new Measurement(List.of(channels)));
  }

  private FrfSet tidy(Channel... channels) {
    return tidy(Map.of(), channels);
  }

  private void assertRefused(String reason, Map<String, String> settings, Channel... channels) {
    String message =
        assertThrows(InputException.class, () -> tidy(settings, channels)).getMessage();
    assertTrue(message.startsWith("beam.csv: ") && message.contains(reason), message);
  }

  private void assertNoted(String text) {
    assertTrue(notes.contains(text), notes);
  }

  @Test
  void leavesTidyDataAloneAndSaysNothing() {
    Channel logSpaced = channel("a", 1, 1, 10, 100, 1000);
    assertSame(logSpaced.real(), tidy(logSpaced).channel(0).real());
    assertEquals("", notes);
  }

  @Test
  void sortsAndDropsTheLineAtZero() {
    FrfSet frfs = tidy(channel("a", 2, 30, 20, 10, 0));
    assertEquals(Values.of(10, 20, 30), frfs.frequenciesHz());
    assertEquals(Values.of(20, 40, 60), frfs.channel(0).real());
    assertNoted("INFO The line at 0 Hz");
    assertNoted("sorted");
  }

  @Test
  void takesARoundedZeroAsTheLineAtZero() {
    for (double zero : new double[] {2e-17, -3e-9, 1e-6}) {
      assertEquals(Values.of(10, 20), tidy(channel("a", 1, zero, 10, 20)).frequenciesHz());
      assertEquals("INFO The line at 0 Hz is left out: it holds no wave.", notes);
    }
    assertEquals(3, tidy(channel("a", 1, 1e-3, 10, 1e8)).lineCount());
  }

  @Test
  void keepsWhatTheSpectraAre() {
    Measurement found =
        new Measurement(List.of(channel("a", 1, LINES))).withoutForce().withAddedDecay(3);
    Measurement kept = tidy(Map.of("positions", "1", "conjugate", "true"), found).measurement();
    assertFalse(kept.isPerForce());
    assertEquals(3, kept.addedDecay());
  }

  @Test
  void averagesARetakenLine() {
    Channel retaken =
        new Channel("a", Values.of(1, 2, 2, 3), Values.of(1, 2, 4, 5), Values.of(1, 0, 1, 1));
    assertEquals(Values.of(1, 3, 5), tidy(retaken).channel(0).real());
    assertNoted("WARNING Repeated frequencies: 1 line");
  }

  @Test
  void refusesRecordsStackedInOneColumn() {
    Values twice = Values.generate(60, i -> LINES[i % 30]);
    assertRefused(
        "one below the other",
        Map.of(),
        new Channel("a", twice, Values.generate(60, i -> i), twice));
  }

  @Test
  void dropsALineWithAGapButAChannelWithMany() {
    FrfSet frfs =
        tidy(
            blanked(channel("a", 1, LINES), i -> i == 4),
            blanked(channel("b", 2, LINES), i -> i > 15),
            channel("c", 3, LINES));
    assertEquals(List.of("a", "c"), frfs.channels().stream().map(Channel::name).toList());
    assertEquals(29, frfs.lineCount());
    assertNoted("the first at 50 Hz");
    assertNoted("WARNING Left out channel 2 ('b')");
  }

  @Test
  void aDeadChannelDoesNotShiftThePositions() {
    Channel dead =
        channel("b", 1, LINES).withValues(Values.of(new double[30]), Values.of(new double[30]));
    FrfSet frfs =
        tidy(
            Map.of("positions", "0:1:3", "exclude-channels", "3"),
            channel("a", 1, LINES),
            dead,
            channel("c", 3, LINES),
            channel("d", 4, LINES));
    assertEquals(Values.of(0, 3), frfs.positions());
    assertNoted("WARNING Left out channel 2 ('b'): no signal");
    assertEquals(List.of(1, 4), List.of(frfs.channelNumber(0), frfs.channelNumber(1)));
    assertRefused("no signal", Map.of(), dead);
  }

  @Test
  void joinsAxesThatDifferByRoundingOnly() {
    double[] exact = IntStream.range(1, 5000).mapToDouble(i -> i / 65536.0).toArray();
    double[] rounded = IntStream.range(1, 5000).mapToDouble(i -> i * 1.52588e-5).toArray();
    assertEquals(
        Values.of(exact), tidy(channel("a", 1, exact), channel("b", 2, rounded)).frequenciesHz());
    assertNoted("rounding");
    assertRefused(
        "different frequency lines",
        Map.of(),
        channel("a", 1, LINES),
        channel("b", 1, Arrays.stream(LINES).map(f -> f + 3).toArray()));
    assertRefused(
        "different frequency lines",
        Map.of(),
        channel("a", 1, LINES),
        channel("b", 1, Arrays.stream(LINES).map(f -> 2 * f).toArray()));
  }

  @Test
  void usesTheOverlapOfDifferentRanges() {
    FrfSet frfs = tidy(channel("a", 1, LINES), channel("b", 2, Arrays.copyOfRange(LINES, 2, 20)));
    assertEquals(30, frfs.channel(0).real().first());
    assertEquals(200, frfs.frequenciesHz().last());
    assertNoted("up to 12 lines");
  }

  @Test
  void refusesMagnitudesButNotAnUndampedFrf() {
    Channel magnitudes =
        channel("m", 1, LINES).withValues(Values.of(LINES), Values.of(new double[30]));
    assertRefused("no phase", Map.of(), magnitudes);
    assertRefused("channel 1 ('m')", Map.of(), magnitudes, channel("a", 1, LINES));
    assertEquals(
        30,
        tidy(magnitudes.withValues(
                Values.generate(30, i -> 1 / (155 - LINES[i])), magnitudes.imaginary()))
            .lineCount());
  }

  @Test
  void appliesTheUsersRangeAndPhase() {
    FrfSet frfs =
        tidy(
            Map.of("min-frequency", "20", "max-frequency", "0.04 kHz", "conjugate", "true"),
            channel("a", 1, LINES));
    assertEquals(Values.of(20, 30, 40), frfs.channel(0).imaginary());
    assertRefused("from 10 Hz to 300 Hz", Map.of("min-frequency", "1 kHz"), channel("a", 1, LINES));
    assertRefused(
        "3 positions are given for 1 channel",
        Map.of("positions", "1,2,3"),
        channel("a", 1, LINES));
    assertRefused("numbered 1 to 1", Map.of("exclude-channels", "2"), channel("a", 1, LINES));
  }

  @Test
  void aForcePositionDoesNotSurviveAChangeOfAxis() {
    Measurement found =
        new Measurement(
                List.of(
                    channel("a", 1, LINES).withPosition(1), channel("b", 2, LINES).withPosition(2)))
            .withSourcePosition(1);
    assertEquals(OptionalDouble.of(1), tidy(Map.of("positions", "1, 2"), found).sourcePosition());
    assertEquals(
        OptionalDouble.empty(), tidy(Map.of("source-position", "unknown"), found).sourcePosition());
    assertEquals(OptionalDouble.empty(), tidy(Map.of("positions", "0, 1"), found).sourcePosition());
    assertNoted("--source-position");
  }

  @Test
  void remarksOnRepeatedAndUnsortedPositions() {
    FrfSet frfs =
        tidy(
            Map.of("positions", "2, 1, 2"),
            channel("a", 1, LINES),
            channel("b", 2, LINES),
            channel("c", 3, LINES));
    assertEquals(Values.of(2, 1, 2), frfs.positions());
    assertNoted("only 2 distinct positions");
    assertNoted("not sorted");
  }
}
