package org.dispersa.study.tidy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Phrases;

/**
 * A user's table of points: a row for each, with a position or with coordinates.
 *
 * @param labels the columns that may say which channel a row is for
 */
record PointTable(Path file, List<Placement> places, List<Labels> labels) {
  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?:(?:sensor|point|node|pos|position|coord|coordinate|global) )*(?:([xyz])|abstand|dist|distances?|locations?|offset|ort|s|)"
              + " ?(?:(?:pos|positions?|coord|coordinates?|koordinate) ?)?(?:in )?("
              + AxisUnits.LENGTH
              + ")?");
  private static final Pattern CHANNEL =
      Pattern.compile("(?:ch|chan|channel|kanal)(?: n[or]| number)?");
  private static final Pattern POINT =
      Pattern.compile(
          "(?:(?:node|point|pt|sensor|knoten|punkt|id|name|label|file)\\b ?)+(?:n[or]|number)?");
  private static final Pattern UNIT = Pattern.compile("\\b" + AxisUnits.LENGTH + "$");
  private static final Pattern LENGTH =
      Pattern.compile("(.*[\\d.])\\s*(" + AxisUnits.LENGTH + ")?");

  /** No specimen is so many metres long, but many are so many millimetres. */
  private static final double SUSPICIOUS_LENGTH = 50;

  /** One column of names or numbers. */
  record Labels(String heading, List<String> cells) {
    boolean areNumbers() {
      return cells.stream().allMatch(cell -> cell.matches("\\d+"));
    }

    /** Whether its numbers are those of the channels, rather than those in their names. */
    boolean countChannels() {
      return CHANNEL.matcher(Phrases.words(heading)).matches();
    }
  }

  /** A column of coordinates: 0 to 2 for x to z, and its unit if the heading gives one. */
  private record Column(int index, int axis, String unit) {}

  static PointTable read(Path file, Task task) {
    PointCells cells = PointCells.read(file);
    List<Column> columns = cells.heading().isEmpty() ? unnamed(cells, task) : named(cells);
    List<String> units =
        columns.stream().map(Column::unit).filter(unit -> !unit.isEmpty()).distinct().toList();
    String common =
        units.size() == 1 ? units.getFirst() : units.isEmpty() ? unitIn(cells.remarks()) : "";
    List<Placement> places = new ArrayList<>();
    DoubleSummaryStatistics bare = new DoubleSummaryStatistics();
    for (PointCells.Row row : cells.rows()) {
      double[] xyz = new double[3];
      for (Column column : columns) {
        String cell = row.cell(column.index());
        Matcher length = LENGTH.matcher(cell);
        double number = length.matches() ? cells.number(length.group(1)) : Double.NaN;
        if (!Double.isFinite(number)) {
          throw new InputException(
              file,
              row.line(),
              cell.isEmpty()
                  ? "a coordinate is missing"
                  : Phrases.quote(cell) + " is not a length");
        }
        String unit =
            Objects.requireNonNullElse(
                length.group(2), column.unit().isEmpty() ? common : column.unit());
        if (unit.isEmpty() && number != 0) {
          bare.accept(number);
        }
        xyz[column.axis()] =
            unit.isEmpty() ? number : Decimals.times(number, AxisUnits.metresPer(unit));
      }
      places.add(
          columns.size() == 1
              ? Placement.UNKNOWN.withPosition(xyz[columns.getFirst().axis()])
              : Placement.UNKNOWN.withPoint(new Point(xyz[0], xyz[1], xyz[2])));
    }
    String metres =
        "The positions in " + file.getFileName() + " have no unit and are taken as metres";
    if (bare.getMax() - bare.getMin() > SUSPICIOUS_LENGTH) {
      task.warn("position-unit", metres + ". If they are millimetres, head the column x_mm.");
    } else if (bare.getCount() > 0) {
      task.inform("position-unit", metres + ".");
    }
    return new PointTable(file, places, labels(cells, columns));
  }

  /** A remark such as "units: mm" or "Positions in mm". */
  private static String unitIn(List<String> remarks) {
    return remarks.stream()
        .map(Phrases::words)
        .flatMap(
            words ->
                UNIT.matcher(words)
                    .results()
                    .filter(unit -> !words.substring(0, unit.start()).matches(".*\\d ")))
        .map(MatchResult::group)
        .findFirst()
        .orElse("");
  }

  private static List<Column> named(PointCells cells) {
    List<Column> coordinates = new ArrayList<>();
    List<Column> distances = new ArrayList<>();
    for (int i = 0; i < cells.heading().size(); i++) {
      String words = Phrases.words(cells.heading().get(i));
      Matcher name = COORDINATE.matcher(words);
      if (name.matches() && !words.isEmpty()) {
        String axis = name.group(1);
        (axis == null ? distances : coordinates)
            .add(
                new Column(
                    i,
                    axis == null ? 0 : "xyz".indexOf(axis),
                    Objects.requireNonNullElse(name.group(2), "")));
      } else if (words.matches("[xyz] .*")) {
        throw new InputException(
            cells.file(),
            "the heading "
                + Phrases.quote(cells.heading().get(i))
                + " is not understood; write it like x_m, x_mm or x [in]");
      }
    }
    // Beside lengths with units, a bare "position" counts the points.
    if (distances.stream().anyMatch(column -> !column.unit().isEmpty())) {
      distances.removeIf(column -> column.unit().isEmpty());
    }
    List<Column> columns = coordinates.isEmpty() ? distances : coordinates;
    if (columns.isEmpty()
        || columns.stream().map(Column::axis).distinct().count() < columns.size()) {
      throw new InputException(
          cells.file(),
          "a table of positions needs one column x_m (or x_mm, x_in), and may have y_m and z_m; this one has "
              + Phrases.list(cells.heading().stream().map(Phrases::quote).toList()));
    }
    return columns;
  }

  /** With no heading, the numbers are x, y and z, after any count of the rows. */
  private static List<Column> unnamed(PointCells cells, Task task) {
    List<Integer> numeric =
        new ArrayList<>(
            IntStream.range(0, cells.width())
                .filter(i -> cells.isNumber(cells.rows().getFirst().cell(i)))
                .boxed()
                .toList());
    List<String> first = cells.column(numeric.getFirst());
    boolean whole = new Labels("", first).areNumbers() && Set.copyOf(first).size() == first.size();
    boolean othersVary =
        numeric.stream().skip(1).anyMatch(i -> Set.copyOf(cells.column(i)).size() > 1);
    boolean counts =
        whole
            && IntStream.range(1, first.size())
                .allMatch(i -> cells.number(first.get(i)) == cells.number(first.get(i - 1)) + 1);
    if (counts && othersVary) {
      numeric.removeFirst();
      task.inform(
          "position-columns",
          "The first numbers in "
              + cells.file().getFileName()
              + " are taken to count the rows, not as coordinates.");
    } else if (whole && othersVary || numeric.size() > 3) {
      numeric.clear();
    }
    if (numeric.isEmpty() || numeric.size() > 3) {
      throw new InputException(
          cells.file(),
          "it is not clear which columns are coordinates; add a heading such as node,x_mm,y_mm");
    }
    return IntStream.range(0, numeric.size())
        .mapToObj(axis -> new Column(numeric.get(axis), axis, ""))
        .toList();
  }

  /** Any text may name channels, but numbers do only under a heading that says so. */
  private static List<Labels> labels(PointCells cells, List<Column> columns) {
    List<Labels> found = new ArrayList<>();
    for (int i = 0; i < cells.width(); i++) {
      int index = i;
      Labels labels =
          new Labels(
              i < cells.heading().size() ? cells.heading().get(i) : Integer.toString(i + 1),
              cells.column(i));
      if (columns.stream().noneMatch(column -> column.index() == index)
          && (labels.areNumbers()
              ? labels.countChannels() || POINT.matcher(Phrases.words(labels.heading())).matches()
              : !labels.cells().stream().allMatch(cells::isNumber))) {
        found.add(labels);
      }
    }
    found.sort(
        Comparator.comparing(Labels::areNumbers).thenComparing(labels -> !labels.countChannels()));
    return found;
  }
}
