package org.dispersa.study;

import static org.dispersa.study.Fixtures.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
  private static final String SAMPLE =
      """
      format: 1
      title: "Träger: 1"
      wave: longitudinal
      positions: [10, 20, 30 mm]
      source:
        id: sem
        length: 48 in
      estimators:
        - wave-fit
        - id: fk
      sweep:
        sem.left-end: [free, clamped]
        files: [a.csv, [b/*.uff, c.uff]]
      """;

  @TempDir Path folder;

  private Study read(byte[] bytes) throws IOException {
    return StudyFile.read(Files.write(folder.resolve("study.yaml"), bytes), REGISTRY);
  }

  private Study read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> read(text)).getMessage();
  }

  @Test
  void readsStagesSettingsAndUnits() throws IOException {
    Study study = read(SAMPLE);
    assertEquals("Träger: 1", study.title());
    assertEquals(List.of("wave-fit", "fk"), study.ids(Stage.ESTIMATOR));
    assertEquals(List.of("vf"), study.ids(Stage.FITTER));
    assertEquals(Map.of("length", "48 in"), study.settings("sem"));
    assertEquals(
        new Positions.Listed(Values.of(0.01, 0.02, 0.03)),
        study.general().get(GeneralSettings.POSITIONS));
    assertEquals(
        List.of(folder.toRealPath().resolve("a.csv").toString()),
        study.sweep().get("files").getFirst());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          wave: flexural~fiter: vf                | 2 | did you mean 'fitter'?
          title: a~wave: flexual                  | 2 | did you mean 'flexural'?
          source:~  id: sem~  lenght: 1 m         | 3 | did you mean 'length'?
          source:~  id: sem~  length: 48 inn      | 3 | did you mean 'in'?
          source:~  id: sem~  length: -1 m        | 3 | above 0 m
          source:~  id: sem~  length: 1,2 m       | 3 | decimal mark
          source:~  id: sem~  length: [1, 2]      | 3 | not a list
          estimators:~  - fk~  - wavefit          | 3 | did you mean 'wave-fit'?
          estimators: [fk, fk]                    | 1 | twice
          estimators:~  - fk:~      a: 1          | 2 | with 'id:'
          fitter: vf~wave: flexural~fitter: aaa   | 3 | twice
          fitter: [vf, aaa]                       | 1 | exactly one
          files: a.csv                            | 1 | under 'source:'
          format: 2~later-key: 1                  | 1 | later Dispersa
          sweep:~  sem.left-end: [free, glued]    | 2 | 'glued'
          title: a~ wave: b                       | 2 | not valid YAML
          title: !!javax.script.Engine {a: 1}     | 1 | not valid YAML
          - a list                                | 1 | key: value
          """)
  void namesTheLineAndTheRemedy(String text, int line, String remedy) {
    String message = refusal(text.replace('~', '\n'));
    assertTrue(
        message.contains("study.yaml, line " + line + ":") && message.contains(remedy), message);
  }

  @Test
  void readsWhatEditorsSave() throws IOException {
    Study clean = read(SAMPLE);
    for (String charset :
        List.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252")) {
      assertEquals(clean, read(SAMPLE.getBytes(charset)), charset);
    }
    assertEquals(clean, read("\ufeff" + SAMPLE.replace("\n", "\r\n")));
    assertEquals(clean, read("# A title\n---\n" + SAMPLE.replace("\n", "\r")));
    assertEquals(
        clean,
        read(
            SAMPLE
                .replace("source", "Source")
                .replace("wave-fit", "WAVE_FIT")
                .replace("b/", "b\\")));
  }

  @Test
  void refusesMixedEncodingsByLine() {
    byte[] bytes = SAMPLE.getBytes(StandardCharsets.UTF_8);
    bytes[SAMPLE.indexOf("48 in")] = (byte) 0xb5;
    assertTrue(
        assertThrows(InputException.class, () -> read(bytes))
            .getMessage()
            .contains("line 7: this line is not UTF-8"));
  }

  @Test
  void savesWhatItReadsWithPathsRelativeToTheNewPlace() throws IOException {
    Study study =
        read(SAMPLE)
            .withTitle("null")
            .withFiles(List.of(folder.toRealPath().resolve("data/x #1.csv").toString()));
    Path saved = folder.resolve("other/saved.yaml");
    StudyFile.write(study, saved, Optional.empty(), REGISTRY);
    assertEquals(study, StudyFile.read(saved, REGISTRY));
    assertTrue(Files.readString(saved).contains("../data/x #1.csv"));
  }

  @Test
  void refusesStudiesPastTheLimits() {
    assertTrue(refusal("#".repeat(3 << 20)).contains("MB at most"));
    assertTrue(refusal("title: " + "[".repeat(100) + "]".repeat(100)).contains("nest"));
    assertTrue(refusal("a: &a [x]\nb: [" + "*a,".repeat(100) + "]").contains("aliases"));
    assertTrue(refusal("positions: &a [*a]").contains("plain value"));
    assertTrue(refusal("").contains("empty"));
  }

  @Test
  void givesAStudyOrARefusalForMutatedBytes() throws IOException {
    Random random = new Random(7);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes = SAMPLE.getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(trial % 2 == 0 ? 128 : 256);
      try {
        read(trial % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("study.yaml"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100);
  }

  @Test
  void expandsFoldersAndWildcardsAsPeopleCount() throws IOException {
    for (String name :
        List.of("p10.csv", "P2.CSV", "p1.csv", "README.txt", "photo.jpg", ".hidden.csv")) {
      Files.writeString(folder.resolve(name), "1");
    }
    List<Path> expected = Stream.of("p1.csv", "P2.CSV", "p10.csv").map(folder::resolve).toList();
    assertEquals(expected, InputFiles.expand(List.of(folder.toString()), REGISTRY));
    assertEquals(expected, InputFiles.expand(List.of(folder + "/p*.csv"), REGISTRY));
    assertThrows(
        InputException.class, () -> InputFiles.expand(List.of(folder + "/q*.csv"), REGISTRY));
    assertThrows(
        InputException.class,
        () -> InputFiles.expand(List.of(folder + "/p1.csv", folder + "/./p1.csv"), REGISTRY));
  }
}
