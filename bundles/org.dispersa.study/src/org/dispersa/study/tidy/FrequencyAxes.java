package org.dispersa.study.tidy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;

/** Brings all channels onto one frequency axis. It never interpolates. */
final class FrequencyAxes {
  /** A step written with six digits puts a line this far off, relative to its frequency. */
  private static final double ROUNDING = 2e-5;

  /** A frequency written with few decimals is this far off, relative to the step. */
  private static final double STEP_SHARE = 0.02;

  private FrequencyAxes() {}

  static List<Channel> align(List<Channel> found, Task task) {
    List<Channel> channels = new ArrayList<>();
    Values foundAxis = found.getFirst().frequenciesHz();
    LineOrder order = new LineOrder(foundAxis, task);
    for (Channel channel : found) {
      task.checkCancelled();
      if (!channel.frequenciesHz().equals(foundAxis)) {
        foundAxis = channel.frequenciesHz();
        order = new LineOrder(foundAxis, task);
      }
      channels.add(order.apply(channel, task));
    }
    Values first = channels.getFirst().frequenciesHz();
    return channels.stream().allMatch(channel -> channel.frequenciesHz().equals(first))
        ? channels
        : overlap(channels, task);
  }

  /** The stretch that all channels cover, if they have the same lines there but for rounding. */
  private static List<Channel> overlap(List<Channel> channels, Task task) {
    double start =
        channels.stream()
            .mapToDouble(channel -> channel.frequenciesHz().first())
            .max()
            .orElseThrow();
    int[] offsets =
        channels.stream().mapToInt(channel -> nearest(channel.frequenciesHz(), start)).toArray();
    int count =
        IntStream.range(0, offsets.length)
            .map(c -> channels.get(c).frequenciesHz().size() - offsets[c])
            .min()
            .orElseThrow();
    List<Channel> cut =
        IntStream.range(0, offsets.length)
            .mapToObj(
                c ->
                    channels
                        .get(c)
                        .select(IntStream.range(offsets[c], offsets[c] + count).toArray()))
            .toList();
    Values axis = cut.getFirst().frequenciesHz();
    for (int c = 1; c < cut.size(); c++) {
      if (count < 2 || !isSameButForRounding(axis, cut.get(c).frequenciesHz())) {
        throw new InputException(
            "the channels have different frequency lines: "
                + describe(channels.getFirst())
                + ", but "
                + describe(channels.get(c))
                + ". Export them on the same lines, or use --exclude-channels");
      }
    }
    Channel shortest =
        Collections.min(
            channels, Comparator.comparingInt(channel -> channel.frequenciesHz().size()));
    int lost =
        channels.stream().mapToInt(channel -> channel.frequenciesHz().size()).max().orElseThrow()
            - count;
    if (lost > 0) {
      task.warn(
          "ranges-differ",
          "The channels cover different ranges ("
              + describe(shortest)
              + "; is its file cut short?). Only "
              + Dimension.FREQUENCY.format(axis.first())
              + " to "
              + Dimension.FREQUENCY.format(axis.last())
              + " is used, which leaves out up to "
              + Names.lines(lost)
              + ".");
    }
    if (!cut.stream().allMatch(channel -> channel.frequenciesHz().equals(axis))) {
      task.inform(
          "frequencies-rounded",
          "The channels' frequencies differ by rounding; those of the first are used for all.");
    }
    return cut.stream().map(channel -> channel.withFrequencies(axis)).toList();
  }

  private static int nearest(Values axis, double frequency) {
    int best = 0;
    while (best + 1 < axis.size()
        && Math.abs(axis.get(best + 1) - frequency) < Math.abs(axis.get(best) - frequency)) {
      best++;
    }
    return best;
  }

  private static boolean isSameButForRounding(Values a, Values b) {
    return IntStream.range(0, a.size())
        .allMatch(
            i -> {
              double step = i == 0 ? a.get(1) - a.get(0) : a.get(i) - a.get(i - 1);
              return Math.abs(a.get(i) - b.get(i))
                  <= Math.max(ROUNDING * a.get(i), STEP_SHARE * step);
            });
  }

  private static String describe(Channel channel) {
    Values axis = channel.frequenciesHz();
    return Names.of(List.of(channel))
        + " has "
        + Names.lines(axis.size())
        + " from "
        + Dimension.FREQUENCY.format(axis.first())
        + " to "
        + Dimension.FREQUENCY.format(axis.last());
  }
}
