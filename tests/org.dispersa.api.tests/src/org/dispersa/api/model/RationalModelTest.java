package org.dispersa.api.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class RationalModelTest {
  private static List<Term> terms(int pairs) {
    Random random = new Random(1);
    List<Term> terms =
        new ArrayList<>(List.of(new Term(-40, 0, Values.of(1, -2), Values.of(0, 0))));
    for (int j = 1; j <= pairs; j++) {
      terms.add(
          new Term(
              j % 2 == 0 ? 0 : -j,
              7.1 * j * j + 30,
              Values.generate(2, c -> random.nextGaussian()),
              Values.generate(2, c -> random.nextGaussian())));
    }
    return terms;
  }

  /** C(iωI − A)⁻¹B, by solving for the real and imaginary parts of the state. */
  private static double[] respond(StateSpace system, int channel, double omega) {
    int n = system.order();
    DMatrixRMaj matrix = new DMatrixRMaj(2 * n, 2 * n);
    DMatrixRMaj load = new DMatrixRMaj(2 * n, 1);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix.set(i, j, -system.a().get(i * n + j));
        matrix.set(n + i, n + j, -system.a().get(i * n + j));
      }
      matrix.set(i, n + i, -omega);
      matrix.set(n + i, i, omega);
      load.set(i, system.b().get(i));
    }
    DMatrixRMaj state = new DMatrixRMaj(2 * n, 1);
    CommonOps_DDRM.solve(matrix, load, state);
    double[] output = new double[2];
    for (int i = 0; i < 2 * n; i++) {
      output[i / n] += system.c().get(channel * n + i % n) * state.get(i);
    }
    return output;
  }

  /**
   * A window on the acceleration gives (s + σ)² / ((s + σ)² + 2a(s + σ) + a² + ω²) for one mode.
   */
  @Test
  void aDecayMovesTheWindowedQuantityAlsoFarAboveItsMode() {
    double omega = 70;
    double rate = 8;
    Term mode = new Term(-3, omega, Values.of(0), Values.of(-0.5 / omega));
    RationalModel bare = new RationalModel(Quantity.RECEPTANCE, 1, List.of(mode), Map.of());
    RationalModel windowed = bare.withDecay(rate, Quantity.ACCELERANCE, 2000);
    assertEquals(bare.terms(), bare.withDecay(rate, Quantity.ACCELERANCE, 5).terms());
    Values hertz = Values.of(2, 11, 2000);
    Channel found = windowed.response(hertz, Quantity.ACCELERANCE).getFirst();
    for (int i = 0; i < hertz.size(); i++) {
      double w = 2 * Math.PI * hertz.get(i);
      double[] above = {rate * rate - w * w, 2 * rate * w};
      double[] below = {(rate + 3) * (rate + 3) - w * w + omega * omega, 2 * (rate + 3) * w};
      double size = below[0] * below[0] + below[1] * below[1];
      assertEquals((above[0] * below[0] + above[1] * below[1]) / size, found.real().get(i), 1e-9);
      assertEquals(
          (above[1] * below[0] - above[0] * below[1]) / size, found.imaginary().get(i), 1e-9);
    }
  }

  @Test
  void respondsOnManyLinesAsItsStateSpaceFormDoes() {
    RationalModel model = new RationalModel(Quantity.RECEPTANCE, 2, terms(40), Map.of());
    Values hertz = Values.generate(6000, line -> 1 + 0.37 * line);
    Channel response = model.response(hertz, Quantity.RECEPTANCE).get(1);
    for (int line = 0; line < hertz.size(); line += 239) {
      double[] expected = respond(model.stateSpace(), 1, 2 * Math.PI * hertz.get(line));
      double tolerance = 1e-11 * Math.hypot(expected[0], expected[1]);
      assertEquals(expected[0], response.real().get(line), tolerance);
      assertEquals(expected[1], response.imaginary().get(line), tolerance);
    }
  }

  @Test
  void addsPowersOfSAndConvertsTheQuantity() {
    RationalModel model =
        new RationalModel(
            Quantity.RECEPTANCE,
            1,
            List.of(),
            Map.of(-2, Values.of(3), -1, Values.of(5), 0, Values.of(7)));
    Values twoRadians = Values.of(1 / Math.PI);
    Channel accelerance = model.response(twoRadians, Quantity.ACCELERANCE).getFirst();
    assertEquals(3 - 7 * 4, accelerance.real().first(), 1e-13);
    assertEquals(5 * 2, accelerance.imaginary().first(), 1e-13);
    Channel mobility = model.response(twoRadians, Quantity.MOBILITY).getFirst();
    assertEquals(5, mobility.real().first(), 1e-13);
    assertEquals(-1.5 + 14, mobility.imaginary().first(), 1e-13);
  }

  @Test
  void measuresTheErrorByBand() {
    RationalModel model =
        new RationalModel(Quantity.RECEPTANCE, 1, List.of(), Map.of(0, Values.of(1)));
    Values hertz = Values.generate(5000, line -> line + 1);
    Channel data =
        new Channel(
            "a",
            hertz,
            Values.generate(5000, line -> line < 4000 ? 1 : 2),
            Values.generate(5000, line -> 0));
    FitResult result =
        FitResult.assess(model, new FrfSet(new Measurement(List.of(data))), Values.of(4000.5));
    assertEquals(
        List.of(new FitError(1, 4000, 4000, 0, 0), new FitError(4001, 5000, 1000, 0.5, 0.5)),
        result.bands());
    assertEquals(Math.sqrt(1000.0 / 8000), result.error().relativeL2(), 1e-15);
    assertEquals(Math.sqrt(0.25 / 5), result.error().rmsByLine(), 1e-15);
  }

  @Test
  void listsOnlyVisiblePairsWithinTheRangeAsModes() {
    Term mode = new Term(-1, 100, Values.of(0), Values.of(1));
    Term undamped = new Term(0, 2 * Math.PI * 40, Values.of(0), Values.of(1e-6));
    List<Term> terms =
        List.of(
            undamped,
            mode,
            new Term(-50, 150, Values.of(0), Values.of(1e-6)),
            new Term(-300, 100, Values.of(0), Values.of(1)),
            new Term(-1, 900, Values.of(0), Values.of(1)),
            new Term(-100, 0, Values.of(1), Values.of(0)));
    FitResult result =
        new FitResult(
            new RationalModel(Quantity.RECEPTANCE, 1, terms, Map.of()),
            new FitError(1, 100, 100, 0, 0),
            List.of());
    assertEquals(List.of(mode, undamped), result.modes().stream().map(Mode::term).toList());
  }
}
