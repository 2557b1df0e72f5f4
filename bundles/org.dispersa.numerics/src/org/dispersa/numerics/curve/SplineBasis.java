package org.dispersa.numerics.curve;

/** Cubic B-splines on knots that are evenly spaced in the logarithm of frequency. */
public final class SplineBasis {

  /** How many splines are not zero at any one frequency. */
  public static final int SUPPORT = 4;

  private static final double KNOTS_PER_DECADE = 12;
  private static final int FEWEST_INTERVALS = 6;
  private static final double NARROWEST_SPAN = 1e-6;

  private final double start;
  private final double step;
  private final int intervals;

  /** A basis that spans the given positive frequencies. */
  public SplineBasis(double lowHz, double highHz) {
    double span = Math.max(Math.log(highHz / lowHz), NARROWEST_SPAN);
    start = Math.log(lowHz);
    intervals = Math.max(FEWEST_INTERVALS, (int) Math.ceil(KNOTS_PER_DECADE * span / Math.log(10)));
    step = span / intervals;
  }

  /**
   * A basis with a knot at 1 Hz, so that its knots do not depend on the range. A narrow range gets
   * two, four or more times as many as asked for.
   */
  public SplineBasis(double lowHz, double highHz, double knotsPerDecade) {
    double span = Math.max(Math.log(highHz / lowHz), NARROWEST_SPAN);
    double distance = Math.log(10) / knotsPerDecade;
    while (distance * FEWEST_INTERVALS > span) {
      distance /= 2;
    }
    step = distance;
    start = Math.floor(Math.log(lowHz) / step) * step;
    intervals = Math.max(1, (int) Math.ceil((Math.log(highHz) - start) / step));
  }

  /**
   * The splines that are not zero at one frequency. The arrays are not to be changed.
   *
   * @param first the index of the first of them
   * @param values their values
   * @param slopes their derivatives by the natural logarithm of frequency
   */
  public record Row(int first, double[] values, double[] slopes) {

    /** The value of the curve with these coefficients. */
    public double value(double[] coefficients) {
      return combine(values, coefficients);
    }

    /** The curve's derivative by the natural logarithm of frequency. */
    public double slope(double[] coefficients) {
      return combine(slopes, coefficients);
    }

    private double combine(double[] weights, double[] coefficients) {
      double sum = 0;
      for (int i = 0; i < SUPPORT; i++) {
        sum += weights[i] * coefficients[first + i];
      }
      return sum;
    }
  }

  /** The number of coefficients of a curve. */
  public int size() {
    return intervals + SUPPORT - 1;
  }

  /** The distance between knots, in the natural logarithm of frequency. */
  public double step() {
    return step;
  }

  /** The frequency at which a coefficient has most effect. */
  public double centreHz(int coefficient) {
    return Math.exp(start + (coefficient - 1) * step);
  }

  /** The splines at a frequency; beyond either end, the last cubic is continued. */
  public Row at(double frequencyHz) {
    double position = (Math.log(frequencyHz) - start) / step;
    int first = Math.clamp((long) Math.floor(position), 0, intervals - 1);
    double t = position - first;
    double s = 1 - t;
    double[] values = {
      s * s * s / 6,
      (3 * t - 6) * t * t / 6 + 2.0 / 3,
      (3 * s - 6) * s * s / 6 + 2.0 / 3,
      t * t * t / 6
    };
    double[] slopes = {
      -s * s / 2 / step, (1.5 * t - 2) * t / step, (2 - 1.5 * s) * s / step, t * t / 2 / step
    };
    return new Row(first, values, slopes);
  }
}
