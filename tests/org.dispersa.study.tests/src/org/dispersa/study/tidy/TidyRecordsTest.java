package org.dispersa.study.tidy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Study;
import org.junit.jupiter.api.Test;

class TidyRecordsTest {
  private static final int LENGTH = 2000;
  private static final double RATE = 51_200;
  private static final Values TIMES = Values.generate(LENGTH, i -> i / RATE - 0.002);

  private Task task;

  private static double wave(double time) {
    return Math.exp(-50 * time) * Math.sin(4000 * time);
  }

  private static Trace trace(String name) {
    return trace(name, i -> wave(TIMES.get(i)));
  }

  private static Trace trace(String name, IntToDoubleFunction samples) {
    return new Trace(name, Values.generate(LENGTH, samples));
  }

  private static Take take(String name, Trace... traces) {
    return new Take(name, TIMES, List.of(traces));
  }

  private static Take[] files(String names, Trace... traces) {
    return Arrays.stream(names.split(" ")).map(name -> take(name, traces)).toArray(Take[]::new);
  }

  private List<Take> tidy(Map<String, String> settings, Take... takes) {
    task = new Task(Study.GENERAL, Settings.of(GeneralSettings.ALL, settings), Progress.NONE);
    return TidyRecords.of(new Records(List.of(takes)), task).records().takes();
  }

  private List<Integer> numbers(Map<String, String> settings, Take... takes) {
    return tidy(settings, takes).stream()
        .flatMap(take -> take.responses().stream())
        .map(TidyRecords::number)
        .toList();
  }

  private List<String> codes() {
    return task.notices().stream().map(Notice::code).toList();
  }

