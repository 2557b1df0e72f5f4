package org.dispersa.waves.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dispersa.numerics.curve.ProfileMatrix;

/** The solution of the normal equations under a field's priors: a step, and its covariance. */
public final class Posterior {
  /** How far the load may be expected to move in one step. */
  private static final double ORIGIN_STEP = 0.02;

  /** The most that one step may change a gain's logarithm, or a position. */
  private static final double[] LONGEST_STEPS = {0.3, 0.01};

  /** How many times as firmly as by the shifts' prior a stretch is held at zero. */
  private static final double FIRM = 1e4;

  private final NormalEquations equations;
  private final WaveField field;
  private final ProfileMatrix.Cholesky factor;
  private final double[] step;

  /** Solves for all the unknowns, or for the curves alone with the rest held. */
  public Posterior(NormalEquations equations, WaveField field, boolean curvesAlone) {
    this.equations = equations;
    this.field = field;
    double[] rightSide = equations.rightSide();
    ProfileMatrix matrix = equations.matrix(curvesAlone ? equations.origin() : rightSide.length);
    equations.curves().addPriors(field.branches(), matrix, rightSide);
    if (!curvesAlone) {
      matrix.add(equations.origin(), equations.origin(), 1 / (ORIGIN_STEP * ORIGIN_STEP));
      for (int kind = 0; kind < 2; kind++) {
        SensorErrors errors = errors(kind);
        for (int j = 0; j < equations.sensors(); j++) {
          int unknown = equations.gain(j) + kind;
          matrix.add(unknown, unknown, 1 / errors.prior(j));
          rightSide[unknown] -= errors.values()[j] / errors.prior(j);
        }
      }
    }
    if (!curvesAlone && equations.sensors() > 0 && equations.isCoupled()) {
      forbidStretch(matrix, rightSide);
    }
    factor = matrix.factor();
    step = factor.solve(rightSide);
  }

  /**
   * To move or stretch the whole array is to move the load or change k, which have their own
   * unknowns.
   */
  private void forbidStretch(ProfileMatrix matrix, double[] rightSide) {
    SensorErrors shifts = errors(1);
    int[] unknowns =
        IntStream.range(0, equations.sensors()).map(j -> equations.gain(j) + 1).toArray();
    for (double[] motion : field.calibration().wholeMotions()) {
      double[] pulls =
          IntStream.range(0, motion.length).mapToDouble(j -> motion[j] / shifts.prior(j)).toArray();
      double weight =
          FIRM / IntStream.range(0, motion.length).mapToDouble(j -> motion[j] * pulls[j]).sum();
      double present =
          IntStream.range(0, motion.length).mapToDouble(j -> pulls[j] * shifts.values()[j]).sum();
      matrix.addOuter(unknowns, pulls, weight);
      for (int j = 0; j < motion.length; j++) {
        rightSide[unknowns[j]] -= weight * present * pulls[j];
      }
    }
  }

  private SensorErrors errors(int kind) {
    return kind == 0 ? field.calibration().gains() : field.calibration().shifts();
  }

  /** The change of the unknowns that some pulls on them would make. */
  public double[] respond(double[] pulls) {
    return factor.solve(pulls);
  }

  /** The change of each unknown. */
  public double[] step() {
    return step;
  }

  /** The covariance of unknowns that share a line. */
  public ProfileMatrix covariance() {
    return factor.inverse();
  }

  /**
   * The field as it stands, with the roughness and the sensors' scatter that the step calls for.
   */
  WaveField learnt() {
    ProfileMatrix covariance = covariance();
    WaveField learnt =
        field.with(each((branch, b) -> equations.curves().learn(branch, b, step, covariance)));
    if (equations.sensors() == 0) {
      return learnt;
    }
    SensorErrors[] errors = new SensorErrors[2];
    for (int kind = 0; kind < 2; kind++) {
      int offset = kind;
      double[] variances = new double[equations.sensors()];
      Arrays.setAll(
          variances, j -> covariance.get(equations.gain(j) + offset, equations.gain(j) + offset));
      errors[kind] = errors(kind).learn(estimates(kind), variances).with(errors(kind).values());
    }
    return learnt.with(field.calibration().with(errors[0], errors[1]));
  }

  /** The same, with only a share of the step. */
  Posterior shortened(double share) {
    return new Posterior(this, share);
  }

  private Posterior(Posterior whole, double share) {
    equations = whole.equations;
    field = whole.field;
    factor = whole.factor;
    step = Arrays.stream(whole.step).map(change -> share * change).toArray();
  }

  /** The field after the step. */
  WaveField stepped() {
    WaveField moved = field.with(each((branch, b) -> equations.curves().after(branch, b, step)));
    if (field.model().hasFreeOrigin() && Double.isFinite(step[equations.origin()])) {
      double distance = Math.clamp(step[equations.origin()], -ORIGIN_STEP, ORIGIN_STEP);
      moved = moved.with(field.model().with(field.model().load().movedBy(distance)));
    }
    return equations.sensors() == 0
        ? moved
        : moved.with(
            field.calibration().with(errors(0).with(estimates(0)), errors(1).with(estimates(1))));
  }

  private List<BranchCurve> each(BiFunction<BranchCurve, Integer, BranchCurve> change) {
    return IntStream.range(0, field.branches().size())
        .mapToObj(b -> change.apply(field.branches().get(b), b))
        .toList();
  }

  private double[] estimates(int kind) {
    double[] values = errors(kind).values().clone();
    for (int j = 0; j < values.length; j++) {
      double change = step[equations.gain(j) + kind];
      values[j] +=
          Double.isNaN(change) ? 0 : Math.clamp(change, -LONGEST_STEPS[kind], LONGEST_STEPS[kind]);
    }
    // A trend in the gains is attenuation, and one in the shifts is k. The curves take those.
    double[] x = field.calibration().stated();
    return equations.isCoupled() ? values : Trend.of(x, values).removedFrom(x, values);
  }
}
