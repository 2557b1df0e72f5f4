package org.dispersa.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces a user's file unasked, or an input at all. */
class NothingLostTest {
  private static final String MINE = "my own";

  @TempDir Path folder;
  private Path study;
  private Path out;

  @BeforeEach
  void writeStudy() throws IOException {
    out = Files.createDirectory(folder.resolve("out"));
    study =
        Files.writeString(
            folder.resolve("rod.yaml"),
            """
            wave: longitudinal
            rows-per-decade: 10
            source: {id: sem, sensors: "20:3:41 in", min-frequency: 500, max-frequency: 9000, frequency-step: 50}
            """);
  }

  private Path mine(String name) throws IOException {
    Files.createDirectories(out.resolve(name).getParent());
    return Files.writeString(out.resolve(name), MINE);
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> entries = Files.list(out)) {
      return entries.sorted().toList();
    }
  }

  @Test
  void runRefusesByNameUntilForced() throws IOException {
    List<Path> files = List.of(mine("branches.csv"), mine("report.html"), mine("summary.json"));
    Call.of("run", study, "--out", out)
        .refused("branches.csv, ", "report.html, ", "summary.json would", "--force");
    assertEquals(files, entries());
    assertEquals(MINE, Files.readString(files.getFirst()));
    assertTrue(
        Call.of("run", study, "--out", out, "--force").succeeded().err().contains("report.html"));
    Call.of("run", study, "--out", out).succeeded();
  }

  @Test
  void aFileBesideEarlierResultsIsTheUsers() throws IOException {
    Call.of("fit", study, "--out", out).succeeded();
    Path file = mine("dispersion.csv");
    Call.of("fit", study, "--out", out).succeeded();
    Call.of("run", study, "--out", out).refused("dispersion.csv");
    assertEquals(MINE, Files.readString(file));
  }

  @Test
  void aResolvedStudyThatIsTheInputStaysAsItIs() throws IOException {
    Call.of("run", study, "--out", out).succeeded();
    Path resolved = out.resolve("resolved-study.yaml");
    String edited = "# Up to 8 kHz\n" + Files.readString(resolved).replace("9000", "8000");
    Files.writeString(resolved, edited);
    assertTrue(Call.of("run", resolved, "--out", out).succeeded().out().contains("8 kHz"));
    Call.of("run", resolved, "--out", out, "--fitter", "aaa", "--force").refused("is an input");
    assertEquals(edited, Files.readString(resolved));
  }

  @Test
  void resultsAmongTheDataAreNotReadAsData() throws IOException {
    Path data = out.resolve("rod.csv");
    Call.of("convert", study, "--out", data).succeeded();
    Call.of("batch", study, "--out", out).succeeded();
    List<Object> options = List.of("--out", out, "--wave", "longitudinal", "--exporter", "frf-csv");
    List<Object> swept = new ArrayList<>(List.of(out));
    for (int time = 0; time < 4; time++) {
      List<Object> call = new ArrayList<>(List.of("run"));
      call.addAll(time < 2 ? List.of(out) : time == 2 ? List.of(out + "/*.csv") : swept);
      call.addAll(options);
      assertTrue(Call.of(call.toArray()).succeeded().out().contains("8 channels"));
      swept = new ArrayList<>(entries().stream().filter(f -> ("" + f).endsWith(".csv")).toList());
    }
    // An exported file that is named alone is meant, and then outlasts its run.
    Call.of("fit", out.resolve("frfs.csv"), "--out", out).succeeded();
    assertTrue(Files.exists(out.resolve("frfs.csv")));
    assertFalse(Files.exists(out.resolve("dispersion.csv")));
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "results"})
  void aShellsStarMaySweepUpAllTheResults(String place) throws IOException {
    Call.of("convert", study, "--out", out.resolve("rod.csv")).succeeded();
    for (int time = 0; time < 2; time++) {
      List<Object> call = new ArrayList<>(List.of("fit", "--out", out.resolve(place)));
      call.addAll(entries());
      assertTrue(Call.of(call.toArray()).succeeded().out().contains("8 channels"));
    }
  }

  @Test
  void aResolvedStudyAmongTheStudiesIsNotRunByABatch() {
    Call.of("run", study, "--out", folder).succeeded();
    assertTrue(Call.of("batch", folder, "--out", out).succeeded().out().contains("1 run, 1 done"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "uff", "ufb", "mat"})
  void convertReplacesOnlyWhatItWrote(String extension) throws IOException {
    Path file = mine("frfs." + extension);
    Call.of("convert", study, "--out", file).refused("frfs." + extension, "--force");
    assertEquals(MINE, Files.readString(file));
    Call.of("convert", study, "--out", file, "--force").succeeded();
    Call.of("convert", study, "--out", file).succeeded();
    Call.of("convert", file, "--out", file, "--force").refused("is an input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary.csv", "overlay.html", "rod/summary.txt"})
  void batchRefusesByNameUntilForced(String name) throws IOException {
    Path file = mine(name);
    Call.of("batch", study, "--out", out).refused(file.getFileName() + " would", "--force");
    assertEquals(MINE, Files.readString(file));
    assertFalse(Files.exists(out.resolve("rod/dispersion.csv")));
    Call.of("batch", study, "--out", out, "--force").succeeded();
    assertNotEquals(MINE, Files.readString(file));
    Call.of("batch", study, "--out", out, "--merge").succeeded();
  }

  @Test
  void aForcedBatchSparesAnInput() throws IOException {
    Path file = mine("summary.csv");
    Files.writeString(study, "source: {files: out/summary.csv}");
    Call.of("batch", study, "--out", out, "--force").refused("is an input");
    assertEquals(MINE, Files.readString(file));
  }
}
