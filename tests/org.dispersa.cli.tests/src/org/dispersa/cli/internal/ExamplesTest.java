package org.dispersa.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dispersa.study.results.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples, whole, against the dispersion relations in closed form. */
class ExamplesTest {
  private static final double YOUNG = 69e9;
  private static final double DENSITY = 2700;
  private static final double SHEAR = 0.8677983 * 26e9;
  private static final double GYRATION_SQUARED = 0.003175 * 0.003175 / 12;

  @TempDir Path out;

  private static double timoshenkoWavenumber(double omega) {
    double axial = DENSITY * omega * omega / YOUNG;
    double shear = DENSITY * omega * omega / SHEAR;
    return Math.sqrt(
        (axial + shear) / 2
            + Math.sqrt((axial - shear) * (axial - shear) / 4 + axial / GYRATION_SQUARED));
  }

  private static double groupVelocity(boolean flexural, double hertz) {
    double omega = 2 * Math.PI * hertz;
    return flexural
        ? 2e-4
            * omega
            / (timoshenkoWavenumber(omega * 1.0001) - timoshenkoWavenumber(omega * 0.9999))
        : Math.sqrt(YOUNG / DENSITY);
  }

  private void assertCurve(
      String file, boolean flexural, double lowHz, double highHz, double median, double worst)
      throws IOException {
    double[] errors =
        Call.okRows(out.resolve(file)).stream()
            .filter(row -> row.get("frequency_hz") >= lowHz && row.get("frequency_hz") <= highHz)
            .mapToDouble(
                row ->
                    Math.abs(
                        row.get("group_velocity_m_s")
                                / groupVelocity(flexural, row.get("frequency_hz"))
                            - 1))
            .sorted()
            .toArray();
    assertTrue(
        errors.length >= 0.85 * 100 * Math.log10(highHz / lowHz),
        file + " has " + errors.length + " ok rows");
    assertTrue(
        errors[errors.length / 2] <= median && errors[errors.length - 1] <= worst,
        file + ": " + Arrays.toString(errors));
  }

  /** By reciprocity, each column is also the record of a hit at its sensor, read at the hammer. */
  @Test
  void theSameRecordsFromARovingHammerGiveTheSameCurve(@TempDir Path files) throws IOException {
    List<String> lines =
        Files.readAllLines(
            Path.of(System.getProperty("dispersa.examples"), "hammer-test", "hit2.csv"));
    for (int point = 0; point < 10; point++) {
      StringBuilder text =
          new StringBuilder(
              "# source_position_m: 0." + (30 + 6 * point) + "\ntime_s,force_n,y@0.1m\n");
      for (String line : lines.subList(3, lines.size())) {
        String[] cells = line.split(",");
        text.append(String.join(",", cells[0], cells[1], cells[2 + point])).append('\n');
      }
      Files.writeString(files.resolve("point" + point + ".csv"), text);
    }
    Call.of("run", files, "--set", "study.model=false", "--out", out).succeeded();
    assertCurve("dispersion.csv", true, 150, 1400, 0.003, 0.03);
  }

  /** Its records ring to the end, so the damping is right only if the window is taken out. */
  @Test
  void theHammerTestGivesTheCurveAndTheDampingOfItsStrip() throws IOException {
    Call.of(
            "run",
            Path.of(System.getProperty("dispersa.examples"), "hammer-test.yaml"),
            "--out",
            out)
        .succeeded();
    assertCurve("dispersion.csv", true, 100, 1600, 0.002, 0.02);
    assertFalse(Files.readString(out.resolve("summary.json")).contains("\"warning\""));
    List<String[]> modes =
        Files.readAllLines(out.resolve("modes.csv")).stream()
            .filter(line -> line.endsWith(",physical"))
            .map(line -> line.split(","))
            .toList();
    assertTrue(modes.size() >= 18);
    for (String[] mode : modes.subList(0, 15)) {
      double omega = 2 * Math.PI * Double.parseDouble(mode[1]);
      double exact = (14 / omega + 2e-7 * omega) / 2;
      assertEquals(exact, Double.parseDouble(mode[3]), 0.05 * exact);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flexural-free-free",
        "flexural-clamped-free",
        "flexural-pinned-pinned",
        "longitudinal-free-free"
      })
  void reachesTheStatedAccuracyWithNothingSetByHand(String example) throws IOException {
    boolean flexural = example.startsWith("flexural");
    Call.of(
            "run",
            Path.of(System.getProperty("dispersa.examples"), example + ".yaml"),
            "--estimator",
            "wave-fit,tone-burst",
            "--out",
            out)
        .succeeded();
    Json model = Json.read(out.resolve("summary.json")).object("model");
    assertTrue(model.number("poles") <= (flexural ? 250 : 70));
    assertTrue(model.object("error").number("relative_l2") <= 1e-5);
    assertCurve("dispersion.csv", flexural, flexural ? 20 : 200, 49000, 1e-4, 1e-3);
    assertCurve("dispersion-tone-burst.csv", flexural, flexural ? 2000 : 10000, 40000, 0.005, 0.04);
  }
}
