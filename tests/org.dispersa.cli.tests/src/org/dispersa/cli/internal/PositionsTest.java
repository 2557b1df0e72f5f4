package org.dispersa.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Exporter;
import org.dispersa.api.Progress;
import org.dispersa.study.Pipeline;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which file gets which position, from the command line to the written FRFs. */
class PositionsTest {
  @TempDir Path folder;
  private final List<Path> inTextOrder = new ArrayList<>();

  /** The real part of each file's first line is its number. */
  @BeforeEach
  void writePoints() throws IOException {
    for (int point : new int[] {1, 10, 2}) {
      inTextOrder.add(
          Files.writeString(
              Files.createDirectories(folder.resolve("data")).resolve("point" + point + ".csv"),
              "frequency_hz,re,im\n10," + point + ",1\n20,2,3\n30,1,4\n"));
    }
  }

  private Call inspect(Object... options) {
    return Call.of(
            Stream.of(List.of("inspect"), inTextOrder, List.of(options))
                .flatMap(List::stream)
                .toArray())
        .succeeded();
  }

  private static void assertAt(Call call, String position, String file) {
    assertTrue(
        call.out()
            .lines()
            .anyMatch(line -> line.contains(" " + position + " ") && line.endsWith("from " + file)),
        call.out());
  }

  @Test
  void filesThatAShellSortedAreTakenInNumberOrderUnlessTheUserObjects() {
    Call mended = inspect("--positions", "1,2,7");
    assertAt(mended, "7 m", "point10.csv");
    assertTrue(mended.out().contains("number order"), mended.out());
    Call kept = inspect("--positions", "1,2,7", "--keep-order");
    assertAt(kept, "7 m", "point2.csv");
    assertFalse(kept.out().contains("number order"), kept.out());
  }

  @Test
  void aStudysTableIsRelativeToItAndIsNoMeasurement() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("data/points.csv"), "x_mm;y_mm\n0;0\n300;400\n1200;1600\n");
    Path file =
        Files.writeString(
            folder.resolve("beam.yaml"), "positions: data/points.csv\nsource:\n  files: data\n");
    assertAt(Call.of("inspect", file).succeeded(), "2 m", "point10.csv");

    Registry registry = Registry.installed();
    Study study = StudyFile.read(file, registry);
    assertTrue(
        StudyFile.text(study, folder.resolve("data"), registry).contains("positions: points.csv"));
    Pipeline pipeline = new Pipeline(registry);
    assertEquals(
        2,
        pipeline.run(study, Exporter.Needs.FRFS, Progress.NONE).frfs().positions().last(),
        1e-12);
    Files.writeString(table, "x_m\n1\n2\n5\n");
    assertTrue(pipeline.staleStages(study).contains(Stage.SOURCE));
    assertEquals(
        5, pipeline.run(study, Exporter.Needs.FRFS, Progress.NONE).frfs().positions().last());
    Call.of("convert", file, "--out", table, "--force").refused("points.csv");
  }

  @Test
  void inspectTellsRecordsFromFrfsAndWhatIsMissing() throws IOException {
    assertTrue(
        inspect("--json").out().matches("(?s).*\"content\" ?: \"frfs\".*give --positions.*"));
    Path records =
        Files.writeString(
            folder.resolve("hit.uff"),
            IntStream.range(0, 64)
                .mapToObj(i -> Double.toString(Math.sin(i) / (1 + i)))
                .collect(
                    Collectors.joining(
                        "\n",
                        "    -1\n    58\n"
                            + "NONE\n".repeat(5)
                            + "1 0 0 0 NONE 1 3 NONE 0 0\n2 64 1 0 0 0\n"
                            + "0\n".repeat(4),
                        "\n    -1\n")));
    String said = Call.of("inspect", records).succeeded().out();
    assertTrue(said.contains("These are time records") && said.contains("--sample-rate"), said);
    said = Call.of("inspect", records, "--sample-rate", "1kHz").succeeded().out();
    assertTrue(said.contains("give --positions"), said);
  }
}
