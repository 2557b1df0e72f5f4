package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dispersa.numerics.curve.SplineBasis;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.Exponents;
import org.dispersa.waves.fit.FieldFit;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The best path through a {@link MisfitMap}, by dynamic programming. It may start and end anywhere,
 * and crosses noisy stretches and blind spots. It keeps rising (or, for a backward wave, falling),
 * so it never turns down the mirror image that aliasing makes.
 */
final class RidgeTracker {
  /** The path is straight over this many knot intervals. */
  private static final int PIECE = 2;

  /** The map is scaled so that a line's best gain is about this, for the costs below. */
  private static final double BEST_GAIN = 4;

  /** The cost of a change in d ln k / d ln f, squared. */
  private static final double BEND_COST = 20;

  /** The costs at each line of an exponent that is too flat, and of one that is not the usual. */
  private static final double FLAT_COST = 5;

  private static final double PREFERENCE = 0.4;

  /** The steepest d ln k / d ln f, measured on the largest k at that frequency. */
  private static final double STEEPEST = 3;

  /** Of two aliases the longer wave is tried first: the cost of a line for each radian of k. */
  private static final double TIE_BREAK = 1e-5;

  /**
   * Where any long wave fits, the shortest is tried first: the fit can come down from it, but not
   * up.
   */
  private static final double REWARD = 0.05;

  /** Any wave longer than this fits about as well, so the path there is not followed. */
  private static final double SHORTEST_TELLING = 3;

  private final FieldFit fit;
  private final SplineBasis basis;
  private final double[] grid;
  private final double[] logGrid;
  private final float[][] gains;
  private final boolean backward;
  private final double unit;
  private final OptionalDouble usual;

  /** The best path that ends at one wavenumber of one knot. */
  private record Node(int knot, int row, double exponent, double total, @Nullable Node before) {}

  /**
   * Where the data have no say, the path leans to the {@code usual} d ln k / d ln f, if there is
   * one.
   */
  RidgeTracker(
      FieldFit fit, SplineBasis basis, MisfitMap map, boolean backward, OptionalDouble usual) {
    this.usual = usual;
    this.fit = fit;
    this.basis = basis;
    this.backward = backward;
    grid = map.grid();
    logGrid = Arrays.stream(grid).map(Math::log).toArray();
    gains = map.gains();
    double sum = 0;
    for (float[] line : gains) {
      float best = 0;
      for (float gain : line) {
        best = Math.max(best, gain);
      }
      sum += best;
    }
    unit = Math.max(1, sum / gains.length / BEST_GAIN);
  }

  /** A branch along a ridge, and what the map says that it gains. */
  record Ridge(BranchCurve branch, double gain) {}

  /** The best ridge, if any gains at all. */
  Optional<Ridge> best() {
    @Nullable Node[] nodes = new @Nullable Node[grid.length];
    Node best = new Node(0, 0, Double.NaN, 0, null);
    for (int knot = 0, from = 0; from < gains.length; knot += PIECE) {
      fit.task().checkCancelled();
      int to = from;
      while (to < gains.length && basis.at(fit.frequencyHz(to)).first() < knot + PIECE) {
        to++;
      }
      nodes = advance(nodes, knot, from, to);
      for (Node node : nodes) {
        best = node != null && node.total() > best.total() ? node : best;
      }
      from = to;
    }
    return best.total() > 0
        ? Optional.of(new Ridge(branch(best), best.total() * unit))
        : Optional.empty();
  }

  private double hertz(int knot) {
    return basis.centreHz(knot + 1);
  }

  /** Extends every path that has gained so far, and every promising start, by one piece. */
  private @Nullable Node[] advance(@Nullable Node[] nodes, int knot, int from, int to) {
    double length = PIECE * basis.step();
    double[] along =
        IntStream.range(from, to)
            .mapToDouble(i -> Math.log(fit.frequencyHz(i) / hertz(knot)) / length)
            .toArray();
    double largest =
        fit.field().waves(hertz(knot + 1)).stream()
            .mapToDouble(wave -> Math.abs(wave.rate().im()))
            .max()
            .orElse(0);
    @Nullable Node[] next = new @Nullable Node[grid.length];
    int sense = backward ? -1 : 1;
    for (int row = 0; row < grid.length; row++) {
      Node node = nodes[row];
      if (node == null && (from == to || gains[from][row] <= 0)) {
        continue;
      }
      Node start = node == null ? new Node(knot, row, Double.NaN, 0, null) : node;
      double scale = Math.max(grid[row], largest);
      double reach = STEEPEST * length * scale + 1;
      for (int end = row;
          end >= 0 && end < grid.length && Math.abs(grid[end] - grid[row]) < reach;
          end += sense) {
        double sum = 0;
        for (int i = 0; i < along.length; i++) {
          sum += gains[from + i][row + (int) Math.rint((end - row) * along[i])];
        }
        double exponent = sense * (logGrid[end] - logGrid[row]) / length;
        double bend = Double.isNaN(start.exponent()) ? 0 : exponent - start.exponent();
        double coarseness =
            (logGrid[Math.max(row, 1)] - logGrid[Math.max(row, 1) - 1]) / length / 2;
        double total =
            start.total()
                + sum / unit
                - BEND_COST * bend * bend * grid[row] / scale
                - FLAT_COST
                    * along.length
                    * Math.max(0, (backward ? 1 : Exponents.FLATTEST) - exponent - coarseness)
                - PREFERENCE * along.length * Math.abs(exponent - usual.orElse(exponent))
                + along.length * (REWARD * Math.min(logGrid[row], 2) - TIE_BREAK * grid[row]);
        Node rival = next[end];
        if (total > (rival == null ? 0 : rival.total())) {
          next[end] = new Node(knot + PIECE, end, exponent, total, start);
        }
      }
    }
    return next;
  }

  /** Joins the path's nodes, and goes straight on beyond them. */
  private BranchCurve branch(Node last) {
    List<Node> path = new ArrayList<>();
    for (Node node = last; node != null; node = node.before()) {
      path.addFirst(node);
    }
    double fromHz = Math.max(hertz(path.getFirst().knot()), fit.frequencyHz(0));
    double toHz = Math.min(hertz(last.knot()), fit.frequencyHz(gains.length - 1));
    while (path.size() > 3 && grid[path.getFirst().row()] < SHORTEST_TELLING) {
      path.removeFirst();
    }
    return BranchCurve.along(basis, f -> Math.exp(logK(path, f)), backward, fromHz, toHz);
  }

  private double logK(List<Node> path, double frequencyHz) {
    double at = Math.log(frequencyHz / hertz(path.getFirst().knot())) / basis.step() / PIECE;
    int pieces = path.size() - 1;
    int low = Math.clamp((long) Math.floor(at), 0, pieces - 1);
    // Beyond an end, the slope is that of up to three pieces.
    int from = at > pieces ? Math.max(0, pieces - 3) : low;
    int to = at < 0 ? Math.min(pieces, 3) : low + 1;
    double start = logGrid[path.get(from).row()];
    return start + (logGrid[path.get(to).row()] - start) * (at - from) / (to - from);
  }
}
