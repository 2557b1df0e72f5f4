package org.dispersa.source.sem.internal;

import java.util.Arrays;
import org.dispersa.numerics.complex.Complex;

/**
 * A small complex system of equations with few diagonals, solved by elimination with row pivoting.
 * It is filled and solved once for every line, so it keeps its storage and skips the zeros.
 */
final class BandSystem {
  private final int size;
  private final int reach;
  private final double[][] rows;
  private final int[] lastColumn;

  /** A system with no entry more than {@code reach} below the diagonal. */
  BandSystem(int size, int reach) {
    this.size = size;
    this.reach = reach;
    rows = new double[size][2 * size + 2];
    lastColumn = new int[size];
  }

  void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(lastColumn, 0);
  }

  void set(int row, int column, double re, double im) {
    rows[row][2 * column] = re;
    rows[row][2 * column + 1] = im;
    lastColumn[row] = Math.max(lastColumn[row], column);
  }

  void addToRightSide(int row, Complex value) {
    rows[row][2 * size] += value.re();
    rows[row][2 * size + 1] += value.im();
  }

  /** Overwrites the system with its solution, which is not finite if it is singular. */
  void solve() {
    for (int column = 0; column < size; column++) {
      int last = Math.min(size - 1, column + reach);
      choosePivot(column, last);
      normalise(column);
      for (int row = column + 1; row <= last; row++) {
        eliminate(row, column);
      }
    }
    for (int row = size - 2; row >= 0; row--) {
      double[] values = rows[row];
      for (int column = row + 1; column <= lastColumn[row]; column++) {
        subtract(values, rows[column], size, values[2 * column], values[2 * column + 1]);
      }
    }
  }

  Complex unknown(int index) {
    return new Complex(rows[index][2 * size], rows[index][2 * size + 1]);
  }

  private void choosePivot(int column, int last) {
    int best = column;
    double largest = 0;
    for (int row = column; row <= last; row++) {
      double magnitude = Math.abs(rows[row][2 * column]) + Math.abs(rows[row][2 * column + 1]);
      if (magnitude > largest) {
        largest = magnitude;
        best = row;
      }
    }
    double[] values = rows[best];
    rows[best] = rows[column];
    rows[column] = values;
    int end = lastColumn[best];
    lastColumn[best] = lastColumn[column];
    lastColumn[column] = end;
  }

  private void normalise(int row) {
    double[] values = rows[row];
    double re = values[2 * row];
    double im = values[2 * row + 1];
    double scale = 1 / (re * re + im * im);
    for (int column = row + 1; column <= lastColumn[row]; column++) {
      multiply(values, column, re * scale, -im * scale);
    }
    multiply(values, size, re * scale, -im * scale);
  }

  private void eliminate(int row, int pivot) {
    double[] values = rows[row];
    double re = values[2 * pivot];
    double im = values[2 * pivot + 1];
    if (re == 0 && im == 0) {
      return;
    }
    for (int column = pivot + 1; column <= lastColumn[pivot]; column++) {
      subtract(values, rows[pivot], column, re, im);
    }
    subtract(values, rows[pivot], size, re, im);
    lastColumn[row] = Math.max(lastColumn[row], lastColumn[pivot]);
  }

  private static void multiply(double[] values, int column, double re, double im) {
    double real = values[2 * column];
    values[2 * column] = real * re - values[2 * column + 1] * im;
    values[2 * column + 1] = real * im + values[2 * column + 1] * re;
  }

  private static void subtract(double[] from, double[] values, int column, double re, double im) {
    from[2 * column] -= values[2 * column] * re - values[2 * column + 1] * im;
    from[2 * column + 1] -= values[2 * column] * im + values[2 * column + 1] * re;
  }
}
