package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.dispersa.api.Simulator;
import org.dispersa.api.Task;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Simulator} must do. Extend it and return yours from {@link #simulator()}.
 *
 * <p>The load is a Gaussian pulse or one of its derivatives, with eight samples to its standard
 * deviation, so that every response has a closed form.
 */
public abstract class SimulatorContract {
  private static final int SAMPLES = 1000;
  private static final double INTERVAL = 0.125;
  private static final double CENTRE = 10;

  /** After this time the load has passed. */
  private static final double QUIET = 2 * CENTRE;

  /** The simulator under test. */
  protected abstract Simulator simulator();

  /** Its settings, as a user would type them. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** The largest error, relative to the largest value of the response. */
  protected double tolerance() {
    return 1e-6;
  }

  @Test
  void declaresItself() {
    Declarations.check(simulator());
  }

  @Test
  void anUndampedModeIsStillBeforeTheLoadAndRingsUnchangedAfterIt() {
    assertRingsFreely(0, 1.3);
    assertRingsFreely(0, 0.004);
  }

  @Test
  void dampedAndUnstableModesFollowTheirExponentials() {
    assertRingsFreely(-0.05, 2);
    assertRingsFreely(0.03, 0.7);
    assertRingsFreely(-0.2, 0);
  }

  @Test
  void aModeFarAboveTheSamplingRateActsAsASpring() {
    // This frequency would alias onto the load's own band.
    double omega = 2000 * 2 * Math.PI / INTERVAL + 1;
    Term mode = new Term(0, omega, Values.of(0), Values.of(-omega / 2));
    assertResponse(t -> pulse(0, t), respond(model(List.of(mode), Map.of()), 0), 0);
  }

  @Test
  void powersOfSDifferentiateAndIntegrate() {
    for (int power = -2; power <= 2; power++) {
      int order = 2 + power;
      RationalModel model = model(List.of(), Map.of(power, Values.of(3)));
      assertResponse(t -> 3 * pulse(order, t), respond(model, 2), 0);
    }
  }

  @Test
  void aFreeMassDriftsAtConstantSpeed() {
    RationalModel mass = model(List.of(), Map.of(-2, Values.of(1)));
    assertResponse(t -> Math.sqrt(2 * Math.PI) * (t - CENTRE), respond(mass, 0), QUIET);
  }

  @Test
  void eachChannelSumsItsOwnTermsAtAnyScaleOfTimeAndResponse() {
    double unit = 1e-6;
    Values gains = Values.of(1e-30, 0, -1e30);
    // 1 − a/(s + a) = s/(s + a), which turns the load g′ + a g into g′.
    Values residues = Values.generate(3, c -> -0.7 / unit * gains.get(c));
    Term lag = new Term(-0.7 / unit, 0, residues, Values.of(0, 0, 0));
    RationalModel model = new RationalModel(Quantity.MOBILITY, 3, List.of(lag), Map.of(0, gains));
    Values load = sampled(t -> pulse(1, t) + 0.7 * pulse(0, t));
    List<Signal> responses = simulate(model, new Signal(INTERVAL * unit, load));
    assertEquals(3, responses.size());
    for (int c = 0; c < 3; c++) {
      double gain = gains.get(c);
      assertEquals(INTERVAL * unit, responses.get(c).interval());
      assertResponse(t -> gain * pulse(1, t), responses.get(c).samples(), 0);
    }
  }

  @Test
  void anEmptyOrSilentLoadGivesAnEmptyOrSilentResponse() {
    for (int samples = 0; samples < 4; samples++) {
      Signal load = new Signal(INTERVAL, Values.of(new double[samples]));
      Values response = simulate(mode(0, 1), load).getFirst().samples();
      assertArrayEquals(new double[samples], response.toArray(), Double.MIN_VALUE);
    }
  }

  @Test
  void stopsWhenCancelled() {
    Task task = Cancelled.task(simulator(), settings());
    Signal load = new Signal(INTERVAL, sampled(t -> pulse(0, t)));
    assertThrows(CancellationException.class, () -> simulator().simulate(mode(0, 1), load, task));
  }

  /** Once the load has passed, a pole p gives residue × √(2π) exp(p²/2) exp(p(t − centre)). */
  private void assertRingsFreely(double re, double im) {
    Values response = respond(mode(re, im), 0);
    DoubleUnaryOperator exact =
        t -> {
          double size = Math.exp((re * re - im * im) / 2 + re * (t - CENTRE));
          double angle = im * (re + t - CENTRE);
          double shape = im == 0 ? 2 : 4 * Math.cos(angle) - 6 * Math.sin(angle);
          return Math.sqrt(2 * Math.PI) * size * shape;
        };
    assertResponse(exact, response, QUIET);
    for (int i = 0; i * INTERVAL < 2; i++) {
      assertEquals(0, response.get(i), tolerance(), "before the load");
    }
  }

  private void assertResponse(DoubleUnaryOperator exact, Values response, double from) {
    assertEquals(SAMPLES, response.size());
    double peak = response.stream().map(Math::abs).max().orElseThrow();
    for (int i = (int) (from / INTERVAL); i < SAMPLES; i++) {
      assertEquals(
          exact.applyAsDouble(i * INTERVAL),
          response.get(i),
          tolerance() * peak + Double.MIN_VALUE,
          "sample " + i);
    }
  }

  /** A derivative of exp(−x²/2), by the recurrence of the Hermite polynomials. */
  private static double pulse(int order, double t) {
    double x = t - CENTRE;
    return switch (order) {
      case -1 -> 0;
      case 0 -> Math.exp(-x * x / 2);
      default -> -x * pulse(order - 1, t) - (order - 1) * pulse(order - 2, t);
    };
  }

  private static Values sampled(DoubleUnaryOperator function) {
    return Values.generate(SAMPLES, i -> function.applyAsDouble(i * INTERVAL));
  }

  private static RationalModel mode(double re, double im) {
    return model(List.of(new Term(re, im, Values.of(2), Values.of(im == 0 ? 0 : 3))), Map.of());
  }

  private static RationalModel model(List<Term> terms, Map<Integer, Values> polynomial) {
    return new RationalModel(Quantity.RECEPTANCE, 1, terms, polynomial);
  }

  private Values respond(RationalModel model, int order) {
    return simulate(model, new Signal(INTERVAL, sampled(t -> pulse(order, t))))
        .getFirst()
        .samples();
  }

  private List<Signal> simulate(RationalModel model, Signal load) {
    return simulator().simulate(model, load, Task.of(simulator(), settings()));
  }
}