  private void assertRefused(String words, Take... takes) {
    String message = assertThrows(InputException.class, () -> tidy(Map.of(), takes)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void theSameColumnsAreRepeatsAndOneColumnAFileIsAPoint() {
    assertEquals(List.of(1, 2, 1, 2), numbers(Map.of(), files("a b", trace("x"), trace("y"))));
    assertEquals(List.of(1, 2, 3), numbers(Map.of(), files("a b c", trace("y"))));
    assertEquals(List.of("takes-as-points"), codes());
    assertEquals(List.of(1, 1, 1), numbers(Map.of("repeats", "3"), files("a b c", trace("y"))));
  }

  @Test
  void theCountOfPositionsTellsPointsFromRepeats() {
    Map<String, String> two = Map.of("positions", "0, 1");
    assertEquals(
        List.of(1, 1, 2, 2), numbers(two, files("p1_hit1 p1_hit2 p2_hit1 p2_hit2", trace("y"))));
    assertEquals(
        List.of(1, 2, 1, 2, 1, 2),
        numbers(two, files("r1_p1 r1_p2 r2_p1 r2_p2 r3_p1 r3_p2", trace("y"))));
    assertEquals(List.of(1, 1, 2, 2), numbers(two, files("a b c d", trace("y"))));
    assertEquals(
        List.of(1, 2, 3, 4),
        numbers(Map.of("positions", "0:1:3"), files("a b", trace("x"), trace("y"))));
  }

  @Test
  void pointsThatTheInputTellsApartAreNeverAveragedForWantOfPositions() {
    Take[] named =
        IntStream.rangeClosed(1, 4)
            .mapToObj(n -> take("p" + n, trace("p" + n)))
            .toArray(Take[]::new);
    assertEquals(List.of(1, 2, 3, 4), numbers(Map.of("positions", "0, 1"), named));
    Trace[] axes =
        List.of("Y", "Z").stream()
            .map(axis -> trace(axis).withPlacement(Placement.UNKNOWN.withGroup(axis)))
            .toArray(Trace[]::new);
    assertEquals(List.of(1, 2, 3, 4), numbers(Map.of("positions", "0, 1"), files("a b", axes)));
  }

  private static Take hit(double sensor, double force) {
    return take(
        "hit",
        trace("y").withPlacement(Placement.UNKNOWN.withPosition(sensor).withSourcePosition(force)));
  }

  @Test
  void aRovingHammerChangesPlacesWithItsSensor() {
    List<Placement> places =
        tidy(Map.of(), hit(0.9, 0.1), hit(0.9, 0.1), hit(0.9, 0.2)).stream()
            .map(take -> take.responses().getFirst().placement())
            .toList();
    assertEquals(List.of(1, 1, 2), places.stream().map(at -> at.number().getAsInt()).toList());
    assertEquals(0.2, places.getLast().position().getAsDouble());
    assertEquals(0.9, places.getLast().sourcePosition().getAsDouble());
  }

  @Test
  void shotsFromBothEndsAreGroups() {
    assertEquals(
        List.of("force at 0 m", "force at 0 m", "force at 3 m", "force at 3 m"),
        tidy(Map.of(), hit(1, 0), hit(2, 0), hit(1, 3), hit(2, 3)).stream()
            .map(take -> take.responses().getFirst().placement().group())
            .toList());
  }

  @Test
  void roundedStampsAreEven() {
    List<DoubleUnaryOperator> roundings =
        List.of(
            t -> Math.rint(t * 1e6) / 1e6,
            t -> Math.rint(t * 1e4) / 1e4,
            t -> new BigDecimal(t, new MathContext(3)).doubleValue(),
            t -> (float) (t + 100),
            t -> t + 1.7e9);
    for (DoubleUnaryOperator rounding : roundings) {
      Trace trace = trace("y");
      Take even =
          tidy(
                  Map.of(),
                  new Take(
                      "a", Values.adopt(TIMES.stream().map(rounding).toArray()), List.of(trace)))
              .getFirst();
      assertEquals(List.of(), codes());
      assertEquals(trace.samples(), even.responses().getFirst().samples());
      assertEquals(RATE, (LENGTH - 1) / (even.times().last() - even.times().first()), 5);
    }
  }

  private static Take sampledAt(Values times) {
    return new Take(
        "a.csv",
        times,
        List.of(new Trace("y", Values.generate(times.size(), i -> wave(times.get(i))))));
  }

  @Test
  void jitterAndLostOrRepeatedSamplesAreInterpolated() {
    Random random = new Random(1);
    for (Values times :
        List.of(
            Values.generate(LENGTH, i -> (i + 0.3 * random.nextDouble()) / RATE),
            Values.generate(LENGTH, i -> (i < 900 ? i : i + 1) / 1e5),
            Values.generate(LENGTH, i -> (i < 900 ? i : i - 1) / 1e5))) {
      Take even = tidy(Map.of(), sampledAt(times)).getFirst();
      assertEquals(List.of("uneven-time"), codes());
      Values samples = even.responses().getFirst().samples();
      IntStream.range(0, samples.size())
          .forEach(i -> assertEquals(wave(even.times().get(i)), samples.get(i), 1e-4));
    }
  }

  @Test
  void refusesTimeThatCannotBeMendedByName() {
    assertRefused(
        "a.csv: the time goes back at sample 1001",
        sampledAt(Values.generate(LENGTH, i -> i % 1000 / RATE)));
    assertRefused("gap of", sampledAt(Values.generate(LENGTH, i -> (i < 900 ? i : i + 50) / RATE)));
    assertRefused(
        "need one rate", sampledAt(TIMES), sampledAt(Values.generate(LENGTH, i -> i / 48e3)));
    Take bare = new Take("a.npy", Values.EMPTY, List.of(trace("y")));
    assertRefused("--sample-rate", bare);
    assertEquals(
        0.5, tidy(Map.of("sample-rate", "1 kHz"), bare).getFirst().times().get(500), 1e-12);
    assertRefused(
        "all have a force", take("a", trace("y")).withForce(trace("f")), take("b", trace("y")));
  }

  @Test
  void leavesOutWhatIsDeadOrPatchyAndMendsTheRest() {
    Take take =
        tidy(
                Map.of("exclude-channels", "6"),
                take(
                    "a",
                    trace("dead", i -> 3),
                    trace("half", i -> i < 1000 ? wave(TIMES.get(i)) : Double.NaN),
                    trace("short", i -> i < 1900 ? wave(TIMES.get(i)) : Double.NaN),
                    trace("holed", i -> i == 500 ? Double.NaN : wave(TIMES.get(i))),
                    trace("raised", i -> 9.81 + wave(TIMES.get(i))),
                    trace("excluded", i -> 0)))
            .getFirst();
    assertEquals(List.of(3, 4, 5), take.responses().stream().map(TidyRecords::number).toList());
    assertEquals(
        List.of("missing-samples", "missing-samples", "unequal-lengths", "offset"), codes());
    assertEquals(1900, take.times().size());
    for (Trace trace : take.responses()) {
      assertEquals(1900, trace.samples().size());
      assertEquals(wave(TIMES.get(500)), trace.samples().get(500), 0.01);
    }
  }

  @Test
  void aDeadRepeatIsLeftOutOfTheAverage() {
    assertEquals(
        List.of(1, 1, 2),
        numbers(
            Map.of(),
            take("a", trace("x"), trace("y", i -> 0)),
            take("b", trace("x"), trace("y"))));
    assertEquals(List.of("repeats", "dead-trace"), codes());
  }

  @Test
  void anOverloadIsNamedAndLeftOutIfARepeatIsSound() {
    Trace clipped = trace("y", i -> Math.clamp(wave(TIMES.get(i)), -0.8, 0.8));
    assertEquals(List.of(1, 2), numbers(Map.of(), take("a", trace("x"), clipped)));
    assertEquals(List.of("overload"), codes());
    assertEquals(
        List.of(1, 1, 2),
        numbers(Map.of(), take("a", trace("x"), clipped), take("b", trace("x"), trace("y"))));
    tidy(
        Map.of(),
        take(
            "sound",
            trace("coarse", i -> Math.rint(100 * Math.exp(-Math.pow((i - 1000) / 300.0, 2)))),
            trace("periodic", i -> new Random(i % 400 * 7919L).nextGaussian()),
            trace("few levels", i -> Math.rint(4 * wave(TIMES.get(i)))),
            trace("computed", i -> Math.sin(Math.PI * (i % 8) / 4 + 0.1))));
    assertEquals(List.of(), codes());
  }
}
