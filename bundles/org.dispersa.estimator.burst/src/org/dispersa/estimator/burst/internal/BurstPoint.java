package org.dispersa.estimator.burst.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.numerics.curve.SmoothCurve;

/** What one burst says of the curve at a real frequency. */
record BurstPoint(Estimate estimate, Continuation real) {
  /** Past this relative error of its slowness, a burst gives no values worth showing. */
  private static final double MEANINGLESS = 0.1;

  /** Attenuation is given only where it is this many times its error. */
  private static final double CLEAR = 10;

  /** The error of the attenuation as a share of k: always, and for each unit of α/ω. */
  private static final double WINDOW_BIAS = 2e-4;

  private static final double CONTINUATION_BIAS = 5e-3;

  /** The share of the slowness's error that shows in the attenuation. */
  private static final double DELAY_BIAS = 0.2;

  /** The smooth curve through one of the two phase fits of every trusted burst. */
  static Optional<SmoothCurve> smooth(List<BurstPoint> points, Function<Estimate, PhaseFit> fit) {
    return SmoothCurve.through(
        points.stream()
            .filter(BurstPoint::isOk)
            .map(p -> p.sample(fit.apply(p.estimate)))
            .toList());
  }

  boolean isOk() {
    return estimate.isOk();
  }

  double frequencyHz() {
    return real.frequencyHz();
  }

  double slownessError() {
    return estimate.observation().slownessError();
  }

  /** How far a curve's group velocity is from the one that this burst's delays give. */
  double disagreement(SmoothCurve curve) {
    return Math.abs(curve.at(frequencyHz()).toCurvePoint().groupVelocity() * real.slowness() - 1);
  }

  /** In Np/m, or NaN where it is not clear of its error. */
  double attenuation() {
    double share =
        WINDOW_BIAS
            + CONTINUATION_BIAS * estimate.observation().damping()
            + DELAY_BIAS * slownessError();
    double error =
        estimate.phases().attenuationError()
            + Math.abs(estimate.wider().wavenumber().im() - estimate.wavenumber().im())
            + share * estimate.wavenumber().abs();
    double value = -real.wavenumber().im();
    return value > CLEAR * error ? value : Double.NaN;
  }

  /** A row that is not to be trusted, with this burst's own values if they mean anything. */
  CurvePoint doubtful(double hertz, String status) {
    double wavenumber =
        real.wavenumber().re() + 2 * Math.PI * (hertz - frequencyHz()) * real.slowness();
    boolean meaningless =
        slownessError() > MEANINGLESS || estimate.observation().windowEffect() > MEANINGLESS;
    return real.slowness() > 0 && wavenumber > 0 && !meaningless
        ? CurvePoint.of(hertz, wavenumber, 1 / real.slowness()).withStatus(status)
        : CurvePoint.missing(hertz, status);
  }

  private SmoothCurve.Sample sample(PhaseFit fit) {
    double wavenumber = real.wavenumber().re() * fit.wavenumber().over(estimate.wavenumber()).abs();
    double factor = wavenumber / fit.wavenumber().re();
    return new SmoothCurve.Sample(
        frequencyHz(), wavenumber, Arrays.stream(fit.replicates()).map(k -> factor * k).toArray());
  }
}
