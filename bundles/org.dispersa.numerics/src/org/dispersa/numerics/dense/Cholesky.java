package org.dispersa.numerics.dense;

/**
 * The factor U of A + ridge = UᵀU, for a symmetric A that is positive semi-definite up to rounding.
 * The ridge grows until the factor exists, so directions that A does not determine get no step.
 */
public final class Cholesky {
  private static final double GROWTH = 30;
  private static final int PANEL = 256;

  private final double[][] upper;
  private final Workers workers;

  /**
   * Factors a matrix, which is left unchanged.
   *
   * @param ridge what to add to each diagonal entry: positive, and above its rounding error
   * @throws ArithmeticException if the matrix is not finite
   */
  public Cholesky(double[][] matrix, double[] ridge, Workers workers) {
    this.upper = new double[matrix.length][matrix.length];
    this.workers = workers;
    for (double factor = 1; !decompose(matrix, ridge, factor); factor *= GROWTH) {
      if (factor > 1e30) {
        throw new ArithmeticException("The normal equations are not finite");
      }
    }
  }

  private boolean decompose(double[][] matrix, double[] ridge, double factor) {
    int size = matrix.length;
    for (int i = 0; i < size; i++) {
      workers.checkpoint().run();
      double[] row = upper[i];
      System.arraycopy(matrix[i], i, row, i, size - i);
      row[i] += factor * ridge[i];
      Kernels.combine(row, upper, Kernels.column(upper, i, i, -1), i, i, size);
      if (!(row[i] > factor * ridge[i] / 4)) {
        return false;
      }
      Kernels.scale(row, 1 / Math.sqrt(row[i]), i, size);
    }
    return true;
  }

  /** Solves (A + ridge)·x = b. */
  public double[] solve(double[] b) {
    int size = upper.length;
    double[] x = b.clone();
    for (int i = 0; i < size; i++) {
      x[i] /= upper[i][i];
      Kernels.add(x, -x[i], upper[i], i + 1, size);
    }
    for (int i = size - 1; i >= 0; i--) {
      x[i] = (x[i] - Kernels.dot(upper[i], x, i + 1, size)) / upper[i][i];
    }
    return x;
  }

  /**
   * Adds factor·Bᵀ(A + ridge)⁻¹B to a symmetric matrix; with factor −1 that is a Schur complement.
   * B is overwritten, and only as many of its columns are used as the target has.
   */
  public void addProjection(double[][] target, double factor, double[][] b) {
    int size = upper.length;
    int width = target.length;
    int panels = 2 * Math.ceilDiv(width, 2 * PANEL);
    workers.forEach(
        width == 0 ? 0 : panels,
        (double) size * size * width / Math.max(1, panels),
        panel -> {
          int from = width * panel / panels;
          int to = width * (panel + 1) / panels;
          for (int i = 0; i < size; i++) {
            Kernels.combine(b[i], b, Kernels.column(upper, i, i, -1), i, from, to);
            Kernels.scale(b[i], 1 / upper[i][i], from, to);
          }
        });
    Kernels.addSquare(target, factor, b, workers);
  }

  /** The inverse of A + ridge. */
  public double[][] inverse() {
    int size = upper.length;
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    double[][] inverse = new double[size][size];
    addProjection(inverse, 1, identity);
    return inverse;
  }
}
