package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.csv.internal.table.Column;
import org.dispersa.format.csv.internal.table.Table;

/**
 * The rows of a table that belong to one point: all of them, one value of a long table's keys, or
 * one of several blocks under each other.
 *
 * @param rows the rows, counted from 0; none if it is the whole table
 * @param header the text above a later block; none for any other part
 */
record Part(int[] rows, String name, OptionalDouble position, List<String> header) {
  private static final Part WHOLE = new Part(new int[0], "", OptionalDouble.empty(), List.of());

  /** Divides a table, and refuses text among its numbers that nothing explains. */
  static List<Part> of(Table table, List<Heading> headings, UnitSettings units, Task task) {
    List<Integer> keys = Pairing.having(headings, Role.POSITION, Role.CHANNEL);
    List<Integer> axes = Pairing.having(headings, Role.FREQUENCY);
    int period =
        keys.isEmpty() && !axes.isEmpty()
            ? period(table.columns().get(axes.getFirst()).real())
            : table.rows();
    Set<List<String>> header =
        table.breaks().isEmpty()
            ? Set.of()
            : table.header().stream().map(table.separator()::split).collect(Collectors.toSet());
    table
        .breaks()
        .forEach(
            (row, text) -> {
              task.checkCancelled();
              if (text.line() > 0
                  && row % period != 0
                  && !header.contains(table.separator().split(text.quoted()))) {
                throw new InputException(
                    table.file(),
                    text.line(),
                    Phrases.quote(text.quoted())
                        + " stands among the numbers and is not a row of them. Mend it, or choose"
                        + " the lines to read with --set csv.first-line and csv.last-line");
              }
            });
    if (!keys.isEmpty()) {
      return byKeys(table, headings, keys, units, task);
    }
    if (period == table.rows()) {
      return List.of(WHOLE);
    }
    int blocks = table.rows() / period;
    Limits.check(table.file(), blocks, Limits.CHANNELS, "channels");
    task.warn(
        "The frequencies start again every "
            + period
            + " rows, so the "
            + blocks
            + " blocks are read as separate FRFs.");
    return IntStream.range(0, blocks)
        .mapToObj(
            block ->
                new Part(
                    IntStream.range(block * period, (block + 1) * period).toArray(),
                    "block " + (block + 1),
                    OptionalDouble.empty(),
                    table
                        .breaks()
                        .getOrDefault(block * period, new Table.Break(List.of(), 0, ""))
                        .lines()))
        .toList();
  }

  /** After how many rows the axis repeats itself; its whole length if it does not. */
  private static int period(Values axis) {
    int period =
        IntStream.range(2, axis.size())
            .filter(row -> axis.get(row) == axis.first())
            .findFirst()
            .orElse(axis.size());
    boolean repeats =
        axis.size() % period == 0
            && IntStream.range(period, axis.size())
                .allMatch(row -> axis.get(row) == axis.get(row - period));
    return repeats && period < axis.size() && axis.get(1) != axis.first() ? period : axis.size();
  }

  private static List<Part> byKeys(
      Table table, List<Heading> headings, List<Integer> keys, UnitSettings units, Task task) {
    List<Integer> coordinates = Pairing.having(headings, Role.POSITION);
    List<Integer> varying =
        coordinates.stream()
            .filter(column -> Axes.distinct(table.columns().get(column).real()) > 1)
            .toList();
    if (varying.size() > 1) {
      throw new InputException(
          table.file(),
          "the position changes in both "
              + headings.get(varying.get(0)).describe(varying.get(0))
              + " and "
              + headings.get(varying.get(1)).describe(varying.get(1))
              + ". Choose the one along the structure with --set csv.columns, and skip the other");
    }
    int along =
        !varying.isEmpty()
            ? varying.getFirst()
            : !coordinates.isEmpty() ? coordinates.getFirst() : -1;
    Map<Values, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      task.checkCancelled();
      int at = row;
      Values key =
          Values.generate(keys.size(), i -> table.columns().get(keys.get(i)).real().get(at) + 0.0);
      groups.computeIfAbsent(key, unseen -> IntStream.builder()).add(row);
      Limits.check(table.file(), groups.size(), Limits.CHANNELS, "channels");
    }
    List<Part> parts = new ArrayList<>();
    for (IntStream.Builder group : groups.values()) {
      int[] rows = group.build().toArray();
      String name =
          Pairing.having(headings, Role.CHANNEL).stream()
              .map(column -> label(table.columns().get(column), headings.get(column), rows[0]))
              .collect(Collectors.joining(" "));
      OptionalDouble position =
          along < 0
              ? Place.in(name)
                  .map(place -> OptionalDouble.of(place.metres(units)))
                  .orElse(OptionalDouble.empty())
              : OptionalDouble.of(position(table, along, headings.get(along), rows[0], units));
      parts.add(new Part(rows, name, position, List.of()));
    }
    return parts;
  }

  private static double position(
      Table table, int index, Heading heading, int row, UnitSettings units) {
    double value = table.columns().get(index).real().get(row);
    if (!Double.isFinite(value)) {
      throw new InputException(
          table.file(),
          "row " + (row + 1) + " of the numbers has no position in " + heading.describe(index));
    }
    return units.metres(value, AxisUnits.lengthIn(heading.text()));
  }

  private static String label(Column column, Heading heading, int row) {
    double value = column.real().get(row);
    return Phrases.printable(
        !column.labels().isEmpty()
            ? column.labels().get((int) value)
            : heading.text() + " " + (Double.isFinite(value) ? Decimals.plain(value) : "?"));
  }

  Column select(Column column) {
    return rows.length == 0 ? column : column.select(rows);
  }
}
