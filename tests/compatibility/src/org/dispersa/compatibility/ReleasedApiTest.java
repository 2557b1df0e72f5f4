package org.dispersa.compatibility;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dispersa.compatibility.CompiledApi.Report;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A plug-in that was written against a release still links and compiles. */
class ReleasedApiTest {
  private static final Path RELEASES = Path.of("releases");

  private static CompiledApi current;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    current = CompiledApi.of(folder, text -> text);
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(RELEASES)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void hasNoBinaryOrSourceBreak(Path release) throws Exception {
    for (String mode : List.of("bin", "src")) {
      Report report = current.compare(release, mode);
      assertTrue(report.passed(), "The API breaks with " + release + ":\n" + report.text());
    }
  }

  @Test
  void leavesItsOwnSignaturesForTheNextRelease() throws Exception {
    String version = System.getProperty("dispersa.release");
    Path signatures = Path.of("target", version + ".sig");
    Report report = current.writeSignatures(signatures, version);
    assertTrue(report.passed(), report.text());
    assertTrue(Files.readString(signatures).contains("org.dispersa.api.Exporter$Needs needs()"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bin | String fileName();          | ''                                    | fileName
          bin | String fileName();          | String fileName(); int added();       | added
          src | String fileName();          | String fileName() throws IOException; | fileName
          src | List<String> convertsTo()   | List<Object> convertsTo()             | convertsTo
          src | OK = "ok"                   | OK = "good"                           | Status.OK
          """)
  void aBreakIsFound(String mode, String before, String after, String named, @TempDir Path folder)
      throws Exception {
    Report report =
        CompiledApi.of(folder, text -> text.replace(before, after))
            .compare(RELEASES.resolve("1.0.0.sig"), mode);
    assertFalse(report.passed(), report.text());
    assertTrue(report.breaks().toString().contains(named), report.text());
  }
}
