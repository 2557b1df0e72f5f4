package org.dispersa.fitter.aaa.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dispersa.numerics.dense.Cholesky;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Gram;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.Zeros;

/**
 * The AAA iteration (Nakatsukasa, Sète and Trefethen, 2018) for several channels that share support
 * points and weights: r(s) = Σ w·H(z)/(s − z) over Σ w/(s − z). Each support point z = iω comes
 * with its mirror image and the conjugate weight, so r is real in the time domain.
 */
final class Barycentric {
  private static final double RIDGE = 1e-15;
  private static final int INVERSE_ITERATIONS = 12;

  private final Lines lines;
  private final Workers workers;
  private final int[] support;

  /** The Loewner matrix by column: for each channel, the real and then the imaginary rows. */
  private final double[][] loewner;

  private final double[][] gram;

  /** The root of each line's weight, and zero at the support points. */
  private final double[] rowScale;

  private int count;

  /** The real and imaginary part of each support point's weight. */
  private double[] weights = {};

  Barycentric(Lines lines, int capacity, Workers workers) {
    this.lines = lines;
    this.workers = workers;
    support = new int[capacity];
    loewner = new double[2 * capacity][];
    gram = new double[2 * capacity][2 * capacity];
    rowScale = new double[lines.size()];
    for (int k = 0; k < rowScale.length; k++) {
      rowScale[k] = Math.sqrt(lines.weight()[k]);
    }
  }

  /** Interpolates at the lines that are fitted worst, one by one, until there are so many. */
  void growTo(int points) {
    while (count < points) {
      int line = worstLine();
      support[count++] = line;
      removeRows(line);
      addColumns(line);
      weights = leastSingularVector();
    }
  }

  private int worstLine() {
    int size = lines.size();
    double[] error = new double[size];
    if (count == 0) {
      error = lines.values().power(workers);
    } else {
      // The Loewner matrix times the weights is the error times the denominator.
      double[] product = new double[loewner[0].length];
      Kernels.combine(product, loewner, weights, weights.length, 0, product.length);
      for (int at = 0; at < product.length; at += size) {
        for (int k = 0; k < size; k++) {
          error[k] += product[at + k] * product[at + k];
        }
      }
    }
    int worst = -1;
    for (int k = 0; k < size; k++) {
      if (rowScale[k] > 0) {
        error[k] /= count == 0 ? 1 : squaredDenominator(lines.omega()[k]);
        worst = worst < 0 || error[k] > error[worst] ? k : worst;
      }
    }
    return worst;
  }

  private double squaredDenominator(double omega) {
    double re = 0;
    double im = 0;
    for (int j = 0; j < count; j++) {
      double z = lines.omega()[support[j]];
      double scale = 2 / ((z - omega) * (z + omega));
      re -= weights[2 * j + 1] * z * scale;
      im += weights[2 * j] * omega * scale;
    }
    return re * re + im * im;
  }

  /**
   * Takes a line's rows out of the Gram matrix, which is formed anew where they were most of it.
   */
  private void removeRows(int line) {
    int columns = 2 * count - 2;
    rowScale[line] = 0;
    double[] removed = new double[columns];
    for (int row = line; row < 2 * lines.channels() * lines.size(); row += lines.size()) {
      double[] entries = Kernels.column(loewner, row, columns, 1);
      for (int a = 0; a < columns; a++) {
        Kernels.add(gram[a], -entries[a], entries, 0, columns);
        removed[a] += entries[a] * entries[a];
        loewner[a][row] = 0;
      }
    }
    for (int a = 0; a < columns; a += 2) {
      if (gram[a][a] < removed[a] || gram[a + 1][a + 1] < removed[a + 1]) {
        multiplyColumns(a, columns);
      }
    }
  }

  private void multiplyColumns(int first, int columns) {
    Kernels.dots(Arrays.copyOf(loewner, columns), loewner[first], loewner[first + 1], gram, first);
    for (int a = 0; a < columns; a++) {
      gram[first][a] = gram[a][first];
      gram[first + 1][a] = gram[a][first + 1];
    }
  }

