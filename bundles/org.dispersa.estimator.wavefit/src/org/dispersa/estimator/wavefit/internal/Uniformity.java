package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.numerics.curve.Median;
import org.dispersa.waves.fit.Calibration;
import org.dispersa.waves.fit.Trend;

/**
 * Finds a taper or a step. The fit has one wavenumber, so it stretches the array where waves are
 * short and shrinks it where they are long: the sensors' shifts slope differently on the two sides.
 */
final class Uniformity {
  private static final int FEWEST_ON_A_SIDE = 3;
  private static final double STANDARD_ERRORS = 5;

  /** A shift this many times any other is that sensor's own fault. */
  private static final double LONE = 3;

  private Uniformity() {}

  /**
   * A difference in wavenumber between two parts of the array.
   *
   * @param change the relative wavenumber after {@code position}, less that before it
   * @param significance the change in standard errors
   */
  record Contrast(double position, double change, double significance) {}

  /** The clearest contrast, if it is significant and above a threshold. */
  static Optional<Contrast> contrast(Calibration sensors, double threshold) {
    double[] displacements = sensors.shifts().values();
    double[] sizes = Arrays.stream(displacements).map(Math::abs).sorted().toArray();
    // One misplaced sensor is no taper.
    double lone = LONE * sizes[sizes.length - 2];
    Integer[] order =
        IntStream.range(0, sensors.count())
            .filter(j -> Math.abs(displacements[j]) <= lone && sensors.isTrusted(j))
            .boxed()
            .sorted(Comparator.comparingDouble(j -> sensors.place()[j]))
            .toArray(Integer[]::new);
    double[] x = Arrays.stream(order).mapToDouble(j -> sensors.place()[j]).toArray();
    double[] shifts = Arrays.stream(order).mapToDouble(j -> displacements[j]).toArray();
    // Much of a shift's uncertainty is a stretch that all share, which makes no contrast.
    double unsure = Median.of(sensors.shifts().uncertainty()) / 4;
    return IntStream.rangeClosed(FEWEST_ON_A_SIDE, x.length - FEWEST_ON_A_SIDE)
        .mapToObj(split -> at(split, x, shifts, unsure))
        .filter(
            contrast ->
                contrast.significance() > STANDARD_ERRORS
                    && Math.abs(contrast.change()) * (1 - 2 / contrast.significance()) > threshold)
        .max(Comparator.comparingDouble(Contrast::significance));
  }

  private static Contrast at(int split, double[] x, double[] shifts, double unsure) {
    int[] edges = {0, split, x.length};
    double change = 0;
    double squares = 0;
    double leverage = 0;
    for (int side = 0; side < 2; side++) {
      double[] part = Arrays.copyOfRange(x, edges[side], edges[side + 1]);
      double[] values = Arrays.copyOfRange(shifts, edges[side], edges[side + 1]);
      Trend trend = Trend.of(part, values);
      double[] rest = trend.removedFrom(part, values);
      change = trend.slope() - change;
      squares += Arrays.stream(rest).map(value -> value * value).sum();
      leverage += 1 / trend.moment();
    }
    double deviation = Math.sqrt((squares / (x.length - 4) + unsure) * leverage);
    return new Contrast((x[split - 1] + x[split]) / 2, change, Math.abs(change) / deviation);
  }
}
