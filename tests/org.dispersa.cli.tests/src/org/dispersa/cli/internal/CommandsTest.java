package org.dispersa.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dispersa.study.results.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;
  private Path study;
  private Path out;

  @BeforeEach
  void writeStudy() throws IOException {
    out = folder.resolve("out");
    study =
        Files.writeString(
            folder.resolve("beam.yaml"),
            """
            title: "Beam \\e[31m"
            source:
              id: sem
              max-frequency: 1 kHz
              frequency-step: 1 Hz
              mass-damping: 4
            """);
  }

  @Test
  void runWritesItsFilesAndASummary() throws IOException {
    Call call = Call.of("run", study, "--out", out, "--estimator", "wave-fit,fk").succeeded();
    for (String name :
        List.of(
            "dispersion.csv",
            "dispersion-fk.csv",
            "model.json",
            "modes.csv",
            "summary.txt",
            "resolved-study.yaml",
            "report.html")) {
      assertTrue(Files.size(out.resolve(name)) > 0 && call.out().contains(name), name);
    }
    assertTrue(
        Files.readAllLines(out.resolve("dispersion.csv"))
            .get(1)
            .startsWith(
                "frequency_hz,wavenumber_rad_m,phase_velocity_m_s,"
                    + "group_velocity_m_s,group_velocity_low_m_s,group_velocity_high_m_s,attenuation_np_m,status"));
    assertFalse(call.out().contains("\u001b") || call.err().contains("\r"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "uff", "ufb", "mat"})
  void aConvertedFileGivesTheSameCurve(String extension) throws IOException {
    Path file = folder.resolve("frfs." + extension);
    Call.of("convert", study, "--out", file).succeeded();
    Call.of("run", study, "--out", folder.resolve("direct"), "--exporter", "none").succeeded();
    Call.of("run", file, "--out", out, "--exporter", "none").succeeded();
    var direct = Call.okRows(folder.resolve("direct/dispersion.csv"));
    var converted = Call.okRows(out.resolve("dispersion.csv"));
    assertEquals(direct.size(), converted.size());
    assertEquals(
        1,
        converted.get(100).get("group_velocity_m_s") / direct.get(100).get("group_velocity_m_s"),
        1e-5);
    Call.of("convert", file, "--out", file).refused("is an input");
  }

  @Test
  void fitNeedsNoPositionsButRunDoes() throws IOException {
    StringBuilder table = new StringBuilder("frequency_hz,re,im\n");
    for (int hertz = 1; hertz <= 200; hertz++) {
      double real = 1 - hertz * hertz / 1e4;
      double imaginary = 0.04 * hertz / 100;
      double square = real * real + imaginary * imaginary;
      table.append(hertz + "," + real / square + "," + -imaginary / square + "\n");
    }
    Path file = Files.writeString(folder.resolve("one.csv"), table);
    Call.of("run", file, "--out", out).refused("--positions");
    assertFalse(Files.exists(out));
    assertTrue(Call.of("inspect", file).succeeded().out().contains("--positions"));

    Call.of("fit", file, "--out", out).succeeded();
    String[] mode = Files.readAllLines(out.resolve("modes.csv")).get(2).split(",", -1);
    assertEquals(100, Double.parseDouble(mode[1]), 1e-6);
    assertEquals(0.02, Double.parseDouble(mode[3]), 1e-8);
  }

  @Test
  void inspectPrintsJson() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("two.csv"), "frequency_hz,re@0.5m,im@0.5m\n1,3,4\n2,-5,12\n");
    Json record =
        Json.read(
                Files.writeString(
                    folder.resolve("printed.json"),
                    Call.of("inspect", file, "--json").succeeded().out()))
            .list("records", Json.class)
            .getFirst();
    assertEquals(
        List.of(2.0, 1.0, 2.0, 18.0, 0.5),
        Stream.of("points", "x_first", "x_last", "sum_abs", "position_m")
            .map(record::number)
            .toList());
  }

  @Test
  void badUsageNamesTheCause() throws IOException {
    Call.of("rnu").refused("did you mean 'run'?");
    Call.of("run", study).refused("--out");
    Call.of("run", study, "--out", out, "--fiter", "vf").refused("did you mean '--fitter'?");
    Call.of("run", study, "--out", out, "--estimator", "toneburst")
        .refused("--estimator", "did you mean 'tone-burst'?");
    Call.of("run", study, "--out", out, "--set", "sem.lenght=1").refused("did you mean 'length'?");
    Call.of("run", study, "--out", out, "--set", "sem.length").refused("ID.KEY=VALUE");
    Call.of("run", study, "--out", out, "--positions", "0:1")
        .refused("--positions: ", "start:step:stop");
    Call.of("run", study, "--out", study).refused("not a folder");
    Call.of("run", study, study, "--out", out).refused("batch");
    Call.of("run", folder.resolve("absent.uff"), "--out", out)
        .refused("absent.uff", "no such file");
    Call.of("run", Files.createFile(folder.resolve("empty.csv")), "--out", out)
        .refused("empty.csv", "empty");
    Call.of("convert", study, "--out", folder.resolve("frfs.xlsx")).refused("csv");
    Call.of("list", "wavefit").refused("did you mean 'wave-fit'?");
    assertEquals(2, Call.of().status());
  }

  @Test
  void helpVersionAndListComeFromTheDeclarations() {
    assertTrue(Call.of("--help").succeeded().out().contains("Examples:"));
    assertTrue(Call.of("run", "--help").succeeded().out().contains("--positions"));
    assertTrue(Call.of("--version").succeeded().out().matches("Dispersa \\d+\\.\\d+\\.\\d+\\s*"));
    assertTrue(Call.of("list").succeeded().out().contains("tone-burst"));
    assertTrue(Call.of("list", "sem").succeeded().out().contains("default 69 GPa"));
  }

  @Test
  void aTerminalGetsAProgressBarThatIsWipedAgain() {
    Call call = Call.of(true, new Object[] {"fit", study, "--out", out}).succeeded();
    assertTrue(call.err().contains("\r[#") && call.err().endsWith(" \r"), call.err());
    assertFalse(call.out().contains("[#"));
  }
}
