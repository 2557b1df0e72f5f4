package org.dispersa.waves.fit;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Errors that repeat from line to line or from sensor to sensor do not average out, and a curve
 * that believed they did would follow them. The design effect says by how much the lines overstate
 * their information: it is how far {@link SensorBlocks} disagree about the strongest wave's k over
 * a stretch of frequency, against what independent noise would give.
 */
public final class DesignEffect {
  /** A design effect that noise alone hardly exceeds. */
  private static final double NOISE_LIKE = 1.5;

  /** Errors are looked for that last one, three and nine knot intervals. */
  private static final int[] REACHES = {0, 1, 4};

  /** The effect is averaged over this many intervals to either side. */
  private static final int AVERAGED = 5;

  private static final double MOST_ALIKE = 0.8;

  private final FieldFit fit;
  private final int[] cell;
  private final int cells;
  private final List<Disagreement> lines;
  private final double[] effects;
  private final double[] discounts;

  /**
   * Each block's pull on k at one line, less what all agree on, and the variance of those pulls.
   */
  private record Disagreement(double[] pulls, double variance) {}

  DesignEffect(FieldFit fit) {
    this.fit = fit;
    cell = new int[fit.lines().size()];
    Arrays.setAll(
        cell,
        i -> fit.branchCount() == 0 ? 0 : fit.branch(0).basis().at(fit.frequencyHz(i)).first());
    cells = cell[cell.length - 1] + 1;
    double[] variances = IntStream.range(0, cell.length).mapToDouble(fit::variance).toArray();
    lines =
        IntStream.range(0, cell.length)
            .parallel()
            .mapToObj(i -> disagreement(fit.lines().get(i), variances[i]))
            .toList();
    double[] ones = new double[cell.length];
    Arrays.fill(ones, 1);
    effects = effects(ones);
    double[] likeness = likeness();
    Arrays.setAll(
        effects, i -> Math.max(effects[i], (1 + likeness[cell[i]]) / (1 - likeness[cell[i]])));
    double[] emphasis = emphasis();
    discounts = effects(emphasis);
    Arrays.setAll(discounts, i -> emphasis[i] / discounts[i]);
  }

  /** The factor, at least 1, by which a line overstates its information. */
  double at(int line) {
    return effects[line];
  }

  /** The part of a misfit with this design effect that is not noise, from 0 to 1. */
  public static double systematic(double effect) {
    return Math.max(0, 1 - NOISE_LIKE / effect);
  }

  /** The factor, at most 1, on the weight that a line would have if its errors were its own. */
  double discount(int line) {
    return discounts[line];
  }

  /**
   * The squared correlation of neighbouring lines' residuals, beyond chance, by knot interval. It
   * shows a misfit that is not noise even where many waves have taken up its pull on k.
   */
  private double[] likeness() {
    double[] sums = new double[cells];
    double[] counts = new double[cells];
    Map<SensorGroup, Projection> latest = new IdentityHashMap<>();
    for (int i = 0; i < cell.length; i++) {
      Projection line = fit.lines().get(i);
      Projection before = latest.put(line.line().group(), line);
      if (before != null
          && line.freedom() > 1
          && line.misfit().squares() * before.misfit().squares() > 0) {
        double chance = 1.0 / line.freedom();
        double likeness =
            line.residual().dot(before.residual()).norm()
                / line.misfit().squares()
                / before.misfit().squares();
        for (int c = Math.max(0, cell[i] - AVERAGED);
            c < Math.min(cells, cell[i] + AVERAGED + 1);
            c++) {
          sums[c] += (likeness - chance) / (1 - chance);
          counts[c]++;
        }
      }
    }
    Arrays.setAll(sums, c -> Math.clamp(sums[c] / (counts[c] + 1), 0, MOST_ALIKE));
    return sums;
  }

  /**
   * Where errors repeat, many poor lines do not make up for one good one, such as a resonance's.
   */
  private double[] emphasis() {
    double[] best = new double[cells];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int i = 0; i < cell.length; i++) {
      for (int c = Math.max(0, cell[i] - AVERAGED);
          c < Math.min(cells, cell[i] + AVERAGED + 1);
          c++) {
        best[c] = Math.min(best[c], fit.unexplained(i));
      }
    }
    double[] emphasis = new double[cell.length];
    Arrays.setAll(
        emphasis,
        i ->
            1
                / (1
                    + systematic(effects[i])
                        * Math.min(effects[i], fit.unexplained(i) / best[cell[i]] - 1)));
    return emphasis;
  }

  private static Disagreement disagreement(Projection line, double variance) {
    double[] energies = line.linearised().energies();
    int strongest = 0;
    for (int w = 1; w < energies.length; w++) {
      strongest = energies[w] > energies[strongest] ? w : strongest;
    }
    SensorBlocks.Say[] says =
        energies.length == 0
            ? new SensorBlocks.Say[0]
            : SensorBlocks.says(line, line.linearised().byRate().get(strongest));
    double information = Double.MIN_NORMAL;
    double pull = 0;
    for (SensorBlocks.Say say : says) {
      information += say.information();
      pull += say.pull().re();
    }
    double[] pulls = new double[says.length];
    double left = 0;
    for (int block = 0; block < says.length; block++) {
      double share = says[block].information() / information;
      pulls[block] = 2 / variance * (says[block].pull().re() - pull * share);
      left += share * (1 - share);
    }
    return new Disagreement(pulls, 2 / variance * information * left);
  }

  /** The effect at each line, when the lines are weighted by further factors. */
  private double[] effects(double[] factors) {
    double[][] pulls = new double[cells][SensorBlocks.MOST];
    double[] variances = new double[cells];
    for (int i = 0; i < cell.length; i++) {
      double[] own = lines.get(i).pulls();
      for (int block = 0; block < own.length; block++) {
        pulls[cell[i]][block] += factors[i] * own[block];
      }
      variances[cell[i]] += factors[i] * lines.get(i).variance();
    }
    double[] byCell = new double[cells];
    for (int reach : REACHES) {
      double[] local = new double[cells];
      Arrays.setAll(local, c -> persistence(pulls, variances, c, reach));
      Arrays.setAll(byCell, c -> Math.max(byCell[c], around(local, c)));
    }
    return Arrays.stream(cell).mapToDouble(c -> Math.max(1, byCell[c])).toArray();
  }

  /** The design effect of the intervals within reach of one; NaN if they hold no lines. */
  private double persistence(double[][] pulls, double[] variances, int centre, int reach) {
    int from = Math.max(0, centre - reach);
    int to = Math.min(cells, centre + reach + 1);
    double squares = 0;
    for (int block = 0; block < SensorBlocks.MOST; block++) {
      double sum = 0;
      for (int c = from; c < to; c++) {
        sum += pulls[c][block];
      }
      squares += sum * sum;
    }
    return squares / Arrays.stream(variances, from, to).sum();
  }

  private static double around(double[] values, int centre) {
    return Arrays.stream(
            values, Math.max(0, centre - AVERAGED), Math.min(values.length, centre + AVERAGED + 1))
        .filter(Double::isFinite)
        .average()
        .orElse(1);
  }
}
