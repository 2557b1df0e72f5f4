package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.Jackknife;
import org.dispersa.numerics.curve.ProfileMatrix;
import org.dispersa.numerics.curve.SmoothPoint;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * The uncertainty of a converged fit. Each sensor is left out in turn, by one Gauss-Newton step of
 * all the curves: a jackknife with the usual correction for leverage. The calibration stays as it
 * is, so its own uncertainty is added from the covariance.
 */
final class Bands {

  /** A larger array is left out in this many interleaved groups. */
  private static final int MOST_GROUPS = 48;

  /** A sensor with less redundancy than this only fixes an amplitude, and says nothing about k. */
  private static final double NO_REDUNDANCY = 1e-9;

  /**
   * The share of a sensor's information that goes with it. Taking all would overstate the variance
   * of a small array several times over; half makes it unbiased to first order.
   */
  private static final double LEVERAGE_SHARE = 0.5;

  /** What smoothing has flattened shows when the curves may be this many times as rough. */
  private static final double LOOSER = 4;

  private final Survey survey;
  private final double[] flattening;
  private final Branch branch;
  private final ProfileMatrix whole;
  private final ProfileMatrix calibrated;
  private final List<double[]> shifts;
  private final List<double[]> lossShifts;
  private final double stretchVariance;

  Bands(Survey survey, Task task) {
    this.survey = survey;
    branch = survey.branch();
    NormalEquations equations = new NormalEquations(survey, task);
    whole = Step.from(survey, equations, 1).covariance();
    flattening = Step.loosened(survey, equations, LOOSER).change(Branch.LOG_K);
    ProfileMatrix curves = equations.matrix().leading(branch.unknowns());
    branch.addPriors(curves, equations.rightSide());
    calibrated = curves.leading(branch.unknowns()).factor().inverse();
    Sensors sensors = survey.layout().sensors();
    stretchVariance =
        equations.isCoupled()
            ? 0
            : sensors.shifts().variance() / Trend.of(sensors.stated(), sensors.stated()).moment();
    int groups = Math.min(sensors.count(), MOST_GROUPS);
    List<double[]> redundancy = new ArrayList<>();
    List<SplineBasis.Row> rows = new ArrayList<>();
    for (LineFit fit : survey.fits()) {
      redundancy.add(fit.span().redundancy(sensors.count()));
      rows.add(branch.basis().at(fit.line().frequencyHz()));
    }
    List<double[]> changes =
        IntStream.range(0, groups)
            .parallel()
            .mapToObj(group -> without(group, curves, rows, redundancy, task))
            .toList();
    shifts = changes.stream().map(change -> branch.part(change, Branch.LOG_K)).toList();
    lossShifts = changes.stream().map(change -> branch.part(change, Branch.LOSS)).toList();
  }

  /** The change in the curves' coefficients when one group of sensors is left out. */
  private double[] without(
      int group,
      ProfileMatrix curves,
      List<SplineBasis.Row> rows,
      List<double[]> redundancy,
      Task task) {
    task.checkCancelled();
    ProfileMatrix matrix = curves.leading(branch.unknowns());
    double[] rightSide = new double[branch.unknowns()];
    int count = branch.curveCount();
    for (int i = 0; i < rows.size(); i++) {
      LineFit fit = survey.fits().get(i);
      double[][] products = new double[count][count];
      double[] pulls = new double[count];
      for (int j = group; j < fit.sensors(); j += MOST_GROUPS) {
        // The residual understates the sensor's error by the root of its redundancy.
        double inflation = 1 / Math.sqrt(redundancy.get(i)[j] + NO_REDUNDANCY);
        for (int a = 0; a < count; a++) {
          double[] by = fit.byCurve().get(a);
          pulls[a] += inflation * Vectors.dotAt(by, fit.residual(), j);
          for (int b = 0; b < count; b++) {
            products[a][b] += LEVERAGE_SHARE * Vectors.dotAt(by, fit.byCurve().get(b), j);
          }
        }
      }
      if (survey.weight(i) > 0) {
        NormalEquations.spread(rows.get(i), products, pulls, -survey.weight(i), matrix, rightSide);
      }
    }
    return matrix.factor().solve(rightSide);
  }

  /** The curve at a frequency, for an aperture in metres. */
  SmoothPoint at(double frequencyHz, double aperture) {
    double[] logK = branch.curves().get(Branch.LOG_K).clone();
    for (int i = 0; i < logK.length; i++) {
      logK[i] -= Math.log(aperture);
    }
    return SmoothPoint.of(
        branch.basis(),
        logK,
        shifts,
        (first, weights) -> variance(calibrated, first, weights),
        (first, weights) ->
            variance(whole, first, weights)
                - variance(calibrated, first, weights)
                + stretchVariance
                + flatteningVariance(first, weights),
        frequencyHz);
  }

  /** The half-width of the 95 % band of the loss. */
  double lossSpread(double frequencyHz) {
    SplineBasis.Row row = branch.basis().at(frequencyHz);
    double resampled = Jackknife.variance(lossShifts.stream().mapToDouble(row::value).toArray());
    double own =
        whole.quadratic(
            row.first() * branch.curveCount() + Branch.LOSS, branch.curveCount(), row.values());
    return Jackknife.factor95(lossShifts.size()) * Math.sqrt(Math.max(resampled, own));
  }

  /** Counted so that a 95 % band reaches as far as the rougher curve. */
  private double flatteningVariance(int first, double[] weights) {
    double sum =
        Vectors.dot(weights, Arrays.copyOfRange(flattening, first, first + weights.length));
    return sum * sum / 4;
  }

  private double variance(ProfileMatrix covariance, int first, double[] weights) {
    return covariance.quadratic(first * branch.curveCount(), branch.curveCount(), weights);
  }
}
