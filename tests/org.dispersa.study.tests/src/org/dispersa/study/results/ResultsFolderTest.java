package org.dispersa.study.results;

import static org.dispersa.study.Fixtures.REGISTRY;
import static org.dispersa.study.Fixtures.smallBeam;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.study.Fixtures;
import org.dispersa.study.Stage;
import org.dispersa.study.StageException;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFolderTest {
  private static final Study STUDY =
      smallBeam("sem.noise", "1 %").withIds(Stage.ESTIMATOR, List.of("wave-fit", "fk"));
  private static final Results RESULTS = Fixtures.run(STUDY);

  @TempDir Path folder;

  private static ResultsFolder write(Study study, Results results, Path into) throws IOException {
    return ResultsFolder.write(study, results, into, REGISTRY, Progress.NONE);
  }

  private static Map<String, String> contents(Path of) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(of)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }

  private static final class Failing extends Fixtures.Named implements Exporter {
    private final String fileName;

    Failing(String fileName) {
      super("failing");
      this.fileName = fileName;
    }

    @Override
    public Needs needs() {
      return Needs.FRFS;
    }

    @Override
    public String fileName() {
      return fileName;
    }

    @Override
    public void write(Results results, OutputStream out, Task task) throws IOException {
      out.write(1);
      throw new IOException("No space left on device");
    }
  }

  @Test
  void opensWholeAndWritesTheSameAgain() throws IOException {
    write(STUDY, RESULTS, folder.resolve("a"));
    ResultsFolder opened = ResultsFolder.read(folder.resolve("a"), REGISTRY);
    write(opened.study().get(), opened.results(), folder.resolve("b"));
    assertEquals(contents(folder.resolve("a")), contents(folder.resolve("b")));
    assertEquals(RESULTS.fit().get().model().terms(), opened.results().fit().get().model().terms());
  }

  @Test
  void theResolvedStudyReproducesTheRun() throws IOException {
    write(STUDY, RESULTS, folder.resolve("a"));
    Study resolved = StudyFile.read(folder.resolve("a/resolved-study.yaml"), REGISTRY);
    write(resolved, Fixtures.run(resolved), folder.resolve("b"));
    assertEquals(contents(folder.resolve("a")), contents(folder.resolve("b")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"extra.bin", "../outside.bin", "model.json"})
  void aFailedWriteLeavesTheEarlierResults(String fileName) throws Exception {
    Path out = folder.resolve("out");
    write(STUDY, RESULTS, out);
    Map<String, String> before = contents(out);
    try (var failing = Fixtures.install(Exporter.class, new Failing(fileName))) {
      Study other = STUDY.withTitle("Other").withIds(Stage.EXPORTER, List.of("failing"));
      assertTrue(
          assertThrows(StageException.class, () -> write(other, RESULTS, out))
              .getMessage()
              .contains("'failing'"));
    }
    assertEquals(before, contents(out));
    assertFalse(Files.exists(folder.resolve("outside.bin")));
  }

  @Test
  void replacesEarlierResultsAsASetAndKeepsOtherFiles() throws IOException {
    write(STUDY, RESULTS, folder);
    Files.writeString(folder.resolve("notes.txt"), "mine");
    write(
        STUDY,
        new Results("Fit", RESULTS.wave(), RESULTS.frfs()).withFit(RESULTS.fit().get()),
        folder);
    assertEquals(
        Set.of(
            "model.json",
            "modes.csv",
            "notes.txt",
            "resolved-study.yaml",
            "summary.json",
            "summary.txt",
            "views.json"),
        contents(folder).keySet());
  }

  @Test
  void opensWhatAKilledRunLeftWithoutChangingIt() throws IOException {
    write(STUDY, RESULTS, folder);
    Path committed = Files.createDirectory(folder.resolve(".dispersa-committed"));
    Files.move(folder.resolve("model.json"), committed.resolve("model.json"));
    Files.writeString(folder.resolve("model.json"), "the earlier run's");
    Files.move(folder.resolve("summary.json"), committed.resolve("summary.json"));
    Files.move(folder.resolve("resolved-study.yaml"), committed.resolve("resolved-study.yaml"));
    ResultsFolder opened = ResultsFolder.read(folder, REGISTRY);
    assertEquals(RESULTS.fit().get().model().terms(), opened.results().fit().get().model().terms());
    assertTrue(opened.study().isPresent());
    assertEquals("the earlier run's", Files.readString(folder.resolve("model.json")));
    assertEquals(3, contents(committed).size());
  }

  @Test
  void leavesAnotherWritersFilesUnlessTheyAreADayOld() throws IOException {
    Path busy = Files.createDirectory(folder.resolve(".dispersa-staging-999999999-a"));
    Path left = Files.createDirectory(folder.resolve(".dispersa-staging-1-b"));
    Files.createFile(left.resolve("views.json"));
    Files.setLastModifiedTime(left, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    write(STUDY, RESULTS, folder);
    assertTrue(Files.exists(busy));
    assertFalse(Files.exists(left));
  }

  @Test
  void readersSeeWholeResultsWhileWritersTakeTurns() throws Exception {
    Results fit = new Results("Fit", RESULTS.wave(), RESULTS.frfs()).withFit(RESULTS.fit().get());
    write(STUDY, fit, folder);
    try (ExecutorService writers = Executors.newCachedThreadPool()) {
      List<Future<ResultsFolder>> writes = new ArrayList<>();
      for (Results one : List.of(RESULTS, fit, RESULTS, fit, RESULTS, fit)) {
        writes.add(writers.submit(() -> write(STUDY, one, folder)));
      }
      while (!writes.stream().allMatch(Future::isDone)) {
        Results seen = ResultsFolder.read(folder, REGISTRY).results();
        assertEquals("Fit".equals(seen.title()), seen.curves().isEmpty());
      }
      for (Future<ResultsFolder> one : writes) {
        one.get();
      }
    }
    assertEquals(
        Set.copyOf(ResultsFolder.read(folder, REGISTRY).files()), contents(folder).keySet());
  }

  @Test
  void listsPhysicalModesFirstAndKeepsTheirKinds() throws IOException {
    FitResult fit = RESULTS.fit().get();
    List<ModeKind> kinds = new ArrayList<>(fit.kinds());
    List<Mode> physical = fit.modes(ModeKind.PHYSICAL);
    kinds.set(fit.model().terms().indexOf(physical.getFirst().term()), ModeKind.AUXILIARY);
    write(STUDY, RESULTS.withFit(fit.withKinds(kinds)), folder);
    List<String> rows = Files.readAllLines(folder.resolve("modes.csv"));
    assertTrue(rows.get(2).startsWith("1," + physical.get(1).term().frequencyHz()), rows.get(2));
    assertTrue(rows.get(2).endsWith(",physical") && rows.getLast().endsWith(",auxiliary"));
    assertEquals(
        physical.size() - 1,
        Json.read(folder.resolve("summary.json")).object("model").number("modes"));
    assertEquals(kinds, ResultsFolder.read(folder, REGISTRY).results().fit().get().kinds());
  }

  @Test
  void neverOverwritesAnInput() throws IOException {
    Path input = folder.resolve("modes.csv");
    Export.toFile(REGISTRY.require("frf-csv"), STUDY, RESULTS, input, Progress.NONE);
    Map<String, String> before = contents(folder);
    assertThrows(
        InputException.class,
        () -> write(Study.EMPTY.withFiles(List.of(input.toString())), RESULTS, folder));
    assertEquals(before, contents(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.json", "views.json", "summary.json", "dispersion.csv"})
  void refusesDamagedAndLaterFiles(String name) throws IOException {
    write(STUDY, RESULTS, folder);
    String text = Files.readString(folder.resolve(name));
    Files.writeString(folder.resolve(name), text.replaceFirst("(format_version\"?): 1", "$1: 2"));
    assertTrue(
        assertThrows(InputException.class, () -> ResultsFolder.read(folder, REGISTRY))
            .getMessage()
            .contains("later Dispersa"));
    Files.writeString(
        folder.resolve(name), text.substring(0, text.indexOf('\n', text.length() / 2) + 1));
    assertTrue(
        assertThrows(InputException.class, () -> ResultsFolder.read(folder, REGISTRY))
            .getMessage()
            .contains("damaged"));
  }
}
