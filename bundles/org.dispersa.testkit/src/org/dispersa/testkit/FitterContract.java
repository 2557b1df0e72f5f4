package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.dispersa.api.Fitter;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitError;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.api.settings.Settings;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Fitter} must do. Extend it and return yours from {@link #fitter()}. The data
 * are {@link KnownModes}: up to five modes, in up to three channels, on 600 lines from 5 Hz to 1
 * kHz.
 */
public abstract class FitterContract {
  private static final double[] MODES_HZ = {40, 110, 290, 305, 780};
  private static final RationalModel TRUTH = KnownModes.model(3, 0.01, MODES_HZ);
  private static final Values LINES = KnownModes.lines(5, 1000, 600);

  /** The fitter under test. */
  protected abstract Fitter fitter();

  /** Its settings, as a user would type them. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** The largest relative error of a pole, and of the model, on noise-free data. */
  protected double tolerance() {
    return 1e-5;
  }

  /** The largest error from the truth under 1 % noise; only a least-squares fit gets below 0.01. */
  protected double toleranceUnderNoise() {
    return 0.05;
  }

  @Test
  void recoversKnownPolesFromEveryQuantity() {
    for (Quantity quantity : Quantity.values()) {
      assertRecovers(TRUTH, KnownModes.frfs(TRUTH, LINES, quantity));
    }
  }

  @Test
  void isUnchangedByTheScaleOfTheData() {
    for (double scale : new double[] {1e-30, 1e30}) {
      assertSameAsUnscaled(scale, 1);
    }
  }

  @Test
  void isUnchangedByTheScaleOfTheFrequencies() {
    for (double scale : new double[] {1e-5, 1e6}) {
      assertSameAsUnscaled(1, scale);
    }
  }

  @Test
  void fitsLogSpacedLines() {
    assertRecovers(
        TRUTH, receptances(TRUTH, Values.generate(600, line -> Math.pow(1000, line / 599.0))));
  }

  @Test
  void fitsOneChannel() {
    RationalModel truth = KnownModes.model(1, 0.01, MODES_HZ);
    assertRecovers(truth, receptances(truth, LINES));
  }

  @Test
  void recoversRealPoles() {
    List<Term> terms = new ArrayList<>(KnownModes.model(2, 0.01, 290).terms());
    terms.add(new Term(-150, 0, Values.of(0.002, -0.001), Values.of(0, 0)));
    terms.add(new Term(-2500, 0, Values.of(0.001, 0.003), Values.of(0, 0)));
    RationalModel truth = new RationalModel(Quantity.RECEPTANCE, 2, terms, Map.of());
    assertRecovers(truth, receptances(truth, LINES));
  }

  @Test
  void staysStableAndNearTheTruthUnderNoise() {
    FrfSet exact = receptances(TRUTH, LINES);
    FrfSet noisy = KnownModes.withNoise(exact, 0.01, 1);
    FitResult result = fit(noisy);
    assertStable(result.model());
    double fromTruth = errorOf(result.model(), exact).rmsByLine();
    assertTrue(fromTruth <= toleranceUnderNoise(), "The model is " + fromTruth + " from the truth");
    FitError actual = errorOf(result.model(), noisy);
    assertEquals(actual.relativeL2(), result.error().relativeL2(), 1e-9, "The reported error");
    assertEquals(
        LINES.size(),
        result.bands().stream().mapToInt(FitError::lines).sum(),
        "The lines in the bands");
  }

  @Test
  void givesTheSameModelEachTime() {
    FrfSet noisy = KnownModes.withNoise(receptances(TRUTH, LINES), 0.01, 2);
    assertEquals(fit(noisy).model().terms(), fit(noisy).model().terms());
  }

  @Test
  void refusesASingleLine() {
    assertThrows(InputException.class, () -> fit(receptances(TRUTH, Values.of(100))));
  }

  @Test
  void stopsWhenCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(double fraction, String activity) {
            // Only the cancellation matters here.
          }

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Task task = new Task(fitter().id(), Settings.of(fitter().settings(), settings()), cancelled);
    assertThrows(CancellationException.class, () -> fitter().fit(receptances(TRUTH, LINES), task));
  }

  private FitResult fit(FrfSet frfs) {
    return fitter().fit(frfs, Task.of(fitter(), settings()));
  }

  private static FrfSet receptances(RationalModel model, Values lines) {
    return KnownModes.frfs(model, lines, Quantity.RECEPTANCE);
  }

  private static FitError errorOf(RationalModel model, FrfSet frfs) {
    return FitResult.assess(model, frfs, Values.EMPTY).error();
  }

  private void assertSameAsUnscaled(double size, double speed) {
    List<Term> terms =
        TRUTH.terms().stream()
            .map(
                term ->
                    new Term(
                        speed * term.poleReal(),
                        speed * term.poleImaginary(),
                        term.residueReal(),
                        Values.generate(
                            TRUTH.channelCount(),
                            c -> size * speed * term.residueImaginary().get(c))))
            .toList();
    RationalModel scaled =
        new RationalModel(Quantity.RECEPTANCE, TRUTH.channelCount(), terms, Map.of());
    FitResult result =
        assertRecovers(
            scaled,
            receptances(scaled, Values.generate(LINES.size(), line -> speed * LINES.get(line))));
    assertEquals(
        fit(receptances(TRUTH, LINES)).model().order(), result.model().order(), "The order");
  }

  private FitResult assertRecovers(RationalModel truth, FrfSet frfs) {
    FitResult result = fit(frfs);
    assertStable(result.model());
    for (Term known : truth.terms()) {
      double nearest =
          result.model().terms().stream()
              .mapToDouble(
                  term ->
                      Math.hypot(
                          term.poleReal() - known.poleReal(),
                          term.poleImaginary() - known.poleImaginary()))
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      double error = nearest / (2 * Math.PI * known.frequencyHz());
      assertTrue(
          error <= tolerance(), "The pole at " + known.frequencyHz() + " Hz is off by " + error);
    }
    FitError error = errorOf(result.model(), frfs);
    assertTrue(Math.max(error.relativeL2(), error.rmsByLine()) <= tolerance(), error::toString);
    return result;
  }

  private static void assertStable(RationalModel model) {
    for (Term term : model.terms()) {
      assertTrue(term.poleReal() <= 0, "The pole at " + term.frequencyHz() + " Hz is unstable");
    }
  }
}
