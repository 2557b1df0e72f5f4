package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.Median;

/**
 * One candidate answer, how it fits each of some lines, and the weight that each line has earned.
 */
final class Survey {

  /** Real degrees of freedom that a line's variance borrows from its neighbours. */
  private static final double BORROWED = 4;

  private static final int NEIGHBOURS = 4;

  /** No line is taken as more exact than this, times 1 + k; it bounds the condition number. */
  private static final double FINEST = 1e-7;

  /** The misfit at which a line is taken for pure noise. */
  private static final double HOPELESS = 0.6;

  /** A misfit too small to choose between answers by: the splines themselves may leave it. */
  static final double EXACT = 1e-9;

  /** The advantage that a more complicated answer must have. */
  static final double CLEAR = 0.05;

  /** What a unit of strain, and the mending of every sensor, take from an advantage. */
  private static final double STRAIN_PRICE = 0.08;

  private static final double MENDING_PRICE = 3;

  private final Layout layout;
  private final Branch branch;
  private final List<Line> lines;
  private final List<LineFit> fits;
  private final double[] misfits;
  private final double[] weights;
  private final double[] effects;

  Survey(Layout layout, Branch branch, List<Line> lines, Task task) {
    this.layout = layout;
    this.branch = branch;
    this.lines = lines;
    fits =
        lines.parallelStream()
            .map(
                line -> {
                  task.checkCancelled();
                  return new WaveField(layout.at(line), branch.at(line.frequencyHz())).fit(line);
                })
            .toList();
    misfits = new double[fits.size()];
    weights = new double[fits.size()];
    weighByResidual();
    effects = DesignEffect.of(fits, weights, branch.basis(), layout.spare());
    Arrays.setAll(weights, i -> weights[i] / effects[i]);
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

  /** The weight that a line would have if no other shared its errors. */
  double weightAlone(int line) {
    return weights[line] * effects[line];
  }

  /** A line's {@link LineFit#misfit()}, steadied by its neighbours'. */
  double misfit(int line) {
    return misfits[line];
  }

  /** The median misfit. */
  double typicalMisfit() {
    return Median.of(misfits);
  }

  /**
   * Whether there is nothing left to explain: the residuals are negligible, or match the scatter
   * between lines as white noise would. A small array cannot tell.
   */
  boolean leavesOnlyNoise() {
    if (!layout.hasPlentyToSpare()
        || Arrays.stream(layout.sensors().trust()).anyMatch(trust -> trust < 0.1)) {
      return false;
    }
    double[] ratios =
        fits.stream()
            .mapToDouble(fit -> Math.min(10, fit.misfit() / (fit.line().roughness() + EXACT)))
            .toArray();
    boolean white = Median.of(ratios) > 0.5 && Arrays.stream(ratios).average().orElse(0) < 0.85;
    // Strong noise or shifted sensors can hide a load, and one that is there may be another kind.
    return Arrays.stream(misfits).allMatch(misfit -> misfit < 10 * EXACT)
        || white
            && typicalMisfit() < 0.003
            && layout.load().kind() == Load.Kind.NONE
            && layout.sensors().shifts().strain() < 0.1;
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

  /** This survey, or a rival that has more than a given advantage over it. */
  Survey unlessBeatenBy(Survey rival, double margin) {
    return rival.advantageOver(this) > margin ? rival : this;
  }

  /**
   * How much better this fits the same lines than another, as the mean logarithm of the ratio of
   * residual variances, less its standard error. It allows for the freedom and trust given up, and
   * for strain.
   */
  double advantageOver(Survey other) {
    return advantageOver(other, EXACT);
  }

  /** The same, taking any misfit below a floor as good enough. */
  double advantageOver(Survey other, double floor) {
    double[] gains = new double[fits.size()];
    double price = other.price() - price();
    Arrays.setAll(
        gains, i -> logMisfit(other.fits.get(i), floor) - logMisfit(fits.get(i), floor) + price);
    double mean = Arrays.stream(gains).average().orElse(0);
    // Differences between neighbours, since a gain that varies with frequency is no noise.
    double[] steps = new double[gains.length - 1];
    Arrays.setAll(steps, i -> Math.pow(gains[i + 1] - gains[i], 2) / 2);
    return mean - Math.sqrt(Arrays.stream(steps).average().orElse(0) / gains.length);
  }

  private static double logMisfit(LineFit fit, double floor) {
    return Math.log(fit.misfit() + floor) + logBias(fit.freedom());
  }

  /** By how much the logarithm of a variance falls short, on average, with so little freedom. */
  static double logBias(int freedom) {
    return 0.6 / freedom;
  }

  /** A wrong answer can come near the right one's residuals, but only by straining everything. */
  private double price() {
    Sensors sensors = layout.sensors();
    double strain = branch.strain() + sensors.gains().strain() + sensors.shifts().strain();
    long mended = IntStream.range(0, sensors.count()).filter(sensors::isMended).count();
    return STRAIN_PRICE * strain
        + MENDING_PRICE * mended / sensors.count()
        - Arrays.stream(sensors.trust()).map(Math::log).average().orElse(0);
  }
}
