package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.Median;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * One candidate answer, how it fits each of some lines, and the weight that each line has earned.
 */
final class Survey {

  /** Real degrees of freedom that a line's variance borrows from its neighbours. */
  private static final double BORROWED = 4;

  private static final int NEIGHBOURS = 4;

  /** Over how many knot intervals to either side a sensor's errors are checked for persistence. */
  private static final int SHARED_CELLS = 2;

  /** No line is taken as more exact than this, times 1 + k; it bounds the condition number. */
  private static final double FINEST = 1e-7;

  /** The misfit at which a line is taken for pure noise. */
  private static final double HOPELESS = 0.6;

  /** A misfit too small to choose between answers by: the splines themselves may leave it. */
  static final double EXACT = 1e-9;

  private final Layout layout;
  private final Branch branch;
  private final List<Line> lines;
  private final List<LineFit> fits;
  private final double[] misfits;
  private final double[] weights;

  Survey(Layout layout, Branch branch, List<Line> lines, Task task) {
    this.layout = layout;
    this.branch = branch;
    this.lines = lines;
    fits =
        lines.parallelStream()
            .map(
                line -> {
                  task.checkCancelled();
                  return new WaveField(layout, branch.at(line.frequencyHz())).fit(line);
                })
            .toList();
    misfits = new double[fits.size()];
    weights = new double[fits.size()];
    weighByResidual();
    discountSharedErrors();
  }

  Layout layout() {
    return layout;
  }

  Branch branch() {
    return branch;
  }

  List<Line> lines() {
    return lines;
  }

  List<LineFit> fits() {
    return fits;
  }

  /** One over the variance of each real part of a line's residual, or less. */
  double weight(int line) {
    return weights[line];
  }

  /** A line's {@link LineFit#misfit()}, steadied by its neighbours'. */
  double misfit(int line) {
    return misfits[line];
  }

  /** The Student weights of a noise that is partly a floor and partly in proportion to the line. */
  private void weighByResidual() {
    double[] levels = new double[fits.size()];
    Arrays.setAll(levels, i -> Math.log(variance(fits.get(i))) + lines.get(i).logSize());
    for (int i = 0; i < levels.length; i++) {
      LineFit fit = fits.get(i);
      double medianToMean = Math.pow(1 - 1.0 / (9 * fit.freedom()), -3);
      double nearby =
          medianToMean * Math.exp(Median.around(levels, i, NEIGHBOURS) - lines.get(i).logSize());
      double own = 2 * fit.freedom();
      double variance = (BORROWED * nearby + own * variance(fit)) / (BORROWED + own);
      misfits[i] = variance * 2 * fit.sensors() / fit.energy();
      // Amplitudes fitted to noise would otherwise pass for information about k.
      double signal = Math.max(0, 1 - misfits[i] / HOPELESS);
      weights[i] = signal > 0 ? signal * signal / variance : 0;
    }
  }

  private static double variance(LineFit fit) {
    double finest = FINEST * (1 + fit.k());
    return fit.squares() / (2 * fit.freedom()) + finest * finest * fit.energy();
  }

  /**
   * Errors that a sensor repeats from line to line do not average out. Divides the weights by the
   * design effect: the variance of the pull on k between sensors, over that between lines.
   */
  private void discountSharedErrors() {
    SplineBasis basis = branch.basis();
    int sensors = layout.sensors().count();
    int[] cell = lines.stream().mapToInt(line -> basis.at(line.frequencyHz()).first()).toArray();
    double[][] pulls = new double[basis.size()][sensors];
    double[][] information = new double[basis.size()][sensors];
    double[] within = new double[basis.size()];
    for (int i = 0; i < cell.length; i++) {
      double[] by = fits.get(i).byWavenumber();
      for (int j = 0; j < sensors; j++) {
        double pull = weights[i] * Vectors.dotAt(by, fits.get(i).residual(), j);
        pulls[cell[i]][j] += pull;
        information[cell[i]][j] += weights[i] * Vectors.dotAt(by, by, j);
        within[cell[i]] += pull * pull;
      }
    }
    for (int c = 0; c < pulls.length; c++) {
      // What all sensors agree on is an error of the curve, not of theirs.
      double offset =
          Arrays.stream(pulls[c]).sum() / (Arrays.stream(information[c]).sum() + Double.MIN_NORMAL);
      for (int j = 0; j < sensors; j++) {
        pulls[c][j] =
            (pulls[c][j] - offset * information[c][j]) / Math.sqrt(within[c] + Double.MIN_NORMAL);
      }
    }
    double[] effects = new double[pulls.length];
    Arrays.setAll(effects, c -> designEffect(pulls, c));
    for (int i = 0; i < cell.length; i++) {
      weights[i] /= effects[cell[i]];
    }
  }

  /** From the sensors' pulls in the cells near one, each in units of its expected total. */
  private static double designEffect(double[][] pulls, int cell) {
    double[] sum = new double[pulls[cell].length];
    int cells = 0;
    for (int c = Math.max(0, cell - SHARED_CELLS);
        c < Math.min(pulls.length, cell + SHARED_CELLS + 1);
        c++) {
      cells += Vectors.dot(pulls[c], pulls[c]) > 0 ? 1 : 0;
      for (int j = 0; j < sum.length; j++) {
        sum[j] += pulls[c][j];
      }
    }
    return Math.max(1, Vectors.dot(sum, sum) / Math.max(1, cells));
  }

  /**
   * How much better this fits the same lines than another, as the mean logarithm of the ratio of
   * residual variances, less two standard errors. It allows for freedom and trust given up.
   */
  double advantageOver(Survey other) {
    return advantageOver(other, EXACT);
  }

  /** The same, taking any misfit below a floor as good enough. */
  double advantageOver(Survey other, double floor) {
    double[] gains = new double[fits.size()];
    double forTrust = other.distrust() - distrust();
    Arrays.setAll(
        gains, i -> logMisfit(other.fits.get(i), floor) - logMisfit(fits.get(i), floor) + forTrust);
    double mean = Arrays.stream(gains).average().orElse(0);
    // Differences between neighbours, since a gain that varies with frequency is no noise.
    double[] steps = new double[gains.length - 1];
    Arrays.setAll(steps, i -> Math.pow(gains[i + 1] - gains[i], 2) / 2);
    return mean - 2 * Math.sqrt(Arrays.stream(steps).average().orElse(0) / gains.length);
  }

  private static double logMisfit(LineFit fit, double floor) {
    return Math.log(fit.misfit() + floor) + logBias(fit.freedom());
  }

  /** By how much the logarithm of a variance falls short, on average, with so little freedom. */
  static double logBias(int freedom) {
    return 0.6 / freedom;
  }

  private double distrust() {
    return -Arrays.stream(layout.sensors().trust()).map(Math::log).average().orElse(0);
  }
}
