package org.dispersa.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import org.dispersa.testkit.Corpus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on public measurements. */
class RealFilesTest {
  @TempDir Path out;

  @Test
  void thePinnedBeamHasTheWavenumbersOfItsModes() throws IOException {
    Call.of(
            "run",
            Corpus.path("pinned-beam"),
            "--positions",
            "0:0.125:1",
            "--quantity",
            "receptance",
            "--out",
            out)
        .succeeded();
    var rows = Call.okRows(out.resolve("dispersion.csv"));
    double[] resonancesHz = {43.75, 176.25, 385, 682.5};
    for (int mode = 1; mode <= resonancesHz.length; mode++) {
      double hertz = resonancesHz[mode - 1];
      var row =
          Collections.min(
              rows,
              Comparator.comparingDouble(
                  one -> Math.abs(Math.log(one.get("frequency_hz") / hertz))));
      assertEquals(1, row.get("frequency_hz") / hertz, 0.05);
      assertEquals(
          1,
          row.get("wavenumber_rad_m")
              * Math.sqrt(hertz / row.get("frequency_hz"))
              / (mode * Math.PI),
          0.05);
    }
  }

  @Test
  void theTaperedBarRunsWithNoOptionsAndIsSaidNotToBeUniform() {
    Call call =
        Call.of("run", Corpus.path("tapered-bar/flexural_wavenumber_est.txt"), "--out", out)
            .succeeded();
    assertTrue(call.out().contains("19 channels of accelerance"), call.out());
    assertTrue(call.err().contains("uniform"), call.err());
  }

  @ParameterizedTest
  @CsvSource({
    "text/polytec_ascii_magnitude.txt, phase",
    "text/comsol_table.txt, FRF",
    "text/numpy_paren_complex.txt, frequency",
    "uff/pyuff_milestone_in_header.uff, cut short",
    "uff/jl_dataset58_time.unv, every time record is a force"
  })
  void refusesWhatIsNoFrfByName(String file, String reason) {
    Call.of("fit", Corpus.path(file), "--out", out)
        .refused(Path.of(file).getFileName().toString(), reason);
  }
}
