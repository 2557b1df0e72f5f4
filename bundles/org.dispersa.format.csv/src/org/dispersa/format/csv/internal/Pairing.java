package org.dispersa.format.csv.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.csv.internal.table.Table;

/**
 * The columns of one channel, counted from 0; −1 where there is none.
 *
 * @param first the real part, the magnitude or the whole complex value
 * @param second the imaginary part or the phase
 */
record Pairing(int frequency, int first, int second, int coherence) {
  /** Joins value columns into channels: by their names where those match, else in order. */
  static List<Pairing> of(Table table, List<Heading> headings, Task task) {
    List<int[]> pairs = new ArrayList<>();
    having(headings, Role.COMPLEX).forEach(column -> pairs.add(new int[] {column, -1}));
    pairs.addAll(
        join(
            table,
            headings,
            having(headings, Role.FIRST_HALF),
            having(headings, Role.SECOND_HALF)));
    pairs.addAll(
        join(table, headings, having(headings, Role.REAL), having(headings, Role.IMAGINARY)));
    List<Integer> magnitudes = having(headings, Role.MAGNITUDE, Role.DB);
    List<Integer> phases = having(headings, Role.PHASE);
    Set<String> known =
        pairs.stream().map(pair -> headings.get(pair[0]).key()).collect(Collectors.toSet());
    if (magnitudes.removeIf(column -> known.contains(headings.get(column).key()))
        | phases.removeIf(column -> known.contains(headings.get(column).key()))) {
      task.inform(
          "Magnitudes and phases are left out where the file also has real and imaginary parts.");
    }
    if (magnitudes.size() == 2 * phases.size()) {
      List<Integer> linear =
          magnitudes.stream()
              .filter(column -> headings.get(column).role() == Role.MAGNITUDE)
              .toList();
      if (linear.size() == phases.size() && magnitudes.retainAll(linear)) {
        task.inform("Levels in dB are left out, as the file also has the magnitudes.");
      }
    }
    pairs.addAll(join(table, headings, magnitudes, phases));
    if (pairs.isEmpty()) {
      throw noFrf(table, headings);
    }
    Limits.check(table.file(), pairs.size(), Limits.CHANNELS, "channels");
    pairs.sort(Comparator.comparingInt(pair -> pair[0]));
    Map<Integer, Integer> coherences =
        match(
            headings,
            pairs.stream().map(pair -> pair[0]).toList(),
            having(headings, Role.COHERENCE));
    if (coherences.size() < having(headings, Role.COHERENCE).size()) {
      task.warn("Coherence is left out where its column cannot be matched with one FRF.");
    }
    TreeSet<Integer> axes = new TreeSet<>(having(headings, Role.FREQUENCY));
    return pairs.stream()
        .map(
            pair ->
                new Pairing(
                    axisOf(axes, pair[0]), pair[0], pair[1], coherences.getOrDefault(pair[0], -1)))
        .toList();
  }

  /** Analysers repeat the axis before each function, so the nearest on the left is the one. */
  private static int axisOf(TreeSet<Integer> axes, int column) {
    return axes.isEmpty() ? -1 : column < axes.first() ? axes.first() : axes.headSet(column).last();
  }

  private static List<int[]> join(
      Table table, List<Heading> headings, List<Integer> firsts, List<Integer> seconds) {
    Map<Integer, Integer> matched = match(headings, firsts, seconds);
    Set<Integer> taken = new HashSet<>(matched.values());
    Optional<Integer> alone =
        Stream.concat(
                firsts.stream().filter(column -> !matched.containsKey(column)),
                seconds.stream().filter(column -> !taken.contains(column)))
            .findFirst();
    if (alone.isPresent()) {
      Heading heading = headings.get(alone.get());
      String lack =
          switch (heading.role()) {
            case REAL -> "a real part with no imaginary part, so the phase is missing";
            case IMAGINARY -> "an imaginary part with no real part, so the phase is missing";
            case PHASE -> "a phase with no magnitude";
            default -> "a magnitude with no phase";
          };
      throw new InputException(
          table.file(),
          "this is not a table of FRFs: "
              + heading.describe(alone.get())
              + " is "
              + lack
              + ". Export real and imaginary parts, or magnitude and phase; --set csv.columns says"
              + " what each column holds");
    }
    return firsts.stream().map(column -> new int[] {column, matched.get(column)}).toList();
  }

  /**
   * From columns to their partners. Those left without one go in order, unless positions differ.
   */
  private static Map<Integer, Integer> match(
      List<Heading> headings, List<Integer> firsts, List<Integer> seconds) {
    Map<String, Deque<Integer>> waiting = new HashMap<>();
    seconds.forEach(
        column ->
            waiting
                .computeIfAbsent(headings.get(column).key(), key -> new ArrayDeque<>())
                .add(column));
    Map<Integer, Integer> matched = new HashMap<>();
    List<Integer> unmatched = new ArrayList<>();
    for (int column : firsts) {
      Deque<Integer> partners =
          waiting.getOrDefault(headings.get(column).key(), new ArrayDeque<>());
      if (partners.isEmpty()) {
        unmatched.add(column);
      } else {
        matched.put(column, partners.remove());
      }
    }
    List<Integer> spare = waiting.values().stream().flatMap(Deque::stream).sorted().toList();
    for (int i = 0; spare.size() == unmatched.size() && i < spare.size(); i++) {
      if (headings.get(unmatched.get(i)).place().isEmpty()
          || headings.get(spare.get(i)).place().isEmpty()
          || headings.get(unmatched.get(i)).place().get().value()
              == headings.get(spare.get(i)).place().get().value()) {
        matched.put(unmatched.get(i), spare.get(i));
      }
    }
    return matched;
  }

  private static InputException noFrf(Table table, List<Heading> headings) {
    List<String> others =
        having(headings, Role.UNKNOWN).stream()
            .map(column -> headings.get(column).describe(column))
            .toList();
    return new InputException(
        table.file(),
        others.isEmpty()
            ? "no column holds the values of an FRF; --set csv.columns says what each column holds"
            : "this is not a table of FRFs: "
                + Phrases.list(others)
                + (others.size() == 1 ? " holds" : " hold")
                + " real numbers with no phase or imaginary part."
                + (others.size() % 2 == 0
                    ? " If the columns are pairs after all, say so with --set"
                        + " csv.values=real-imaginary, magnitude-phase or db-phase"
                    : " If some of them make pairs, say which with --set"
                        + " csv.columns=frequency,real,imaginary,skip"));
  }

  /** The columns that have one of the given roles. */
  static List<Integer> having(List<Heading> headings, Role... roles) {
    List<Role> wanted = List.of(roles);
    return IntStream.range(0, headings.size())
        .filter(column -> wanted.contains(headings.get(column).role()))
        .boxed()
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
