package org.dispersa.numerics.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.dense.Workers;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.WatchedDoubleStepQRDecomposition_DDRM;

/**
 * The zeros of 1 + Σ coefficient·column, over the pole columns of a {@link Basis}.
 *
 * <p>They are the eigenvalues of a matrix, but the Ehrlich-Aberth iteration finds them in O(n²),
 * and finds a small shift of a pole to full relative precision. The matrix serves where that fails.
 */
public final class Zeros {
  private static final int MOST_SWEEPS = 60;
  private static final double ROUNDING = 1e-15;
  private static final double REAL = 1e-7;

  /** The eigenvalues of a larger matrix would take seconds, with no way to cancel. */
  private static final int LARGEST_MATRIX = 300;

  private final int count;
  private final double[] poleRe;
  private final double[] poleIm;
  private final double[] residueRe;
  private final double[] residueIm;

  // Each zero is held as its offset from one pole.
  private final double[] shiftRe;
  private final double[] shiftIm;

  private Zeros(List<Pole> poles, double[] coefficients) {
    count = Pole.order(poles);
    poleRe = new double[count];
    poleIm = new double[count];
    residueRe = new double[count];
    residueIm = new double[count];
    shiftRe = new double[count];
    shiftIm = new double[count];
    int i = 0;
    for (int j = 0; j < poles.size(); j++) {
      Pole pole = poles.get(j);
      for (int sign = 1; sign >= (pole.isPair() ? -1 : 1); sign -= 2, i++) {
        poleRe[i] = pole.re();
        poleIm[i] = sign * pole.im();
        residueRe[i] = (pole.isPair() ? 1 : 2) * coefficients[2 * j];
        residueIm[i] = pole.isPair() ? sign * coefficients[2 * j + 1] : 0;
        // The start is turned off the symmetric one, from which a pair could never become real.
        double size = Math.sqrt(residueRe[i] * residueRe[i] + residueIm[i] * residueIm[i]);
        double scale = Math.min(1, 0.1 * pole.magnitude() / size);
        shiftRe[i] = -scale * (residueRe[i] - 0.1 * residueIm[i]) - ROUNDING * pole.magnitude();
        shiftIm[i] = -scale * (residueIm[i] + 0.1 * residueRe[i]);
      }
    }
  }

  /** The zeros, stable or not; empty if neither method converges. */
  public static Optional<List<Pole>> of(List<Pole> poles, double[] coefficients, Workers workers) {
    for (int a = 0; a < 2 * poles.size(); a++) {
      if (!Double.isFinite(coefficients[a])) {
        return Optional.empty();
      }
    }
    Optional<List<Pole>> zeros = byIteration(poles, coefficients, workers);
    return zeros.isPresent() || Pole.order(poles) > LARGEST_MATRIX
        ? zeros
        : byEigenvalues(poles, coefficients);
  }

  static Optional<List<Pole>> byIteration(
      List<Pole> poles, double[] coefficients, Workers workers) {
    Zeros zeros = new Zeros(poles, coefficients);
    boolean[] found = new boolean[zeros.count];
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      workers.checkpoint().run();
      boolean all = true;
      for (int i = 0; i < found.length; i++) {
        found[i] = found[i] || zeros.improve(i);
        all &= found[i];
      }
      if (all) {
        return zeros.paired();
      }
    }
    return Optional.empty();
  }

  /** One Aberth step for a zero; true once it is as good as rounding allows. */
  private boolean improve(int i) {
    double valueRe = 1;
    double valueIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    double pullRe = 0;
    double pullIm = 0;
    double size = 1;
    for (int k = 0; k < count; k++) {
      double x = poleRe[i] - poleRe[k] + shiftRe[i];
      double y = poleIm[i] - poleIm[k] + shiftIm[i];
      double scale = 1 / (x * x + y * y);
      double termRe = (residueRe[k] * x + residueIm[k] * y) * scale;
      double termIm = (residueIm[k] * x - residueRe[k] * y) * scale;
      valueRe += termRe;
      valueIm += termIm;
      size += Math.abs(termRe) + Math.abs(termIm);
      slopeRe -= (termRe * x + termIm * y) * scale;
      slopeIm -= (termIm * x - termRe * y) * scale;
      pullRe += x * scale;
      pullIm -= y * scale;
      if (k != i) {
        x -= shiftRe[k];
        y -= shiftIm[k];
        scale = 1 / (x * x + y * y);
        pullRe -= x * scale;
        pullIm += y * scale;
      }
    }
    Complex value = new Complex(valueRe, valueIm);
    if (value.abs() <= ROUNDING * size) {
      return true;
    }
    Complex step =
        Complex.ONE.over(
            new Complex(slopeRe, slopeIm).over(value).plus(new Complex(pullRe, pullIm)));
    boolean tiny = step.abs() <= 4 * ROUNDING * (Math.abs(poleRe[i]) + Math.abs(poleIm[i]));
    shiftRe[i] -= step.re();
    shiftIm[i] -= step.im();
    return tiny;
  }

  private Optional<List<Pole>> paired() {
    List<Pole> zeros = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Pole zero = new Pole(poleRe[i] + shiftRe[i], poleIm[i] + shiftIm[i]);
      if (Math.abs(zero.im()) <= REAL * zero.magnitude()) {
        zeros.add(new Pole(zero.re(), 0));
      } else if (zero.isPair()) {
        zeros.add(zero);
      }
    }
    return Pole.order(zeros) == count ? Optional.of(zeros) : Optional.empty();
  }

  /** The eigenvalues of A − b·cᵀ, where (A, b, c) is the real state-space form of the sum. */
  static Optional<List<Pole>> byEigenvalues(List<Pole> poles, double[] coefficients) {
    int order = Pole.order(poles);
    DMatrixRMaj matrix = new DMatrixRMaj(order, order);
    double[] c = new double[order];
    for (int j = 0, i = 0; j < poles.size(); j++, i++) {
      c[i] = coefficients[2 * j];
      if (poles.get(j).isPair()) {
        c[++i] = coefficients[2 * j + 1];
      }
    }
    int i = 0;
    for (Pole pole : poles) {
      for (int k = 0; k < order; k++) {
        matrix.set(i, k, -2 * c[k]);
      }
      matrix.add(i, i, pole.re());
      if (pole.isPair()) {
        matrix.add(i, i + 1, pole.im());
        matrix.set(i + 1, i, -pole.im());
        i++;
        matrix.set(i, i, pole.re());
      }
      i++;
    }
    WatchedDoubleStepQRDecomposition_DDRM eigen = new WatchedDoubleStepQRDecomposition_DDRM(false);
    if (!eigen.decompose(matrix)) {
      return Optional.empty();
    }
    List<Pole> zeros = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      Complex_F64 value = eigen.getEigenvalue(k);
      if (value.imaginary >= 0) {
        zeros.add(new Pole(value.real, Math.abs(value.imaginary)));
      }
    }
    return Optional.of(zeros);
  }
}
