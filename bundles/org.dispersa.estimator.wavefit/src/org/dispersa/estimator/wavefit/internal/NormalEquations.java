package org.dispersa.estimator.wavefit.internal;

import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.ProfileMatrix;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * What the lines of a survey say about a Gauss-Newton step. The unknowns are the branch's, then the
 * load's position, then each sensor's gain and position in turn.
 */
final class NormalEquations {

  /**
   * With more sensors than this, each is calibrated as if all else were known. That is nearly true
   * of a large array, and keeps the work linear in its size.
   */
  static final int MOST_COUPLED = 48;

  private final Branch branch;
  private final int load;
  private final boolean coupled;
  private final boolean[] still;
  private final ProfileMatrix matrix;
  private final double[] rightSide;

  NormalEquations(Survey survey, Task task) {
    branch = survey.branch();
    load = branch.unknowns();
    int sensors = survey.layout().sensors().count();
    coupled = sensors <= MOST_COUPLED;
    still = SensorSearch.still(survey);
    rightSide = new double[gain(sensors)];
    matrix = new ProfileMatrix(rightSide.length, this::firstColumn);
    for (int i = 0; i < survey.fits().size(); i++) {
      task.checkCancelled();
      double weight = survey.weight(i);
      if (weight > 0) {
        LineFit fit = survey.fits().get(i);
        SplineBasis.Row row = branch.basis().at(fit.line().frequencyHz());
        addCurves(fit, row, weight);
        addLoad(fit, row, weight);
        addSensors(fit, row, weight);
      }
    }
  }

  private int firstColumn(int unknown) {
    int curves = branch.curveCount();
    if (unknown < load) {
      return (unknown / curves - SplineBasis.SUPPORT + 1) * curves;
    }
    return coupled || unknown == load ? 0 : gain((unknown - gain(0)) / 2);
  }

  /** A copy of the matrix. */
  ProfileMatrix matrix() {
    return matrix.leading(rightSide.length);
  }

  /** A copy of the right-hand side. */
  double[] rightSide() {
    return rightSide.clone();
  }

  /** Whether a sensor moves too little for its gain to be found. */
  boolean isStill(int sensor) {
    return still[sensor];
  }

  boolean isCoupled() {
    return coupled;
  }

  /** The index of the load's position. */
  int load() {
    return load;
  }

  /** The index of a sensor's gain; that of its position is the next. */
  int gain(int sensor) {
    return load + 1 + 2 * sensor;
  }

  private void addCurves(LineFit fit, SplineBasis.Row row, double weight) {
    List<double[]> by = fit.byCurve();
    double[][] products = new double[by.size()][by.size()];
    double[] pulls = new double[by.size()];
    for (int a = 0; a < by.size(); a++) {
      pulls[a] = Vectors.dot(by.get(a), fit.residual());
      for (int b = 0; b <= a; b++) {
        products[a][b] = Vectors.dot(by.get(a), by.get(b));
        products[b][a] = products[a][b];
      }
    }
    spread(row, products, pulls, weight, matrix, rightSide);
  }

  /** Shares equations in the curves' values at one frequency among the spline coefficients. */
  static void spread(
      SplineBasis.Row row,
      double[][] products,
      double[] pulls,
      double weight,
      ProfileMatrix matrix,
      double[] rightSide) {
    int curves = pulls.length;
    int start = row.first() * curves;
    double[] values = row.values();
    for (int p = 0; p < SplineBasis.SUPPORT; p++) {
      for (int a = 0; a < curves; a++) {
        int i = start + p * curves + a;
        rightSide[i] += weight * values[p] * pulls[a];
        for (int q = 0; q <= p; q++) {
          double factor = weight * values[p] * values[q];
          for (int b = 0; b < (q < p ? curves : a + 1); b++) {
            matrix.add(i, start + q * curves + b, factor * products[a][b]);
          }
        }
      }
    }
  }

  private void addLoad(LineFit fit, SplineBasis.Row row, double weight) {
    rightSide[load] += weight * Vectors.dot(fit.byLoad(), fit.residual());
    matrix.add(load, load, weight * Vectors.dot(fit.byLoad(), fit.byLoad()));
    for (int c = 0; c < branch.curveCount(); c++) {
      addAcross(load, row, c, weight * Vectors.dot(fit.byLoad(), fit.byCurve().get(c)));
    }
  }

  private void addAcross(int unknown, SplineBasis.Row row, int curve, double product) {
    for (int p = 0; p < SplineBasis.SUPPORT; p++) {
      matrix.add(
          unknown, (row.first() + p) * branch.curveCount() + curve, product * row.values()[p]);
    }
  }

  private void addSensors(LineFit fit, SplineBasis.Row row, double weight) {
    for (int j = 0; j < fit.sensors(); j++) {
      for (int effect = 0; effect < 2; effect++) {
        double[] by = effect == 0 ? fit.field() : fit.gradient();
        int unknown = gain(j) + effect;
        rightSide[unknown] += weight * Vectors.dotAt(by, fit.residual(), j);
        if (coupled) {
          matrix.add(unknown, load, weight * Vectors.dotAt(by, fit.byLoad(), j));
          for (int c = 0; c < branch.curveCount(); c++) {
            addAcross(unknown, row, c, weight * Vectors.dotAt(by, fit.byCurve().get(c), j));
          }
        }
      }
      addPairs(fit, j, coupled ? 0 : j, weight);
    }
  }

  /** The products of sensor j's derivatives with those of sensors up to j, through I − QQᴴ. */
  private void addPairs(LineFit fit, int j, int from, double weight) {
    double[] projector = new double[2 * (j - from + 1)];
    // A little over 1, or rounding would leave a sensor with no redundancy a negative weight.
    projector[projector.length - 2] = 1 + 1e-10;
    for (int u = 0; u < fit.span().rank(); u++) {
      double[] unit = fit.span().unit(u);
      double re = unit[2 * j];
      double im = unit[2 * j + 1];
      for (int m = 0, at = 2 * from; m < projector.length; m += 2, at += 2) {
        projector[m] -= re * unit[at] + im * unit[at + 1];
        projector[m + 1] -= im * unit[at] - re * unit[at + 1];
      }
    }
    double[] field = fit.field();
    double[] gradient = fit.gradient();
    for (int effect = 0; effect < 2; effect++) {
      double[] by = effect == 0 ? field : gradient;
      double byRe = weight * by[2 * j];
      double byIm = weight * by[2 * j + 1];
      for (int m = from; m <= j; m++) {
        double re = byRe * projector[2 * (m - from)] + byIm * projector[2 * (m - from) + 1];
        double im = byIm * projector[2 * (m - from)] - byRe * projector[2 * (m - from) + 1];
        matrix.add(gain(j) + effect, gain(m), re * field[2 * m] + im * field[2 * m + 1]);
        if (m < j || effect == 1) {
          matrix.add(
              gain(j) + effect, gain(m) + 1, re * gradient[2 * m] + im * gradient[2 * m + 1]);
        }
      }
    }
  }
}
