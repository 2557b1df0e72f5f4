package org.dispersa.estimator.fk.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.fk.SensorArray;
import org.dispersa.numerics.fk.SpatialLine;
import org.dispersa.numerics.fk.WaveSpace;

/** Climbs from a tracked path to the top of the ridge on one line, and judges that peak. */
final class PeakFinder {
  /** Above this, the waves going left and right look too much alike to place the peak. */
  private static final double MOST_OVERLAP = 0.5;

  /** A peak must explain this share of what the other waves leave, and more than chance would. */
  private static final double LEAST_SHARE = 0.6;

  private static final double CHANCE = 1e-3;
  private static final double GOLDEN_RATIO = 0.6180339887498949;
  private static final int SECTIONS = 12;

  private final SensorArray array;

  PeakFinder(SensorArray array) {
    this.array = array;
  }

  /** The fewest positions that leave a residual by which to judge a peak. */
  static int fewestSensors(WaveType wave) {
    return wave == WaveType.FLEXURAL ? 8 : 6;
  }

  /** The given waves, and those of one type and wavenumber. */
  static WaveSpace with(WaveSpace others, WaveType wave, double k) {
    WaveSpace travelling = others.withTravelling(k);
    return wave == WaveType.FLEXURAL ? travelling.withDecaying(k) : travelling;
  }

  /**
   * The peak within half a lobe of {@code guess}.
   *
   * @param others waves that are fitted along, so that they do not pull the peak aside
   */
  Peak find(SpatialLine line, double guess, WaveType wave, WaveSpace others) {
    if (Double.isNaN(guess)) {
      return Peak.missing(line, Status.POOR_FIT);
    }
    DoubleFunction<WaveSpace> waves = k -> with(others, wave, k);
    double reach = Math.min(Math.PI / array.length(), 0.3 * guess);
    double top = climb(k -> waves.apply(k).explained(line), guess - reach, guess + reach);

    // A parabola through three residuals places the peak, with all sensors and without each.
    double step = 0.01 * reach;
    WaveSpace below = waves.apply(top - step);
    WaveSpace at = waves.apply(top);
    WaveSpace above = waves.apply(top + step);
    SpatialLine rest = at.residual(line);
    double shift =
        vertex(below.residual(line).energy(), rest.energy(), above.residual(line).energy());
    double[] lower = below.residualsLeavingOut(line);
    double[] middle = at.residualsLeavingOut(line);
    double[] upper = above.residualsLeavingOut(line);
    double[] replicates = new double[middle.length];
    Arrays.setAll(replicates, i -> top + step * vertex(lower[i], middle[i], upper[i]));

    boolean found = Math.abs(shift) < 2;
    double k = found ? top + step * shift : guess;
    double unexplained = rest.energy() / others.residual(line).energy();
    boolean clear = found && unexplained < mostUnexplained(array.size() - at.dimension() - 1);
    String status = isResolved(k, wave) ? clear ? Status.OK : Status.POOR_FIT : blindness(k, wave);
    return new Peak(k, replicates, waves.apply(k).residual(line), status);
  }

  /** Whether the sensors span enough of a wavelength, more in flexure with its near fields. */
  private boolean spans(double k, WaveType wave) {
    return k * array.length() >= (wave == WaveType.FLEXURAL ? 2 : 1) * Math.PI;
  }

  private boolean isResolved(double k, WaveType wave) {
    return spans(k, wave) && array.overlap(2 * k) < MOST_OVERLAP;
  }

  private String blindness(double k, WaveType wave) {
    return spans(k, wave) && k > array.nyquist() / 2 ? Status.ALIASED : Status.SHORT_APERTURE;
  }

  /** Two shapes leave less than u of real noise with probability u^(spare degrees / 2). */
  private static double mostUnexplained(int spare) {
    return spare < 1 ? 0 : Math.min(1 - LEAST_SHARE, Math.pow(CHANCE, 2.0 / spare));
  }

  /** The lowest point of a parabola through values at −1, 0 and 1; NaN if it has none. */
  private static double vertex(double below, double at, double above) {
    double curvature = below - 2 * at + above;
    return curvature > 0 ? (below - above) / (2 * curvature) : Double.NaN;
  }

  /** Golden-section search for a maximum. */
  private static double climb(DoubleUnaryOperator height, double from, double to) {
    double near = from;
    double far = to;
    double best = from + GOLDEN_RATIO * (to - from);
    double bestHeight = height.applyAsDouble(best);
    for (int i = 0; i < SECTIONS; i++) {
      double trial = near + GOLDEN_RATIO * (best - near);
      double trialHeight = height.applyAsDouble(trial);
      if (trialHeight > bestHeight) {
        far = best;
        best = trial;
        bestHeight = trialHeight;
      } else {
        near = far;
        far = trial;
      }
    }
    return best;
  }
}
