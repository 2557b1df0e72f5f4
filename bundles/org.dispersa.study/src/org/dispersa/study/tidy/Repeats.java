package org.dispersa.study.tidy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Positions;
import org.dispersa.study.Study;

/** Decides which traces repeat a channel and which are further points, and numbers the channels. */
final class Repeats {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private Repeats() {}

  /**
   * Traces repeat a channel if they agree in place, or else in name. The user's count of repeats or
   * of positions overrules that, since files that were saved point by point often look alike.
   */
  static List<Take> number(List<Take> takes, Task task) {
    List<Take> alike = number(takes, takes.stream().map(take -> "").toList());
    Optional<Integer> stated = statedSetUps(takes, channelCount(alike), task);
    boolean oneName =
        channelCount(alike) == 1 && !isPlaced(takes.getFirst().responses().getFirst());
    int setUps = stated.orElse(oneName ? takes.size() : 1);
    List<Take> numbered = setUps == 1 ? alike : number(takes, setUps(takes, setUps));
    if (stated.isEmpty() && setUps > 1) {
      task.inform(
          "takes-as-points",
          "Each of the "
              + takes.size()
              + " records is taken as a point of its own. If they repeat one, set 'repeats'.");
    }
    describe(numbered, task);
    return numbered;
  }

  /** How often the sensors or the force were set up anew, if the user's settings tell. */
  private static Optional<Integer> statedSetUps(List<Take> takes, int channels, Task task) {
    Optional<Integer> repeats = task.settings().find(GeneralSettings.REPEATS);
    if (repeats.isPresent()) {
      if (takes.size() % repeats.get() != 0) {
        throw new InputException(
            "repeats: " + takes.size() + " records cannot be split into sets of " + repeats.get());
      }
      return Optional.of(takes.size() / repeats.get());
    }
    List<Trace> first = takes.getFirst().responses();
    int groups = (int) first.stream().map(trace -> trace.placement().group()).distinct().count();
    int positions =
        task.settings()
            .find(GeneralSettings.POSITIONS)
            .map(given -> count(given, first.size() == groups))
            .orElse(0);
    int excluded =
        task.settings().find(GeneralSettings.EXCLUDE_CHANNELS).map(Values::size).orElse(0);
    if (positions == 0
        || takes.stream().anyMatch(take -> take.responses().size() != first.size())) {
      return Optional.empty();
    }
    // Positions are given for all channels, for those that are kept, or for those of one group.
    List<Integer> counts = List.of(positions * groups, positions, positions + excluded);
    if (counts.contains(channels) && (groups == 1 || channels > groups)) {
      return Optional.of(1);
    }
    boolean alike = channels == first.size();
    return counts.stream()
        .filter(count -> count % first.size() == 0 && takes.size() % (count / first.size()) == 0)
        .map(count -> count / first.size())
        .filter(setUps -> alike || !isPlaced(first.getFirst()) && byName(takes, setUps).isPresent())
        .findFirst();
  }

  /** A table that names its rows may have spare ones; it counts only for a file for each point. */
  private static int count(Positions positions, boolean onePointEach) {
    if (positions instanceof Positions.Tabulated file) {
      // The table's notes come when the channels are placed.
      Task silent = new Task(Study.GENERAL, Settings.of(List.of(), Map.of()), Progress.NONE);
      PointTable table = PointTable.read(file.file(), silent);
      return onePointEach || table.labels().isEmpty() ? table.places().size() : 0;
    }
    return ((Positions.Listed) positions).metres().size();
  }

  /** Each take's set-up: by its name if that tells, or else with repeats following each other. */
  private static List<String> setUps(List<Take> takes, int count) {
    int repeats = takes.size() / count;
    return byName(takes, count)
        .orElse(
            IntStream.range(0, takes.size())
                .mapToObj(take -> Integer.toString(take / repeats))
                .toList());
  }

  /** In names such as p3_hit2 one number counts the repeats, and the rest tells the set-up. */
  private static Optional<List<String>> byName(List<Take> takes, int count) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(fromEnd -> takes.stream().map(take -> without(take.name(), fromEnd)).toList())
        .filter(rest -> rest.stream().distinct().count() == count)
        .findFirst();
  }

  private static String without(String name, int fromEnd) {
    List<MatchResult> numbers = NUMBER.matcher(name).results().toList();
    if (numbers.size() < fromEnd) {
      return name;
    }
    MatchResult number = numbers.get(numbers.size() - fromEnd);
    return name.substring(0, number.start()) + name.substring(number.end());
  }

  private static List<Take> number(List<Take> takes, List<String> setUps) {
    boolean several = setUps.stream().distinct().count() > 1;
    Map<List<?>, Integer> numbers = new HashMap<>();
    List<Take> numbered = new ArrayList<>();
    for (int i = 0; i < takes.size(); i++) {
      Take take = takes.get(i);
      Map<Object, Integer> seen = new HashMap<>();
      List<Trace> traces = new ArrayList<>();
      for (Trace trace : take.responses()) {
        Object identity = several ? "" : identity(trace);
        List<?> key = List.of(setUps.get(i), identity, seen.merge(identity, 1, Integer::sum));
        int number = numbers.computeIfAbsent(key, unseen -> numbers.size() + 1);
        Trace named =
            several && !take.name().startsWith(trace.name())
                ? new Trace(take.name() + ": " + trace.name(), trace.size(), trace::samples)
                : trace;
        traces.add(named.withPlacement(trace.placement().withNumber(number)));
      }
      numbered.add(take.withResponses(traces));
    }
    return numbered;
  }

  private static Object identity(Trace trace) {
    Placement at = trace.placement();
    return List.of(
        isPlaced(trace) ? "" : trace.name(),
        at.position(),
        at.point(),
        at.group(),
        at.sourcePosition(),
        at.sourcePoint());
  }

  private static boolean isPlaced(Trace trace) {
    return trace.placement().position().isPresent() || trace.placement().point().isPresent();
  }

  private static int channelCount(List<Take> numbered) {
    return numbered.stream()
        .flatMap(take -> take.responses().stream())
        .mapToInt(TidyRecords::number)
        .max()
        .orElseThrow();
  }

  private static void describe(List<Take> numbered, Task task) {
    int channels = channelCount(numbered);
    int traces = numbered.stream().mapToInt(take -> take.responses().size()).sum();
    if (traces > channels) {
      List<Take> ofFirst =
          numbered.stream()
              .filter(
                  take -> take.responses().stream().anyMatch(one -> TidyRecords.number(one) == 1))
              .toList();
      task.inform(
          "repeats",
          "The "
              + numbered.size()
              + " records hold repeats of "
              + (channels == 1 ? "one channel" : channels + " channels")
              + (ofFirst.size() < numbered.size()
                  ? "; channel 1 is in " + RecordNames.of(ofFirst)
                  : "")
              + ".");
    }
  }
}
