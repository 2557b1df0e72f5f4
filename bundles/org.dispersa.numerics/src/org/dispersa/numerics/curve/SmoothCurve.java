package org.dispersa.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A smooth dispersion curve through wavenumbers estimated at single frequencies: a penalised spline
 * of ln k over ln f, with the smoothing chosen from the data and outliers given little weight.
 *
 * <p>It bridges gaps and extrapolates without complaint, and no band shows a bias that all sensors
 * share. The caller decides which frequencies to trust.
 */
public final class SmoothCurve {

  /** How far d ln k / d ln f is expected to wander over one unit of ln f, where data are silent. */
  public static final double EXPONENT_DRIFT = 0.02;

  private static final int FEWEST_SAMPLES = 4;
  private static final int ITERATIONS = 40;
  private static final double STUDENT_DEGREES = 4;
  private static final double SMALLEST_VARIANCE = 1e-16;

  /**
   * One estimate.
   *
   * @param wavenumber in rad/m; a sample is skipped unless this is positive and finite
   * @param replicates the wavenumber with each sensor (or group) left out in turn, in the same
   *     order in every sample, and NaN where that fails. Their spread weights the sample. With
   *     none, all samples count alike and the bands come from their scatter alone.
   */
  public record Sample(double frequencyHz, double wavenumber, double[] replicates) {

    /** The change in ln k for one replicate, or NaN. */
    private double shift(int replicate) {
      double shift =
          replicate < replicates.length ? replicates[replicate] / wavenumber : Double.NaN;
      return shift > 0 && Double.isFinite(shift) ? Math.log(shift) : Double.NaN;
    }

    private double variance() {
      double[] shifts = new double[replicates.length];
      Arrays.setAll(shifts, this::shift);
      return Jackknife.variance(shifts);
    }
  }

  private final List<Sample> samples;
  private final SplineBasis basis;
  private final List<SplineBasis.Row> rows;
  private final double[] coefficients;
  private final double[] weights;
  private final List<double[]> shifts = new ArrayList<>();
  private final ProfileMatrix covariance;

  private SmoothCurve(List<Sample> samples) {
    this.samples = samples;
    var range = samples.stream().mapToDouble(Sample::frequencyHz).summaryStatistics();
    basis = new SplineBasis(range.getMin(), range.getMax());
    rows = samples.stream().map(sample -> basis.at(sample.frequencyHz())).toList();
    coefficients = new double[basis.size()];
    weights = new double[samples.size()];
    ProfileMatrix.Cholesky solved = smooth();
    covariance = solved.inverse();
    int replicates =
        samples.stream().mapToInt(sample -> sample.replicates().length).max().orElse(0);
    for (int r = 0; r < replicates; r++) {
      double[] rightSide = new double[basis.size()];
      for (int i = 0; i < weights.length; i++) {
        double shift = samples.get(i).shift(r);
        addSample(rightSide, i, Double.isNaN(shift) ? 0 : shift);
      }
      shifts.add(solved.solve(rightSide));
    }
  }

  /** Smooths samples given in any order; empty if under four frequencies have a usable one. */
  public static Optional<SmoothCurve> through(List<Sample> samples) {
    List<Sample> usable =
        samples.stream()
            .filter(
                s -> s.frequencyHz() > 0 && s.wavenumber() > 0 && Double.isFinite(s.wavenumber()))
            .toList();
    return usable.stream().mapToDouble(Sample::frequencyHz).distinct().count() < FEWEST_SAMPLES
        ? Optional.empty()
        : Optional.of(new SmoothCurve(usable));
  }

