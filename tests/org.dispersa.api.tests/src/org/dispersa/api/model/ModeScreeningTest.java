package org.dispersa.api.model;

import static org.dispersa.api.model.ModeKind.AUXILIARY;
import static org.dispersa.api.model.ModeKind.PHYSICAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.junit.jupiter.api.Test;

/**
 * Models as a plug-in's fitter returns them, with no uncertainties and no stabilisation diagram.
 */
class ModeScreeningTest {
  private static final int CHANNELS = 12;
  private static final FitError RANGE = new FitError(10, 1000, 2000, 0.01, 0.01);

  /** The n-th shape of a string, with a phase that turns by {@code twist} from point to point. */
  private static Term term(double hertz, double damping, int n, double size, double twist) {
    double omega = 2 * Math.PI * hertz;
    Values shape = Values.generate(CHANNELS, c -> size * Math.sin(n * Math.PI * (c + 1) / 13));
    return new Term(
        -damping * omega,
        omega * Math.sqrt(1 - damping * damping),
        Values.generate(CHANNELS, c -> shape.get(c) * Math.sin(twist * c)),
        Values.generate(CHANNELS, c -> shape.get(c) * Math.cos(twist * c)));
  }

  /** Four plain modes, and one more pair as the last term. */
  private static FitResult beside(double damping, double size, Term last) {
    List<Term> terms = new ArrayList<>();
    IntStream.rangeClosed(1, 4).forEach(n -> terms.add(term(200 * n, damping, n, size, 0)));
    terms.add(last);
    RationalModel model = new RationalModel(Quantity.RECEPTANCE, CHANNELS, terms, Map.of());
    return new FitResult(model, RANGE, List.of());
  }

  private static void assertKind(ModeKind kind, Term last) {
    assertEquals(
        List.of(PHYSICAL, PHYSICAL, PHYSICAL, PHYSICAL, kind), beside(0.01, 1, last).kinds());
  }

  @Test
  void keepsCloseWeakComplexAndWellDampedModes() {
    assertKind(PHYSICAL, term(403, 0.01, 7, 0.5, 0));
    assertKind(PHYSICAL, term(500, 0.01, 7, 0.002, 0));
    assertKind(PHYSICAL, term(500, 0.01, 7, 1, 0.5));
    assertKind(PHYSICAL, term(500, 0.1, 7, 1, 0));
  }

  @Test
  void setsAsideAPoleThatRepeatsItsNeighbourOrFillsTheBackground() {
    assertKind(AUXILIARY, term(404, 0.015, 2, 0.2, 0.02));
    assertKind(AUXILIARY, term(500, 0.4, 7, 0.1, 0.5));
  }

  @Test
  void letsNoAuxiliaryPoleMaskAMode() {
    List<Term> terms =
        new ArrayList<>(beside(0.01, 1, term(500, 0.01, 7, 0.3, 0.1)).model().terms());
    // Two broad poles that nearly cancel, as a fit uses to shape the background.
    terms.add(term(480, 0.3, 7, 300, 0.1));
    terms.add(term(481, 0.3, 7, -299, 0.1));
    RationalModel model = new RationalModel(Quantity.RECEPTANCE, CHANNELS, terms, Map.of());
    assertEquals(
        List.of(PHYSICAL, AUXILIARY, AUXILIARY),
        new FitResult(model, RANGE, List.of()).kinds().subList(4, 7));
  }

  @Test
  void keepsUndampedModesButNoneThatGrows() {
    assertEquals(5, beside(0, 1, term(500, 0, 7, 1, 0)).modes(PHYSICAL).size());
    assertKind(AUXILIARY, term(500, -0.01, 7, 1, 0));
    assertKind(AUXILIARY, term(1500, 0.01, 7, 1, 0));
  }

  @Test
  void doesNotDependOnTheUnit() {
    for (double size : new double[] {1e-30, 1e30}) {
      FitResult fit = beside(0.01, size, term(404, 0.015, 2, 0.2 * size, 0.02));
      assertEquals(List.of(PHYSICAL, PHYSICAL, PHYSICAL, PHYSICAL, AUXILIARY), fit.kinds());
    }
  }

  @Test
  void takesGivenKindsInPlaceOfItsOwn() {
    FitResult fit = beside(0.01, 1, term(500, 0.01, 7, 1, 0));
    FitResult given = fit.withKinds(List.of(AUXILIARY, PHYSICAL, PHYSICAL, PHYSICAL, PHYSICAL));
    assertEquals(fit.modes().subList(0, 1), given.withNoise(0.1).modes(AUXILIARY));
    assertThrows(IllegalArgumentException.class, () -> fit.withKinds(List.of(PHYSICAL)));
  }
}
