package org.dispersa.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.Progress;
import org.dispersa.study.Registry;
import org.dispersa.study.results.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A batch as release 1 wrote it must go on opening, so never write these files again. Of the
 * overlay only the head is kept, which is all that is ever read.
 */
class StoredBatchTest {
  private final Registry registry = Registry.installed();
  @TempDir Path folder;
  private Run run;
  private Batch batch;

  @BeforeEach
  void unpack() throws IOException {
    Files.createDirectory(folder.resolve("rod"));
    for (String name :
        List.of(
            "rod.yaml",
            "summary.csv",
            "overlay.html",
            "rod/batch-run.json",
            "rod/dispersion.csv",
            "rod/model.json",
            "rod/modes.csv",
            "rod/resolved-study.yaml",
            "rod/summary.json",
            "rod/summary.txt",
            "rod/views.json")) {
      try (InputStream in = getClass().getResourceAsStream("version1/" + name)) {
        Files.copy(in, folder.resolve(name));
      }
    }
    run = Runs.of(List.of(folder.toString()), study -> study, registry).getFirst();
    batch = new Batch(List.of(run), folder, registry);
  }

  private Outcome resume() {
    return batch.run(new Batch.Limits(1, 1L << 30), false, Progress.NONE, one -> {}).getFirst();
  }

  @Test
  void itsRunsAreReadAndSummarisedAgain() throws IOException {
    String fingerprint = Json.read(folder.resolve("rod/batch-run.json")).text("fingerprint");
    Outcome stored = RunRecord.read(folder.resolve("rod"), run, fingerprint).orElseThrow();
    assertEquals(Outcome.State.UNCHANGED, stored.state());
    String row = Files.readAllLines(folder.resolve("summary.csv")).get(1);
    String figures = row.substring(row.indexOf("Steel rod"), row.lastIndexOf(",,"));
    batch.summarise(List.of(stored), Shard.WHOLE, false);
    assertTrue(Files.readString(folder.resolve("summary.csv")).contains(figures), figures);
    assertTrue(Files.readString(folder.resolve("overlay.html")).contains("\"name\":\"rod\""));
  }

  @Test
  void aLaterReleaseMakesItsRunsAgainWithoutForce() {
    batch.check(Shard.WHOLE, false);
    assertEquals(Outcome.State.DONE, resume().state());
  }

  @Test
  void aRecordOfALaterFormatIsRefusedByNameAndKept() throws IOException {
    Path record = folder.resolve("rod/batch-run.json");
    String later = Files.readString(record).replace("version\": 1", "version\": 99");
    Files.writeString(record, later);
    assertTrue(resume().message().matches(".*batch-run.json: .*later Dispersa"));
    assertEquals(later, Files.readString(record));
  }
}
