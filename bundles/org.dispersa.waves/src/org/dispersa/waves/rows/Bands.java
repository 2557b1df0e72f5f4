package org.dispersa.waves.rows;

import java.util.Arrays;
import java.util.List;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.numerics.curve.Jackknife;
import org.dispersa.numerics.curve.ProfileMatrix;
import org.dispersa.numerics.curve.SmoothPoint;
import org.dispersa.numerics.curve.SplineBasis;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.CurveUnknowns;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.NormalEquations;
import org.dispersa.waves.fit.Posterior;
import org.dispersa.waves.fit.Sensitivity;
import org.dispersa.waves.fit.SensorBlocks;
import org.dispersa.waves.fit.Spline;

/**
 * The uncertainty of a converged fit. Each block of sensors is left out in turn, by one
 * Gauss-Newton step of all the curves, so that what the waves fail to explain widens the bands. The
 * calibration stays as it is meanwhile, and its own uncertainty is added from the covariance.
 */
public final class Bands {
  /**
   * A misfit that is not noise may have a part that looks like another k, which no sensor disputes.
   * This is the variance of that error in k, for each unit of misfit. It was chosen on simulated
   * beams with a roving mass.
   */
  private static final double SHARED = 0.2;

  private final FieldFit fit;
  private final CurveUnknowns unknowns;
  private final ProfileMatrix whole;
  private final ProfileMatrix calibrated;
  private final List<double[]> shifts;
  private final double stretchVariance;

  /** Resamples a fit. */
  public Bands(FieldFit fit) {
    this.fit = fit;
    NormalEquations equations = new NormalEquations(fit, true);
    unknowns = equations.curves();
    whole = new Posterior(equations, fit.field(), false).covariance();
    Posterior curves = new Posterior(equations, fit.field(), true);
    calibrated = curves.covariance();
    stretchVariance = fit.field().calibration().stretchVariance();
    int blocks = fit.lines().stream().mapToInt(SensorBlocks::count).max().orElse(0);
    double[][] pulls = new double[blocks][unknowns.count()];
    for (int i = 0; i < fit.lines().size(); i++) {
      fit.task().checkCancelled();
      addPulls(i, pulls);
    }
    shifts = Arrays.stream(pulls).map(curves::respond).toList();
  }

  private void addPulls(int line, double[][] pulls) {
    SensorBlocks.Say[] says = {};
    Phasors last = null;
    for (Sensitivity one : Sensitivity.all(fit, line, unknowns)) {
      says =
          one.direction() == last
              ? says
              : SensorBlocks.says(fit.lines().get(line), one.direction());
      last = one.direction();
      double information = one.direction().energy() + Double.MIN_NORMAL;
      for (int block = 0; block < says.length; block++) {
        // The curve has moved towards this block by its share of the information.
        double left = Math.max(0.25, 1 - says[block].information() / information);
        one.spread(
            fit.weight(line) * one.along(says[block].pull()) / Math.sqrt(left), pulls[block]);
      }
    }
  }

  /**
   * A branch at a frequency where it is present, with k in radians per aperture.
   *
   * @param misfit the share of this wave's energy by which the field departs from the fitted waves
   */
  SmoothPoint at(int branch, double frequencyHz, double misfit) {
    BranchCurve curve = fit.branch(branch);
    SplineBasis.Row row = curve.basis().at(frequencyHz);
    double k = curve.k(frequencyHz);
    double exponent = curve.exponent(frequencyHz);
    // Group velocity is ω / (k × exponent), so its logarithm moves by −δ ln k − δ exponent /
    // exponent.
    double[] group = row.values().clone();
    Arrays.setAll(group, a -> group[a] + row.slopes()[a] / exponent);
    double shared = stretchVariance + SHARED * misfit / (k * k);
    // Where the slope itself bends within a knot interval, the splines may not have followed it.
    double half = Math.exp(curve.basis().step() / 2);
    double bend =
        (curve.exponent(frequencyHz * half) + curve.exponent(frequencyHz / half)) / exponent - 2;
    int[] own = unknowns.at(branch, Spline.LOG_K, row);
    return new SmoothPoint(
        frequencyHz,
        k,
        spread(own, row.values(), shared),
        exponent,
        spread(own, group, shared + bend * bend / 12));
  }

  /** The half-width of the 95 % band of α/k. */
  double lossSpread(int branch, double frequencyHz) {
    SplineBasis.Row row = fit.branch(branch).basis().at(frequencyHz);
    return spread(unknowns.at(branch, Spline.LOSS, row), row.values(), 0);
  }

  private double spread(int[] own, double[] weights, double unseen) {
    double[] replicates = new double[shifts.size()];
    for (int r = 0; r < replicates.length; r++) {
      for (int a = 0; a < own.length; a++) {
        replicates[r] += weights[a] * shifts.get(r)[own[a]];
      }
    }
    double held = calibrated.quadratic(own, weights);
    return Jackknife.spread95(replicates, held, whole.quadratic(own, weights) - held + unseen);
  }
}
