package org.dispersa.processor.spectra.internal;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;

/** One response in one take. A channel has one for each repeat. */
record ChannelReading(Take take, Trace trace) {
  /** How many readings stand for all, where windows and blocks are chosen. */
  private static final int PROBES = 7;

  /** The samples that are worked on at once. */
  private static final int BATCH = 1 << 21;

  /** The readings of each channel, in the order of their numbers. */
  static List<List<ChannelReading>> byChannel(List<Take> takes) {
    return List.copyOf(
        all(takes).stream()
            .collect(
                Collectors.groupingBy(ChannelReading::number, TreeMap::new, Collectors.toList()))
            .values());
  }

  static List<ChannelReading> all(List<Take> takes) {
    return takes.stream()
        .flatMap(take -> take.responses().stream().map(trace -> new ChannelReading(take, trace)))
        .toList();
  }

  /** A few readings, spread evenly over all. */
  static List<ChannelReading> probes(List<Take> takes) {
    return probes(takes, PROBES);
  }

  static List<ChannelReading> probes(List<Take> takes, int most) {
    List<ChannelReading> all = all(takes);
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
        .toList();
  }

  /** Works on a few items of so many samples at a time, and hands the results over in order. */
  static <I, R> void stream(List<I> items, int samples, Function<I, R> work, Consumer<R> sink) {
    int batch = Math.max(1, BATCH / samples);
    for (int from = 0; from < items.size(); from += batch) {
      items.subList(from, Math.min(items.size(), from + batch)).parallelStream()
          .map(work)
          .toList()
          .forEach(sink);
    }
  }

  int number() {
    return trace.placement().number().orElseThrow();
  }
}
