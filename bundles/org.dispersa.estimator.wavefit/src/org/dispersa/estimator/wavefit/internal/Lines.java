package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.numerics.complex.Complex;

/**
 * Chooses the lines to fit: the strongest and most coherent in each of equal cells of log
 * frequency. Low frequencies keep every line, which they need, and resonances are always kept.
 */
final class Lines {

  /** A narrow band is given as many cells as a band of this many decades. */
  private static final double FEWEST_DECADES = 1.5;

  private final FrfSet frfs;
  private final double[] levels;
  private final double[] merit;

  /** Lines are judged with each sensor's responses divided by its gross gain. */
  Lines(FrfSet frfs, Sensors sensors, Task task) {
    this.frfs = frfs;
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
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < merit.length; ) {
      double end = axis.get(i) * ratio;
      int best = i;
      for (i++; i < merit.length && axis.get(i) < end; i++) {
        best = merit[i] > merit[best] ? i : best;
      }
      if (merit[best] > 0) {
        lines.add(line(best));
      }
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

  private Line line(int index) {
    double[] responses = responses(index, merit[index]);
    double[] levelled = Vectors.times(responses, levels);
    double energy = Vectors.dot(levelled, levelled);
    double size = Math.sqrt(energy);
    List<double[]> neighbours = new ArrayList<>();
    for (int i = index - 1; i <= index + 1; i += 2) {
      if (i >= 0 && i < merit.length) {
        neighbours.add(Vectors.times(responses(i, merit[index]), levels));
      }
    }
    int sensors = frfs.channelCount();
    double roughness =
        Math.max(0, 1 - new Span(neighbours).energyWithin(levelled) / energy)
            * sensors
            / Math.max(1, sensors - 2);
    return new Line(
        frfs.frequenciesHz().get(index),
        Vectors.times(responses, new Complex(1 / size, 0)),
        Math.log(size) + Math.log(merit[index]),
        roughness);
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
