package org.dispersa.estimator.fk.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.curve.Median;
import org.dispersa.numerics.curve.SmoothCurve;
import org.dispersa.numerics.curve.SmoothPoint;

/** One wave type's peaks, one for each line, and the smooth curve through the usable ones. */
final class Ridge {
  /** A row needs usable peaks on both sides, at most this ratio of frequencies apart. */
  private static final double WIDEST_GAP = 1.5;

  /** A row is trusted only if its group velocity is known to this share. */
  private static final double WIDEST_BAND = 0.025;

  /** The ratio of frequencies on either side over which that must hold too. */
  private static final double NEARBY = 1.15;

  /** Slopes are not trusted so few peaks from the end of a ridge. */
  private static final int END_PEAKS = 4;

  /** Between the exponents of a slender beam and a rod. */
  private static final double DISPERSIVE_BELOW = 0.85;

  private final WaveType wave;
  private final List<Peak> peaks;
  private final List<Peak> usable;
  private final Optional<SmoothCurve> smooth;

  /** Smooths peaks that were fitted as waves of the given type. */
  Ridge(WaveType wave, List<Peak> peaks) {
    this.wave = wave;
    this.peaks = peaks;
    usable = peaks.stream().filter(Peak::isOk).toList();
    smooth =
        usable.size() <= 2 * END_PEAKS
            ? Optional.empty()
            : SmoothCurve.through(
                usable.stream()
                    .map(
                        p ->
                            new SmoothCurve.Sample(p.frequencyHz(), p.wavenumber(), p.replicates()))
                    .toList());
  }

  WaveType wave() {
    return wave;
  }

  List<Peak> peaks() {
    return peaks;
  }

  List<Peak> usable() {
    return usable;
  }

  /** The smoothed wavenumber, extrapolated freely; NaN if there are too few peaks. */
  double wavenumber(double frequencyHz) {
    return smooth.isPresent() ? smooth.get().at(frequencyHz).wavenumber() : Double.NaN;
  }

  /** The type that the slope of its lower half suggests; that of its fit if no slope is clear. */
  WaveType likeness() {
    double[] exponents =
        smooth.stream()
            .flatMap(curve -> usable.stream().map(peak -> curve.at(peak.frequencyHz())))
            .filter(point -> point.groupSpread() < 4 * WIDEST_BAND)
            .mapToDouble(SmoothPoint::exponent)
            .toArray();
    if (exponents.length <= 2 * END_PEAKS) {
      return wave;
    }
    double exponent = Median.of(Arrays.copyOf(exponents, exponents.length / 2));
    return exponent < DISPERSIVE_BELOW ? WaveType.FLEXURAL : WaveType.LONGITUDINAL;
  }

  /**
   * The rows of its curve.
   *
   * @param doubt the status of a row whose peaks are unclear or too scattered, by the nearest peak
   */
  Curve curve(Values frequenciesHz, Function<Peak, String> doubt) {
    return new Curve(frequenciesHz.stream().mapToObj(hertz -> row(hertz, doubt)).toList());
  }

  private CurvePoint row(double hertz, Function<Peak, String> doubt) {
    int above = (int) usable.stream().filter(peak -> peak.frequencyHz() < hertz).count();
    if (smooth.isEmpty() || above == 0 || above == usable.size()) {
      return CurvePoint.missing(hertz, reason(hertz, doubt));
    }
    SmoothPoint point = smooth.get().at(hertz);
    CurvePoint row = point.toCurvePoint();
    double gap = usable.get(above).frequencyHz() / usable.get(above - 1).frequencyHz();
    if (above < END_PEAKS || above > usable.size() - END_PEAKS || gap > WIDEST_GAP) {
      return row.withStatus(reason(hertz, doubt));
    }
    boolean plausible =
        point.exponent() > RidgeTracker.LEAST_EXPONENT
            && point.exponent() < RidgeTracker.GREATEST_EXPONENT;
    return plausible && widestBandNear(smooth.get(), hertz) <= WIDEST_BAND
        ? row
        : row.withStatus(doubt.apply(usable.get(above)));
  }

  /** Where the errors of all sensors happen to pass through zero, a band pinches without merit. */
  private double widestBandNear(SmoothCurve curve, double hertz) {
    double low = usable.get(END_PEAKS).frequencyHz();
    double high = usable.get(usable.size() - END_PEAKS).frequencyHz();
    return DoubleStream.of(Math.max(low, hertz / NEARBY), hertz, Math.min(high, hertz * NEARBY))
        .map(near -> curve.at(near).groupSpread())
        .max()
        .orElseThrow();
  }

  /** Why the nearest peak that is of no use is so, unless the end of the data is nearer. */
  private String reason(double hertz, Function<Peak, String> doubt) {
    ToDoubleFunction<Peak> distance = peak -> Math.abs(Math.log(peak.frequencyHz() / hertz));
    Peak nearest =
        Stream.concat(
                peaks.stream().filter(peak -> !peak.isOk()),
                Stream.of(peaks.getFirst(), peaks.getLast()))
            .min(Comparator.comparingDouble(distance))
            .orElseThrow();
    if (nearest.isOk()) {
      return Status.BEYOND_MODEL;
    }
    return Status.POOR_FIT.equals(nearest.status()) ? doubt.apply(nearest) : nearest.status();
  }
}
