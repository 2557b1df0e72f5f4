package org.dispersa.figures;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.numerics.curve.Median;

/**
 * How good the group velocity of a curve's trusted rows is, in fractions of it; NaN where unknown.
 *
 * @param medianBand the median half-width of the 95 % band
 * @param medianDeviation the median size of the deviation from the reference
 */
public record CurveQuality(double medianBand, double medianDeviation, double worstDeviation) {
  /** Measures a curve. */
  public static CurveQuality of(Curve curve, Optional<Curve> reference) {
    double[] bands =
        sizes(curve, p -> (p.groupVelocityHigh() - p.groupVelocityLow()) / 2 / p.groupVelocity());
    double[] deviations = sizes(curve, p -> DispersionFigure.DEVIATION.value(p, reference) / 100);
    return new CurveQuality(
        Median.of(bands),
        Median.of(deviations),
        Arrays.stream(deviations).max().orElse(Double.NaN));
  }

  private static double[] sizes(Curve curve, ToDoubleFunction<CurvePoint> value) {
    return curve.okPoints().stream()
        .mapToDouble(value)
        .filter(Double::isFinite)
        .map(Math::abs)
        .toArray();
  }
}
