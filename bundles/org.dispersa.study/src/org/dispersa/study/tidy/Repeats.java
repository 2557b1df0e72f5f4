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
    int positions = task.settings().find(GeneralSettings.POSITIONS).map(Repeats::count).orElse(0);
    int excluded =
        task.settings().find(GeneralSettings.EXCLUDE_CHANNELS).map(Values::size).orElse(0);
    int width = takes.getFirst().responses().size();
    if (positions == channels || positions + excluded == channels) {
      return Optional.of(1);
    }
    return IntStream.of(positions, positions + excluded)
        .filter(count -> positions > 0 && count % width == 0 && takes.size() % (count / width) == 0)
        .filter(count -> takes.stream().allMatch(take -> take.responses().size() == width))
        .mapToObj(count -> count / width)
        .findFirst();
  }

  private static int count(Positions positions) {
    return switch (positions) {
      case Positions.Listed list -> list.metres().size();
      // The table's notes come when the channels are placed.
      case Positions.Tabulated table ->
          PointTable.read(
                  table.file(),
                  new Task(Study.GENERAL, Settings.of(List.of(), Map.of()), Progress.NONE))
              .places()
              .size();
    };
  }

  /**
   * Each take's set-up. In names such as p3_hit2 one number counts the repeats, and the rest tells
   * the set-up; otherwise repeats follow each other.
   */
  private static List<String> setUps(List<Take> takes, int count) {
    int repeats = takes.size() / count;
    for (int field = 1; repeats > 1 && field <= 3; field++) {
      int fromEnd = field;
      List<String> rest = takes.stream().map(take -> without(take.name(), fromEnd)).toList();
      if (rest.stream().distinct().count() == count) {
        return rest;
      }
    }
    return IntStream.range(0, takes.size())
        .mapToObj(take -> Integer.toString(take / repeats))
        .toList();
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
                  ? "; the first is in " + RecordNames.of(ofFirst)
                  : "")
              + ".");
    }
  }
}