  /**
   * How many times {@link #EXPONENT_DRIFT} to expect at one coefficient of a spline of ln k. An
   * exponent of 1/2 or 1 tends to last, whereas one between them is on its way from one to the
   * other.
   */
  public static double exponentDrift(SplineBasis basis, double[] logWavenumber, int coefficient) {
    int from = Math.max(0, coefficient - 3);
    int to = Math.min(logWavenumber.length - 1, coefficient + 3);
    double exponent = (logWavenumber[to] - logWavenumber[from]) / ((to - from) * basis.step());
    return Math.hypot(1, Math.max(0, 2 * (exponent - 0.5) * (1 - exponent)) / EXPONENT_DRIFT);
  }

  /** The curve and its bands at a frequency. */
  public SmoothPoint at(double frequencyHz) {
    return SmoothPoint.of(
        basis,
        coefficients,
        shifts,
        (first, values) -> covariance.quadratic(support(first), values),
        (first, values) -> 0,
        frequencyHz);
  }

  /** Refits in turn the curve, the roughness and the samples' weights. */
  private ProfileMatrix.Cholesky smooth() {
    double[] stated = samples.stream().mapToDouble(Sample::variance).toArray();
    double typical = Median.of(stated);
    for (int i = 0; i < stated.length; i++) {
      // A jackknife variance is itself noisy, and one that is tiny by chance must not rule the fit.
      double nearby = Median.around(stated, i, 3);
      double variance = stated[i] > nearby ? stated[i] : Double.isNaN(nearby) ? typical : nearby;
      stated[i] = variance > SMALLEST_VARIANCE ? variance : SMALLEST_VARIANCE;
    }
    Arrays.fill(weights, 1e4);
    Roughness roughness = Roughness.ofSlope(basis, EXPONENT_DRIFT);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      ProfileMatrix variance = step(roughness).inverse();
      if (iteration > 0) {
        roughness =
            roughness.learn(
                variance, unknowns(), coefficients, i -> exponentDrift(basis, coefficients, i));
      }
      reweigh(stated, variance);
    }
    return step(roughness);
  }

  private ProfileMatrix.Cholesky step(Roughness roughness) {
    ProfileMatrix matrix = new ProfileMatrix(basis.size(), i -> i - SplineBasis.SUPPORT + 1);
    double[] rightSide = new double[basis.size()];
    for (int i = 0; i < weights.length; i++) {
      matrix.addOuter(support(rows.get(i).first()), rows.get(i).values(), weights[i]);
      addSample(rightSide, i, residual(i));
    }
    roughness.addTo(matrix, rightSide, unknowns(), coefficients);
    ProfileMatrix.Cholesky solved = matrix.factor();
    double[] step = solved.solve(rightSide);
    Arrays.setAll(coefficients, i -> coefficients[i] + step[i]);
    return solved;
  }

  /** Student weights, with the stated variances raised if the scatter exceeds them. */
  private void reweigh(double[] stated, ProfileMatrix variance) {
    double[] squares = new double[weights.length];
    for (int i = 0; i < squares.length; i++) {
      double leverage =
          weights[i] * variance.quadratic(support(rows.get(i).first()), rows.get(i).values());
      squares[i] = residual(i) * residual(i) / Math.max(0.05, 1 - leverage) / stated[i];
    }
    double scale = Math.max(1, Median.of(squares) / Median.OF_SQUARED_NORMAL);
    Arrays.setAll(
        weights, i -> (STUDENT_DEGREES + 1) / (STUDENT_DEGREES * scale + squares[i]) / stated[i]);
  }

  private int[] unknowns() {
    return IntStream.range(0, basis.size()).toArray();
  }

  private static int[] support(int first) {
    return new int[] {first, first + 1, first + 2, first + 3};
  }

  private double residual(int sample) {
    return Math.log(samples.get(sample).wavenumber()) - rows.get(sample).value(coefficients);
  }

  private void addSample(double[] rightSide, int sample, double value) {
    SplineBasis.Row row = rows.get(sample);
    for (int a = 0; a < SplineBasis.SUPPORT; a++) {
      rightSide[row.first() + a] += weights[sample] * row.values()[a] * value;
    }
  }
}
