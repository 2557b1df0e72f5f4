package org.dispersa.numerics.curve;

/** The spread of an estimate, from its values with one sensor (or group) left out at a time. */
public final class Jackknife {

  private static final double Z = 1.959963984540054;
  private static final double[] FEW_DEGREES = {12.706205, 4.302653, 3.182446, 2.776445};

  /** Keeps the edges of a meaningless band finite. */
  private static final double WIDEST = 10;

  private Jackknife() {}

  /**
   * The half-width of a 95 % band: the wider of the replicates', which sees errors that belong to a
   * sensor, and the fit's own, which also covers what smoothing may hide.
   *
   * @param own the variance by the fit's noise model
   * @param unseen variance that is added to either, because leaving sensors out cannot show it
   */
  public static double spread95(double[] replicates, double own, double unseen) {
    double resampled = replicates.length < 2 ? 0 : variance(replicates);
    // Only the fit's own variance rests on many degrees of freedom.
    double student = factor95(replicates.length);
    double spread =
        Math.sqrt(
            Math.max(student * student * resampled, Z * Z * own)
                + student * student * Math.max(0, unseen));
    return spread < WIDEST ? spread : WIDEST;
  }

  /** The variance of the estimate; replicates that are NaN are skipped. NaN if under two remain. */
  public static double variance(double[] replicates) {
    int count = 0;
    double mean = 0;
    double squares = 0;
    for (double value : replicates) {
      if (!Double.isNaN(value)) {
        double distance = value - mean;
        mean += distance / ++count;
        squares += distance * (value - mean);
      }
    }
    return count < 2 ? Double.NaN : squares * (count - 1) / count;
  }

  /**
   * The half-width of a 95 % band in standard deviations: Student's quantile for this many
   * replicates, or the normal one when there are none.
   */
  public static double factor95(int replicates) {
    int degrees = replicates - 1;
    if (degrees < 1) {
      return Z;
    }
    if (degrees <= FEW_DEGREES.length) {
      return FEW_DEGREES[degrees - 1];
    }
    // The Cornish-Fisher series, good to 0.1 % from five degrees of freedom.
    return Z + (2.372272 + (2.822499 + 2.555850 / degrees) / degrees) / degrees;
  }
}
