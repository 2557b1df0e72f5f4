package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.ValueTraits;
import org.dispersa.format.csv.internal.table.Cells;
import org.dispersa.format.csv.internal.table.Table;

/** Stands a table upright that has a channel to a row, as finite-element programs export a line. */
final class Sideways {
  /** A frequency or an instant in a column's name: "@ freq=5", "t=0.1 ms" or "5 Hz". */
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)(?:@ ?(?:\\d+: )?)?(?:(?<!\\p{L})(?<axis>f|freq|frequency|t|time) ?= ?|(?=[-\\d.,e]{1,40} ?(?:[km]?hz|[mnuµμ]?s)\\b))"
              + Place.NUMBER
              + "(?: ?(?<unit>[km]?hz|rad/s|[mnuµμ]?s)\\b)?");

  private static final Pattern BARE =
      Pattern.compile("(?i)^(?:x=)?(?<axis>)" + Place.NUMBER + "(?<unit>)$");

  /** Where on the axis a column stands, the axis' name, and the rest of the column's name. */
  private record Mark(Column column, double value, String axis, String rest) {}

  private Sideways() {}

  /** The table's columns, or its rows as columns if they are the channels. */
  static List<Column> upright(Table table, List<Heading> headings, Request request) {
    List<Column> columns = new ArrayList<>();
    headings.forEach(heading -> add(columns, heading, table.columns().get(columns.size())));
    List<Mark> marks = marks(columns, MARK);
    if (!request
        .find(CsvSettings.ROWS)
        .map(CsvSettings.Rows.CHANNELS::equals)
        .orElseGet(() -> !request.has(CsvSettings.COLUMNS) && showsIt(columns, marks))) {
      return columns;
    }
    return turned(table, columns, marks.size() > 1 ? marks : marks(columns, BARE));
  }

  private static boolean showsIt(List<Column> columns, List<Mark> marks) {
    Column first = columns.getFirst();
    if (marks.size() < ValueTraits.TELLING_LINES) {
      return first.cells.hasLabels()
          && columns.size() > ValueTraits.TELLING_LINES
          && first.heading.text().isEmpty()
          && RoleWords.roleOf(first.label(0), false).isAxis();
    }
    List<Column> keys = unmarked(columns, marks);
    return keys.stream().noneMatch(key -> key.role.isAxis())
        && (keys.isEmpty()
            || keys.stream().anyMatch(key -> key.role.isKey() || key.cells.hasLabels()));
  }

  private static List<Column> unmarked(List<Column> columns, List<Mark> marks) {
    Set<Column> marked = marks.stream().map(Mark::column).collect(Collectors.toSet());
    return columns.stream()
        .filter(column -> !marked.contains(column) && !column.cells.isEmpty())
        .toList();
  }

  private static List<Mark> marks(List<Column> columns, Pattern pattern) {
    List<Mark> marks = new ArrayList<>();
    for (Column column : columns) {
      Matcher found = pattern.matcher(column.heading.text());
      if (found.find()) {
        String axis =
            Objects.toString(found.group("axis"), "")
                + " "
                + Objects.toString(found.group("unit"), "");
        marks.add(new Mark(column, Place.number(found), axis.strip(), found.replaceFirst(" ")));
      }
    }
    return marks;
  }

  private static List<Column> turned(Table table, List<Column> columns, List<Mark> marks) {
    Map<String, List<Cells>> parts = new LinkedHashMap<>();
    List<Column> keys = new ArrayList<>();
    List<Column> turned = new ArrayList<>();
    if (marks.isEmpty()) {
      columns.stream()
          .takeWhile(column -> column.cells.hasLabels() || column.role.isKey())
          .forEach(keys::add);
      parts.put(
          "",
          columns.stream()
              .skip(keys.size())
              .map(column -> column.cells)
              .filter(cells -> !cells.isEmpty())
              .toList());
    } else {
      keys.addAll(unmarked(columns, marks));
      // The corner above a column of positions is often blank.
      Layout.set(keys.stream().filter(key -> keys.size() == 1 && key.isAnonymous()), Role.POSITION);
      Map<String, List<String>> axes = new LinkedHashMap<>();
      for (Mark mark : marks) {
        parts.computeIfAbsent(mark.rest(), unseen -> new ArrayList<>()).add(mark.column().cells);
        axes.computeIfAbsent(mark.rest(), unseen -> new ArrayList<>())
            .add(mark.value() + mark.axis());
      }
      Mark first = marks.getFirst();
      if (Set.copyOf(axes.values()).size() > 1
          || marks.stream().anyMatch(mark -> !mark.axis().equals(first.axis()))) {
        throw table.refusal(
            "each row is a channel, but the names of its columns do not give one axis in one unit");
      }
      DoubleStream axis =
          marks.stream().filter(mark -> mark.rest().equals(first.rest())).mapToDouble(Mark::value);
      add(turned, Heading.of(List.of(first.axis()), 0), Cells.of(axis));
    }
    if (parts.values().stream().anyMatch(List::isEmpty)) {
      throw table.refusal("each row is a channel, but no column holds its values");
    }
    Limits.check(table.file(), (long) table.rows() * parts.size(), Limits.TRACES, "channels");
    List<Column> coordinates = Place.coordinates(keys, table);
    for (int row = 0; row < table.rows(); row++) {
      Optional<Place> place = Place.of(coordinates, row, table);
      for (Map.Entry<String, List<Cells>> part : parts.entrySet()) {
        Heading heading = Heading.of(List.of(part.getKey() + " " + Part.nameOf(keys, row)), 0);
        add(turned, heading.inRow(place, marks.isEmpty()), Cells.across(part.getValue(), row));
      }
    }
    return turned;
  }

  private static void add(List<Column> columns, Heading heading, Cells cells) {
    columns.add(new Column(columns.size(), heading, cells));
  }
}
