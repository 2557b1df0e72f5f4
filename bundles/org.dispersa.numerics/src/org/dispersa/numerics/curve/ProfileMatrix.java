package org.dispersa.numerics.curve;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A symmetric matrix of which each row is stored from its first non-zero to the diagonal: a band,
 * perhaps with some full rows at the end.
 *
 * <p>Choosing the smoothing needs the inverse within that profile, many times over. Takahashi's
 * recurrence gives it at the cost of the factorisation, which EJML does not offer.
 */
public final class ProfileMatrix {

  /** The share by which the diagonal is raised, so that rounding leaves the matrix definite. */
  private static final double MARGIN = 1e-12;

  private final int[] first;
  private final double[][] rows;

  /** A zero matrix whose row {@code i} starts at column {@code firstColumn(i)}, or else at 0. */
  public ProfileMatrix(int size, IntUnaryOperator firstColumn) {
    first = new int[size];
    rows = new double[size][];
    for (int i = 0; i < size; i++) {
      first[i] = Math.max(0, firstColumn.applyAsInt(i));
      rows[i] = new double[i - first[i] + 1];
    }
  }

  /** A copy of the first {@code size} rows and columns. */
  public ProfileMatrix leading(int size) {
    ProfileMatrix copy = new ProfileMatrix(size, i -> first[i]);
    for (int i = 0; i < size; i++) {
      System.arraycopy(rows[i], 0, copy.rows[i], 0, rows[i].length);
    }
    return copy;
  }

  /** The element (i, j), which must lie within the profile. */
  public double get(int i, int j) {
    return i >= j ? rows[i][j - first[i]] : rows[j][i - first[j]];
  }

  /** Adds to the element (i, j), and so to (j, i); {@code j} must not exceed {@code i}. */
  public void add(int i, int j, double value) {
    rows[i][j - first[i]] += value;
  }

  /** Adds weight × v vᵀ, where v holds {@code values} at rising indices and is zero elsewhere. */
  public void addOuter(int[] indices, double[] values, double weight) {
    for (int a = 0; a < values.length; a++) {
      for (int b = 0; b <= a; b++) {
        add(indices[a], indices[b], weight * values[a] * values[b]);
      }
    }
  }

  /** vᵀ M v, for v as in {@link #addOuter}. */
  public double quadratic(int[] indices, double[] values) {
    double sum = 0;
    for (int a = 0; a < values.length; a++) {
      for (int b = 0; b < values.length; b++) {
        sum += values[a] * values[b] * get(indices[a], indices[b]);
      }
    }
    return sum;
  }

  /** Adds a multiple of some values to row {@code i}, from column {@code from} to the diagonal. */
  public void addToRow(int i, int from, double factor, double[] values) {
    double[] row = rows[i];
    int offset = from - first[i];
    for (int j = 0; j <= i - from; j++) {
      row[offset + j] += factor * values[j];
    }
  }

  /**
   * Factors a positive definite matrix as L Lᵀ, overwriting it. An unknown whose pivot is not
   * positive is held at zero.
   */
  public Cholesky factor() {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = first[i]; j < i; j++) {
        row[j - first[i]] = (row[j - first[i]] - overlap(i, j)) / pivot(j);
      }
      double rest = pivot(i) * (1 + MARGIN) - overlap(i, i);
      row[i - first[i]] = rest > 0 ? Math.sqrt(rest) : Double.POSITIVE_INFINITY;
    }
    return new Cholesky();
  }

  private double pivot(int i) {
    return rows[i][i - first[i]];
  }

  /** The product of rows i and j, over the columns before j. */
  private double overlap(int i, int j) {
    double[] a = rows[i];
    double[] b = rows[j];
    int from = Math.max(first[i], first[j]);
    int inA = from - first[i];
    int inB = from - first[j];
    double sum = 0;
    for (int c = 0; c < j - from; c++) {
      sum += a[inA + c] * b[inB + c];
    }
    return sum;
  }

  /** A factored matrix. */
  public final class Cholesky {

    private Cholesky() {}

    /** The solution for a right-hand side, of which any surplus elements are ignored. */
    public double[] solve(double[] rightSide) {
      double[] x = new double[rows.length];
      for (int i = 0; i < x.length; i++) {
        double sum = rightSide[i];
        for (int j = first[i]; j < i; j++) {
          sum -= rows[i][j - first[i]] * x[j];
        }
        x[i] = sum / pivot(i);
      }
      for (int i = x.length - 1; i >= 0; i--) {
        x[i] /= pivot(i);
        for (int j = first[i]; j < i; j++) {
          x[j] -= rows[i][j - first[i]] * x[i];
        }
      }
      return x;
    }

    /** The elements of the inverse that lie within the profile. */
    public ProfileMatrix inverse() {
      int size = rows.length;
      ProfileMatrix inverse = new ProfileMatrix(size, i -> first[i]);
      int[] last = new int[size];
      for (int i = 0; i < size; i++) {
        Arrays.fill(last, first[i], i + 1, i);
      }
      int[] below = new int[size];
      double[] column = new double[size];
      for (int j = size - 1; j >= 0; j--) {
        int count = 0;
        for (int i = j + 1; i <= last[j]; i++) {
          if (first[i] <= j) {
            below[count] = i;
            column[count++] = rows[i][j - first[i]] / pivot(j);
          }
        }
        double[] product = inverse.times(below, column, count);
        double diagonal = 1 / (pivot(j) * pivot(j));
        for (int a = 0; a < count; a++) {
          inverse.add(below[a], j, -product[a]);
          diagonal += column[a] * product[a];
        }
        inverse.add(j, j, diagonal);
      }
      return inverse;
    }
  }

  /** The submatrix of the first {@code count} rising indices, times a vector. */
  private double[] times(int[] indices, double[] vector, int count) {
    double[] product = new double[count];
    for (int a = 0; a < count; a++) {
      double[] row = rows[indices[a]];
      int offset = first[indices[a]];
      double sum = row[indices[a] - offset] * vector[a];
      for (int b = 0; b < a; b++) {
        double element = row[indices[b] - offset];
        sum += element * vector[b];
        product[b] += element * vector[a];
      }
      product[a] += sum;
    }
    return product;
  }
}
