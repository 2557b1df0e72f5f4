package org.dispersa.format.csv.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Quantity;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;

/** The text above a table, read as statements such as {@code quantity: mobility}. */
final class Preamble {
  private static final int LONGEST_LINE = 100_000;
  private static final int LONGEST_TITLE = 400;
  private static final Pattern MARKER =
      Pattern.compile("^[\\s\"]{0,40}(?:[#%!*]{1,80}|//|;(?= ?\\p{L}))\\s{0,200}");
  private static final Pattern STATEMENT =
      Pattern.compile("[\\s\"]{0,40}([^:=\\t,;\"]{1,60})\"?[:=\\t,;][\\s:=,;\"]*+(.*)");

  private static final Pattern NAME = Pattern.compile("(?i)\"?name([@_][-+.\\de]{1,40}m?):");

  private record Statement(String key, String value) {}

  private final List<String> prose;
  private final String words;
  private final Map<String, Deque<String>> names = new HashMap<>();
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
            .filter(line -> line.length() < LONGEST_TITLE && !NAME.matcher(line).lookingAt())
            .toList();
    words = prose.stream().map(Phrases::words).collect(Collectors.joining(" . "));
    for (String line : all) {
      Matcher statement = STATEMENT.matcher(line);
      if (statement.matches()) {
        String value = statement.group(2);
        int end = value.length();
        while (end > 0 && " \t,;\"".indexOf(value.charAt(end - 1)) >= 0) {
          end--;
        }
        Matcher name = NAME.matcher(line);
        if (name.lookingAt()) {
          names
              .computeIfAbsent(name.group(1).toLowerCase(Locale.ROOT), unseen -> new ArrayDeque<>())
              .add(value.substring(0, end));
        } else if (end > 0) {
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

  /** The names of channels, in order, by what follows "name" in their keys. */
  Map<String, Deque<String>> names() {
    return names;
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
    return value("(?:x|x axis|abscissa|freq|frequency) units?(?: label)?|x dimension")
        .orElseGet(() -> stated("freq\\w*", "[km]?hz|rad s"));
  }

  /** What it says of the phase's unit; "" if nothing. */
  String phaseUnit() {
    return stated("phases?(?: angles?)?", "deg(?:rees?)?|rad(?:ians?)?");
  }

  /** Whether it says that the magnitudes are in dB. */
  boolean statesDecibels() {
    return !stated("magnitudes?|amplitudes?|levels?|values?|frfs?|units?", "db").isEmpty();
  }

  /** The unit in a phrase such as "frequencies are in kHz" or "phase unit: rad"; "" if none. */
  private String stated(String subject, String units) {
    Matcher phrase =
        Pattern.compile(
                "(?<!sampling |sample |max |min |center |centre )\\b(?:"
                    + subject
                    + ")(?: units?| axis| is| are| given| in){0,4} ("
                    + units
                    + ")\\b(?! \\d)")
            .matcher(words);
    return phrase.find() ? phrase.group(1) : "";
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
  Optional<Quantity> quantity(Task task) {
    Optional<Quantity> stated = value("quantity|frf type").flatMap(FrfUnit::quantityIn);
    Optional<Quantity> mentioned =
        stated.isPresent() ? Optional.empty() : FrfUnit.quantityIn(words);
    mentioned.ifPresent(
        quantity ->
            task.inform(
                "The text above the table speaks of "
                    + quantity.id()
                    + " (--quantity overrides that)."));
    return stated.or(() -> mentioned);
  }
}
