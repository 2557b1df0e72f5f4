package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.curve.ProfileMatrix;
import org.dispersa.numerics.curve.Roughness;
import org.dispersa.numerics.curve.SmoothCurve;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * The {@link Wavenumbers} as splines over frequency: ln k, the loss and, in flexure, the two parts
 * of the near field's ratio. As unknowns, the curves' coefficients alternate knot by knot.
 */
record Branch(SplineBasis basis, List<double[]> curves, List<Roughness> roughness) {
  static final int LOG_K = 0;
  static final int LOSS = 1;
  static final int RATIO = 2;
  private static final int RATIO_LOSS = 3;

  /** For each curve: the drift to expect over one unit of ln f, where data are silent. */
  private static final double[] DRIFT = {SmoothCurve.EXPONENT_DRIFT, 0.02, 0.05, 0.01};

  /** Its value at the lowest frequency, and how sure that is. Any real evidence overrules it. */
  private static final double[] START = {0, 0, 1, 0};

  private static final double[] START_DEVIATION = {100, 0.1, 0.03, 0.01};
  private static final double[] LOWEST = {-9, -0.1, -1, -0.5};
  private static final double[] HIGHEST = {10, 0.7, 30, 0.5};
  private static final double LONGEST_STEP = 0.25;

  /** The most that one step may turn the phase across the array. */
  private static final double LONGEST_TURN = 1.5;

  /** An undamped slender branch with the given k at each frequency. */
  static Branch of(SplineBasis basis, int waves, DoubleUnaryOperator wavenumber) {
    List<double[]> curves = new ArrayList<>();
    List<Roughness> roughness = new ArrayList<>();
    for (int c = 0; c < 2 * waves; c++) {
      double[] start = new double[basis.size()];
      Arrays.fill(start, START[c]);
      curves.add(start);
      roughness.add(
          c == LOG_K ? Roughness.ofSlope(basis, DRIFT[c]) : Roughness.ofValue(basis, DRIFT[c]));
    }
    return new Branch(basis, curves, roughness)
        .with(LOG_K, f -> Math.log(wavenumber.applyAsDouble(f)));
  }

  /** A copy in which one curve roughly follows a function of frequency. */
  Branch with(int curve, DoubleUnaryOperator function) {
    double[] coefficients = new double[basis.size()];
    Arrays.setAll(coefficients, i -> function.applyAsDouble(basis.centreHz(i)));
    List<double[]> changed = new ArrayList<>(curves);
    changed.set(curve, coefficients);
    return new Branch(basis, changed, roughness);
  }

  /** A copy with k offset and about the same attenuation, to start a fit from. */
  Branch offset(double change) {
    return of(basis, curveCount() / 2, f -> at(f).offset(change).k())
        .with(LOSS, f -> at(f).offset(change).loss());
  }

  int curveCount() {
    return curves.size();
  }

  int unknowns() {
    return curveCount() * basis.size();
  }

  Wavenumbers at(double frequencyHz) {
    SplineBasis.Row row = basis.at(frequencyHz);
    Complex ratio = Complex.ONE;
    if (curveCount() > RATIO) {
      // At exactly zero the two near fields would be one.
      double real = row.value(curves.get(RATIO));
      ratio = new Complex(Math.abs(real) < 1e-9 ? 1e-9 : real, row.value(curves.get(RATIO_LOSS)));
    }
    return new Wavenumbers(
        Math.exp(row.value(curves.get(LOG_K))), row.value(curves.get(LOSS)), ratio);
  }

  /** d ln k / d ln f. */
  double exponent(double frequencyHz) {
    return basis.at(frequencyHz).slope(curves.get(LOG_K));
  }

  /** The same curves, under penalties that allow them to be this many times as rough. */
  Branch loosened(double factor) {
    return new Branch(
        basis, curves, roughness.stream().map(penalty -> penalty.loosened(factor)).toList());
  }

  /** How much more the curves bend than expected: 0 for straight ones, rising as a logarithm. */
  double strain() {
    double strain = 0;
    for (int c = 0; c < curveCount(); c += 2) {
      strain += Math.log1p(roughness.get(c).excess(curves.get(c)));
    }
    return strain;
  }

  /** Adds the penalties to the normal equations for a step from this branch. */
  void addPriors(ProfileMatrix matrix, double[] rightSide) {
    for (int c = 0; c < curveCount(); c++) {
      roughness.get(c).addTo(matrix, rightSide, c, curveCount(), curves.get(c));
      double distance = START[c] - curves.get(c)[0];
      double weight = 1 / (START_DEVIATION[c] * START_DEVIATION[c] + distance * distance);
      matrix.add(c, c, weight);
      rightSide[c] += weight * distance;
    }
  }

  /** The same curves, with the roughness that a step and its covariance call for. */
  Branch learn(double[] step, ProfileMatrix covariance) {
    List<Roughness> learnt = new ArrayList<>();
    for (int c = 0; c < curveCount(); c++) {
      double[] solution = part(step, c);
      for (int i = 0; i < solution.length; i++) {
        solution[i] += curves.get(c)[i];
      }
      learnt.add(roughness.get(c).learn(covariance, c, curveCount(), solution, drifts(c)));
    }
    return new Branch(basis, curves, learnt);
  }

  private IntToDoubleFunction drifts(int curve) {
    double[] values = curves.get(curve);
    return switch (curve) {
      case LOG_K -> i -> SmoothCurve.exponentDrift(basis, values, i);
      // Tension and mass damping grow as frequency falls, so what has left its start may go on.
      case LOSS -> i -> Math.hypot(1, values[i] / DRIFT[curve]);
      case RATIO -> i -> Math.hypot(1, Math.max(values[i] - 1, (1 - values[i]) / 4) / DRIFT[curve]);
      default -> i -> 1;
    };
  }

  /** The branch after a step, cut short wherever the linearisation would not hold. */
  Branch after(double[] step) {
    List<double[]> moved = new ArrayList<>();
    for (int c = 0; c < curveCount(); c++) {
      double[] coefficients = part(step, c);
      for (int i = 0; i < coefficients.length; i++) {
        double turn = LONGEST_TURN / Math.exp(curves.get(LOG_K)[i]);
        boolean oscillates = c == LOG_K || c >= RATIO && curves.get(RATIO)[i] < 0;
        double longest = oscillates ? Math.min(LONGEST_STEP, turn) : LONGEST_STEP;
        double change =
            Double.isNaN(coefficients[i]) ? 0 : Math.clamp(coefficients[i], -longest, longest);
        coefficients[i] = Math.clamp(curves.get(c)[i] + change, LOWEST[c], HIGHEST[c]);
      }
      moved.add(coefficients);
    }
    return new Branch(basis, moved, roughness);
  }

  /** The elements of a vector of unknowns that belong to one curve. */
  double[] part(double[] unknowns, int curve) {
    double[] part = new double[basis.size()];
    for (int i = 0; i < part.length; i++) {
      part[i] = unknowns[i * curveCount() + curve];
    }
    return part;
  }
}
