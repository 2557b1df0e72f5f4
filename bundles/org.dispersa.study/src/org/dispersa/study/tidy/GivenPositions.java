package org.dispersa.study.tidy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.NumberOrder;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Placement;
import org.dispersa.format.common.Phrases;
import org.dispersa.study.Positions;

/** Hands out the places that the user lists or tabulates to the channels. */
final class GivenPositions {
  private static final Pattern ONE_NUMBER = Pattern.compile("\\D*0*(\\d+)\\D*(?:/.*)?");

  private final List<Channel> channels;
  private final Predicate<Channel> used;
  private final Task task;

  private GivenPositions(List<Channel> channels, Predicate<Channel> used, Task task) {
    this.channels = channels;
    this.used = used;
    this.task = task;
  }

  /** The place of each channel; it may be unknown for one that is not used. */
  static List<Placement> of(
      Positions given, List<Channel> channels, Predicate<Channel> used, Task task) {
    GivenPositions positions = new GivenPositions(channels, used, task);
    return switch (given) {
      case Positions.Listed list ->
          positions.inOrder(
              list.metres().stream().mapToObj(Placement.UNKNOWN::withPosition).toList(), "");
      case Positions.Tabulated table -> positions.from(PointTable.read(table.file(), task));
    };
  }

  /** Places may be given for all the channels, for those that are kept, or for those of a group. */
  private List<Placement> inOrder(List<Placement> places, String where) {
    long kept = channels.stream().filter(used).count();
    Map<String, Long> groups =
        channels.stream()
            .collect(
                Collectors.groupingBy(
                    channel -> channel.placement().group(), Collectors.counting()));
    boolean all = places.size() == channels.size();
    boolean byGroup = Set.copyOf(groups.values()).equals(Set.of((long) places.size()));
    if (!all && !byGroup && places.size() != kept) {
      throw new InputException(
          places.size()
              + " positions are given"
              + where
              + " for "
              + channels.size()
              + (channels.size() == 1 ? " channel" : " channels")
              + (groups.size() > 1 ? " in " + groups.size() + " groups" : "")
              + (kept < channels.size() ? " (" + kept + " are kept)" : "")
              + "; give one for each, in the order that 'inspect' shows");
    }
    Map<String, Integer> taken = new HashMap<>();
    List<Placement> result = new ArrayList<>();
    for (Channel channel : channels) {
      String queue = byGroup ? channel.placement().group() : "";
      result.add(
          all || byGroup || used.test(channel)
              ? places.get(taken.merge(queue, 1, Integer::sum) - 1)
              : Placement.UNKNOWN);
    }
    return result;
  }

  /** A column that names the channels decides; otherwise the order of the rows does. */
  private List<Placement> from(PointTable table) {
    String where = " in " + table.file().getFileName();
    for (PointTable.Labels labels : table.labels()) {
      List<Integer> rows = rows(labels);
      List<Channel> missing =
          IntStream.range(0, rows.size())
              .filter(i -> rows.get(i) < 0)
              .mapToObj(channels::get)
              .filter(used)
              .toList();
      if (missing.isEmpty()) {
        if (IntStream.range(0, rows.size()).anyMatch(i -> rows.get(i) >= 0 && rows.get(i) != i)) {
          task.inform(
              "positions-by-name",
              "The rows"
                  + where
                  + " are matched to the channels by the column "
                  + Phrases.quote(labels.heading())
                  + ", not by their order.");
        }
        return rows.stream()
            .map(row -> row < 0 ? Placement.UNKNOWN : table.places().get(row))
            .toList();
      }
      if (!labels.areNumbers()
          && rows.stream().anyMatch(row -> row >= 0)
          && IntStream.range(0, rows.size()).anyMatch(i -> rows.get(i) >= 0 && rows.get(i) != i)) {
        throw new InputException(
            "the column "
                + Phrases.quote(labels.heading())
                + where
                + " names some channels, but not "
                + Names.of(missing));
      }
    }
    List<Placement> places = inOrder(table.places(), where);
    for (PointTable.Labels labels : table.labels()) {
      List<String> cells = labels.cells();
      if (labels.areNumbers() && !cells.equals(NumberOrder.sorted(cells, cell -> cell))) {
        task.warn(
            "positions-by-order",
            "The column "
                + Phrases.quote(labels.heading())
                + where
                + " does not match the channels, so the rows are taken in their order. Check which channel got which position.");
      }
    }
    return places;
  }

  /** Each channel's row, or −1, by the kind of name that finds the most. */
  private List<Integer> rows(PointTable.Labels labels) {
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < labels.cells().size(); row++) {
      String cell = labels.cells().get(row);
      // A label that stands twice tells no row.
      rows.merge(labels.areNumbers() ? numberIn(cell) : plain(cell), row, (first, second) -> -1);
    }
    rows.remove("");
    List<Function<Channel, String>> names =
        !labels.areNumbers()
            ? List.of(
                channel -> plain(channel.name()), channel -> plain(channel.placement().file()))
            : labels.countChannels()
                ? List.of(channel -> Integer.toString(channel.placement().number().orElseThrow()))
                : List.of(channel -> numberIn(channel.name()));
    return names.stream()
        .filter(name -> tellsApart(name))
        .map(
            name ->
                channels.stream()
                    .map(channel -> rows.getOrDefault(name.apply(channel), -1))
                    .toList())
        .max(Comparator.comparingLong(found -> found.stream().filter(row -> row >= 0).count()))
        .orElse(Collections.nCopies(channels.size(), -1));
  }

  /** H1 in every name, or one file for all, is no label of a point. */
  private boolean tellsApart(Function<Channel, String> name) {
    return channels.stream().map(name).distinct().count() > 1;
  }

  /** A name without letter case, folder or extension. */
  private static String plain(String name) {
    return name.replaceFirst("^.*[/\\\\](?=[^/\\\\]+\\.\\p{Alpha}\\w*$)", "")
        .replaceFirst("(?<=.)\\.\\p{Alpha}\\w{2,3}$", "")
        .toLowerCase(Locale.ROOT);
  }

  private static String numberIn(String name) {
    Matcher number = ONE_NUMBER.matcher(name);
    return number.matches() ? number.group(1) : "";
  }
}
