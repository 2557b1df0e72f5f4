package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.format.common.Axes;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.csv.internal.table.Table;

/**
 * A position or point that a label mentions, such as {@code at 0.25 m} or {@code x=120mm y=5mm}.
 *
 * @param values one position along the structure, or up to three coordinates
 * @param unit its unit of length, or "" if it has none
 * @param rest the label without it
 */
record Place(List<Double> values, String unit, String rest) {
  /** The names of the coordinate along the structure. */
  static final String WORDS = "x|pos|position|location|loc|distance|dist|ort|abstand";

  static final String NUMBER =
      "(?<number>[-+]?(?:\\d{1,12}(?:[.,p]\\d{1,24})?|\\.\\d{1,24})(?:e[-+]?[0-2]?\\d{1,2})?)";
  private static final String UNIT = "(?<unit>" + AxisUnits.LENGTH + "|\")(?![\\p{L}\\d/^²])";
  private static final String NAME = "(?<!\\p{L})(?:" + WORDS + "|y|z)";
  private static final List<Pattern> PATTERNS =
      Stream.of(
              NAME + "[ _]?[(\\[]?" + UNIT + "[)\\]]? ?[=:] ?" + NUMBER,
              "(?:@ ?|(?<!\\p{L})at[ _]?|"
                  + NAME
                  + " ?[=:_]? ?)"
                  + NUMBER
                  + "[ _]?[(\\[]?"
                  + UNIT
                  + "[)\\]]?",
              "(?:(?<![\\p{L}\\d.,])|(?<=re|im|h|frf)(?=\\d))(?<!\\d_(?=\\d+"
                  + " ?m\\b))(?!(?<=[\\p{L}\\d])[-+])"
                  + NUMBER
                  + "[ _]?"
                  + UNIT
                  + "(?<!in(?= \\p{L}))",
              "(?:@ ?|(?<!\\p{L})at[ _](?=\\d*[.,])|(?<!\\p{L})(?:x|distance) ?= ?|^[yz]=|"
                  + NAME
                  + " ?[=:_]? ?(?=-?\\d*[.,]\\d))"
                  + NUMBER
                  + "(?<unit>)(?![\\p{L}\\d.]| ?k?hz)")
          .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
          .toList();
  private static final Pattern OF_SOURCE =
      Pattern.compile("(?i)(?:force|source|ref(?:erence)?|excitation|load)[ _:]?$");
  private static final String COORDINATE =
      "([-+]?\\d{1,12}(?:[.p]\\d{1,24})?(?:e[-+]?[0-2]?\\d{1,2})?)";
  private static final String LENGTH = " ?(" + AxisUnits.LENGTH + ")?";
  private static final List<Pattern> POINTS =
      Stream.of(
              "(?:@|(?<!\\p{L})(?:at|point:?)) ?\\(#(), ?#()(?:, ?#())?\\)"
                  + LENGTH
                  + "(?![\\p{L}/])",
              "(?<!\\p{L})x ?[=_]? ?#L[,;_ ]{1,2}y ?[=_]? ?#L(?:[,;_ ]{1,2}z ?[=_]? ?#L)?()(?![\\p{L}\\d])")
          .map(
              form ->
                  Pattern.compile(
                      "(?i)" + form.replace("#L", "#" + LENGTH).replace("#", COORDINATE)))
          .toList();
  private static final Pattern BARE = Pattern.compile(NUMBER + "(?<unit>)");

  /** The first position in a label. */
  static Optional<Place> in(String label) {
    for (Pattern pattern : POINTS) {
      Matcher found = pattern.matcher(label);
      // X1_Y2 counts the points of a grid.
      if (found.find() && found.group().matches(".*[=.pmn(].*")) {
        List<Place> coordinates = new ArrayList<>();
        for (int group = 1; group <= 5 && found.group(group) != null; group += 2) {
          String unit =
              Objects.toString(found.group(group + 1), "") + Objects.toString(found.group(7), "");
          coordinates.add(
              new Place(List.of(Decimals.parse(found.group(group).replace('p', '.'))), unit, ""));
        }
        return Optional.of(joined(coordinates, found.replaceFirst(" ")));
      }
    }
    for (Pattern pattern : PATTERNS) {
      // Of two positions, the force's is not the channel's.
      Optional<MatchResult> found =
          pattern
              .matcher(label)
              .results()
              .min(
                  Comparator.comparing(
                      match ->
                          OF_SOURCE
                              .matcher(label)
                              .region(Math.max(0, match.start() - 12), match.start())
                              .find()));
      if (found.isPresent()) {
        return found.map(
            match ->
                of(match, label.substring(0, match.start()) + " " + label.substring(match.end())));
      }
    }
    return Optional.empty();
  }

