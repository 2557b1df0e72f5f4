package org.dispersa.format.mat.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** The ways in which named arrays give time records. */
class RecordLayoutsTest {
  private static final int SAMPLES = 32;
  private static final Matrix T = Mats.real(i -> i[0] / 1024.0, SAMPLES, 1);
  private static final Matrix U = Mats.real(i -> sample(i[0], i[1]), SAMPLES, 4);
  private static final Matrix FORCE = Mats.real(i -> sample(i[0], 9), SAMPLES, 1);

  @TempDir Path folder;
  private final Source source = new MatSource();
  private Map<String, String> settings = Map.of();
  private Task task;

  private static double sample(int n, int trace) {
    return Math.sin(n) + 10 * trace;
  }

  private static Values trace(int trace) {
    return Values.generate(SAMPLES, n -> sample(n, trace));
  }

  private RecordLayoutsTest with(String key, String value) {
    settings = Map.of(key, value);
    return this;
  }

  private SourceInput input(Object... variables) {
    return new SourceInput(
        List.of(Mats.write(folder.resolve("test.mat"), variables)), WaveType.FLEXURAL);
  }

  private Records read(SourceInput input) throws IOException {
    task = Task.of(source, settings);
    settings = Map.of();
    return (Records) source.acquire(input, task);
  }

  private Records read(Object... variables) throws IOException {
    return read(input(variables));
  }

  private static List<Values> responses(Take take) {
    return take.responses().stream().map(Trace::samples).toList();
  }

  /** Asserts one take of the four traces at 1024 Hz. */
  private static Take same(Records records) {
    assertEquals(1, records.takes().size());
    Take take = records.takes().getFirst();
    assertArrayEquals(
        IntStream.range(0, SAMPLES).mapToDouble(n -> n / 1024.0).toArray(),
        take.times().toArray(),
        1e-15);
    assertEquals(List.of(trace(0), trace(1), trace(2), trace(3)), responses(take));
    return take;
  }

  @Test
  void timeRunsAlongEitherAxisAndIsGivenInAnyWay() throws IOException {
    Matrix rows = Mats.real(i -> sample(i[1], i[0]), 4, SAMPLES);
    same(read("t", T, "u", U, "window", FORCE));
    same(read("time_ms", Mats.real(i -> i[0] / 1.024, SAMPLES, 1), "y", rows));
    same(read("fs", 1024, "u", rows));
    same(read("dt_us", 1e6 / 1024, "u", U, "f0", 50, "freq", 50));
    same(with("times", "a").read("a", T, "b", U));
    same(read(input("u", U).withSampleRate(1024)));
    same(read(input("u", U, "fs", 1).withSampleRate(1024)));
    assertEquals(Values.EMPTY, read("u", U).takes().getFirst().times());
  }

  @Test
  void morePointsThanSamplesAreToldByTheirPositionsOrByTheUser() throws IOException {
    Matrix wide = Mats.real(i -> sample(i[0], i[1]), SAMPLES, 50);
    assertEquals(
        trace(49),
        responses(read("fs", 1, "u", wide, "x", Mats.real(i -> i[0], 50, 1)).takes().getFirst())
            .getLast());
    assertEquals(
        50,
        with("axis-dimension", "1").read("fs", 1, "u", wide).takes().getFirst().responses().size());
  }

  @Test
  void aTableThatCouldBeEitherIsRefusedWithTheSettingThatSettlesIt() throws IOException {
    Matrix table =
        Mats.real(i -> i[1] == 0 ? T.getDouble(i[0]) : sample(i[0], i[1] - 1), SAMPLES, 5);
    Reading.assertRefused(() -> read("data", table), "mat.content=records or frfs");
    same(with("content", "records").read("data", table));
    same(read("data", table, "fs", 1024));
    Reading.assertRefused(() -> read("t", T, "u", U, "v", U), "mat.records=u");
    same(with("records", "v").read("t", T, "u", U, "v", U));
  }

