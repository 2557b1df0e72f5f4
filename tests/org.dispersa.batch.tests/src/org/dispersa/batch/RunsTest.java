package org.dispersa.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunsTest {
  private final Registry registry = Registry.installed();
  @TempDir Path folder;

  private List<Run> runs(UnaryOperator<Study> options, Path... inputs) {
    return Runs.of(Stream.of(inputs).map(Path::toString).toList(), options, registry);
  }

  private Path study(String name, String more) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), "source: sem\n" + more);
  }

  @Test
  void sweepsEveryCombinationUnderNamesThatSayWhatVaries() throws IOException {
    study("beam.yaml", "sweep:\n  sem.left-end: [free, clamped]\n  sem.noise: [0, 2 %]\n");
    List<Run> runs = runs(study -> study, folder);
    assertEquals(
        List.of(
            "beam_left-end-free_noise-0",
            "beam_left-end-free_noise-2-pct",
            "beam_left-end-clamped_noise-0",
            "beam_left-end-clamped_noise-2-pct"),
        runs.stream().map(Run::name).toList());
    Study last = runs.getLast().study();
    assertEquals(Map.of("left-end", "clamped", "noise", "2 %"), last.settings("sem"));
    assertEquals("beam: left-end clamped, noise 2 %", last.title());
    assertEquals(Map.of(), last.sweep());
  }

  @Test
  void givesEachRunAFolderOfItsOwnWhateverTheOrderOfTheInputs() throws IOException {
    Path a = study("a/beam.yaml", "");
    Path b = study("b/Beam.yml", "");
    Path c =
        study(
            "summary.csv.yaml",
            "sweep:\n  files: ['../up.csv', 'x y', 'x;y', " + "z".repeat(300) + "]\n");
    Path d = study("a/summary.csv.yaml", "");
    List<String> names = runs(study -> study, a, b, c, d, a).stream().map(Run::name).toList();
    assertEquals(7, names.stream().map(String::toLowerCase).distinct().count());
    assertEquals(7, names.size());
    assertTrue(names.stream().allMatch(name -> name.matches("\\w[\\w.-]{1,120}")), "" + names);
    assertFalse(names.contains("summary.csv"));
    assertTrue(names.contains("summary.csv_up"), "" + names);
    assertEquals(names, runs(study -> study, d, c, b, a).stream().map(Run::name).toList());
  }

  @Test
  void refusesAnOptionThatWouldUndoTheSweep() throws IOException {
    Path file = study("beam.yaml", "sweep:\n  sem.seed: [1, 2]\n");
    List<Run> runs = runs(study -> study.withSetting("sem", "seed", "1"), file);
    assertEquals(1, runs.size());
    assertTrue(runs.getFirst().fault().contains("fixes what its sweep varies"));
  }

  @Test
  void refusesInputsThatAreNotStudies() throws IOException {
    Path data = Files.writeString(folder.resolve("frfs.csv"), "1,2,3");
    for (Path input : List.of(folder, data, folder.resolve("absent"))) {
      assertThrows(InputException.class, () -> runs(study -> study, input));
    }
  }

  @Test
  void shardsShareOutEveryRunOnce() throws IOException {
    List<Run> runs = runs(study -> study, study("s.yaml", "sweep:\n  sem.seed: [1, 2, 3, 4, 5]\n"));
    assertEquals(List.of(runs.get(0), runs.get(3)), Shard.parse("1/3").of(runs));
    assertEquals(List.of(runs.get(1), runs.get(4)), Shard.parse("2/3").of(runs));
    assertEquals(List.of(runs.get(2)), Shard.parse("3/3").of(runs));
    for (String bad : List.of("0/3", "4/3", "3", "1/0", "-1/2")) {
      assertThrows(InputException.class, () -> Shard.parse(bad));
    }
  }
}
