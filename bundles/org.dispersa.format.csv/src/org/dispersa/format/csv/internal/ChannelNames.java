package org.dispersa.format.csv.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.format.common.Phrases;

/** Completes a set's channels from their names and their files': positions and directions. */
final class ChannelNames {
  /** A direction of measurement, as in 2Z-, 2:-Z, -2Z or Acc2_Z. */
  private static final Pattern DIRECTION =
      Pattern.compile(
          "(?i)(?:(?<=^|[:(\\[/ _,])([-+−])\\d{0,9}([XYZ])|(?<=^| |\\d[:_]?)([XYZ])([-+−])(?![\\d.])|(?<=\\d[ :_]?)([XYZ]))(?![\\p{L}\\d@]| ?=)");

  private ChannelNames() {}

  /** Takes positions from the files' names where each file is one point, and names the channels. */
  static void fromFiles(List<TableChannel> channels, Task task) {
    long files =
        channels.stream()
            .map(channel -> channel.layout.table.name() + channel.layout.table.file())
            .distinct()
            .count();
    boolean onePointEach = files > 1 && channels.size() == files;
    List<Place> places =
        channels.stream()
            .filter(channel -> onePointEach && !channel.isPlaced())
            .flatMap(channel -> Place.in(channel.layout.table.name()).stream())
            .toList();
    // A length that all files share, as in beam_500mm_2.csv, describes the specimen instead.
    boolean placed =
        places.size() == files && places.stream().map(Place::values).distinct().count() > 1;
    if (placed) {
      task.inform(
          "positions-from-names",
          "The positions are taken from the file names (--positions overrides them).");
    }
    Map<Part, Integer> counts = new HashMap<>();
    for (int i = 0; i < channels.size(); i++) {
      TableChannel channel = channels.get(i);
      // Records keep their columns' names, by which their repeats are known.
      boolean records = channel.layout.isRecords();
      int number = records ? counts.merge(channel.part, 1, Integer::sum) : i + 1;
      channel.name = channel.name.isEmpty() ? TableChannel.NUMBERED + number : channel.name;
      if (files > 1 && !records && !channel.isPlaced()) {
        channel.name = channel.layout.table.name() + (onePointEach ? "" : " " + channel.name);
      }
      if (placed) {
        channel.placeAt(places.get(i));
      }
    }
  }

  /** Marks the channels that point against their axis, and groups those along different axes. */
  static void orient(List<TableChannel> all, Task task) {
    List<TableChannel> channels =
        all.stream().filter(channel -> !FrfTable.isOwn(channel.layout.preamble)).toList();
    // The hyphen of 2-Z is a sign only where another channel has 2+Z.
    boolean signed =
        channels.stream()
            .flatMap(ChannelNames::labels)
            .anyMatch(Pattern.compile("\\d\\+[XYZxyz]\\b").asPredicate());
    Map<TableChannel, String> axes = new LinkedHashMap<>();
    for (TableChannel channel : channels) {
      String directions =
          labels(channel)
              .map(label -> signed ? label.replaceAll("(?<=\\d)(?=[-+][XYZxyz]\\b)", ":") : label)
              .map(
                  label ->
                      DIRECTION
                          .matcher(label)
                          .results()
                          .map(MatchResult::group)
                          .collect(Collectors.joining("/")))
              .filter(found -> !found.isEmpty())
              .findFirst()
              .orElse("");
      channel.reversed = directions.replaceAll("[^-−]", "").length() % 2 == 1;
      if (!channel.force) {
        axes.put(channel, directions.replaceAll("[-+−\\d]", "").toUpperCase(Locale.ROOT));
      }
    }
    if (!axes.containsValue("") && Set.copyOf(axes.values()).size() > 1) {
      axes.forEach((channel, axis) -> channel.placement = channel.placement.withGroup(axis));
    }
    List<String> reversed =
        channels.stream()
            .filter(channel -> channel.reversed)
            .map(channel -> channel.name)
            .distinct()
            .toList();
    if (!reversed.isEmpty()) {
      task.inform(
          "sign-changed",
          "The sign is changed where the direction is negative: " + Phrases.list(reversed) + ".");
    }
  }

  private static Stream<String> labels(TableChannel channel) {
    Stream<String> own = Stream.of(channel.part.name() + " " + channel.heading().text());
    return channel.force
        ? own
        : Stream.concat(
            own, Stream.of(channel.part.own().directions(), channel.layout.table.name()));
  }
}
