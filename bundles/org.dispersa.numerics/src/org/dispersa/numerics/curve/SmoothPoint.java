package org.dispersa.numerics.curve;

import java.util.List;
import org.dispersa.api.data.CurvePoint;

/**
 * A smoothed dispersion curve at one frequency.
 *
 * @param wavenumber in rad/m
 * @param wavenumberSpread the half-width of the 95 % band of ln(wavenumber)
 * @param exponent d ln k / d ln f, which is phase velocity over group velocity
 * @param groupSpread the half-width of the 95 % band of ln(group velocity)
 */
public record SmoothPoint(
    double frequencyHz,
    double wavenumber,
    double wavenumberSpread,
    double exponent,
    double groupSpread) {

  /** The variance of a sum of spline coefficients, from the fit's own noise model. */
  @FunctionalInterface
  public interface Variance {

    /** The variance of Σ weights[i] × coefficient[first + i]. */
    double of(int first, double[] weights);
  }

  /**
   * Reads a spline of ln k. Each band is the wider of the jackknife's, which sees errors that
   * belong to a sensor, and the fit's own, which also covers what smoothing may hide.
   *
   * @param shifts for each sensor, how the coefficients change when it is left out
   * @param own the variance by the fit's noise model
   * @param unseen variance that is added to either, because leaving sensors out cannot show it
   */
  public static SmoothPoint of(
      SplineBasis basis,
      double[] coefficients,
      List<double[]> shifts,
      Variance own,
      Variance unseen,
      double frequencyHz) {
    SplineBasis.Row row = basis.at(frequencyHz);
    double exponent = row.slope(coefficients);
    // Group velocity is ω / (k × exponent), so its logarithm moves by −δ ln k − δ exponent /
    // exponent.
    double[] group = row.values().clone();
    for (int i = 0; i < group.length; i++) {
      group[i] += row.slopes()[i] / exponent;
    }
    return new SmoothPoint(
        frequencyHz,
        Math.exp(row.value(coefficients)),
        spread(row.first(), row.values(), shifts, own, unseen),
        exponent,
        spread(row.first(), group, shifts, own, unseen));
  }

  private static double spread(
      int first, double[] weights, List<double[]> shifts, Variance own, Variance unseen) {
    double[] replicates = new double[shifts.size()];
    for (int r = 0; r < replicates.length; r++) {
      double[] shift = shifts.get(r);
      for (int i = 0; i < weights.length; i++) {
        replicates[r] += weights[i] * shift[first + i];
      }
    }
    return Jackknife.spread95(replicates, own.of(first, weights), unseen.of(first, weights));
  }

  /** The row of a curve, with both bands; {@code poor-fit} where k does not rise with frequency. */
  public CurvePoint toCurvePoint() {
    double group = exponent > 0 ? 2 * Math.PI * frequencyHz / (wavenumber * exponent) : Double.NaN;
    return CurvePoint.of(frequencyHz, wavenumber, group)
        .withWavenumberBand(
            wavenumber / Math.exp(wavenumberSpread), wavenumber * Math.exp(wavenumberSpread))
        .withGroupVelocityBand(group / Math.exp(groupSpread), group * Math.exp(groupSpread));
  }
}
