package org.dispersa.numerics.dense;

/**
 * The inner loops of the fit, on matrices held as arrays of rows. They are few and small so that a
 * cold JVM compiles them early, and they fix the order of every sum.
 */
public final class Kernels {
  private Kernels() {}

  /** Adds Σ factors[k]·rows[k] over k &lt; count to the target, at the indices from to to − 1. */
  public static void combine(
      double[] target, double[][] rows, double[] factors, int count, int from, int to) {
    for (int k = 0; k < count; k += 4) {
      // A last, short group repeats its first row with factor zero.
      int b = k + 1 < count ? k + 1 : k;
      int c = k + 2 < count ? k + 2 : k;
      int d = k + 3 < count ? k + 3 : k;
      addFour(
          target,
          rows[k],
          rows[b],
          rows[c],
          rows[d],
          factors[k],
          b > k ? factors[b] : 0,
          c > k ? factors[c] : 0,
          d > k ? factors[d] : 0,
          from,
          to);
    }
  }

  // Every array takes the same index, which is what lets the JIT compiler vectorise the loop.
  private static void addFour(
      double[] y,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double fa,
      double fb,
      double fc,
      double fd,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      y[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
    }
  }

  /** Writes the products of each row with x and with y to out[row][at] and out[row][at + 1]. */
  public static void dots(double[][] rows, double[] x, double[] y, double[][] out, int at) {
    int last = rows.length - 1;
    double[] sums = new double[8];
    for (int k = 0; k <= last; k += 4) {
      dotFour(
          rows[k],
          rows[Math.min(k + 1, last)],
          rows[Math.min(k + 2, last)],
          rows[Math.min(k + 3, last)],
          x,
          y,
          sums);
      for (int row = k; row <= Math.min(k + 3, last); row++) {
        out[row][at] = sums[2 * (row - k)];
        out[row][at + 1] = sums[2 * (row - k) + 1];
      }
    }
  }

  // The compiler may not reorder a sum, so eight independent ones keep the processor busy instead.
  private static void dotFour(
      double[] a, double[] b, double[] c, double[] d, double[] x, double[] y, double[] sums) {
    double ax = 0;
    double ay = 0;
    double bx = 0;
    double by = 0;
    double cx = 0;
    double cy = 0;
    double dx = 0;
    double dy = 0;
    for (int i = 0; i < x.length; i++) {
      ax += a[i] * x[i];
      ay += a[i] * y[i];
      bx += b[i] * x[i];
      by += b[i] * y[i];
      cx += c[i] * x[i];
      cy += c[i] * y[i];
      dx += d[i] * x[i];
      dy += d[i] * y[i];
    }
    sums[0] = ax;
    sums[1] = ay;
    sums[2] = bx;
    sums[3] = by;
    sums[4] = cx;
    sums[5] = cy;
    sums[6] = dx;
    sums[7] = dy;
  }

  /** The product of two vectors over the indices from to to − 1. */
  public static double dot(double[] x, double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Adds factor·x to the target, at the indices from to to − 1. */
  public static void add(double[] target, double factor, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += factor * x[i];
    }
  }

  /** Multiplies the target by a factor, at the indices from to to − 1. */
  public static void scale(double[] target, double factor, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] *= factor;
    }
  }

  /** The element-wise product, as a new array. */
  public static double[] times(double[] x, double[] y) {
    double[] product = new double[x.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = x[i] * y[i];
    }
    return product;
  }

  /** Adds factor·ZᵀZ to a symmetric matrix, which may cover only the leading columns of Z. */
  public static void addSquare(double[][] target, double factor, double[][] z, Workers workers) {
    int size = target.length;
    workers.forEach(
        size,
        (double) size * z.length,
        i -> {
          combine(target[i], z, column(z, i, z.length, factor), z.length, i, size);
        });
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        target[i][j] = target[j][i];
      }
    }
  }

  /** The first {@code count} entries of a column, times a factor. */
  public static double[] column(double[][] matrix, int column, int count, double factor) {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = factor * matrix[k][column];
    }
    return values;
  }
}
