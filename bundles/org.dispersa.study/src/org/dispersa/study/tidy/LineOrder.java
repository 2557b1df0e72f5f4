package org.dispersa.study.tidy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.study.GeneralSettings;

/** How the lines of one frequency axis become positive, ascending, distinct and within range. */
final class LineOrder {
  /** More differing repeats than this share are stacked records or a rounded axis, not retakes. */
  private static final double MOST_REPEATS = 0.1;

  /** No axis opens with a step of six decades. */
  private static final double ROUNDED_ZERO = 1e-6;

  private final int[] lines;
  private final int[] starts;
  private final Values axis;
  private final boolean unchanged;

  LineOrder(Values found, Task task) {
    double low =
        task.settings().find(GeneralSettings.MIN_FREQUENCY).orElse(Double.NEGATIVE_INFINITY);
    double high =
        task.settings().find(GeneralSettings.MAX_FREQUENCY).orElse(Double.POSITIVE_INFINITY);
    int[] asked =
        IntStream.range(0, found.size())
            .filter(i -> !(found.get(i) < low * (1 - 1e-12) || found.get(i) > high * (1 + 1e-12)))
            .toArray();
    double zero = roundedZero(found);
    int[] usable =
        Arrays.stream(asked)
            .filter(i -> found.get(i) > zero && Double.isFinite(found.get(i)))
            .toArray();
    if (usable.length == 0) {
      throw new InputException(
          asked.length == found.size()
              ? "there is no line at a positive frequency"
              : "no line is in the chosen frequency range; the lines run from "
                  + Dimension.FREQUENCY.format(found.stream().min().orElse(0))
                  + " to "
                  + Dimension.FREQUENCY.format(found.stream().max().orElse(0)));
    }
    if (asked.length - usable.length == 1
        && Arrays.stream(asked).anyMatch(i -> Math.abs(found.get(i)) <= zero)) {
      task.inform("zero-line", "The line at 0 Hz is left out: it holds no wave.");
    } else if (usable.length < asked.length) {
      task.warn(
          "lines-unusable",
          "Left out: "
              + Names.lines(asked.length - usable.length)
              + " whose frequency is zero, negative or missing.");
    }
    boolean sorted =
        IntStream.range(1, usable.length)
            .allMatch(i -> found.get(usable[i]) >= found.get(usable[i - 1]));
    if (!sorted) {
      task.inform("lines-sorted", "The frequencies did not ascend, so the lines were sorted.");
    }
    int[] order =
        sorted
            ? usable
            : Arrays.stream(usable)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> found.get(i)))
                .mapToInt(i -> i)
                .toArray();
    lines = order;
    starts =
        IntStream.range(0, order.length)
            .filter(i -> i == 0 || found.get(order[i]) != found.get(order[i - 1]))
            .toArray();
    unchanged = sorted && starts.length == found.size();
    axis = unchanged ? found : Values.generate(starts.length, i -> found.get(order[starts[i]]));
  }

  /** The size of the line nearest to 0 Hz if only rounding keeps it from there, else 0. */
  private static double roundedZero(Values found) {
    double[] least =
        found.stream()
            .map(Math::abs)
            .filter(hertz -> hertz > 0 && Double.isFinite(hertz))
            .sorted()
            .distinct()
            .limit(2)
            .toArray();
    return least.length == 2 && least[0] < ROUNDED_ZERO * least[1] ? least[0] : 0;
  }

  Channel apply(Channel channel, Task task) {
    if (unchanged) {
      return channel.withFrequencies(axis);
    }
    if (starts.length == lines.length) {
      return channel.select(lines).withFrequencies(axis);
    }
    requireRetakes(channel);
    task.warn(
        "lines-repeated",
        "Repeated frequencies: "
            + Names.lines(lines.length - starts.length)
            + " averaged with the others at the same frequency.");
    Channel merged =
        channel.select(Arrays.stream(starts).map(i -> lines[i]).toArray()).withFrequencies(axis);
    return merged.withValues(mean(channel.real()), mean(channel.imaginary()));
  }

  private int end(int group) {
    return group + 1 < starts.length ? starts[group + 1] : lines.length;
  }

  private Values mean(Values values) {
    return Values.generate(
        starts.length,
        group ->
            IntStream.range(starts[group], end(group))
                .mapToDouble(i -> values.get(lines[i]))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
  }

  private void requireRetakes(Channel channel) {
    long differing =
        IntStream.range(0, starts.length)
            .filter(
                group ->
                    IntStream.range(starts[group] + 1, end(group))
                        .anyMatch(
                            i -> differs(channel.real(), i) || differs(channel.imaginary(), i)))
            .count();
    if (differing > Math.max(2, MOST_REPEATS * starts.length)) {
      throw new InputException(
          differing
              + " of the "
              + starts.length
              + " frequencies of "
              + Names.of(List.of(channel))
              + " are repeated with other values. If several records stand one below the other,"
              + " give each its own columns or file, or add a position column; if the frequencies"
              + " were rounded, export more digits");
    }
  }

  private boolean differs(Values values, int i) {
    return Math.abs(values.get(lines[i]) - values.get(lines[i - 1])) > 0;
  }
}
