package org.dispersa.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TorsionExampleTest {
  /** √(GJ/ρIₚ) of steel, 50 by 6 mm, with J = (1 − 0.63 b/a) ab³/3. */
  private static final double TORSIONAL_SPEED =
      Math.sqrt(210e9 / 2.6 / 7850 * (1 - 0.63 * 6 / 50) * 4 * 36 / (2500 + 36));

  @Test
  void holdsEachMeasuredBranchToItsOwnExactOne(@TempDir Path out) throws IOException {
    Path study = Path.of(System.getProperty("dispersa.examples"), "torsion-flat-bar.yaml");
    Call.of("run", study, "--out", out).succeeded();
    List<Map<String, Double>> rows =
        Call.okRows(out.resolve("branches.csv")).stream()
            .filter(row -> row.get("frequency_hz") > 600)
            .toList();
    rows.forEach(row -> assertEquals(0, row.get("wavenumber_deviation"), 0.01));
    long twisting =
        rows.stream()
            .filter(row -> Math.abs(row.get("phase_velocity_m_s") / TORSIONAL_SPEED - 1) < 0.01)
            .count();
    // The decade from 600 Hz has a hundred rows.
    assertTrue(twisting >= 85 && rows.size() - twisting >= 85, twisting + " of " + rows.size());
    assertFalse(Files.readString(out.resolve("modes.csv")).contains("auxiliary"));
  }
}