  @Test
  void frfsComeBeforeTheRecordsThatTheyWereMadeFrom() throws IOException {
    SourceInput both = input("t", T, "u", U, "f", Mats.frequencies(1), "H", Mats.columns());
    Reading.of(source, both).assertSays("mat.content=records");
    same(with("content", "records").read(both));
    Reading.assertRefused(() -> Reading.of(source, input("t", T, "u", U)), "time records");
  }

  @Test
  void theForceIsAVariableOrAChannel() throws IOException {
    Matrix all = Mats.real(i -> sample(i[0], i[1] == 0 ? 9 : i[1] - 1), SAMPLES, 5);
    for (Records records :
        List.of(
            read("t", T, "F", FORCE, "u", U),
            with("force", "drive").read("t", T, "drive", FORCE, "u", U),
            with("force", "1").read("t", T, "u", all),
            read("t", T, "u", all, "names", new String[] {"Hammer", "a", "b", "c", "d"}),
            read("t", T, "u", all, "units", new String[] {"N", "m/s", "m/s", "m/s", "m/s"}),
            read(
                "Signal_0",
                Mats.testlab(FORCE, 0, 1 / 1024.0, "s", "lbf"),
                "Signal_1",
                Mats.testlab(U, 0, 1 / 1024.0, "s", "g")))) {
      assertEquals(trace(9), same(records).force().orElseThrow().samples());
    }
    Take alone = read("t", T, "force", FORCE).takes().getFirst();
    assertEquals(List.of(), alone.responses());
    assertEquals(trace(9), alone.force().orElseThrow().samples());
    assertTrue(same(with("force", "none").read("t", T, "force", FORCE, "u", U)).force().isEmpty());
    Reading.assertRefused(() -> with("force", "5").read("t", T, "u", U), "no channel 5");
  }

  @Test
  void unitsInNamesAreConverted() throws IOException {
    Records records = read("t", T, "acc_g", U, "force_kN", FORCE);
    Take take = records.takes().getFirst();
    assertEquals(Optional.of(Quantity.ACCELERANCE), records.quantity());
    assertEquals(9.80665 * 30, responses(take).getLast().first(), 1e-12);
    assertEquals(90_000, take.force().orElseThrow().samples().first(), 1e-9);
  }

  @Test
  void numberedVectorsAreOneTake() throws IOException {
    IntFunction<Matrix> column = c -> Mats.real(i -> sample(i[0], c), SAMPLES, 1);
    same(
        read(
            "a1",
            column.apply(0),
            "a10",
            column.apply(3),
            "a2",
            column.apply(1),
            "a3",
            column.apply(2),
            "t",
            T));
  }

  @Test
  void eachForceMakesATake() throws IOException {
    Matrix forces = Mats.real(i -> sample(i[0], 20 + i[1]), SAMPLES, 4);
    Take roved = read("t", T, "force", forces, "u", U).takes().get(2);
    assertEquals(List.of(trace(2)), responses(roved));
    assertEquals(trace(22), roved.force().orElseThrow().samples());
    Matrix hits = Mats.real(i -> sample(i[0], i[1] + 3 * i[2]), SAMPLES, 3, 4);
    Matrix x = Mats.vector(0.1, 0.2, 0.3);
    Take repeated = read("t", T, "force", forces, "u", hits, "x", x).takes().get(2);
    assertEquals(List.of(trace(6), trace(7), trace(8)), responses(repeated));
    assertEquals(trace(22), repeated.force().orElseThrow().samples());
    assertEquals(0.3, repeated.responses().getLast().placement().position().orElseThrow());
    Reading.assertRefused(() -> read("t", T, "u", hits, "x", x), "mat.repeat-dimension");
    assertEquals(4, with("repeat-dimension", "3").read("t", T, "u", hits, "x", x).takes().size());
  }

