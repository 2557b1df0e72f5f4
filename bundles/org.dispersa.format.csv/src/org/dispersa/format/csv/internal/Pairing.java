package org.dispersa.format.csv.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.format.common.Phrases;

/**
 * The columns of one channel.
 *
 * @param first the samples, the real part, the magnitude or the whole complex value
 * @param second the imaginary part or the phase
 */
record Pairing(
    Optional<Column> axis, Column first, Optional<Column> second, Optional<Column> coherence) {
  static final String BOTH_FORMS =
      "Magnitudes and phases are left out where the file also has real and imaginary parts.";

  /**
   * Joins value columns into channels: by their names where those match, else in order. A table
   * with no values gives its coherences, if any.
   */
  static List<Pairing> of(Layout layout) {
    Task task = layout.request.task();
    Map<Column, Column> seconds =
        join(layout, layout.with(Role.FIRST_HALF), layout.with(Role.SECOND_HALF));
    seconds.putAll(join(layout, layout.with(Role.REAL), layout.with(Role.IMAGINARY)));
    Set<List<?>> known = new HashSet<>();
    layout
        .with(Role.FIRST_HALF, Role.REAL, Role.COMPLEX)
        .forEach(first -> known.add(first.heading.key()));
    List<Column> magnitudes = new ArrayList<>(layout.with(Role.MAGNITUDE, Role.DB));
    List<Column> phases = new ArrayList<>(layout.with(Role.PHASE));
    if (magnitudes.removeIf(column -> known.contains(column.heading.key()))
        | phases.removeIf(column -> known.contains(column.heading.key()))) {
      task.inform("forms-repeated", BOTH_FORMS);
    }
    if (magnitudes.size() == 2 * phases.size()
        && magnitudes.stream().filter(column -> column.is(Role.DB)).count() == phases.size()
        && magnitudes.removeIf(column -> column.is(Role.DB))) {
      task.inform(
          "forms-repeated", "Levels in dB are left out, as the file also has the magnitudes.");
    }
    seconds.putAll(join(layout, magnitudes, phases));
    List<Column> firsts =
        layout.columns.stream()
            .filter(
                column ->
                    seconds.containsKey(column)
                        || column.is(Role.COMPLEX, Role.RESPONSE, Role.FORCE))
            .toList();
    List<Column> coherent = layout.with(Role.COHERENCE);
    if (firsts.isEmpty()) {
      requireNoOtherNumbers(layout);
    }
    Map<Column, Column> coherences = match(firsts, coherent);
    if (!firsts.isEmpty() && coherences.size() < coherent.size()) {
      task.warn(
          "coherence-left-out",
          "Coherence is left out where its column cannot be matched with one FRF.");
    }
    TreeMap<Integer, Column> axes = new TreeMap<>();
    layout.where(Role::isAxis).forEach(axis -> axes.put(axis.index, axis));
    return (firsts.isEmpty() ? coherent : firsts)
        .stream()
            .map(
                first ->
                    new Pairing(
                        axisOf(axes, first),
                        first,
                        Optional.ofNullable(seconds.get(first)),
                        Optional.ofNullable(coherences.get(first))))
            .toList();
  }

  /** Analysers repeat the axis before each function, so the nearest on the left is the one. */
  private static Optional<Column> axisOf(TreeMap<Integer, Column> axes, Column column) {
    return Stream.concat(
            axes.headMap(column.index, false).descendingMap().values().stream().limit(1),
            axes.values().stream())
        .findFirst();
  }

  private static Map<Column, Column> join(
      Layout layout, List<Column> firsts, List<Column> seconds) {
    Map<Column, Column> matched = match(firsts, seconds);
    Set<Column> taken = new HashSet<>(matched.values());
    taken.addAll(matched.keySet());
    for (Column column : Stream.concat(firsts.stream(), seconds.stream()).toList()) {
      if (!taken.contains(column)) {
        throw layout.table.refusal(
            "this is not a table of FRFs: %s is %s. Export real and imaginary parts, or magnitude and"
                + " phase; --set csv.columns says what each column holds",
            column,
            switch (column.role) {
              case REAL -> "a real part with no imaginary part, so the phase is missing";
              case IMAGINARY -> "an imaginary part with no real part, so the phase is missing";
              case PHASE -> "a phase with no magnitude";
              default -> "a magnitude with no phase";
            });
      }
    }
    return matched;
  }

  /** From columns to their partners. Those left without one go in order, unless places differ. */
  private static Map<Column, Column> match(List<Column> firsts, List<Column> seconds) {
    Map<List<?>, Deque<Column>> waiting = new HashMap<>();
    seconds.forEach(
        column ->
            waiting.computeIfAbsent(column.heading.key(), key -> new ArrayDeque<>()).add(column));
    Map<Column, Column> matched = new HashMap<>();
    for (Column column : firsts) {
      Deque<Column> partners = waiting.getOrDefault(column.heading.key(), new ArrayDeque<>());
      if (!partners.isEmpty()) {
        matched.put(column, partners.remove());
      }
    }
    Set<Column> taken = new HashSet<>(matched.values());
    List<Column> unmatched =
        firsts.stream().filter(column -> !matched.containsKey(column)).toList();
    List<Column> spare = seconds.stream().filter(column -> !taken.contains(column)).toList();
    for (int i = 0; spare.size() == unmatched.size() && i < spare.size(); i++) {
      Stream<Place> places =
          Stream.of(unmatched.get(i), spare.get(i))
              .flatMap(column -> column.heading.place().stream());
      if (places.map(Place::values).distinct().count() < 2) {
        matched.put(unmatched.get(i), spare.get(i));
      }
    }
    return matched;
  }

  private static void requireNoOtherNumbers(Layout layout) {
    List<Column> others = layout.with(Role.UNKNOWN);
    if (!others.isEmpty()) {
      throw layout.table.refusal(
          "this is not a table of FRFs: %s %s real numbers with no phase or imaginary part. If %s;"
              + " if they are time records, with --set csv.content=records",
          Phrases.list(others),
          others.size() == 1 ? "holds" : "hold",
          others.size() % 2 == 0
              ? "the columns are pairs after all, say so with --set csv.values=real-imaginary,"
                  + " magnitude-phase or db-phase"
              : "some of them make pairs, say which with --set csv.columns=frequency,real,imaginary,skip");
    }
  }
}
