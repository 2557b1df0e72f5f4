package org.dispersa.study.tidy;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;

/** Leaves out dead channels and lines with missing values, from channels on one axis. */
final class Gaps {
  /** A channel that alone lacks more than this share of the lines goes, so that the lines stay. */
  private static final double MOST_MISSING = 0.2;

  private Gaps() {}

  static List<Channel> close(List<Channel> all, Task task) {
    List<Channel> dead = all.stream().filter(Gaps::isDead).toList();
    if (dead.size() == all.size()) {
      throw new InputException("there is no signal: all values are zero, constant or missing");
    }
    List<Channel> channels = without(all, dead, "no signal (all zero, constant or missing)", task);

    int lines = channels.getFirst().real().size();
    Map<Channel, BitSet> missing = new HashMap<>();
    channels.forEach(channel -> missing.put(channel, missing(channel)));
    int fewest = missing.values().stream().mapToInt(BitSet::cardinality).min().orElseThrow();
    List<Channel> patchy =
        channels.stream()
            .filter(channel -> missing.get(channel).cardinality() - fewest > MOST_MISSING * lines)
            .toList();
    channels =
        without(
            channels,
            patchy,
            "more than " + Dimension.RATIO.format(MOST_MISSING) + " of the values are missing",
            task);

    BitSet gaps = new BitSet();
    channels.forEach(channel -> gaps.or(missing.get(channel)));
    List<Channel> affected =
        channels.stream().filter(channel -> !missing.get(channel).isEmpty()).toList();
    Values axis = channels.getFirst().frequenciesHz();
    warn(gaps, axis, "with an empty, NaN or infinite value in " + Names.of(affected), task);
    BitSet silent = silent(channels);
    warn(silent, axis, "at which every channel is zero", task);
    gaps.or(silent);
    if (lines - gaps.cardinality() < 2) {
      throw new InputException("fewer than two lines have a value in every channel");
    }
    if (!gaps.isEmpty()) {
      int[] kept = IntStream.range(0, lines).filter(line -> !gaps.get(line)).toArray();
      Values keptAxis = axis.select(kept);
      channels =
          channels.stream().map(channel -> channel.select(kept).withFrequencies(keptAxis)).toList();
    }
    return channels.stream().map(channel -> withSoundCoherence(channel, task)).toList();
  }

  private static List<Channel> without(
      List<Channel> channels, List<Channel> unusable, String reason, Task task) {
    if (!unusable.isEmpty()) {
      task.warn("channels-unusable", "Left out " + Names.of(unusable) + ": " + reason + ".");
    }
    return channels.stream().filter(channel -> !unusable.contains(channel)).toList();
  }

  private static void warn(BitSet lines, Values axis, String which, Task task) {
    if (!lines.isEmpty()) {
      task.warn(
          "lines-unusable",
          "Left out "
              + Names.lines(lines.cardinality())
              + " "
              + which
              + ", the first at "
              + Dimension.FREQUENCY.format(axis.get(lines.nextSetBit(0)))
              + ".");
    }
  }

  private static boolean isDead(Channel channel) {
    return channel.real().size() > 1
        && isConstant(channel.real())
        && isConstant(channel.imaginary());
  }

  private static boolean isConstant(Values values) {
    double first = values.stream().filter(Double::isFinite).findFirst().orElse(0);
    return values.stream().allMatch(value -> value == first || !Double.isFinite(value));
  }

  private static BitSet missing(Channel channel) {
    BitSet missing = new BitSet();
    Values real = channel.real();
    Values imaginary = channel.imaginary();
    for (int line = 0; line < real.size(); line++) {
      if (!Double.isFinite(real.get(line)) || !Double.isFinite(imaginary.get(line))) {
        missing.set(line);
      }
    }
    return missing;
  }

  private static BitSet silent(List<Channel> channels) {
    BitSet silent = new BitSet();
    silent.set(0, channels.getFirst().real().size());
    for (Channel channel : channels) {
      for (int line = silent.nextSetBit(0); line >= 0; line = silent.nextSetBit(line + 1)) {
        silent.set(line, channel.real().get(line) == 0 && channel.imaginary().get(line) == 0);
      }
    }
    return silent;
  }

  private static Channel withSoundCoherence(Channel channel, Task task) {
    Values coherence = channel.coherence().orElse(Values.EMPTY);
    if (coherence.stream().allMatch(value -> value >= 0 && value <= 1)) {
      return channel;
    }
    if (!coherence.stream().allMatch(value -> value >= 0 && value <= 1.001)) {
      task.warn(
          "coherence-range",
          "Some coherence values are missing or outside 0 to 1; they are taken as 0 or as the"
              + " nearer limit.");
    }
    return channel.withCoherence(
        Values.generate(
            coherence.size(),
            line -> coherence.get(line) > 0 ? Math.min(coherence.get(line), 1) : 0));
  }
}
