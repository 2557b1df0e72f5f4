package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;

/**
 * Chooses the lines to fit: the strongest and most coherent in each of equal cells of log
 * frequency. Low frequencies keep every line, which they need, and resonances are always kept.
 */
final class Lines {

  /** A narrow band is given as many cells as a band of this many decades. */
  private static final double FEWEST_DECADES = 1.5;

  private static final int MOST_VALUES = 1_000_000;

  /** The kind of noise is judged from this many chosen lines to either side. */
  private static final int NEARBY = 15;

  private final Task task;
  private final FrfSet frfs;
  private final double[] levels;
  private final double[] merit;

  /** Lines are judged with each sensor's responses divided by its gross gain. */
  Lines(FrfSet frfs, Sensors sensors, Task task) {
    this.frfs = frfs;
    this.task = task;
    levels = Arrays.stream(sensors.scale()).map(scale -> 1 / Math.abs(scale)).toArray();
    merit = new double[frfs.lineCount()];
    for (int j = 0; j < levels.length; j++) {
      Channel channel = frfs.channel(j);
      task.checkCancelled();
      Values real = channel.real();
      Values imaginary = channel.imaginary();
      double[] coherence = channel.coherence().orElse(Values.EMPTY).toArray();
      for (int i = 0; i < merit.length; i++) {
        double trust = i < coherence.length && coherence[i] >= 0 ? coherence[i] : 1;
        merit[i] +=
            trust * trust * levels[j] * (Math.abs(real.get(i)) + Math.abs(imaginary.get(i)));
      }
    }
  }

  /** The chosen lines, in rising order. One where no sensor responds is never chosen. */
  List<Line> perDecade(double cells) {
    Values axis = frfs.frequenciesHz();
    double decades = Math.log10(axis.last() / axis.first());
    double ratio = Math.pow(10, Math.min(1, decades / FEWEST_DECADES) / cells);
    List<Integer> chosen = new ArrayList<>();
    for (int i = 0; i < merit.length; ) {
      double end = axis.get(i) * ratio;
      int best = i;
      for (i++; i < merit.length && axis.get(i) < end; i++) {
        best = merit[i] > merit[best] ? i : best;
      }
      if (merit[best] > 0) {
        chosen.add(best);
      }
    }
    // Thinned first, so that very many sensors do not fill the memory.
    chosen = thin(chosen, MOST_VALUES / frfs.channelCount(), index -> merit[index]);
    List<Scatter> scatters = chosen.stream().map(this::scatter).toList();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      task.checkCancelled();
      List<Scatter> nearby =
          scatters.subList(Math.max(0, i - NEARBY), Math.min(chosen.size(), i + NEARBY + 1));
      lines.add(line(chosen.get(i), scatters.get(i), nearby));
    }
    return lines;
  }

  /** At most {@code count} of some lines: the strongest of each run of neighbours. */
  static List<Line> thin(List<Line> lines, int count) {
    return thin(lines, count, Line::logSize);
  }

  /** At most {@code count} of some items: the best of each run of neighbours. */
  static <T> List<T> thin(List<T> lines, int count, ToDoubleFunction<T> merit) {
    int runs = Math.min(count, lines.size());
    List<T> thinned = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      List<T> part = lines.subList(run * lines.size() / runs, (run + 1) * lines.size() / runs);
      thinned.add(
          part.stream()
              .reduce(
                  part.getFirst(),
                  (a, b) -> merit.applyAsDouble(b) > merit.applyAsDouble(a) ? b : a));
    }
    return thinned;
  }

  private Scatter scatter(int index) {
    List<double[]> neighbours = new ArrayList<>();
    for (int i = index - 1; i <= index + 1; i += 2) {
      if (i >= 0 && i < merit.length) {
        neighbours.add(Vectors.times(responses(i, merit[index]), levels));
      }
    }
    return Scatter.of(Vectors.times(responses(index, merit[index]), levels), neighbours);
  }

  private Line line(int index, Scatter scatter, List<Scatter> nearby) {
    double[] levelled = Vectors.times(responses(index, merit[index]), levels);
    double size = Math.sqrt(Vectors.dot(levelled, levelled)) * merit[index];
    return new Line(
        frfs.frequenciesHz().get(index),
        responses(index, size),
        scatter.weights(nearby),
        Math.log(size),
        scatter.share());
  }

  private double[] responses(int index, double divisor) {
    double[] responses = new double[2 * frfs.channelCount()];
    for (int j = 0; j < frfs.channelCount(); j++) {
      responses[2 * j] = frfs.channel(j).real().get(index) / divisor;
      responses[2 * j + 1] = frfs.channel(j).imaginary().get(index) / divisor;
    }
    return responses;
  }
}
