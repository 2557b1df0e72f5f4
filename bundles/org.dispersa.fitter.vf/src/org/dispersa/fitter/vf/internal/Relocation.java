package org.dispersa.fitter.vf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dispersa.numerics.dense.Cholesky;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.rational.Basis;
import org.dispersa.numerics.rational.Gram;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;
import org.dispersa.numerics.rational.Spectra;
import org.dispersa.numerics.rational.Zeros;

/**
 * One step of relaxed vector fitting (Gustavsen, 2006). It finds σ(s) = d + Σ c·φ(s) such that σ·H
 * is as near to a model with the present poles as can be, while the mean of Re σ over the lines is
 * 1. The zeros of σ are the new poles.
 *
 * <p>The numerators are eliminated channel by channel, which leaves one small system for σ. Its
 * column for d is the present fit's true residual, so rounding in the normal equations can slow the
 * iteration but does not move the point that it converges to.
 */
final class Relocation {
  private static final double RIDGE = 1e-13;

  /** A smaller d would throw a zero towards infinity. */
  private static final double LEAST_CONSTANT = 1e-6;

  private Relocation() {}

  /** The relocated poles, mirrored into the left half-plane; the same ones if the step fails. */
  static List<Pole> of(ResidueFit fit) {
    List<Pole> poles = new ArrayList<>();
    for (Pole zero : Zeros.of(fit.poles(), sigma(fit), fit.workers()).orElse(fit.poles())) {
      poles.add(zero.stableNear(fit.lines()));
    }
    return poles;
  }

  /** The coefficients c/d. */
  static double[] sigma(ResidueFit fit) {
    Basis basis = fit.basis();
    Lines lines = fit.lines();
    int size = basis.poleColumns();
    double[][] system = new double[size + 1][];
    double[][] square = new Gram(basis, Spectra.real(energy(lines, fit))).matrix(0);
    for (int a = 0; a <= size; a++) {
      system[a] = Arrays.copyOf(square[a], size + 1);
    }
    double[] ridge = Gram.ridge(system, size, RIDGE);
    Spectra weighted = lines.values().times(lines.weight());
    double[][] fractions = Arrays.copyOf(system, size);
    Gram cross = new Gram(basis, weighted);
    for (int c = 0; c < lines.channels(); c++) {
      fit.factor().addProjection(fractions, -1, cross.matrix(c));
    }

    double[] border = basis.project(correlation(weighted, fit.residual()))[0];
    for (int a = 0; a < size; a++) {
      system[a][size] = border[a];
      system[size][a] = border[a];
    }
    system[size][size] = fit.cost();
    ridge[size] = RIDGE * fit.cost() + Double.MIN_NORMAL;

    // The least of xᵀ·system·x under one linear constraint lies along system⁻¹ times its normal.
    double[] ones = new double[lines.size()];
    Arrays.fill(ones, 1);
    double[] normal = Arrays.copyOf(basis.project(Spectra.real(ones))[0], size + 1);
    normal[size] = lines.size();
    double[] x = new Cholesky(system, ridge, fit.workers()).solve(normal);
    double mean = Kernels.dot(normal, x, 0, x.length) / lines.size();
    double constant = Math.copySign(Math.max(Math.abs(x[size]), LEAST_CONSTANT * mean), x[size]);
    double[] coefficients = new double[size];
    Kernels.add(coefficients, 1 / constant, x, 0, size);
    return coefficients;
  }

  /** The weight times Σ |H|² over the channels, at each line. */
  private static double[] energy(Lines lines, ResidueFit fit) {
    double[] energy = new double[lines.size()];
    Kernels.add(
        energy, 2 * lines.channels(), lines.values().power(fit.workers()), 0, energy.length);
    return Kernels.times(energy, lines.weight());
  }

  /** Σ conj(a)·b over the channels, at each line. */
  private static Spectra correlation(Spectra a, Spectra b) {
    Spectra sum = new Spectra(1, a.re()[0].length);
    for (int c = 0; c < a.channels(); c++) {
      correlate(sum.re()[0], sum.im()[0], a.re()[c], a.im()[c], b.re()[c], b.im()[c]);
    }
    return sum;
  }

  private static void correlate(
      double[] re, double[] im, double[] aRe, double[] aIm, double[] bRe, double[] bIm) {
    for (int k = 0; k < re.length; k++) {
      re[k] += aRe[k] * bRe[k] + aIm[k] * bIm[k];
      im[k] += aRe[k] * bIm[k] - aIm[k] * bRe[k];
    }
  }
}
