package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.api.data.Quantity;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;

/** The text above a table, read as statements such as {@code quantity: mobility}. */
final class Preamble {
  private static final int LONGEST_LINE = 100_000;
  private static final int LONGEST_TITLE = 400;
  private static final Pattern MARKER =
      Pattern.compile("^[\\s\"]{0,40}(?:[#%!]{1,80}|//|;(?= ?\\p{L}))\\s{0,200}");
  private static final Pattern STATEMENT =
      Pattern.compile("[\\s\"]{0,40}([^:=\\t,;\"]{1,60})\"?[:=\\t,;][\\s:=,;\"]*+(.*)");

  private record Statement(String key, String value) {}

  private final List<String> prose;
  private final List<Statement> statements = new ArrayList<>();

  Preamble(List<String> lines) {
    List<String> all =
        lines.stream()
            .filter(line -> line.length() < LONGEST_LINE)
            .map(Preamble::uncommented)
            .toList();
    // The name of one channel says nothing about the rest.
    prose =
        all.stream()
            .filter(
                line ->
                    line.length() < LONGEST_TITLE
                        && !line.toLowerCase(Locale.ROOT).startsWith("channel_"))
            .toList();
    for (String line : all) {
      Matcher statement = STATEMENT.matcher(line);
      if (statement.matches()) {
        String value = statement.group(2);
        int end = value.length();
        while (end > 0 && " \t,;\"".indexOf(value.charAt(end - 1)) >= 0) {
          end--;
        }
        if (end > 0) {
          statements.add(new Statement(Phrases.words(statement.group(1)), value.substring(0, end)));
        }
      }
    }
  }

  /** A line without the marks that make it a comment. */
  static String uncommented(String line) {
    Matcher marker = MARKER.matcher(line);
    return marker.find()
        ? (marker.group().contains("\"") ? "\"" : "") + line.substring(marker.end())
        : line;
  }

  /** The value of the last statement whose key, as {@link Phrases#words}, matches a pattern. */
  Optional<String> value(String keys) {
    return statement(keys).map(Statement::value);
  }

  private Optional<Statement> statement(String keys) {
    Pattern pattern = Pattern.compile(keys);
    return statements.reversed().stream()
        .filter(statement -> pattern.matcher(statement.key()).matches())
        .findFirst();
  }

  /** The values of the statements whose key is a word and a number, by that number. */
  Map<String, String> numbered(String word) {
    Map<String, String> values = new HashMap<>();
    statements.stream()
        .filter(statement -> statement.key().startsWith(word + " "))
        .forEach(
            statement ->
                values.put(statement.key().substring(word.length() + 1), statement.value()));
    return values;
  }

  /** Where the force acts. */
  Optional<Place> sourcePosition() {
    return place(
        "(?:source|force|load|excitation|drive|impact|shaker) (?:position|location|pos|x)");
  }

  /** Where the one sensor of this file stands. */
  Optional<Place> position() {
    return place("(?:sensor |response )?(?:" + Place.WORDS + ")")
        .or(
            () ->
                prose.stream()
                    .filter(line -> line.length() < 40)
                    .flatMap(line -> Place.in(line).stream())
                    .filter(
                        place ->
                            Phrases.words(place.rest())
                                .matches("(?:sensor|response|frf|point|channel)?(?: ?\\d+)?"))
                    .findFirst());
  }

  private Optional<Place> place(String keys) {
    return statement(keys + "(?: (?:in )?" + AxisUnits.LENGTH + ")?")
        .flatMap(
            statement ->
                Place.in("x=" + statement.value())
                    .filter(place -> place.rest().isBlank())
                    .map(
                        place ->
                            place.unit().isEmpty()
                                ? new Place(place.value(), AxisUnits.lengthIn(statement.key()), "")
                                : place));
  }

  /** Where the sensors stand, if one statement lists them all. */
  List<Place> positions() {
    Optional<Statement> list =
        statement("(?:sensor )?(?:positions|locations)(?: (?:in )?" + AxisUnits.LENGTH + ")?");
    if (list.isEmpty()) {
      return List.of();
    }
    String value = list.get().value().replaceAll("[\\[\\]]", "");
    String unit =
        AxisUnits.lengthIn(value).isEmpty()
            ? AxisUnits.lengthIn(list.get().key())
            : AxisUnits.lengthIn(value);
    List<Optional<Place>> places =
        Stream.of(
                value.split(
                    value.contains(";") ? ";" : value.contains("\t") ? "\t" : ", ?| (?=[-\\d.])"))
            .map(item -> Place.in("x=" + item.strip()))
            .toList();
    return places.contains(Optional.empty())
        ? List.of()
        : places.stream()
            .map(Optional::orElseThrow)
            .map(place -> place.unit().isEmpty() ? new Place(place.value(), unit, "") : place)
            .toList();
  }

  /** What it says of the frequency axis' unit; "" if nothing. */
  String axisUnit() {
    return value("(?:x|x axis|abscissa|freq|frequency) units?(?: label)?|x dimension").orElse("");
  }

  /** The unit of the values, from a statement or else from a title. */
  Optional<FrfUnit> unit() {
    return value("(?:y|y axis|ordinate|amplitude|frf|value|data) units?(?: label)?")
        .flatMap(FrfUnit::parse)
        .or(() -> value("units?").flatMap(FrfUnit::parse).filter(unit -> !"m".equals(unit.label())))
        .or(
            () ->
                prose.stream()
                    .flatMap(line -> UnitText.in(line).stream())
                    .filter(text -> text.isRatio() && !text.unit().inverted())
                    .map(UnitText::unit)
                    .findFirst());
  }

  /** The quantity, from a statement or else from the text as a whole. */
  Optional<Quantity> quantity() {
    return value("quantity|frf type|type")
        .flatMap(FrfUnit::quantityIn)
        .or(() -> FrfUnit.quantityIn(String.join(" ", prose)));
  }
}
