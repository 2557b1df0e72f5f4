package org.example.dispersa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dispersa.api.Simulator;
import org.dispersa.api.Task;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.ejml.data.Complex_F64;
import org.osgi.service.component.annotations.Component;

/** Duhamel's integral for a load that is straight between its samples: of second order. */
@Component(service = Simulator.class)
public final class RampSimulator implements Simulator {
  private static final Complex_F64 ONE = new Complex_F64(1, 0);

  @Override
  public String id() {
    return "ramp";
  }

  @Override
  public String name() {
    return "Piecewise linear load";
  }

  @Override
  public String description() {
    return "Steps each mode exactly under a load joined by straight lines. Sample the load finely.";
  }

  @Override
  public List<Signal> simulate(RationalModel model, Signal load, Task task) {
    double[] u = load.samples().toArray();
    double h = load.interval();
    double[][] y = new double[model.channelCount()][u.length];
    for (Term term : model.terms()) {
      task.checkCancelled();
      addMode(term, u, h, y);
    }
    model
        .polynomial()
        .forEach(
            (power, gains) -> {
              double[] shaped = power(u, h, power);
              for (int c = 0; c < y.length; c++) {
                for (int n = 0; n < u.length; n++) {
                  y[c][n] += gains.get(c) * shaped[n];
                }
              }
            });
    List<Signal> responses = new ArrayList<>();
    for (double[] channel : y) {
      responses.add(new Signal(h, Values.adopt(channel)));
    }
    return responses;
  }

  /** Solves x′ = p·x + u: x₊ = eᶻ·x + h·φ₁·u + h·φ₂·(u₊ − u), with z = p·h. */
  private static void addMode(Term term, double[] u, double h, double[][] y) {
    Complex_F64 z = new Complex_F64(term.poleReal() * h, term.poleImaginary() * h);
    double size = Math.exp(z.real);
    Complex_F64 decay = new Complex_F64(size * Math.cos(z.imaginary), size * Math.sin(z.imaginary));
    // For a small z the quotients cancel, and the first terms of the series serve.
    Complex_F64 phi2 =
        z.getMagnitude() < 1e-4
            ? new Complex_F64(0.5 + z.real / 6, z.imaginary / 6)
            : decay.minus(ONE).minus(z).divide(z.times(z));
    Complex_F64 phi1 = ONE.plus(z.times(phi2));
    Complex_F64 x = new Complex_F64();
    for (int n = 1; n < u.length; n++) {
      x = decay.times(x);
      x.real += h * (phi1.real * u[n - 1] + phi2.real * (u[n] - u[n - 1]));
      x.imaginary += h * (phi1.imaginary * u[n - 1] + phi2.imaginary * (u[n] - u[n - 1]));
      for (int c = 0; c < y.length; c++) {
        double part =
            term.residueReal().get(c) * x.real - term.residueImaginary().get(c) * x.imaginary;
        y[c][n] += term.isPair() ? 2 * part : part;
      }
    }
  }

  /** Applies a power of s, by central differences or the trapezoidal rule. */
  private static double[] power(double[] u, double h, int power) {
    if (power == 0) {
      return u;
    }
    double[] next = new double[u.length];
    if (power > 0) {
      Arrays.setAll(
          next, n -> (u[Math.min(n + 1, u.length - 1)] - u[Math.max(n - 1, 0)]) / (2 * h));
    } else {
      for (int n = 1; n < u.length; n++) {
        next[n] = next[n - 1] + h * (u[n - 1] + u[n]) / 2;
      }
    }
    return power(next, h, power - Integer.signum(power));
  }
}
