package org.dispersa.waves.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dispersa.numerics.curve.ProfileMatrix;
import org.dispersa.numerics.curve.Roughness;
import org.dispersa.numerics.curve.SmoothCurve;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * The branches' coefficients as unknowns of the normal equations. They are numbered knot by knot,
 * so that the matrix is a band.
 */
public final class CurveUnknowns {
  /** The most that one step may change a spline, and may turn the phase across the array. */
  private static final double LONGEST_STEP = 0.25;

  private static final double LONGEST_TURN = 1.5;

  private static final Spline[] CURVES = Spline.values();

  /** By branch, spline and coefficient; −1 for one that is not fitted. */
  private final int[][][] index;

  private final int[] firstColumn;

  CurveUnknowns(List<BranchCurve> branches) {
    int size = branches.getFirst().basis().size();
    index = new int[branches.size()][CURVES.length][size];
    int[] firstOfKnot = new int[size + 1];
    for (int b = 0; b < index.length; b++) {
      for (Spline curve : CURVES) {
        int[] own = index[b][curve.ordinal()];
        Arrays.fill(own, -1);
        int last = branches.get(b).last(curve);
        Arrays.fill(own, Math.min(branches.get(b).first(curve), last + 1), last + 1, 0);
      }
    }
    for (int knot = 0, next = 0; knot < size; knot++) {
      for (int[][] branch : index) {
        for (int[] own : branch) {
          own[knot] = own[knot] < 0 ? -1 : next++;
        }
      }
      firstOfKnot[knot + 1] = next;
    }
    firstColumn = new int[firstOfKnot[size]];
    for (int knot = 0; knot < size; knot++) {
      int reach = firstOfKnot[Math.max(0, knot - SplineBasis.SUPPORT + 1)];
      Arrays.fill(firstColumn, firstOfKnot[knot], firstOfKnot[knot + 1], reach);
    }
  }

  /** How many there are. */
  public int count() {
    return firstColumn.length;
  }

  /** The first unknown that shares a line with the given one. */
  int firstColumn(int unknown) {
    return firstColumn[unknown];
  }

  /** The unknowns of the splines that are not zero at a row; empty if they are not fitted. */
  public int[] at(int branch, Spline curve, SplineBasis.Row row) {
    int[] own = index[branch][curve.ordinal()];
    int end = row.first() + SplineBasis.SUPPORT;
    return own[row.first()] < 0 || own[end - 1] < 0
        ? new int[0]
        : Arrays.copyOfRange(own, row.first(), end);
  }

  /** Adds what is assumed of the curves to the equations for a step from them. */
  void addPriors(List<BranchCurve> branches, ProfileMatrix matrix, double[] rightSide) {
    for (int b = 0; b < index.length; b++) {
      BranchCurve branch = branches.get(b);
      for (Spline curve : CURVES) {
        int first = branch.first(curve);
        int[] own = index[b][curve.ordinal()];
        branch.roughness().get(curve.ordinal()).addTo(matrix, rightSide, own, branch.curve(curve));
        if (own[first] >= 0) {
          // Heavy-tailed, so that a start far from the expected one costs little.
          double distance = curve.start - branch.curve(curve)[first];
          double weight = 1 / (curve.startDeviation * curve.startDeviation + distance * distance);
          matrix.add(own[first], own[first], weight);
          rightSide[own[first]] += weight * distance;
        }
      }
    }
  }

  /** The same curves, with the roughness that a step and its covariance call for. */
  BranchCurve learn(BranchCurve branch, int b, double[] step, ProfileMatrix covariance) {
    List<Roughness> learnt = new ArrayList<>();
    BranchCurve moved = after(branch, b, step);
    for (Spline curve : CURVES) {
      int[] own = index[b][curve.ordinal()];
      double[] values = moved.curve(curve);
      Roughness roughness = branch.roughness().get(curve.ordinal());
      learnt.add(
          branch.last(curve) < 0
              ? roughness
              : roughness.learn(covariance, own, values, drifts(branch, curve)));
    }
    return branch.with(branch.curves(), learnt);
  }

  private static IntToDoubleFunction drifts(BranchCurve branch, Spline curve) {
    double[] values = branch.curve(curve);
    return switch (curve) {
      case LOG_K -> i -> SmoothCurve.exponentDrift(branch.basis(), values, i);
      // Tension and mass damping grow as frequency falls, so what has left its start may go on.
      case LOSS -> i -> Math.hypot(1, values[i] / curve.drift);
      case RATIO -> i -> Math.hypot(1, Math.max(values[i] - 1, (1 - values[i]) / 4) / curve.drift);
      case RATIO_LOSS -> i -> 1;
    };
  }

  /**
   * A branch after a step, which is cut short wherever the linearisation would not hold. Beyond the
   * fitted coefficients ln k goes straight on, and the other splines stay level.
   */
  BranchCurve after(BranchCurve branch, int b, double[] step) {
    List<double[]> moved = new ArrayList<>();
    for (Spline curve : CURVES) {
      int first = branch.first(curve);
      double[] values = branch.curve(curve).clone();
      int last = branch.last(curve);
      for (int i = first; i <= last; i++) {
        double turn = LONGEST_TURN / Math.exp(branch.curve(Spline.LOG_K)[i]);
        double longest = Math.min(LONGEST_STEP, curve == Spline.LOG_K ? turn : 2 * turn);
        double change = step[index[b][curve.ordinal()][i]];
        values[i] += Double.isNaN(change) ? 0 : Math.clamp(change, -longest, longest);
      }
      // Within half a wavelength any misfit would drag k to zero, from where no step returns.
      for (int i = last - 1; i >= first && curve == Spline.LOG_K && !branch.backward(); i--) {
        if (values[i + 1] < Math.log(Math.PI)) {
          double distance = branch.basis().step();
          values[i] =
              Math.clamp(
                  values[i],
                  values[i + 1] - Exponents.STEEPEST_LASTING * distance,
                  values[i + 1] - Exponents.FLATTEST_FITTED * distance);
        }
      }
      if (last > first) {
        double slope = curve == Spline.LOG_K ? 1 : 0;
        for (int i = first - 1; i >= 0; i--) {
          values[i] = values[i + 1] + slope * (values[i + 1] - values[i + 2]);
        }
        for (int i = last + 1; i < values.length; i++) {
          values[i] = values[i - 1] + slope * (values[i - 1] - values[i - 2]);
        }
      }
      Arrays.setAll(values, i -> Math.clamp(values[i], curve.lowest, curve.highest));
      moved.add(values);
    }
    return branch.with(moved, branch.roughness());
  }
}
