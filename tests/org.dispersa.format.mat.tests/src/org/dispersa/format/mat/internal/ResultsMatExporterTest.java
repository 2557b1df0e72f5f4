package org.dispersa.format.mat.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.ModeKind;
import org.dispersa.testkit.ExporterContract;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.Samples;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

class ResultsMatExporterTest extends ExporterContract {
  @Override
  protected Exporter exporter() {
    return Services.find(Exporter.class, "results-mat");
  }

  private Mat5File file() throws IOException {
    return Mat5.newReader(Sources.wrap(written(Samples.results(Exporter.Needs.CURVES)))).readMat();
  }

  @Test
  void theStateSpaceAndThePolesBothGiveTheResponse() throws IOException {
    Mat5File file = file();
    Matrix a = file.getMatrix("A");
    Matrix poles = file.getMatrix("poles_rad_s");
    Matrix residues = file.getMatrix("residues");
    assertEquals(0, file.getMatrix("polynomial_powers").getDouble(0));
    for (int c = 0; c < 3; c++) {
      // At s = 0 the response is −C·A⁻¹·B, and −Σ residue / pole, plus the constant.
      double fromMatrices = file.getMatrix("polynomial").getDouble(c, 0);
      double fromPoles = fromMatrices;
      for (int i = 0; i < 6; i++) {
        int j = i ^ 1;
        double determinant =
            a.getDouble(i, i) * a.getDouble(j, j) - a.getDouble(i, j) * a.getDouble(j, i);
        double state =
            (a.getDouble(j, j) * file.getMatrix("B").getDouble(i)
                    - a.getDouble(i, j) * file.getMatrix("B").getDouble(j))
                / determinant;
        fromMatrices -= file.getMatrix("C").getDouble(c, i) * state;
        fromPoles -=
            (residues.getDouble(c, i) * poles.getDouble(i)
                    + residues.getImaginaryDouble(c, i) * poles.getImaginaryDouble(i))
                / Math.pow(Math.hypot(poles.getDouble(i), poles.getImaginaryDouble(i)), 2);
      }
      double expected =
          Samples.model(3).response(Values.of(1e-9), Quantity.RECEPTANCE).get(c).real().first();
      assertEquals(expected, fromMatrices, 1e-9 * Math.abs(expected));
      assertEquals(expected, fromPoles, 1e-9 * Math.abs(expected));
    }
    assertEquals(-poles.getImaginaryDouble(0), poles.getImaginaryDouble(1));
  }

  @Test
  void eachPoleHasTheKindOfItsMode() throws IOException {
    Results results = Samples.results(Exporter.Needs.MODEL);
    List<ModeKind> kinds = List.of(ModeKind.PHYSICAL, ModeKind.AUXILIARY, ModeKind.PHYSICAL);
    byte[] bytes = written(results.withFit(results.fit().orElseThrow().withKinds(kinds)));
    Cell written = Mat5.newReader(Sources.wrap(bytes)).readMat().getCell("pole_kinds");
    for (int pole = 0; pole < 6; pole++) {
      assertEquals(kinds.get(pole / 2).id(), written.getChar(pole).getString());
    }
  }

  @Test
  void branchesAreWrittenWithNoModel(@TempDir Path folder) throws IOException {
    Curve main = new Curve(List.of(CurvePoint.of(10, 1, 100), CurvePoint.of(20, 2, 100)));
    Curve leg = new Curve(List.of(CurvePoint.of(20, 0.5, 300)));
    Dispersion found =
        new Dispersion(
            main, List.of(new Branch("A0", List.of(main)), new Branch("S1", List.of(leg, main))));
    byte[] bytes = written(Samples.results(Exporter.Needs.FRFS).withDispersion("wave-fit", found));
    Struct branches = Mat5.newReader(Sources.wrap(bytes)).readMat().getStruct("branches");
    assertFalse(exporter().needsModel());
    assertEquals("S1", branches.getChar("label", 1).getString());
    assertEquals(
        Values.of(0.5, 1, 2),
        Values.generate(3, branches.getMatrix("wavenumber_rad_m", 1)::getDouble));
    Path file = Files.write(folder.resolve("results.mat"), bytes);
    Reading.assertRefused(() -> Reading.of(new MatSource(), List.of(file)), "holds results");
  }

  @Test
  void curvesKeepTheirGapsAndStatuses() throws IOException {
    for (Struct curve :
        List.of(
            file().getStruct("dispersion"),
            file().getStruct("curves").getStruct("sample_estimator"))) {
      assertEquals(
          Values.of(Double.NaN, 125.5, 251),
          Values.generate(3, curve.getMatrix("group_velocity_m_s")::getDouble));
      assertEquals("short-aperture", curve.getCell("status").getChar(0).getString());
    }
  }
}
