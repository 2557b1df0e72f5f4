package org.dispersa.figures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.junit.jupiter.api.Test;

class BranchFiguresTest {
  private static final Map<String, Dispersion> FOUND =
      Map.of(
          "fit",
          branches(
              new Branch("1", List.of(leg(10, 202))),
              new Branch("2", List.of(leg(4, 510), leg(2, -97))),
              new Branch("3", List.of(leg(30, 50)))));

  private static Curve leg(double k, double velocity) {
    return new Curve(
        DoubleStream.of(100, 200)
            .mapToObj(hertz -> CurvePoint.of(hertz, k, velocity).withEnergyShare(k / 50))
            .toList());
  }

  private static Dispersion branches(Branch... all) {
    return new Dispersion(all[0].legs().getFirst(), List.of(all));
  }

  private static List<Layer.Series> series(Plot plot, Layer.Style style) {
    return plot.layers().stream()
        .filter(layer -> layer instanceof Layer.Series series && series.style() == style)
        .map(Layer.Series.class::cast)
        .toList();
  }

  private static double[] firstValues(Plot plot) {
    return series(plot, Layer.Style.LINE).stream().mapToDouble(line -> line.y().first()).toArray();
  }

  @Test
  void drawsTheLegsOfAFoldInOneColourAndReachesNegativeVelocities() {
    Plot plot = DispersionFigure.GROUP_VELOCITY.plot(FOUND, Optional.empty());
    assertEquals(
        List.of("Branch 1", "Branch 2", "Branch 2", "Branch 3"),
        series(plot, Layer.Style.LINE).stream().map(Layer::name).toList());
    assertEquals(3, Arrays.stream(Palette.of(plot)).distinct().count());
    assertTrue(Extent.y(plot).low() < -97);
  }

  @Test
  void holdsEachLegToTheReferenceThatItFollowsAndNoneToAnotherWave() {
    Dispersion exact =
        branches(
            new Branch("fast", List.of(leg(2.1, -100), leg(4.1, 500))),
            new Branch("slow", List.of(leg(10.1, 200))));
    assertArrayEquals(
        new double[] {1, 2, -3, Double.NaN},
        firstValues(DispersionFigure.DEVIATION.plot(FOUND, Optional.of(exact))),
        1e-10);
    Plot plot = DispersionFigure.WAVENUMBER.plot(FOUND, Optional.of(exact));
    assertEquals(3, series(plot, Layer.Style.DASHED).size());
  }

  @Test
  void offersEnergySharesOnlyForSeveralBranches() {
    DispersionFigure shares = DispersionFigure.ENERGY_SHARE;
    assertFalse(shares.isAvailable(Map.of("fit", Dispersion.of(leg(10, 1))), Optional.empty()));
    assertTrue(shares.isAvailable(FOUND, Optional.empty()));
    assertArrayEquals(
        new double[] {20, 8, 4, 60}, firstValues(shares.plot(FOUND, Optional.empty())), 1e-10);
  }
}
