package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.numerics.complex.Complex;

/**
 * A first guess at the branch: the cheapest rising path through a map of misfit over frequency and
 * wavenumber, by dynamic programming. It crosses noisy stretches and blind spots, and never turns
 * down the mirror image that aliasing makes. The map's top and bottom rows stand for all beyond.
 */
final class Ridge {

  /** The length of a straight piece of the path, in ln f. */
  private static final double PIECE = 0.23;

  /** Beyond these values of d ln k / d ln f the path pays; beyond the outer ones it cannot go. */
  private static final double[] EXPONENTS = {0.2, 0.45, 1.05, 1.7};

  private static final double UNUSUAL_COST = 40;
  private static final double BEND_COST = 20;
  private static final double PREFERENCE = 3;
  private static final double START_COST = 200;
  private static final double REWARD = 0.05;

  private final double[] grid;
  private final double[] logGrid;
  private final double[] logF;
  private final float[][] costs;
  private final double usual;
  private final int pieces;
  private final double length;

  /** Maps the misfit; {@code usual} is the exponent to prefer where the data have no say. */
  Ridge(Layout layout, List<Line> lines, double highestK, double usual, Task task) {
    this.usual = usual;
    grid =
        DoubleStream.iterate(0.05, k -> k < highestK, k -> k + Math.min(0.03 * k, 0.9)).toArray();
    logGrid = Arrays.stream(grid).map(Math::log).toArray();
    logF = lines.stream().mapToDouble(line -> Math.log(line.frequencyHz())).toArray();
    pieces = Math.max(1, (int) Math.round((logF[logF.length - 1] - logF[0]) / PIECE));
    length = (logF[logF.length - 1] - logF[0]) / pieces;
    costs = new float[lines.size()][grid.length];
    List<double[]> data = lines.stream().map(layout::weighted).toList();
    IntStream.range(0, grid.length - 1)
        .parallel()
        .forEach(
            g -> {
              task.checkCancelled();
              map(layout, data, g);
            });
  }

  private void map(Layout layout, List<double[]> data, int g) {
    WaveField field = new WaveField(layout, new Wavenumbers(grid[g], 0, Complex.ONE));
    double ofNoise = (double) layout.positions().length / Math.max(1, field.freedom());
    // What a true wavenumber between two rows would leave: a lower misfit is only luck.
    double floor = 1e-8 + 0.005 / (1 + Math.pow(25 / grid[g], 6));
    // Where any long wave fits, prefer the shortest: the fit can come down from it, but not up.
    double reward = REWARD * Math.min(logGrid[g], 2);
    for (int i = 0; i < data.size(); i++) {
      costs[i][g] = (float) Math.log(field.misfit(data.get(i)) * ofNoise + floor) - (float) reward;
    }
  }

  /**
   * The wavenumber along the cheapest path, as a function of frequency. It starts near {@code
   * roughStart}, if the user gave one.
   */
  DoubleUnaryOperator path(OptionalDouble roughStart, Task task) {
    int[][] previous = new int[pieces][grid.length];
    double[] total = new double[grid.length];
    roughStart.ifPresent(
        k -> Arrays.setAll(total, g -> START_COST * Math.pow(logGrid[g] - Math.log(k), 2)));
    double[] exponent = new double[grid.length];
    Arrays.fill(exponent, Double.NaN);
    for (int piece = 0, from = 0; piece < pieces; piece++) {
      task.checkCancelled();
      double start = logF[0] + piece * length;
      int to = from;
      while (to < logF.length && (piece == pieces - 1 || logF[to] < start + length)) {
        to++;
      }
      double[] along = Arrays.stream(logF, from, to).map(x -> (x - start) / length).toArray();
      advance(total, exponent, previous[piece], Arrays.copyOfRange(costs, from, to), along);
      from = to;
    }
    int[] nodes = new int[pieces + 1];
    for (int g = 0; g < grid.length; g++) {
      nodes[pieces] = total[g] < total[nodes[pieces]] ? g : nodes[pieces];
    }
    for (int piece = pieces - 1; piece >= 0; piece--) {
      nodes[piece] = previous[piece][nodes[piece + 1]];
    }
    return interpolate(nodes);
  }

  /** Extends the best path to every row by one piece, overwriting totals and exponents. */
  private void advance(
      double[] total, double[] exponent, int[] previous, float[][] lines, double[] along) {
    double[] before = total.clone();
    double[] exponentBefore = exponent.clone();
    Arrays.fill(total, Double.POSITIVE_INFINITY);
    int top = grid.length - 1;
    for (int to = 0; to <= top; to++) {
      for (int from = to; from >= 0; from--) {
        double slope = (logGrid[to] - logGrid[from]) / length;
        boolean outside = to == top || from == 0;
        if (slope > EXPONENTS[3]) {
          break;
        }
        if (slope < EXPONENTS[0] && !outside && length > PIECE / 2) {
          continue;
        }
        double cost = before[from] + (outside ? 0 : penalty(slope, exponentBefore[from]));
        for (int i = 0; i < lines.length; i++) {
          cost += lines[i][from + (int) ((to - from) * along[i] + 0.5)];
        }
        if (cost < total[to]) {
          total[to] = cost;
          previous[to] = from;
          exponent[to] = outside ? Double.NaN : slope;
        }
      }
    }
  }

  private double penalty(double slope, double slopeBefore) {
    double unusual = Math.max(0, Math.max(EXPONENTS[1] - slope, slope - EXPONENTS[2]));
    double bend = Double.isNaN(slopeBefore) ? 0 : slope - slopeBefore;
    return UNUSUAL_COST * unusual + BEND_COST * bend * bend + PREFERENCE * Math.abs(slope - usual);
  }

  /** Joins the nodes that lie inside the map, and continues beyond them at the usual exponent. */
  private DoubleUnaryOperator interpolate(int[] nodes) {
    int[] inside =
        IntStream.range(0, nodes.length)
            .filter(n -> nodes[n] > 0 && nodes[n] < grid.length - 1)
            .toArray();
    int first = inside.length == 0 ? pieces : inside[0];
    int last = inside.length == 0 ? pieces : inside[inside.length - 1];
    return frequencyHz -> {
      double at = (Math.log(frequencyHz) - logF[0]) / length;
      double within = Math.clamp(at, first, last);
      int node = (int) within;
      double low = logGrid[nodes[node]];
      double high = logGrid[nodes[Math.min(node + 1, last)]];
      return Math.exp(low + (high - low) * (within - node) + usual * (at - within) * length);
    };
  }
}
