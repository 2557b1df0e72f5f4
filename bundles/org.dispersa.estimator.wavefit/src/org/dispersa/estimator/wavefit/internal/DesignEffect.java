package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * Errors that a sensor repeats from line to line, such as a drifting phase or a little torsion, do
 * not average out, and a curve that believed they did would follow them. The design effect says by
 * how much the lines overstate their information: it is the variance of the pull on k between
 * sensors, over what independent lines would give.
 */
final class DesignEffect {

  /** Errors are looked for that last one knot interval, and that last five. */
  private static final int[] REACHES = {0, 2};

  /** The effect is averaged over this many intervals to either side. */
  private static final int AVERAGED = 3;

  private DesignEffect() {}

  /** The factor, at least 1, by which to divide each line's weight. */
  static double[] of(List<LineFit> fits, double[] weights, SplineBasis basis, int spareSensors) {
    int[] cell =
        fits.stream().mapToInt(fit -> basis.at(fit.line().frequencyHz()).first()).toArray();
    double[][] pulls = pulls(fits, weights, cell, basis.size());
    double[] effects = new double[pulls.length];
    for (int reach : REACHES) {
      double[] local = new double[pulls.length];
      Arrays.setAll(local, c -> persistence(pulls, c, reach));
      Arrays.setAll(effects, c -> Math.max(effects[c], around(local, c)));
    }
    // The curves and the calibration hide part of a lasting error, and most of it in a small array.
    double hidden = (spareSensors + 1.0) / Math.max(1, spareSensors - 2);
    return Arrays.stream(cell).mapToDouble(c -> 1 + Math.max(0, effects[c] - 1) * hidden).toArray();
  }

  /** Each sensor's pull in each knot interval, scaled so that the squares should add up to 1. */
  private static double[][] pulls(List<LineFit> fits, double[] weights, int[] cell, int cells) {
    int sensors = fits.getFirst().sensors();
    double[][] pulls = new double[cells][sensors];
    double[][] information = new double[cells][sensors];
    double[] expected = new double[cells];
    for (int i = 0; i < cell.length; i++) {
      double[] by = fits.get(i).byWavenumber();
      for (int j = 0; j < sensors; j++) {
        double pull = weights[i] * Vectors.dotAt(by, fits.get(i).residual(), j);
        pulls[cell[i]][j] += pull;
        information[cell[i]][j] += weights[i] * Vectors.dotAt(by, by, j);
        expected[cell[i]] += pull * pull;
      }
    }
    for (int c = 0; c < cells; c++) {
      // What all sensors agree on is an error of the curve, not of theirs.
      double offset =
          Arrays.stream(pulls[c]).sum() / (Arrays.stream(information[c]).sum() + Double.MIN_NORMAL);
      for (int j = 0; j < sensors; j++) {
        pulls[c][j] =
            (pulls[c][j] - offset * information[c][j]) / Math.sqrt(expected[c] + Double.MIN_NORMAL);
      }
    }
    return pulls;
  }

  /** The design effect of the intervals within reach of one; NaN if they hold no lines. */
  private static double persistence(double[][] pulls, int cell, int reach) {
    double[] sum = new double[pulls[cell].length];
    int filled = 0;
    for (int c = Math.max(0, cell - reach); c < Math.min(pulls.length, cell + reach + 1); c++) {
      filled += Vectors.dot(pulls[c], pulls[c]) > 0 ? 1 : 0;
      for (int j = 0; j < sum.length; j++) {
        sum[j] += pulls[c][j];
      }
    }
    return Vectors.dot(sum, sum) / filled;
  }

  private static double around(double[] values, int centre) {
    return Arrays.stream(
            values, Math.max(0, centre - AVERAGED), Math.min(values.length, centre + AVERAGED + 1))
        .filter(Double::isFinite)
        .average()
        .orElse(1);
  }
}
