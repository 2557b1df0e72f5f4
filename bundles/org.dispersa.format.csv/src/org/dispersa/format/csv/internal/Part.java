package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.csv.internal.table.Table;

/**
 * The rows of a table that were measured together: all of them, one value of a long table's keys,
 * or one of several blocks under each other.
 *
 * @param rows the rows, counted from 0; none if it is the whole table
 * @param own what the text right above its rows says; for the first part, the table's header
 */
record Part(Layout layout, int[] rows, String name, Optional<Place> place, Preamble own) {
  private static final Preamble SILENT = new Preamble(List.of());

  /** Divides a table, and refuses text among its numbers that nothing explains. */
  static List<Part> of(Layout layout) {
    Table table = layout.table;
    List<Column> keys = layout.where(Role::isKey);
    List<Integer> starts =
        !keys.isEmpty() ? List.of(0) : layout.isRecords() ? restarts(layout) : periods(layout);
    Set<String> header = new HashSet<>();
    table.header().forEach(line -> header.add(String.join("\t", table.separator().split(line))));
    table
        .breaks()
        .forEach(
            (row, text) -> {
              layout.request.task().checkCancelled();
              if (text.line() > 0
                  && row > 0
                  && Collections.binarySearch(starts, row) < 0
                  && Stream.of(text.quoted(), text.lines().getLast())
                      .noneMatch(
                          line ->
                              header.contains(String.join("\t", table.separator().split(line))))) {
                throw table.refusal(
                    text.line(),
                    "%s stands among the numbers and is not a row of them. Mend it, or choose"
                        + " the lines to read with --set csv.first-line and csv.last-line",
                    Phrases.quote(text.quoted()));
              }
            });
    if (!keys.isEmpty()) {
      return byKeys(layout, keys);
    }
    return starts.size() > 1
        ? blocks(layout, starts)
        : List.of(new Part(layout, new int[0], "", Optional.empty(), layout.preamble));
  }

  /** The rows at which a frequency axis starts to repeat itself, and the first row. */
  private static List<Integer> periods(Layout layout) {
    Values axis =
        layout.with(Role.FREQUENCY).stream().findFirst().map(Column::values).orElse(Values.of(0));
    int period =
        IntStream.range(2, axis.size())
            .filter(row -> axis.get(row) == axis.first())
            .findFirst()
            .orElse(axis.size());
    boolean repeats =
        period < axis.size()
            && axis.size() % period == 0
            && axis.get(1) != axis.first()
            && IntStream.range(period, axis.size())
                .allMatch(row -> axis.get(row) == axis.get(row - period));
    return IntStream.range(0, repeats ? axis.size() / period : 1)
        .mapToObj(block -> block * period)
        .toList();
  }

  /** The rows at which time starts again, or leaps on after a header, and the first row. */
  private static List<Integer> restarts(Layout layout) {
    Map<Integer, Table.Break> breaks = layout.table.breaks();
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (Column clock : layout.with(Role.TIME).stream().limit(1).toList()) {
      Values t = clock.values();
      for (int row = 2; row < t.size(); row++) {
        double step = t.get(row) - t.get(row - 1);
        if (step < 0 && t.get(row) <= t.get(starts.getLast() + 1)
            || Math.abs(step) > 2.5 * Math.abs(t.get(row - 1) - t.get(row - 2))
                && breaks.containsKey(row)) {
          starts.add(row++);
        }
      }
      return starts;
    }
    Optional<StatedAxis.Steps> before = layout.preamble.axis.steps;
    int last = 0;
    for (Map.Entry<Integer, Table.Break> text : breaks.entrySet()) {
      Optional<StatedAxis.Steps> steps = new Preamble(text.getValue().lines()).axis.steps;
      if (steps.isPresent() && text.getKey() > 0) {
        if (before.isEmpty() || !steps.get().continues(before.get(), text.getKey() - last)) {
          starts.add(text.getKey());
        }
        before = steps;
        last = text.getKey();
      }
    }
    return starts;
  }

  private static List<Part> blocks(Layout layout, List<Integer> starts) {
    Table table = layout.table;
    Limits.check(table.file(), starts.size(), Limits.CHANNELS, "channels");
    if (!layout.isRecords()) {
      layout
          .request
          .task()
          .warn(
              "blocks",
              "The frequencies start again every %s rows, so the %s blocks are read as separate FRFs."
                  .formatted(starts.get(1), starts.size()));
    }
    List<Heading> above = layout.columns.stream().map(column -> column.heading).toList();
    List<Part> parts = new ArrayList<>();
    for (int start : starts) {
      int end = parts.size() + 1 < starts.size() ? starts.get(parts.size() + 1) : layout.rows();
      Layout named = layout;
      Preamble own = start == 0 ? layout.preamble : SILENT;
      Table.Break text = table.breaks().get(start);
      if (text != null) {
        Header header = Header.of(text.lines(), table);
        own = header.preamble();
        if (!header.columns().equals(above)
            && header.columns().stream().anyMatch(heading -> heading.role() != Role.UNKNOWN)) {
          named =
              new Layout(
                  table,
                  new Header(header.columns(), own.after(layout.preamble), ""),
                  layout.request);
        }
      }
      parts.add(
          new Part(
              named,
              IntStream.range(start, end).toArray(),
              "block " + (parts.size() + 1),
              Optional.empty(),
              own));
    }
    return parts;
  }

  private static List<Part> byKeys(Layout layout, List<Column> keys) {
    Map<Values, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row = 0; row < layout.rows(); row++) {
      layout.request.task().checkCancelled();
      int at = row;
      Values key = Values.generate(keys.size(), i -> keys.get(i).cells.get(at) + 0.0);
      groups.computeIfAbsent(key, unseen -> IntStream.builder()).add(row);
      Limits.check(
          layout.table.file(),
          groups.size(),
          layout.isRecords() ? Limits.TRACES : Limits.CHANNELS,
          "channels");
    }
    List<Column> coordinates = Place.coordinates(keys, layout.table);
    List<Part> parts = new ArrayList<>();
    for (IntStream.Builder group : groups.values()) {
      int[] rows = group.build().toArray();
      String name = nameOf(keys, rows[0]);
      Optional<Place> place = Place.of(coordinates, rows[0], layout.table).or(() -> Place.in(name));
      parts.add(new Part(layout, rows, name, place, parts.isEmpty() ? layout.preamble : SILENT));
    }
    return parts;
  }

  /** What the key columns other than coordinates call a row. */
  static String nameOf(List<Column> keys, int row) {
    return keys.stream()
        .filter(key -> key.is(Role.CHANNEL) || !key.role.isKey() || key.cells.hasLabels())
        .map(key -> key.label(row))
        .collect(Collectors.joining(" "));
  }

  int size() {
    return rows.length == 0 ? layout.rows() : rows.length;
  }

  /** Its rows of a column's real parts. */
  Values real(Column column) {
    return rows.length == 0
        ? column.values()
        : Values.generate(rows.length, i -> column.cells.get(rows[i]));
  }

  Values imaginary(Column column) {
    return Values.generate(size(), i -> column.cells.imaginaryAt(rows.length == 0 ? i : rows[i]));
  }

  /** What its own text or else the table's header says. */
  <T> Optional<T> stated(Function<Preamble, Optional<T>> what) {
    return what.apply(own).or(() -> what.apply(layout.preamble));
  }
}
