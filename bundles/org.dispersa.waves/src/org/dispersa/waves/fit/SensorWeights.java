package org.dispersa.waves.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.numerics.curve.Median;

/**
 * The weights that give every response of a line the same noise. A few sensors may be noisier than
 * the rest, and part of the noise may grow with the response. Unweighted, that part would bias the
 * gains, and through them the wavenumber.
 */
public final class SensorWeights {
  /** The ratio of residual variances up to which a sensor keeps its full weight. */
  private static final double TOLERATED = 3;

  private static final double LEAST_TRUST = 1e-10;

  /** A residual with this share of the responses' energy is no fault. */
  private static final double NEGLIGIBLE = 1e-8;

  /**
   * The shares of the noise that may be the same at all sensors. The rest grows with the response.
   */
  private static final double[] FLOORS = {1, 0.6, 0.3, 0.1, 0.02, 0.002};

  /** The kind of noise is judged from this many lines to either side. */
  private static final int NEARBY = 15;

  private static final double TELLING = 0.2;

  private final FieldFit fit;
  private final Calibration calibration;

  /** The fitted energy at each sensor of each line, over its mean. */
  private final double[][] levels;

  /** For each floor, how unlikely the lines before each one are under it. */
  private final double[][] costs;

  SensorWeights(FieldFit fit) {
    this.fit = fit;
    int count = fit.lines().size();
    calibration = fit.field().calibration().withTrust(trust(fit));
    levels = new double[count][];
    costs = new double[count + 1][FLOORS.length];
    IntStream.range(0, count).parallel().forEach(this::judge);
    for (int i = 0; i < count; i++) {
      for (int f = 0; f < FLOORS.length; f++) {
        costs[i + 1][f] += costs[i][f];
      }
    }
  }

  /** The weights of a group's sensors, from their gross gains and their trust alone. */
  static double[] plain(Calibration calibration, SensorGroup group) {
    double[] weights = new double[group.size()];
    for (int j = 0; j < weights.length; j++) {
      int sensor = group.sensors()[j];
      weights[j] =
          Math.sqrt(calibration.trust()[sensor])
              / Math.max(1, Math.abs(calibration.scale()[sensor]));
    }
    return weights;
  }

  double[] trust() {
    return calibration.trust();
  }

  double[] at(int line) {
    int from = Math.max(0, line - NEARBY);
    int to = Math.min(levels.length, line + NEARBY + 1);
    int best = 0;
    for (int f = 1; f < FLOORS.length; f++) {
      best = costs[to][f] - costs[from][f] < costs[to][best] - costs[from][best] - 1 ? f : best;
    }
    double[] weights = plain(calibration, fit.lines().get(line).line().group());
    for (int j = 0; j < weights.length; j++) {
      weights[j] /= Math.sqrt(FLOORS[best] + (1 - FLOORS[best]) * levels[line][j]);
    }
    return weights;
  }

  /** Finds one line's levels, and the likelihood of its residuals under each floor. */
  private void judge(int i) {
    Projection line = fit.lines().get(i);
    int size = line.residual().size();
    double[] redundancy = line.span().redundancy(size);
    double[] plain = plain(calibration, line.line().group());
    Phasors fitted = line.fitted();
    double[] level = new double[size];
    double[] error = new double[size];
    double meanLevel = Double.MIN_NORMAL;
    int telling = 0;
    for (int j = 0; j < size; j++) {
      double back = plain[j] / line.sampling().weights()[j];
      level[j] = fitted.norm(j) * back * back;
      meanLevel += level[j] / size;
      // A sensor that mostly fixes an amplitude shows little of its own noise.
      error[j] =
          redundancy[j] > TELLING ? line.residual().norm(j) * back * back / redundancy[j] : 0;
      telling += error[j] > 0 ? 1 : 0;
    }
    for (int j = 0; j < size; j++) {
      level[j] /= meanLevel;
    }
    for (int f = 0; f < FLOORS.length && line.freedom() > 1 && telling > 1; f++) {
      double sum = 0;
      double[] variances = new double[telling];
      for (int j = 0, n = 0; j < size; j++) {
        if (error[j] > 0) {
          variances[n] = FLOORS[f] + (1 - FLOORS[f]) * level[j];
          sum += error[j] / variances[n++];
        }
      }
      costs[i + 1][f] = line.freedom() * (Math.log(sum) + Sampling.meanLog(variances));
    }
    levels[i] = level;
  }

  private static double[] trust(FieldFit fit) {
    double[] variances = variances(fit);
    double[] sorted = Arrays.stream(variances).map(v -> Double.isNaN(v) ? 0 : v).sorted().toArray();
    // Dropping sensors until nothing is left over would make any field fit.
    int most = Math.clamp(fit.spare() - 2, 0, sorted.length / 4);
    double limit = Math.max(TOLERATED * Median.of(variances), sorted[sorted.length - 1 - most]);
    return Arrays.stream(variances)
        .map(v -> v > limit ? Math.max(LEAST_TRUST, limit / v) : 1)
        .toArray();
  }

  /** Each sensor's mean residual variance, in units of its lines' and before trust; else NaN. */
  public static double[] variances(FieldFit fit) {
    double[] trust = fit.field().calibration().trust();
    double[] squares = new double[trust.length];
    double[] freedom = new double[trust.length];
    for (int i = 0; i < fit.lines().size(); i++) {
      Projection line = fit.lines().get(i);
      int[] sensors = line.line().group().sensors();
      double[] redundancy = line.span().redundancy(sensors.length);
      double floor = NEGLIGIBLE * line.energy() / sensors.length;
      double weight =
          line.waves().isEmpty() ? 0 : 1 / (line.misfit().squares() / line.freedom() + floor);
      for (int j = 0; j < sensors.length; j++) {
        squares[sensors[j]] +=
            weight * (line.residual().norm(j) + floor * redundancy[j] * trust[sensors[j]]);
        freedom[sensors[j]] += weight > 0 ? redundancy[j] : 0;
      }
    }
    Arrays.setAll(squares, j -> squares[j] / freedom[j] / trust[j]);
    return squares;
  }
}
