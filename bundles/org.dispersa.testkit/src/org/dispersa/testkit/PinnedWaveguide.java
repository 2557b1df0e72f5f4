package org.dispersa.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;

/**
 * A slender beam or a rod, held at both ends and lightly damped, whose receptances, modes and
 * dispersion are all known in closed form. The sensors stand to the right of a point force.
 */
record PinnedWaveguide(WaveType wave, Values positions, double massPerLength) {
  private static final double LENGTH = 2;
  private static final double FORCE_AT = 0.79;
  private static final double DAMPING_RATE = 4;
  private static final int LINES = 10_000;
  private static final int MODES = 200;

  private record Complex(double re, double im) {
    Complex plus(Complex z) {
      return new Complex(re + z.re, im + z.im);
    }

    Complex times(Complex z) {
      return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Complex times(double factor) {
      return new Complex(re * factor, im * factor);
    }

    Complex power(double exponent) {
      return new Complex(Math.log(Math.hypot(re, im)), Math.atan2(im, re)).times(exponent).exp();
    }

    Complex exp() {
      return new Complex(Math.cos(im), Math.sin(im)).times(Math.exp(re));
    }

    Complex sin() {
      return new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
    }
  }

  /** The n of ω = speed × kⁿ. */
  private int exponent() {
    return wave == WaveType.FLEXURAL ? 2 : 1;
  }

  private double speed() {
    return wave == WaveType.FLEXURAL ? 5 : 5000;
  }

  private Complex complexWavenumber(double frequencyHz) {
    double omega = 2 * Math.PI * frequencyHz;
    return new Complex(omega * omega, -DAMPING_RATE * omega)
        .times(1 / (speed() * speed()))
        .power(0.5 / exponent());
  }

  double wavenumber(double frequencyHz) {
    return complexWavenumber(frequencyHz).re();
  }

  double groupVelocity(double frequencyHz) {
    double step = 1e-5 * frequencyHz;
    return 4 * Math.PI * step / (wavenumber(frequencyHz + step) - wavenumber(frequencyHz - step));
  }

  /** Up to 20 kHz in flexure and 100 kHz axially. */
  FrfSet frfs() {
    double step = wave == WaveType.FLEXURAL ? 2 : 10;
    Values axis = Values.generate(LINES - 4, line -> step * (line + 5));
    List<Channel> channels = new ArrayList<>();
    for (double x : positions.toArray()) {
      List<Complex> values = axis.stream().mapToObj(f -> receptance(f, x)).toList();
      channels.add(
          new Channel(
                  "sensor " + (channels.size() + 1),
                  axis,
                  Values.generate(axis.size(), line -> values.get(line).re()),
                  Values.generate(axis.size(), line -> values.get(line).im()))
              .withPosition(x));
    }
    return new FrfSet(
        new Measurement(channels).withQuantity(Quantity.RECEPTANCE).withSourcePosition(FORCE_AT));
  }

  private Complex receptance(double frequencyHz, double x) {
    Complex k = complexWavenumber(frequencyHz);
    Complex shape = stringResponse(k, x);
    if (wave == WaveType.FLEXURAL) {
      Complex decaying = stringResponse(k.times(new Complex(0, 1)), x);
      shape = shape.plus(decaying.times(-1)).times(k.power(-2)).times(0.5);
    }
    return shape.times(1 / (massPerLength * speed() * speed()));
  }

  /** Green's function of −u″ − k²u with both ends held. */
  private static Complex stringResponse(Complex k, double x) {
    return k.times(FORCE_AT)
        .sin()
        .times(k.times(LENGTH - x).sin())
        .times(k.times(k.times(LENGTH).sin()).power(-1));
  }

  /** The modal sum, to well above the last line, with the rod's higher modes as a constant. */
  RationalModel model() {
    List<Term> terms = new ArrayList<>();
    double[] rest = new double[positions.size()];
    for (int c = 0; c < rest.length; c++) {
      rest[c] = FORCE_AT * (1 - positions.get(c) / LENGTH) / (massPerLength * speed() * speed());
    }
    for (int n = 1; n <= MODES; n++) {
      double k = n * Math.PI / LENGTH;
      double natural = speed() * Math.pow(k, exponent());
      double damped = Math.sqrt(natural * natural - DAMPING_RATE * DAMPING_RATE / 4);
      double[] residues = new double[rest.length];
      for (int c = 0; c < rest.length; c++) {
        double constant =
            2 * Math.sin(k * FORCE_AT) * Math.sin(k * positions.get(c)) / (massPerLength * LENGTH);
        residues[c] = -constant / (2 * damped);
        rest[c] -= constant / (natural * natural);
      }
      terms.add(
          new Term(
              -DAMPING_RATE / 2,
              damped,
              Values.generate(rest.length, c -> 0),
              Values.of(residues)));
    }
    return new RationalModel(
        Quantity.RECEPTANCE,
        rest.length,
        terms,
        wave == WaveType.FLEXURAL ? Map.of() : Map.of(0, Values.of(rest)));
  }

  /** Convolves a band-limited load with each pole's impulse response, by the trapezoidal rule. */
  static List<Signal> simulate(RationalModel model, Signal load) {
    double[] force = load.samples().toArray();
    double[][] responses = new double[model.channelCount()][force.length];
    double[] real = new double[force.length];
    double[] imaginary = new double[force.length];
    for (Term term : model.terms()) {
      if (term.poleImaginary() * load.interval() > Math.PI) {
        continue;
      }
      Complex decay =
          new Complex(term.poleReal(), term.poleImaginary()).times(load.interval()).exp();
      Complex state = new Complex(0, 0);
      for (int t = 0; t < force.length; t++) {
        state = state.times(decay).plus(new Complex(force[t], 0));
        real[t] = state.re() - force[t] / 2;
        imaginary[t] = state.im();
      }
      double scale = load.interval() * (term.isPair() ? 2 : 1);
      for (int c = 0; c < responses.length; c++) {
        double a = scale * term.residueReal().get(c);
        double b = scale * term.residueImaginary().get(c);
        for (int t = 0; t < force.length; t++) {
          responses[c][t] += a * real[t] - b * imaginary[t];
        }
      }
    }
    Values direct = model.polynomial().getOrDefault(0, Values.generate(responses.length, c -> 0));
    List<Signal> signals = new ArrayList<>();
    for (int c = 0; c < responses.length; c++) {
      double[] response = responses[c];
      double gain = direct.get(c);
      signals.add(
          new Signal(
              load.interval(), Values.generate(force.length, t -> response[t] + gain * force[t])));
    }
    return signals;
  }
}
