package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispersa.api.Task;

/**
 * Tracks the ratio of the near field's wavenumber to the travelling wave's, given the latter. Above
 * a thick beam's second cut-on the near field travels too, and the misfit then has many minima.
 */
final class NearFieldSearch {
  private static final int LINES = 40;
  private static final int MOST_TRAVELLING = 100;

  /** The highest wavenumber of a second travelling wave, as a share of the first's. */
  private static final double HIGHEST_SHARE = 0.7;

  private static final double CHANGE_COST = 4;
  private static final double FLOOR = 1e-4;

  private NearFieldSearch() {}

  /** The survey's branch, with the ratio along the cheapest path over its upper lines. */
  static Branch of(Survey survey, Task task) {
    Branch branch = survey.branch();
    double top = survey.lines().getLast().frequencyHz();
    List<Line> lines =
        Lines.thin(
            survey.lines().stream().filter(line -> line.frequencyHz() > top / 10).toList(), LINES);
    double step = Math.clamp(1.5 / branch.at(top).k(), HIGHEST_SHARE / MOST_TRAVELLING, 0.1);
    double[] ratios =
        DoubleStream.concat(
                DoubleStream.iterate(step, s -> s < HIGHEST_SHARE, s -> s + step).map(s -> -s * s),
                DoubleStream.of(1e-4, 0.002, 0.01, 0.03, 0.06, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1))
            .toArray();
    List<double[]> costs =
        lines.parallelStream().map(line -> costs(survey, line, ratios, task)).toList();
    double[] logF = lines.stream().mapToDouble(line -> Math.log(line.frequencyHz())).toArray();
    double[] path = cheapest(costs, ratios, logF);
    return branch.with(
        Branch.RATIO,
        f -> {
          int next = -1 - Arrays.binarySearch(logF, Math.log(f));
          if (next == 0) {
            return 1 + (path[0] - 1) * f / lines.getFirst().frequencyHz();
          }
          next = next < 0 ? -1 - next : next;
          if (next == 0 || next == path.length) {
            return path[Math.max(0, next - 1)];
          }
          double share = (Math.log(f) - logF[next - 1]) / (logF[next] - logF[next - 1]);
          return path[next - 1] + share * (path[next] - path[next - 1]);
        });
  }

  private static double[] costs(Survey survey, Line line, double[] ratios, Task task) {
    task.checkCancelled();
    Wavenumbers at = survey.branch().at(line.frequencyHz());
    double[] data = survey.layout().weighted(line);
    return Arrays.stream(ratios)
        .map(
            ratio ->
                Math.log(FLOOR + new WaveField(survey.layout(), at.withRatio(ratio)).misfit(data)))
        .toArray();
  }

  private static double[] cheapest(List<double[]> costs, double[] ratios, double[] logF) {
    int[][] previous = new int[logF.length][ratios.length];
    double[] total = costs.getFirst().clone();
    for (int i = 1; i < logF.length; i++) {
      double[] before = total.clone();
      double price = CHANGE_COST / (logF[i] - logF[i - 1]);
      for (int to = 0; to < ratios.length; to++) {
        total[to] = Double.POSITIVE_INFINITY;
        for (int from = 0; from < ratios.length; from++) {
          double change = ratios[to] - ratios[from];
          double cost = before[from] + price * change * change + costs.get(i)[to];
          if (cost < total[to]) {
            total[to] = cost;
            previous[i][to] = from;
          }
        }
      }
    }
    int at = IntStream.range(0, ratios.length).reduce(0, (a, b) -> total[b] < total[a] ? b : a);
    double[] path = new double[logF.length];
    for (int i = logF.length - 1; i >= 0; i--) {
      path[i] = ratios[at];
      at = previous[i][at];
    }
    return path;
  }
}
