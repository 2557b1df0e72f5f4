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
      double[] w = rows[k];
      double[] x = rows[b];
      double[] y = rows[c];
      double[] z = rows[d];
      double fw = factors[k];
      double fx = b > k ? factors[b] : 0;
      double fy = c > k ? factors[c] : 0;
      double fz = d > k ? factors[d] : 0;
      // The JIT compiler vectorises this loop because every array takes the same index, and would
      // not with more than four rows.
      for (int i = from; i < to; i++) {
        target[i] += (fw * w[i] + fx * x[i]) + (fy * y[i] + fz * z[i]);
      }
    }
  }

  /** Writes the products of each row with x and with y to out[row][at] and out[row][at + 1]. */
  public static void dots(double[][] rows, double[] x, double[] y, double[][] out, int at) {
    int last = rows.length - 1;
    for (int k = 0; k <= last; k += 4) {
      // A short group repeats its last row.
      int second = Math.min(k + 1, last);
      int third = Math.min(k + 2, last);
      int fourth = Math.min(k + 3, last);
      double[] a = rows[k];
      double[] b = rows[second];
      double[] c = rows[third];
      double[] d = rows[fourth];
      // The compiler may not reorder a sum, so eight independent ones keep the processor busy.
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
      out[k][at] = ax;
      out[k][at + 1] = ay;
      out[second][at] = bx;
      out[second][at + 1] = by;
      out[third][at] = cx;
      out[third][at + 1] = cy;
      out[fourth][at] = dx;
      out[fourth][at + 1] = dy;
    }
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
