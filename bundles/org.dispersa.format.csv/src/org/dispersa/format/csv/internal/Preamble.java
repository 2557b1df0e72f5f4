package org.dispersa.format.csv.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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

  private static final Pattern NAME =
      Pattern.compile("(?i)\"?((?:name|group|force_at|xyz)[@_][-+.\\de]{1,40}m?):");

  /** A key, as {@link Phrases#words}, and its value. */
  record Statement(String key, String value) {
    static Optional<Statement> in(String line) {
      Matcher found = STATEMENT.matcher(line);
      return found.matches()
          ? Optional.of(new Statement(Phrases.words(found.group(1)), trimmed(found.group(2))))
          : Optional.empty();
    }

    private static String trimmed(String value) {
      int end = value.length();
      while (end > 0 && " \t,;\"".indexOf(value.charAt(end - 1)) >= 0) {
        end--;
      }
      return value.substring(0, end);
    }
  }

  final StatedAxis axis;
  private final List<String> lines;
  private final List<String> prose;
  private final List<UnitText> mentions;
  private final String words;
  private final Map<String, Deque<String>> names = new HashMap<>();
  private final Map<String, Optional<Statement>> answers = new ConcurrentHashMap<>();
  private final List<Statement> statements = new ArrayList<>();

  Preamble(List<String> lines) {
    this.lines = lines;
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
    mentions =
        prose.stream().map(UnitText::in).filter(text -> text.isRatio() || text.decibels()).toList();
    for (String line : all) {
      Optional<Statement> statement = Statement.in(line);
      Matcher name = NAME.matcher(line);
      if (statement.isPresent() && name.lookingAt()) {
        names
            .computeIfAbsent(name.group(1).toLowerCase(Locale.ROOT), unseen -> new ArrayDeque<>())
            .add(statement.get().value());
      } else {
        statement.filter(one -> !one.value().isEmpty()).ifPresent(statements::add);
      }
    }
    axis = new StatedAxis(this);
  }

  /** A line without the marks that make it a comment. */
  static String uncommented(String line) {
    Matcher marker = MARKER.matcher(line);
    return marker.find()
        ? (marker.group().contains("\"") ? "\"" : "") + line.substring(marker.end())
        : line;
  }

  /** This text as the sequel of another. */
  Preamble after(Preamble earlier) {
    return new Preamble(Stream.concat(earlier.lines.stream(), lines.stream()).toList());
  }

  /** All of it, as {@link Phrases#words}. */
  String words() {
    return words;
  }

  /** The value of the last statement whose key, as {@link Phrases#words}, matches a pattern. */
  Optional<String> value(String keys) {
    return statement(keys).map(Statement::value);
  }

  /** A table's channels all ask the same, so the answers are kept. */
  Optional<Statement> statement(String keys) {
    return answers.computeIfAbsent(
        keys,
        unseen -> {
          Pattern pattern = Pattern.compile(keys);
          return statements.reversed().stream()
              .filter(one -> pattern.matcher(one.key()).matches())
              .findFirst();
        });
  }

  /** What an FRF table says of single channels, in order, by keys such as name@0.5m. */
  Map<String, Deque<String>> names() {
    return names;
  }

  /** Where the force acts. */
  Optional<Place> sourcePosition() {
    return place(
        "(?:source|force|load|excitation|drive|impact|shaker) (?:position|location|pos|x)");
  }

  /** Where the one sensor of this file stands. */
  private Optional<Place> position() {
    List<Place> coordinates =
        Stream.of("x", "y", "z")
            .map(this::place)
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    return coordinates.size() > 1
        ? Optional.of(Place.joined(coordinates, ""))
        : place("(?:sensor |response )?(?:" + Place.WORDS + "|coordinates)")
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
                Stream.of(
                        "x=" + statement.value(),
                        statement.value().replaceFirst("^\\(?([^)]*\\d)\\)?", "@($1)"))
                    .flatMap(label -> Place.in(label).stream())
                    .filter(place -> place.rest().isBlank())
                    .findFirst()
                    .map(place -> place.orIn(AxisUnits.lengthIn(statement.key()))));
  }

  /** Where so many sensors stand, if one statement lists them all; else nothing. */
  List<Place> positions(long count) {
    Optional<Statement> list =
        statement("(?:sensor )?(?:positions|locations)(?: (?:in )?" + AxisUnits.LENGTH + ")?");
    if (count == 1 || list.isEmpty()) {
      return count == 1 ? position().stream().toList() : List.of();
    }
    String value = list.get().value().replaceAll("[\\[\\]]", "");
    String unit =
        AxisUnits.lengthIn(AxisUnits.lengthIn(value).isEmpty() ? list.get().key() : value);
    String[] items =
        value.split(value.contains(";") ? ";" : value.contains("\t") ? "\t" : ", ?| (?=[-\\d.])");
    List<Place> places =
        Stream.of(items)
            .flatMap(item -> Place.in("x=" + item.strip()).stream())
            .map(place -> place.orIn(unit))
            .toList();
    return items.length == count && places.size() == count ? places : List.of();
  }

  /** The unit of positions that have none of their own; "" if it gives none. */
  String lengthUnit() {
    return AxisUnits.lengthIn("x " + value("(?:length|position) units?").orElse(""));
  }

  /** The points and directions that it gives for the response and the reference. */
  String directions() {
    return Stream.of("(?:response|resp|sensor)?", "(?:reference|ref)")
        .flatMap(side -> value(side + " ?(?:dof|dir|direction|point)(?: id| name)?").stream())
        .collect(Collectors.joining(" "));
  }

  /** Whether it says that the phase is a lag. */
  boolean statesLag() {
    return !stated("phases?(?: angles?| sign| convention)?", "lag").isEmpty();
  }

  /** The value and the unit that 0 dB stands for. */
  Optional<UnitText> level() {
    return mentions.stream().filter(text -> text.reference().isPresent()).findFirst();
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
  String stated(String subject, String units) {
    Matcher phrase =
        Pattern.compile(
                "(?<!sampling |sample |max |min |center |centre )\\b(?:"
                    + subject
                    + ")(?: units?| axis| is| are| given| in| as| a){0,4} ("
                    + units
                    + ")\\b(?! \\d)")
            .matcher(words);
    return phrase.find() ? phrase.group(1) : "";
  }

  /** The unit of the values, from a statement or else from a title. */
  Optional<FrfUnit> unit() {
    return value("(?:y|y axis|ordinate|vertical|amplitude|frf|value|data) units?(?: label)?")
        .flatMap(FrfUnit::parseSignal)
        .or(() -> value("units?").flatMap(FrfUnit::parse).filter(unit -> !"m".equals(unit.label())))
        .or(
            () ->
                mentions.stream()
                    .filter(UnitText::isRatio)
                    .flatMap(text -> text.unit().stream())
                    .filter(unit -> !unit.inverted())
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
                "quantity-assumed",
                "The text above the table speaks of "
                    + quantity.id()
                    + " (--quantity overrides that)."));
    return stated.or(() -> mentioned);
  }
}