  /** A label that is nothing but a number. */
  static Optional<Place> bare(String label) {
    Matcher found = BARE.matcher(label);
    return found.matches() ? Optional.of(of(found, "")) : Optional.empty();
  }

  private static Place of(MatchResult found, String rest) {
    return new Place(List.of(number(found)), found.group("unit").replace("\"", "in"), rest);
  }

  static double number(MatchResult found) {
    return Decimals.parse(found.group("number").replaceAll("[,pP]", "."));
  }

  /** The point with the given coordinates, in the first unit that any of them has. */
  static Place joined(List<Place> coordinates, String rest) {
    String unit =
        coordinates.stream().map(Place::unit).filter(own -> !own.isEmpty()).findFirst().orElse("");
    List<Double> values = new ArrayList<>();
    for (Place one : coordinates) {
      boolean same = one.unit.isEmpty() || one.unit.equals(unit);
      one.values.forEach(
          value ->
              values.add(
                  same
                      ? value
                      : value * AxisUnits.metresPer(one.unit) / AxisUnits.metresPer(unit)));
    }
    return new Place(values, unit, rest);
  }

  /**
   * Of a table's key columns, the position along the structure, or else the coordinates in order.
   */
  static List<Column> coordinates(List<Column> keys, Table table) {
    List<Column> numeric =
        keys.stream()
            .filter(key -> key.role.isKey() && !key.is(Role.CHANNEL) && key.cells.hasNumbers())
            .toList();
    List<Column> varying = numeric.stream().filter(key -> Axes.distinct(key.values()) > 1).toList();
    List<Column> along = varying.stream().filter(key -> key.is(Role.POSITION)).toList();
    List<Column> chosen =
        !along.isEmpty() ? along : numeric.stream().filter(key -> !key.is(Role.POSITION)).toList();
    if (chosen.stream().map(key -> key.role).distinct().count() < chosen.size()) {
      throw table.refusal(
          "the position is given twice in %s. Choose the one along the structure with --set"
              + " csv.columns, and skip the other",
          Phrases.list(chosen));
    }
    return chosen.isEmpty()
        ? numeric.stream().limit(1).toList()
        : chosen.stream().sorted(Comparator.comparing(key -> key.role)).toList();
  }

  /** The place that such columns give in one row. */
  static Optional<Place> of(List<Column> coordinates, int row, Table table) {
    List<Place> places = new ArrayList<>();
    for (Column column : coordinates) {
      if (!Double.isFinite(column.cells.get(row))) {
        throw table.refusal("row %s of the numbers has no position in %s", row + 1, column);
      }
      while (coordinates.size() > 1 && places.size() < column.role.compareTo(Role.X)) {
        places.add(new Place(List.of(0.0), "", ""));
      }
      places.add(
          new Place(List.of(column.cells.get(row)), AxisUnits.lengthIn(column.heading.text()), ""));
    }
    return places.isEmpty() ? Optional.empty() : Optional.of(joined(places, ""));
  }

  /** The same place, in the given unit if it has none. */
  Place orIn(String other) {
    return unit.isEmpty() ? new Place(values, other, rest) : this;
  }

  /** A placement at this place, in metres. */
  Placement of(Placement placement, Layout layout) {
    String length = unit.isEmpty() ? layout.preamble.lengthUnit() : unit;
    double[] metres = new double[3];
    Arrays.setAll(
        metres, i -> i < values.size() ? layout.request.units().metres(values.get(i), length) : 0);
    if (!Double.isFinite(metres[0] + metres[1] + metres[2])) {
      throw layout.table.refusal("the position %s is out of range", Phrases.list(values));
    }
    return values.size() == 1
        ? placement.withPosition(metres[0])
        : placement.withPoint(new Point(metres[0], metres[1], metres[2]));
  }

  /** The name of a channel of which only the place is known; "" if that is unknown too. */
  static String name(Placement placement) {
    return placement.position().isPresent()
        ? "at " + Decimals.plain(placement.position().getAsDouble()) + " m"
        : placement.point().map(point -> "at (" + Decimals.plain(point) + ") m").orElse("");
  }
}