  @Test
  void eachElementOfAStructureArrayHasItsOwnForceAndPlace() throws IOException {
    Struct hits = Mat5.newStruct(1, 2);
    for (int hit = 0; hit < 2; hit++) {
      int own = hit;
      hits.set("force", hit, Mats.real(i -> sample(i[0], 20 + own), SAMPLES, 1))
          .set("acc", hit, Mats.real(i -> sample(i[0], own), SAMPLES, 1))
          .set("force_position", hit, Mat5.newScalar(hit + 0.5));
    }
    Records records = read("t", T, "hits", hits);
    Take last = records.takes().getLast();
    assertEquals(List.of(trace(1)), responses(last));
    assertEquals(trace(21), last.force().orElseThrow().samples());
    assertEquals(1.5, last.responses().getFirst().placement().sourcePosition().orElseThrow());
    assertTrue(records.sourcePosition().isEmpty());
  }

  /** Each trace is numbered after its place, as x + 10 y. */
  private static void assertGrid(int points, Records records) {
    List<Trace> traces = records.takes().getFirst().responses();
    assertEquals(
        points, traces.stream().map(trace -> trace.placement().point()).distinct().count());
    for (Trace trace : traces) {
      Point at = trace.placement().point().orElseThrow();
      assertEquals(trace((int) (at.x() + 10 * at.y())), trace.samples());
    }
  }

  @Test
  void aGridGetsItsPoints() throws IOException {
    Matrix two = Mats.vector(0, 1);
    Matrix three = Mats.vector(0, 1, 2);
    Matrix rowsAreY = Mats.real(i -> sample(i[2], i[1] + 10 * i[0]), 2, 3, SAMPLES);
    assertGrid(6, read("t", T, "w", rowsAreY, "x", three, "y", two));
    assertGrid(
        6,
        read(
            "t",
            T,
            "w",
            rowsAreY,
            "X",
            Mats.real(i -> i[1], 2, 3),
            "Y",
            Mats.real(i -> i[0], 2, 3)));
    assertGrid(
        6,
        read(
            "t",
            T,
            "w",
            Mats.real(i -> sample(i[0], i[1] + 10 * i[2]), SAMPLES, 3, 2),
            "dx",
            1,
            "dy",
            1));
    Matrix square = Mats.real(i -> sample(i[2], i[1] + 10 * i[0]), 2, 2, SAMPLES);
    read("t", T, "w", square, "x", two, "y", two);
    assertTrue(
        task.notices().stream().anyMatch(notice -> notice.code().equals("grid-orientation")));
    assertGrid(4, with("position-variable", "y,x").read("t", T, "w", square, "x", two, "y", two));
  }

  @Test
  void filesOfOneTraceArePointsAndFilesOfSeveralAreRepeats() throws IOException {
    for (Matrix responses : List.of(FORCE, U)) {
      List<Path> files =
          Stream.of("a.mat", "b.mat")
              .map(name -> Mats.write(folder.resolve(name), "t", T, "u", responses))
              .toList();
      List<Take> takes = read(new SourceInput(files, WaveType.FLEXURAL)).takes();
      assertEquals(
          responses == U ? List.of("u 4", "u 4") : List.of("a", "b"),
          takes.stream().map(take -> take.responses().getLast().name()).toList());
      assertSame(takes.getFirst().times(), takes.getLast().times());
    }
  }

  @Test
  void inspectTellsRecordsFromFrfs() throws IOException {
    Path file = input("t_ms", T, "force", FORCE, "acc_g", U).files().getFirst();
    List<FileEntry> entries = source.inspect(file, Task.of(source, Map.of()));
    assertEquals(
        List.of("force", "time response"),
        entries.stream().map(FileEntry::kind).distinct().toList());
    assertEquals(5, entries.size());
    assertEquals(31 / 1024.0, entries.getLast().xLast());
    assertEquals(trace(3).stream().sum(), entries.getLast().sumAbs(), 1e-9);
  }
}
