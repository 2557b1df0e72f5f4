package org.dispersa.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Batches as real processes: killed, started again, and side by side. */
class BatchTest {
  private static final String STUDY =
      """
      wave: longitudinal
      rows-per-decade: 10
      source:
        id: sem
        sensors: "20:3:41 in"
        min-frequency: 500 Hz
        max-frequency: 9 kHz
        frequency-step: 25 Hz
        noise: 1 %
      sweep:
        sem.seed: [1, 2, 3, 4, 5, 6, 7, 8]
      """;

  @TempDir Path folder;

  private Product product() throws Exception {
    Product product = Product.unpack(folder);
    Files.writeString(product.work().resolve("rod.yaml"), STUDY);
    return product;
  }

  private static long lines(String text, String start) {
    return text.lines().filter(line -> line.startsWith(start)).count();
  }

  private static void assertAllDone(Path out) throws IOException {
    List<String> rows = Files.readAllLines(out.resolve("summary.csv"));
    assertEquals(9, rows.size());
    for (int seed = 1; seed <= 8; seed++) {
      assertTrue(rows.get(seed).startsWith("rod_seed-" + seed + ",done,"), rows.get(seed));
      assertTrue(Files.exists(out.resolve("rod_seed-" + seed).resolve("dispersion.csv")));
    }
  }

  @Test
  void resumesAfterBeingKilled() throws Exception {
    Product product = product();
    Path out = product.work().resolve("out");
    Process first =
        product
            .command("batch", "rod.yaml", "--jobs", 1, "--out", "out")
            .redirectErrorStream(true)
            .start();
    try {
      String line =
          first
              .inputReader()
              .lines()
              .filter(text -> text.startsWith("done"))
              .findFirst()
              .orElseThrow();
      assertTrue(line.contains("rod_seed-1"), line);
    } finally {
      first.destroyForcibly().waitFor();
    }
    assertFalse(Files.exists(out.resolve("summary.csv")), "the batch ended before it was killed");
    Object written = Files.getLastModifiedTime(out.resolve("rod_seed-1/dispersion.csv"));

    String printed = product.run("batch", "rod.yaml", "--out", "out").succeeded().out();
    assertTrue(lines(printed, "skipped") >= 1 && lines(printed, "done") >= 1, printed);
    assertEquals(written, Files.getLastModifiedTime(out.resolve("rod_seed-1/dispersion.csv")));
    assertAllDone(out);
  }

  @Test
  void mergesEightShardsStartedAtOnceFromANewInstallation() throws Exception {
    Product product = product();
    List<Callable<Outcome>> shards = new ArrayList<>();
    for (int k = 1; k <= 8; k++) {
      String shard = k + "/8";
      shards.add(() -> product.run("batch", "rod.yaml", "--shard", shard, "--out", "out"));
    }
    try (ExecutorService starter = Executors.newFixedThreadPool(8)) {
      for (Future<Outcome> shard : starter.invokeAll(shards)) {
        assertEquals(1, lines(shard.get().succeeded().out(), "done"), shard.get().toString());
      }
    }
    product.run("batch", "rod.yaml", "--merge", "--out", "out").succeeded();
    assertAllDone(product.work().resolve("out"));
  }
}
