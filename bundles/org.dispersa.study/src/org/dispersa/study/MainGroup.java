package org.dispersa.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;

/** The one group of channels that an estimator gets if it cannot tell groups apart. */
final class MainGroup {
  private MainGroup() {}

  /** The indices of the group with the most channels; among equals, of the strongest. */
  static int[] channels(FrfSet frfs, Task task) {
    Map<String, List<Integer>> groups =
        IntStream.range(0, frfs.channelCount())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    c -> frfs.channel(c).placement().group(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Integer> main =
        groups.values().stream()
            .max(
                Comparator.<List<Integer>>comparingInt(List::size)
                    .thenComparingDouble(
                        group -> group.stream().mapToDouble(c -> energy(frfs.channel(c))).sum()))
            .orElseThrow();
    if (groups.size() > 1) {
      task.inform(
          "one-group",
          "This estimator takes one force position and response direction, and was given '"
              + frfs.channel(main.getFirst()).placement().group()
              + "' of the "
              + groups.size()
              + ". For another, leave these channels out.");
    }
    return main.stream().mapToInt(Integer::intValue).toArray();
  }

  private static double energy(Channel channel) {
    return channel.real().stream().map(re -> re * re).sum()
        + channel.imaginary().stream().map(im -> im * im).sum();
  }

  /** Those channels alone, with their force's position as that of the test. */
  static FrfSet select(FrfSet frfs, int[] channels) {
    OptionalDouble force = frfs.channel(channels[0]).placement().sourcePosition();
    if (channels.length == frfs.channelCount() && force.isEmpty()) {
      return frfs;
    }
    Measurement group =
        frfs.measurement().withChannels(Arrays.stream(channels).mapToObj(frfs::channel).toList());
    return new FrfSet(force.isPresent() ? group.withSourcePosition(force.getAsDouble()) : group);
  }
}
