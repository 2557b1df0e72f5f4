package org.dispersa.numerics.rational;

import org.dispersa.numerics.dense.Cholesky;
import org.dispersa.numerics.dense.Kernels;

/**
 * The Gauss-Newton equations for the real and imaginary part of every pole, with the residues
 * eliminated (variable projection, with Kaufman's Jacobian).
 *
 * <p>Moving a pole changes each channel by its residue times one shared derivative. The matrix is
 * therefore the derivatives' projected Gram matrix times the residues' Gram matrix, entry by entry,
 * and more channels hardly add to its cost.
 */
final class PoleEquations {
  private static final double RIDGE = 1e-13;
  private static final int PASSES = 4;

  private final ResidueFit fit;
  private final double[][] matrix;
  private final double[] gradient;
  private final double[] ridge;

  PoleEquations(ResidueFit fit) {
    this.fit = fit;
    Basis basis = fit.basis();
    int size = basis.poleColumns();
    double[][] shapes = new double[size][size];
    Kernels.addSquare(shapes, 1, fit.coefficients(), fit.workers());
    Gram.Slopes slopes = Gram.slopes(basis);
    matrix = slopes.self();
    ridge = Gram.ridge(matrix, size, RIDGE);
    fit.factor().addProjection(matrix, -1, slopes.cross());
    for (int a = 0; a < size; a += 2) {
      weighRows(shapes, a);
      ridge[a] = ridge[a] * (shapes[a][a] + shapes[a + 1][a + 1]) + Double.MIN_NORMAL;
      ridge[a + 1] = ridge[a];
    }
    gradient = new double[size];
    double[][] products =
        basis.moments(fit.residual().times(fit.lines().weight()), true).products();
    for (int c = 0; c < products.length; c++) {
      double[] r = fit.coefficients()[c];
      for (int a = 0; a < size; a += 2) {
        gradient[a] += r[a] * products[c][a] + r[a + 1] * products[c][a + 1];
        gradient[a + 1] += r[a] * products[c][a + 1] - r[a + 1] * products[c][a];
      }
    }
  }

  // A residue x + iy turns a real shift into the coefficients (x, y), an imaginary one into (−y,
  // x).
  private void weighRows(double[][] shapes, int a) {
    for (int b = 0; b < matrix.length; b += 2) {
      double uu = matrix[a][b];
      double uv = matrix[a][b + 1];
      double vu = matrix[a + 1][b];
      double vv = matrix[a + 1][b + 1];
      double xx = shapes[a][b];
      double xy = shapes[a][b + 1];
      double yx = shapes[a + 1][b];
      double yy = shapes[a + 1][b + 1];
      matrix[a][b] = uu * xx + uv * xy + vu * yx + vv * yy;
      matrix[a][b + 1] = -uu * xy + uv * xx - vu * yy + vv * yx;
      matrix[a + 1][b] = -uu * yx - uv * yy + vu * xx + vv * xy;
      matrix[a + 1][b + 1] = uu * yy - uv * yx - vu * xy + vv * xx;
    }
  }

  /**
   * The step of each pole's real and imaginary part.
   *
   * @param stiffness the cost that is charged for moving a pole by its reach
   * @param radius the share of its reach that a pole should move at most
   */
  double[] step(double stiffness, double radius) {
    double[] penalty = penalty(stiffness);
    double[] pull = gradient.clone();
    double[] step = new Cholesky(matrix, penalty, fit.workers()).solve(pull);
    for (int pass = 0; pass < PASSES && restrain(step, radius, penalty, pull); pass++) {
      step = new Cholesky(matrix, penalty, fit.workers()).solve(pull);
    }
    return step;
  }

  /**
   * Stiffens poles that would go too far, and pins to the axis those that would turn unstable, so
   * that the others can allow for it. False if there are none.
   */
  private boolean restrain(double[] step, double radius, double[] penalty, double[] pull) {
    boolean any = false;
    for (int a = 0; a < step.length; a += 2) {
      Pole pole = fit.poles().get(a / 2);
      double reach = fit.lines().reach(pole);
      double excess =
          (step[a] * step[a] + step[a + 1] * step[a + 1]) / (radius * radius * reach * reach);
      if (excess > 1) {
        pull[a] = gradient[a];
        penalty[a + 1] *= 4 * excess;
        penalty[a] = penalty[a + 1];
        any = true;
      } else if (step[a] + pole.re() > 1e-6 * reach) {
        double spring = 1e6 * (Math.abs(matrix[a][a]) + penalty[a]);
        penalty[a] += spring;
        pull[a] -= spring * pole.re();
        any = true;
      }
    }
    return any;
  }

  /** The fall in cost that the linearised problem promises for a step, at least. */
  double promise(double[] step) {
    return Kernels.dot(step, gradient, 0, step.length);
  }

  /** The covariance of the poles' parts where the weighted noise has unit variance. */
  double[][] covariance() {
    return new Cholesky(matrix, penalty(0), fit.workers()).inverse();
  }

  private double[] penalty(double stiffness) {
    double[] penalty = ridge.clone();
    for (int a = 0; a < penalty.length; a++) {
      double reach = fit.lines().reach(fit.poles().get(a / 2));
      penalty[a] += stiffness / (reach * reach);
    }
    return penalty;
  }
}
