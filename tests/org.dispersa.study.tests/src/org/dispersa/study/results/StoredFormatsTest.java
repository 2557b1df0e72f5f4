package org.dispersa.study.results;

import static org.dispersa.study.Fixtures.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Results;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Values;
import org.dispersa.study.Fixtures;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files as version 1 of each format wrote them must go on opening, so never write them again. They
 * hold a free rod of 1 m with a wave speed of 5,000 m/s.
 */
class StoredFormatsTest {
  private static final double SPEED = 5000;

  @TempDir Path folder;

  @BeforeEach
  void unpack() throws IOException {
    Files.createDirectory(folder.resolve("stored"));
    for (String name :
        List.of(
            "rod.yaml",
            "rod.csv",
            "rod.uff",
            "rod.ufb",
            "rod.mat",
            "stored/dispersion.csv",
            "stored/model.json",
            "stored/modes.csv",
            "stored/resolved-study.yaml",
            "stored/summary.json",
            "stored/summary.txt",
            "stored/views.json")) {
      try (InputStream in = getClass().getResourceAsStream("version1/" + name)) {
        Files.copy(in, folder.resolve(name));
      }
    }
  }

  private static void assertIsTheRod(Results results) {
    assertEquals(Values.of(0.2, 0.3, 0.45, 0.6, 0.8, 1), results.frfs().positions());
    assertEquals(41, results.frfs().lineCount());
    assertEquals(SPEED / 2, results.fit().get().modes().getFirst().term().frequencyHz(), 0.01);
    List<CurvePoint> trusted = results.curves().get("wave-fit").okPoints();
    assertTrue(trusted.size() >= 20);
    trusted.forEach(point -> assertEquals(1, point.groupVelocity() / SPEED, 1e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rod.yaml",
        "rod.csv",
        "rod.uff",
        "rod.ufb",
        "rod.mat",
        "stored/resolved-study.yaml"
      })
  void studiesAndFrfsStillRun(String name) {
    Study study = StudyFile.ofInputs(List.of(folder.resolve(name).toString()), REGISTRY);
    assertIsTheRod(Fixtures.run(Fixtures.with(study, "wave", "longitudinal")));
  }

  @Test
  void everyVersionUpToTheCurrentOneIsAccepted() {
    assertEquals(List.of(1, 2, 3), Stream.of(1, 2, 3).map(n -> Versions.require(n, 3)).toList());
    for (double version : new double[] {0, 1.5, 4, Double.NaN}) {
      assertThrows(InputException.class, () -> Versions.require(version, 3));
    }
  }

  @Test
  void filesAreStillKnownAsOurOwn() {
    for (String name : List.of("rod.csv", "rod.uff", "rod.ufb", "rod.mat")) {
      assertTrue(OwnFiles.isConverted(folder.resolve(name)), name);
    }
    assertTrue(OwnFiles.results().test(folder.resolve("stored/summary.txt")));
  }

  @Test
  void resultsStillOpenWhole() {
    ResultsFolder opened = ResultsFolder.read(folder.resolve("stored"), REGISTRY);
    assertIsTheRod(opened.results());
    assertEquals(200e9, opened.results().findings().getFirst().value(), 1e8);
    assertTrue(opened.study().isPresent() && opened.results().reference().isPresent());
    assertEquals(1, opened.results().dispersions().get("wave-fit").branches().size());
    assertFalse(opened.results().plots().get("wave-fit").isEmpty());
  }
}