  private void addColumns(int line) {
    int first = 2 * count - 2;
    loewner[first] = new double[2 * lines.channels() * lines.size()];
    loewner[first + 1] = new double[loewner[first].length];
    for (int c = 0; c < lines.channels(); c++) {
      fill(loewner[first], loewner[first + 1], c, line);
    }
    multiplyColumns(first, first + 2);
  }

  // With a = (H − h)/(s − z) and b = (H − h̄)/(s − z̄), the two columns are a + b and i(a − b).
  private void fill(double[] sum, double[] difference, int channel, int line) {
    double[] omega = lines.omega();
    double[] re = lines.values().re()[channel];
    double[] im = lines.values().im()[channel];
    int real = 2 * channel * omega.length;
    int imaginary = real + omega.length;
    for (int k = 0; k < omega.length; k++) {
      double near = k == line ? 0 : rowScale[k] / (omega[k] - omega[line]);
      double mirror = rowScale[k] / (omega[k] + omega[line]);
      double aRe = (im[k] - im[line]) * near;
      double aIm = (re[line] - re[k]) * near;
      double bRe = (im[k] + im[line]) * mirror;
      double bIm = (re[line] - re[k]) * mirror;
      sum[real + k] = aRe + bRe;
      sum[imaginary + k] = aIm + bIm;
      difference[real + k] = bIm - aIm;
      difference[imaginary + k] = aRe - bRe;
    }
  }

  /** By inverse iteration, with the columns scaled alike: their sizes span many decades. */
  private double[] leastSingularVector() {
    double[][] square = Arrays.copyOf(gram, 2 * count);
    double[] metric = Gram.ridge(square, square.length, 1);
    Cholesky factor = new Cholesky(square, Gram.ridge(square, square.length, RIDGE), workers);
    double[] vector = new double[square.length];
    for (int a = 0; a < vector.length; a++) {
      vector[a] = Math.cos(1 + a * a) / Math.sqrt(Math.abs(metric[a]));
    }
    for (int i = 0; i < INVERSE_ITERATIONS; i++) {
      double[] next = factor.solve(Kernels.times(metric, vector));
      double norm =
          Math.sqrt(Math.abs(Kernels.dot(Kernels.times(metric, next), next, 0, next.length)));
      Arrays.fill(vector, 0);
      Kernels.add(vector, 1 / norm, next, 0, next.length);
    }
    return vector;
  }

  /**
   * The zeros of the denominator, mirrored into the left half-plane: 2n − 1 for n support points.
   */
  List<Pole> poles() {
    // Times s + a, the denominator has a constant term, as Zeros needs, and one known zero more.
    double a = lines.last();
    double constant = 0;
    double size = 0;
    List<Pole> points = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      constant += 2 * weights[2 * j];
      size += Math.abs(weights[2 * j]) + Math.abs(weights[2 * j + 1]);
      points.add(new Pole(0, lines.omega()[support[j]]));
    }
    constant = Math.copySign(Math.max(Math.abs(constant), 1e-10 * size), constant);
    double[] coefficients = new double[2 * count];
    for (int j = 0; j < count; j++) {
      double z = points.get(j).im();
      coefficients[2 * j] = (weights[2 * j] * a - weights[2 * j + 1] * z) / constant;
      coefficients[2 * j + 1] = (weights[2 * j] * z + weights[2 * j + 1] * a) / constant;
    }
    List<Pole> zeros = new ArrayList<>(Zeros.of(points, coefficients, workers).orElse(List.of()));
    zeros.stream()
        .min(Comparator.comparingDouble(zero -> Math.abs(zero.re() + a) + zero.im()))
        .ifPresent(zeros::remove);
    zeros.replaceAll(zero -> zero.stableNear(lines));
    return zeros;
  }
}
