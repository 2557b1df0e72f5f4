package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.model.Term;
import org.dispersa.testkit.ExporterContract;
import org.dispersa.testkit.Samples;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;

class ModesUffExporterTest extends ExporterContract {
  @Override
  protected Exporter exporter() {
    return Services.find(Exporter.class, "modes-uff");
  }

  @Test
  void writesAuxiliaryPolesLastAndNamesThem() throws IOException {
    Results results = Samples.results(Exporter.Needs.MODEL);
    List<ModeKind> kinds = List.of(ModeKind.AUXILIARY, ModeKind.PHYSICAL, ModeKind.PHYSICAL);
    byte[] file = written(results.withFit(results.fit().orElseThrow().withKinds(kinds)));
    String[] datasets = new String(file, StandardCharsets.UTF_8).split("    -1\n    55\n");
    List<Term> terms = Samples.model(3).terms();
    assertTrue(datasets[1].startsWith(Uff.format("Mode 1: %.9g Hz", terms.get(1).frequencyHz())));
    assertTrue(
        datasets[3].startsWith(
            Uff.format("Auxiliary pole 3: %.9g Hz", terms.get(0).frequencyHz())));
  }

  @Test
  void writesEachPoleWithItsResiduesAlongZ() throws IOException {
    String[] datasets =
        new String(written(Samples.results(Exporter.Needs.MODEL)), StandardCharsets.UTF_8)
            .split("    -1\n    55\n");
    assertEquals(4, datasets.length);
    for (int mode = 1; mode <= 3; mode++) {
      Term term = Samples.model(3).terms().get(mode - 1);
      List<String> lines = datasets[mode].lines().toList();
      assertEquals(Uff.format("%10d".repeat(6), 1, 3, 2, 8, 5, 3), lines.get(5));
      assertEquals(Uff.format("%10d".repeat(4), 2, 6, 1, mode), lines.get(6));
      assertTrue(
          lines
              .get(7)
              .startsWith(Uff.format("%13.5E%13.5E", term.poleReal(), term.poleImaginary())));
      assertEquals("         3", lines.get(12));
      assertEquals(
          Uff.format(
              "%13.5E".repeat(6),
              0.0,
              0.0,
              0.0,
              0.0,
              term.residueReal().last(),
              term.residueImaginary().last()),
          lines.get(13));
    }
  }
}
