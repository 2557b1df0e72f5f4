package org.dispersa.waves.fit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.Median;
import org.eclipse.jdt.annotation.Nullable;

/** A {@link WaveField} beside some lines: how it fits each, and the weight that each has earned. */
public final class FieldFit {
  /** A line's variance borrows this many complex degrees of freedom from so many neighbours. */
  private static final double BORROWED = 2;

  private static final int NEIGHBOURS = 4;

  /** No line is taken as more exact than this, times 1 + k; it bounds the condition number. */
  private static final double FINEST = 1e-7;

  private final WaveField field;
  private final List<Projection> lines;
  private final Task task;
  private double[] variances = {};
  private volatile @Nullable DesignEffect designEffect;

  private FieldFit(WaveField field, int count, IntFunction<Projection> line, Task task) {
    this.field = field;
    this.task = task;
    lines =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                i -> {
                  task.checkCancelled();
                  return line.apply(i);
                })
            .toList();
  }

  /** Fits the amplitudes, with each sensor weighted alike at all lines. */
  public static FieldFit of(WaveField field, List<SpectralLine> lines, Task task) {
    return new FieldFit(
        field,
        lines.size(),
        i ->
            project(
                field,
                lines.get(i),
                SensorWeights.plain(field.calibration(), lines.get(i).group())),
        task);
  }

  private static Projection project(WaveField field, SpectralLine line, double[] weights) {
    return new Projection(
        line, Sampling.of(field, line.group(), weights), field.waves(line.frequencyHz()));
  }

  /**
   * Another field on the same lines. The weights stay, unless its sensors are trusted otherwise.
   */
  public FieldFit with(WaveField other) {
    Calibration calibration = other.calibration();
    if (calibration.trust() != field.calibration().trust()) {
      return of(other, spectralLines(), task);
    }
    boolean sameSampling =
        calibration == field.calibration() && other.model().equals(field.model());
    return new FieldFit(
        other,
        lines.size(),
        i -> {
          Projection known = lines.get(i);
          return sameSampling && known.waves().equals(other.waves(frequencyHz(i)))
              ? known
              : project(other, known.line(), known.sampling().weights());
        },
        task);
  }

  /** Another field on the same lines, with the weights that this fit's residuals call for. */
  FieldFit reweighted(WaveField other) {
    SensorWeights weights = new SensorWeights(this);
    WaveField trusted = other.with(other.calibration().withTrust(weights.trust()));
    return new FieldFit(
        trusted, lines.size(), i -> project(trusted, lines.get(i).line(), weights.at(i)), task);
  }

  /** The candidate answer. */
  public WaveField field() {
    return field;
  }

  /** One of its branches. */
  public BranchCurve branch(int index) {
    return field.branches().get(index);
  }

  /** How many branches it has. */
  public int branchCount() {
    return field.branches().size();
  }

  /** Its fit to each line, in rising order of frequency. */
  public List<Projection> lines() {
    return lines;
  }

  /** The lines themselves. */
  public List<SpectralLine> spectralLines() {
    return lines.stream().map(Projection::line).toList();
  }

  /** The sensors of the first line, which stand for the array where one group must. */
  public SensorGroup firstGroup() {
    return lines.getFirst().line().group();
  }

  /** A line's frequency. */
  public double frequencyHz(int line) {
    return lines.get(line).line().frequencyHz();
  }

  /** Which of a line's waves is the given branch's; negative if that is not present there. */
  public int waveOf(int branch, int line) {
    double hertz = frequencyHz(line);
    int before = 0;
    for (int b = 0; b < branch; b++) {
      before += branch(b).covers(hertz) ? 1 : 0;
    }
    return branch(branch).covers(hertz) ? before : -1;
  }

  /** How many positions a typical line has beyond those that its amplitudes need. */
  public int spare() {
    return (int) median(i -> lines.get(i).spare());
  }

  /** The median of something over the lines. */
  public double median(IntToDoubleFunction ofLine) {
    return Median.of(IntStream.range(0, lines.size()).mapToDouble(ofLine).toArray());
  }

  /** Whether the misfit of a typical line is noise. */
  public boolean leavesNoise() {
    return median(this::systematic) == 0;
  }

  /** The task under which it runs. */
  public Task task() {
    return task;
  }

  /** The variance of one complex element of a line's residual, steadied by its neighbours'. */
  public synchronized double variance(int line) {
    if (variances.length == 0) {
      variances = steadiedVariances();
    }
    return variances[line];
  }

  /** The share of a line's energy that is noise, or that the waves cannot explain. */
  public double unexplained(int line) {
    return variance(line) * lines.get(line).residual().size() / lines.get(line).energy();
  }

  /** By what factor a line overstates its information; see {@link DesignEffect}. */
  public double designEffect(int line) {
    return effects().at(line);
  }

  /** The part of a line's misfit that is not noise, from 0 to 1. */
  public double systematic(int line) {
    return DesignEffect.systematic(designEffect(line));
  }

  private DesignEffect effects() {
    DesignEffect known = designEffect;
    if (known == null) {
      known = new DesignEffect(this);
      designEffect = known;
    }
    return known;
  }

  /** One over the variance of each real part of a line's residual, less what it overstates. */
  public double weight(int line) {
    double signal = lines.get(line).linearised().signal();
    return 2 * signal * signal / variance(line) * effects().discount(line);
  }

  /** The noise is taken to be partly a floor, and partly in proportion to the line. */
  private double[] steadiedVariances() {
    double[] own = new double[lines.size()];
    double[] scales = new double[own.length];
    double[] levels = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      Projection line = lines.get(i);
      double k = line.waves().isEmpty() ? 0 : Math.abs(line.waves().getFirst().rate().im());
      own[i] =
          line.misfit().squares() / line.freedom() + Math.pow(FINEST * (1 + k), 2) * line.energy();
      scales[i] = Math.log(line.energy()) / 2 - line.line().logSize();
      levels[i] = Math.log(own[i]) - scales[i];
    }
    double[] steadied = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      int freedom = lines.get(i).freedom();
      double medianToMean = Math.pow(1 - 1.0 / (9 * freedom), -3);
      double nearby = medianToMean * Math.exp(Median.around(levels, i, NEIGHBOURS) + scales[i]);
      steadied[i] = (BORROWED * nearby + freedom * own[i]) / (BORROWED + freedom);
    }
    return steadied;
  }
}
