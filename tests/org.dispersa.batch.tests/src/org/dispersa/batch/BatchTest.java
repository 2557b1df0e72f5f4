package org.dispersa.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dispersa.api.Progress;
import org.dispersa.batch.Outcome.State;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private static final String ROD =
      """
      wave: longitudinal
      rows-per-decade: 10
      source: {id: sem, sensors: "20:3:41 in", min-frequency: 500, max-frequency: 9000, frequency-step: 25}
      """;

  private final Registry registry = Registry.installed();
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Batch batch(Shard shard) {
    List<Run> runs = Runs.of(List.of(folder.toString()), study -> study, registry);
    return new Batch(shard.of(runs), folder.resolve("out"), registry);
  }

  private List<State> run(Shard shard, boolean force) throws IOException {
    Batch batch = batch(shard);
    List<Outcome> heard = new ArrayList<>();
    List<Outcome> outcomes =
        batch.run(new Batch.Limits(2, 1L << 30), force, Progress.NONE, heard::add);
    assertEquals(Set.copyOf(outcomes), Set.copyOf(heard));
    batch.summarise(outcomes, shard, force);
    return states(outcomes);
  }

  private List<State> run() throws IOException {
    return run(Shard.WHOLE, false);
  }

  private static List<State> states(List<Outcome> outcomes) {
    return outcomes.stream().map(Outcome::state).toList();
  }

  private List<String> column(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve("out/summary.csv"))) {
      return csv.stream().map(row -> row.getField(name)).toList();
    }
  }

  @Test
  void goesOnPastFailuresAndSummarisesEveryRun() throws IOException {
    write("a.yaml", "sorce: sem\n");
    write("b.yaml", ROD + "sweep:\n  sem.length: [1 mm, 48 in]\n");
    assertEquals(List.of(State.BAD_INPUT, State.BAD_INPUT, State.DONE), run());
    assertEquals(List.of("failed", "failed", "done"), column("status"));
    assertEquals(List.of("", "1 mm", "48 in"), column("sweep:sem.length"));
    assertTrue(column("message").getFirst().contains("line 1"));
    assertEquals(List.of("", "", "4"), column("modes"));
    assertEquals(List.of("", "", "1"), column("branches"));
    assertEquals(column("rows_ok"), column("branch_rows_ok"));
    assertTrue(column("branch_spans").getLast().matches("1: .*Hz to .*Hz"));
    assertTrue(Double.parseDouble(column("worst_deviation").getLast()) < 0.01);
    String overlay = Files.readString(folder.resolve("out/overlay.html"));
    assertTrue(overlay.contains("\"name\":\"b_length-48-in\""));
    assertTrue(overlay.contains("href=\"b_length-48-in/report.html\""));
    assertEquals(List.of(State.BAD_INPUT, State.BAD_INPUT, State.UNCHANGED), run());
  }

  @Test
  void makesARunAgainOnlyIfItsSettingsOrResultsChanged() throws IOException {
    write("rod.yaml", ROD);
    assertEquals(List.of(State.DONE), run());
    write("rod.yaml", "# A comment changes nothing.\n" + ROD);
    assertEquals(List.of(State.UNCHANGED), run());
    assertEquals(List.of(State.DONE), run(Shard.WHOLE, true));
    write("rod.yaml", ROD.replace("9000", "9500"));
    assertEquals(List.of(State.DONE), run());
    Files.delete(folder.resolve("out/rod/dispersion.csv"));
    assertEquals(List.of(State.DONE), run());
    Files.delete(folder.resolve("out/rod/summary.json"));
    assertEquals(List.of(State.DONE), run());
    write("out/rod/" + RunRecord.NAME, "{\"format_ver");
    assertEquals(List.of(State.DONE), run());
  }

  @Test
  void fingerprintsTheContentOfFilesAndNotTheirTimeOrFolder() throws IOException {
    Path data = write("frfs.csv", "1,2,3");
    Study study = Study.EMPTY.withFiles(List.of(data.toString()));
    String before = Fingerprint.of(study, folder, registry);
    FileTime time = Files.getLastModifiedTime(data);
    Files.setLastModifiedTime(data, FileTime.fromMillis(0));
    assertEquals(before, Fingerprint.of(study, folder, registry));
    Path copy = Files.copy(data, Files.createDirectory(folder.resolve("b")).resolve("frfs.csv"));
    assertEquals(before, Fingerprint.of(study.withFiles(List.of("" + copy)), folder, registry));
    Files.setLastModifiedTime(write("frfs.csv", "1,2,4"), time);
    assertNotEquals(before, Fingerprint.of(study, folder, registry));
  }

  @Test
  void mergesShardsAndNamesWhatIsMissingOrOutOfDate() throws IOException {
    write("rod.yaml", ROD + "sweep:\n  sem.left-end: [free, clamped]\n");
    assertEquals(List.of(State.DONE), run(new Shard(2, 2), false));
    assertTrue(Files.exists(folder.resolve("out/summary-2-of-2.csv")));
    assertFalse(Files.exists(folder.resolve("out/summary.csv")));
    assertEquals(List.of(State.MISSING, State.UNCHANGED), states(batch(Shard.WHOLE).collect()));
    run(new Shard(1, 2), false);
    assertEquals(List.of(State.UNCHANGED, State.UNCHANGED), states(batch(Shard.WHOLE).collect()));
    write("rod.yaml", ROD.replace("9000", "9500") + "sweep:\n  sem.left-end: [free, clamped]\n");
    assertEquals(List.of(State.MISSING, State.MISSING), states(batch(Shard.WHOLE).collect()));
  }

  @Test
  void writesUsersTextAsTextInTheTableAndThePage() throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (String title : List.of("=1+1", "\t@a", "x;+b", "-1.5", "<b>, \"c\"")) {
      Run run = new Run("r", Path.of("s.yaml"), Map.of(), Study.EMPTY.withTitle(title), "");
      outcomes.add(Outcome.without(run, State.FAILED, title));
    }
    new Batch(List.of(), folder.resolve("out"), registry).summarise(outcomes, Shard.WHOLE, false);
    assertEquals(List.of("'=1+1", "' @a", "x;'+b", "-1.5", "<b>, \"c\""), column("title"));
    assertEquals(column("title"), column("message"));
    assertFalse(Files.readString(folder.resolve("out/overlay.html")).contains("<b>"));
  }
}
