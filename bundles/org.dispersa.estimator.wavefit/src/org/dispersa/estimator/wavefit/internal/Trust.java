package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import org.dispersa.numerics.curve.Median;

/** Gives less weight to the few sensors whose residuals stand out from the others'. */
final class Trust {

  /** The ratio of residual variances up to which a sensor keeps its full weight. */
  private static final double TOLERATED = 3;

  private static final double LEAST = 1e-10;

  /** A residual with this share of the responses' energy is no fault. */
  private static final double NEGLIGIBLE = 1e-8;

  private Trust() {}

  /** Each sensor's mean residual variance, in units of its lines' variance and before trust. */
  static double[] variances(Survey survey) {
    double[] trust = survey.layout().sensors().trust();
    double[] squares = new double[trust.length];
    double[] freedom = new double[trust.length];
    for (int i = 0; i < survey.fits().size(); i++) {
      LineFit fit = survey.fits().get(i);
      double[] redundancy = fit.span().redundancy(trust.length);
      double weight = survey.weight(i);
      double floor = NEGLIGIBLE * fit.energy() / trust.length;
      double expected = weight * (fit.squares() / fit.freedom() + floor);
      for (int j = 0; j < trust.length; j++) {
        squares[j] +=
            weight
                * (Vectors.dotAt(fit.residual(), fit.residual(), j)
                    + floor * redundancy[j] * trust[j]);
        freedom[j] += expected * redundancy[j];
      }
    }
    Arrays.setAll(squares, j -> squares[j] / freedom[j] / trust[j]);
    return squares;
  }

  /** The trust that a survey's residuals call for. */
  static double[] of(Survey survey) {
    double[] variances = variances(survey);
    double[] sorted = Arrays.stream(variances).map(v -> Double.isNaN(v) ? 0 : v).sorted().toArray();
    // Dropping sensors until nothing is left over would make any field fit.
    int most = Math.clamp(survey.layout().spare() - 2, 0, sorted.length / 4);
    double limit = Math.max(TOLERATED * Median.of(variances), sorted[sorted.length - 1 - most]);
    return Arrays.stream(variances).map(v -> v > limit ? Math.max(LEAST, limit / v) : 1).toArray();
  }
}
