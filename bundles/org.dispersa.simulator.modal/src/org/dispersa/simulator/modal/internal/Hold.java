package org.dispersa.simulator.modal.internal;

import java.util.Arrays;
import org.dispersa.api.data.Values;

/**
 * A load between its samples: over each step, the polynomial through the ten nearest samples, with
 * zeros before and after the record.
 *
 * <p>A staircase or straight lines would add images of the load's spectrum around the sampling
 * frequency. They would excite the model's high modes, which alias back onto the load's own band.
 */
final class Hold {
  /** The number of samples that shape a step, and so of powers in its polynomial. */
  static final int POINTS = 10;

  /** The polynomial stirs this many steps before the first sample. */
  static final int LEAD = POINTS / 2;

  /** The coefficient of τᵐ in the Lagrange polynomial of sample j, at [j][m], for 0 ≤ τ ≤ 1. */
  private static final double[][] LAGRANGE = lagrange();

  private final int steps;
  private final double[] padded;

  Hold(Values samples) {
    steps = samples.size() + LEAD;
    padded = new double[steps + POINTS];
    samples.copyTo(0, padded, POINTS, samples.size());
  }

  /** How many steps there are. Step {@code LEAD + i} ends at sample i. */
  int steps() {
    return steps;
  }

  /**
   * Overwrites {@code result} with a linear function of the polynomial in each step.
   *
   * @param ofPowers the function's value for each power τᵐ
   */
  void apply(double[] ofPowers, double[] result) {
    Arrays.fill(result, 0);
    for (int j = 0; j < POINTS; j++) {
      double weight = 0;
      for (int m = 0; m < POINTS; m++) {
        weight += LAGRANGE[j][m] * ofPowers[m];
      }
      for (int step = 0; step < steps; step++) {
        result[step] += weight * padded[step + j];
      }
    }
  }

  private static double[][] lagrange() {
    double[][] all = new double[POINTS][POINTS];
    for (int j = 0; j < POINTS; j++) {
      double[] c = all[j];
      c[0] = 1;
      for (int other = 0; other < POINTS; other++) {
        if (other != j) {
          int root = other + 1 - LEAD;
          for (int m = POINTS - 1; m >= 0; m--) {
            c[m] = ((m > 0 ? c[m - 1] : 0) - root * c[m]) / (j - other);
          }
        }
      }
    }
    return all;
  }
}
