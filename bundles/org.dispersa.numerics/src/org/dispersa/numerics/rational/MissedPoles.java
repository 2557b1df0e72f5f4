package org.dispersa.numerics.rational;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Scatter.Caution;

/**
 * Finds where a residual still looks like a resonance. It is averaged over 1, 2, 4, … lines, so a
 * broad weak mode stands out of the noise as well as a sharp one does.
 */
public final class MissedPoles {
  /** Lines from to to − 1, whose mean residual is {@code excess} times what chance would give. */
  private record Bump(int from, int to, double excess) implements Comparable<Bump> {
    @Override
    public int compareTo(Bump other) {
      return Double.compare(other.excess, excess);
    }
  }

  private MissedPoles() {}

  /** Starting poles for what a fit leaves on its own lines; see the other form. */
  public static List<Pole> find(ResidueFit fit, double leastExcess, int most) {
    return find(
        fit.lines(),
        fit.residual(),
        new Scatter(fit, Caution.LENIENT),
        leastExcess,
        most,
        fit.workers());
  }

  /**
   * Starting pairs for the strongest bumps that do not touch each other.
   *
   * @param leastExcess 1 for the bumps that chance does not explain, 0 for any
   */
  public static List<Pole> find(
      Lines lines,
      Spectra residual,
      Scatter scatter,
      double leastExcess,
      int most,
      Workers workers) {
    List<Bump> bumps = bumps(lines, residual, scatter, leastExcess, workers);
    Collections.sort(bumps);
    BitSet taken = new BitSet();
    List<Pole> poles = new ArrayList<>();
    for (Bump bump : bumps) {
      if (poles.size() >= most) {
        break;
      }
      int next = taken.nextSetBit(bump.from);
      if (next < 0 || next >= bump.to) {
        int width = bump.to - bump.from;
        taken.set(Math.max(0, bump.from - width - 1), bump.to + width + 1);
        double low = lines.omega()[bump.from];
        double high = lines.omega()[bump.to - 1];
        poles.add(new Pole(-(high - low + lines.spacing(bump.from)) / 2, (low + high) / 2));
      }
    }
    return poles;
  }

  private static List<Bump> bumps(
      Lines lines, Spectra residual, Scatter scatter, double leastExcess, Workers workers) {
    int size = lines.size();
    double[] energy = meanEnergies(lines, residual, workers);
    double[] chance = new double[size];
    double[] floor = new double[size];
    for (int k = 0; k < size; k++) {
      chance[k] = lines.weight()[k] * scatter.chanceAt(k);
      floor[k] = lines.weight()[k] * scatter.floorAt(k);
    }
    List<Bump> bumps = new ArrayList<>();
    for (int width = 1, count = size, at = 0;
        count > 1;
        at += count, width *= 2, count = halve(chance, count)) {
      for (int bin = 0; bin < count; bin++) {
        // The floor stands for an error that does not average out, so it grows with the bin.
        double excess = energy[at + bin] / Math.max(chance[bin], width * floor[bin]);
        if (excess > leastExcess) {
          bumps.add(new Bump(bin * width, Math.min(size, (bin + 1) * width), excess));
        }
      }
      halve(floor, count);
    }
    return bumps;
  }

  /** Σ over channels of |Σ weight·residual|² in every bin, for one width after another. */
  private static double[] meanEnergies(Lines lines, Spectra residual, Workers workers) {
    int size = lines.size();
    double[][] halves = new double[2][2 * size + Integer.SIZE];
    workers.forEach(
        2,
        6.0 * size * lines.channels(),
        part -> {
          double[] sums = new double[size];
          for (double[] values : part == 0 ? residual.re() : residual.im()) {
            workers.checkpoint().run();
            weigh(sums, values, lines.weight());
            for (int count = size, at = 0; count > 1; at += count, count = halve(sums, count)) {
              addSquares(halves[part], at, sums, count);
            }
          }
        });
    Kernels.add(halves[0], 1, halves[1], 0, halves[0].length);
    return halves[0];
  }

  private static void weigh(double[] target, double[] values, double[] weight) {
    for (int k = 0; k < target.length; k++) {
      target[k] = values[k] * weight[k];
    }
  }

  private static void addSquares(double[] target, int at, double[] values, int count) {
    for (int k = 0; k < count; k++) {
      target[at + k] += values[k] * values[k];
    }
  }

  /** Adds neighbours in place, and returns how many sums there are. */
  private static int halve(double[] values, int count) {
    for (int k = 0; k < count / 2; k++) {
      values[k] = values[2 * k] + values[2 * k + 1];
    }
    if (count % 2 == 1) {
      values[count / 2] = values[count - 1];
    }
    return (count + 1) / 2;
  }
}
