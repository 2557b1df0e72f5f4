package org.dispersa.estimator.fk.internal;

import java.util.Arrays;
import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.numerics.fk.FkMap;
import org.dispersa.numerics.fk.SensorArray;
import org.dispersa.numerics.fk.SpatialLine;

/**
 * Finds the strongest rising path across a map, by dynamic programming on a grid of ln k. Limiting
 * its slope is what carries it through aliasing: a mirrored ridge falls, and a shifted one rises
 * too slowly or too fast.
 */
final class RidgeTracker {
  /** The limits of d ln k / d ln f, which is 0.5 for a slender beam and 1 for a rod. */
  static final double LEAST_EXPONENT = 0.35;

  static final double GREATEST_EXPONENT = 1.4;

  private static final int STATES_PER_LOBE = 4;
  private static final double COARSEST_STEP = 0.005;

  private RidgeTracker() {}

  /** The path's wavenumber at each of these ascending lines; NaN once it has ended. */
  static double[] track(SensorArray array, List<SpatialLine> lines, double top, Task task) {
    FkMap map = new FkMap(array, lines, top);
    double lobe = 2 * Math.PI / array.length();
    double step = Math.min(lobe / STATES_PER_LOBE / top, COARSEST_STEP);
    double bottom = Math.min(lobe, top) / 8;
    double[] grid = new double[(int) (Math.log(top / bottom) / step) + 1];
    Arrays.setAll(grid, state -> bottom * Math.exp(state * step));

    int[][] cameFrom = new int[lines.size()][grid.length];
    double[] scores = new double[grid.length];
    double best = 0;
    int lastLine = -1;
    int lastState = -1;
    for (int line = 0; line < lines.size(); line++) {
      task.checkCancelled();
      int least = rise(lines, line, LEAST_EXPONENT / step);
      int most = Math.max(least, rise(lines, line, GREATEST_EXPONENT / step));
      double chance = map.meanShare(line);
      // Downwards, so that the states below still hold the scores of the line before.
      for (int state = grid.length - 1; state >= 0; state--) {
        double score = 0;
        cameFrom[line][state] = -1;
        for (int from = Math.max(0, state - most); from <= state - least; from++) {
          if (scores[from] > score) {
            score = scores[from];
            cameFrom[line][state] = from;
          }
        }
        scores[state] = score + map.share(line, grid[state]) - chance;
        if (scores[state] > best) {
          best = scores[state];
          lastLine = line;
          lastState = state;
        }
      }
    }

    double[] path = new double[lines.size()];
    Arrays.fill(path, Double.NaN);
    int line = lastLine;
    for (int state = lastState; state >= 0; state = cameFrom[line--][state]) {
      path[line] = grid[state];
    }
    // Below its start, a guess lets each line say why it shows no ridge.
    for (; line >= 0; line--) {
      path[line] =
          path[line + 1] * lines.get(line).frequencyHz() / lines.get(line + 1).frequencyHz();
    }
    return path;
  }

  /** The states climbed from the line before. Rounding the totals keeps the mean slope exact. */
  private static int rise(List<SpatialLine> lines, int line, double statesPerLogFrequency) {
    double from = Math.log(lines.get(Math.max(0, line - 1)).frequencyHz());
    double to = Math.log(lines.get(line).frequencyHz());
    return (int)
        (Math.round(to * statesPerLogFrequency) - Math.round(from * statesPerLogFrequency));
  }
}
