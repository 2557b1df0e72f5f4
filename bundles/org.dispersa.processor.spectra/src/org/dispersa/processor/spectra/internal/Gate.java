package org.dispersa.processor.spectra.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;

/**
 * The stretch of time that is used of some takes: what they share, as far as the user leaves it.
 *
 * @param length how many samples of each take lie in it
 * @param opens whether the user's gate cuts the start off
 * @param closes whether it cuts the end off
 */
record Gate(double start, double step, int length, boolean opens, boolean closes) {
  private static final int FEWEST_SAMPLES = 16;

  static Gate of(List<Take> takes, Task task) {
    Values times = takes.getFirst().times();
    double step = (times.last() - times.first()) / (times.size() - 1);
    double first = takes.stream().mapToDouble(take -> take.times().first()).max().orElseThrow();
    double last = takes.stream().mapToDouble(take -> take.times().last()).min().orElseThrow();
    double start = Math.max(first, task.settings().find(FourierProcessor.GATE_START).orElse(first));
    double end = Math.min(last, task.settings().find(FourierProcessor.GATE_END).orElse(last));
    double length = Math.floor((end - start) / step + 1e-3) + 1;
    if (length < FEWEST_SAMPLES) {
      throw new InputException(
          "the gate holds fewer than "
              + FEWEST_SAMPLES
              + " samples of "
              + takes.getFirst().name()
              + "; the records run from "
              + Dimension.TIME.format(first)
              + " to "
              + Dimension.TIME.format(last));
    }
    return new Gate(start, step, (int) length, start > first + step / 2, end < last - step / 2);
  }

  /** The index of a take's first sample in it. */
  int from(Take take) {
    long nearest = Math.round((start - take.times().first()) / step);
    return Math.clamp(nearest, 0, take.times().size() - length);
  }

  /** The part of one of a take's traces that lies in it. */
  Values cut(Take take, Values samples) {
    int from = from(take);
    return length == samples.size() ? samples : Values.generate(length, i -> samples.get(from + i));
  }

  double end() {
    return start + (length - 1) * step;
  }

  /** Ones, with half a cosine over the given share at each edge that the user has set. */
  double[] window(double taper) {
    double ramp = Math.max(taper * length, 0.5);
    return IntStream.range(0, length)
        .mapToDouble(
            i ->
                (opens ? rise((i + 0.5) / ramp) : 1)
                    * (closes ? rise((length - i - 0.5) / ramp) : 1))
        .toArray();
  }

  static double rise(double fraction) {
    return fraction >= 1 ? 1 : fraction <= 0 ? 0 : 0.5 - 0.5 * Math.cos(Math.PI * fraction);
  }
}
