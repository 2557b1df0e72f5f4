package org.dispersa.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;

/**
 * Evaluates a model on many lines. Within a block of neighbouring lines, the sum over all distant
 * poles is smooth: it is computed at a few Chebyshev nodes and interpolated, to rounding error. So
 * the cost of a line hardly depends on the order.
 */
final class Evaluation {
  private static final int NODES = 20;

  /** From this many half-widths off a block's centre, the interpolation error is below 1e-15. */
  private static final double FAR = 3;

  private static final int BLOCK = 512;

  private final List<Term> terms;
  private final int channels;
  private final int[] powers;

  /** By channel: the real and imaginary part of each residue, then each power's coefficient. */
  private final double[][] coefficients;

  Evaluation(List<Term> terms, Map<Integer, Values> polynomial, int channels) {
    this.terms = terms;
    this.channels = channels;
    powers = new int[polynomial.size()];
    coefficients = new double[channels][2 * terms.size() + powers.length];
    int column = 0;
    for (Term term : terms) {
      fill(column++, term.residueReal(), term.isPair() ? 1 : 0.5);
      fill(column++, term.residueImaginary(), 1);
    }
    for (Map.Entry<Integer, Values> entry : polynomial.entrySet()) {
      powers[column - 2 * terms.size()] = entry.getKey();
      fill(column++, entry.getValue(), 1);
    }
  }

  private void fill(int column, Values values, double factor) {
    for (int c = 0; c < channels; c++) {
      coefficients[c][column] = factor * values.get(c);
    }
  }

  /** Writes the response times sⁿ, with n = {@code shift}, to arrays by channel and line. */
  void evaluate(Values frequenciesHz, int shift, double[][] real, double[][] imaginary) {
    int lines = frequenciesHz.size();
    int length = BLOCK;
    int blocks = Math.ceilDiv(lines, length);
    IntStream all = IntStream.range(0, blocks);
    (blocks > 4 ? all.parallel() : all)
        .forEach(
            block -> {
              int from = block * length;
              double[] omega = new double[Math.min(length, lines - from)];
              for (int k = 0; k < omega.length; k++) {
                omega[k] = 2 * Math.PI * frequenciesHz.get(from + k);
              }
              evaluateBlock(omega, shift, real, imaginary, from);
            });
  }

  private void evaluateBlock(
      double[] omega, int shift, double[][] real, double[][] imaginary, int from) {
    double low = omega[0];
    double high = omega[0];
    for (double w : omega) {
      low = Math.min(low, w);
      high = Math.max(high, w);
    }
    double centre = (low + high) / 2;
    double half = (high - low) / 2;
    boolean interpolate =
        omega.length > 4 * NODES && half > 1e-6 * centre && low >= 0 && terms.size() > NODES;
    Columns near = new Columns(omega, coefficients[0].length);
    Columns far = new Columns(nodes(centre, half), coefficients[0].length);
    for (int j = 0; j < terms.size(); j++) {
      Term term = terms.get(j);
      double offset = term.poleImaginary() - centre;
      boolean distant =
          term.poleReal() * term.poleReal() + offset * offset > FAR * FAR * half * half;
      (interpolate && distant ? far : near).addFractions(term, 2 * j);
    }
    for (int q = 0; q < powers.length; q++) {
      near.addPower(powers[q], 2 * terms.size() + q);
    }
    double[][] cardinal = far.isEmpty() ? new double[0][] : cardinal(far.omega(), omega, half);
    Columns rotation = new Columns(omega, 1);
    rotation.addPower(shift, 0);

    for (int c = 0; c < channels; c++) {
      double[][] atNodes = far.sum(coefficients[c]);
      double[][] sum = near.sum(coefficients[c]);
      for (int part = 0; part < 2; part++) {
        Columns.combine(sum[part], cardinal, atNodes[part], cardinal.length);
      }
      if (shift != 0) {
        rotation.multiply(sum[0], sum[1]);
      }
      System.arraycopy(sum[0], 0, real[c], from, omega.length);
      System.arraycopy(sum[1], 0, imaginary[c], from, omega.length);
    }
  }

  private static double[] nodes(double centre, double half) {
    double[] nodes = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      nodes[i] = centre + half * Math.cos(Math.PI * (i + 0.5) / NODES);
    }
    return nodes;
  }

  /** The Lagrange polynomials of the nodes as products, which hold on a node too. */
  private static double[][] cardinal(double[] nodes, double[] omega, double half) {
    double[][] rows = new double[NODES][];
    double[] product = new double[omega.length];
    Arrays.fill(product, 1);
    for (int i = 0; i < NODES; i++) {
      rows[i] = product.clone();
      extend(product, omega, nodes[i], 1 / half);
    }
    Arrays.fill(product, 1);
    for (int i = NODES - 1; i >= 0; i--) {
      double atNode = 1;
      for (int j = 0; j < NODES; j++) {
        atNode *= i == j ? 1 : (nodes[i] - nodes[j]) / half;
      }
      multiply(rows[i], product, 1 / atNode);
      extend(product, omega, nodes[i], 1 / half);
    }
    return rows;
  }

  private static void extend(double[] product, double[] omega, double node, double scale) {
    for (int k = 0; k < product.length; k++) {
      product[k] *= (omega[k] - node) * scale;
    }
  }

  private static void multiply(double[] target, double[] factors, double scale) {
    for (int k = 0; k < target.length; k++) {
      target[k] *= factors[k] * scale;
    }
  }
}
