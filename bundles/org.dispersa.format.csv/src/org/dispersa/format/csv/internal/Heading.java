package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;

/**
 * What the header says of one column.
 *
 * @param text all that stands above it
 * @param name what is left of that without the role, the position and the unit
 * @param reference the value that 0 dB stands for
 */
record Heading(
    String text,
    Role role,
    String name,
    Optional<Place> place,
    Optional<FrfUnit> unit,
    double reference) {
  /** The most characters of a cell that are looked at. */
  static final int LONGEST = 200;

  static final Heading NONE =
      new Heading("", Role.UNKNOWN, "", Optional.empty(), Optional.empty(), 1);

  private static final Pattern DECIBEL =
      Pattern.compile(
          "(?i)(?:(?<!\\p{L})db(?!\\p{L})|(?-i:dB(?![a-fh-ln-z])))(?:[ ,/(]{0,3}(?:ref?\\b\\.?["
              + " :=]{0,2})?(\\d[\\d.,]{0,20}(?:e[-+]?\\d{1,3})?)(?=["
              + " (]{0,2}[\\p{L})\\]]|$)(?<=re.{1,28}|/.{1,24})|[ ,]{1,2}ref?\\b\\.?)?");
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)[(\\[] *(?:deg(?:rees?)?|°|rad(?:ians?)?|-)?"
              + " *[)\\]]|(?<![\\p{L}\\d])(?:deg(?:rees?)?|rad(?:ians?)?|part|partie|parte)(?![\\p{L}\\d])|[°|]");

  /** Punctuation at the ends of a name, or the .1 with which pandas marks a repeated one. */
  private static final Pattern ENDS =
      Pattern.compile("^\\s*\\.\\d+$|^[\\s_:.,;/@-]+|[\\s_:.,;/@(\\[-]+$");

  private static final Pattern WRAPPED = Pattern.compile("[(\\[{]([^(\\[{]*)[)\\]}]");

  /** Reads the cells above a column, from the top down. The lowest that shows a role decides it. */
  static Heading of(List<String> cells, int nameRow) {
    Role role = Role.UNKNOWN;
    Optional<Place> place = Optional.empty();
    Optional<FrfUnit> unit = Optional.empty();
    double reference = 1;
    boolean decibels = false;
    List<String> names = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      String cell = Phrases.printable(cells.get(row));
      Matcher level = DECIBEL.matcher(cell);
      if (level.find()) {
        decibels = true;
        reference =
            level.group(1) == null ? reference : Decimals.parse(level.group(1).replace(',', '.'));
        cell = level.replaceFirst(" ");
      }
      Optional<Place> mentioned = Place.in(cell);
      cell = mentioned.map(Place::rest).orElse(cell);
      Optional<FrfUnit> whole =
          row > nameRow || cell.contains("/") ? FrfUnit.parse(cell) : Optional.empty();
      Optional<UnitText> inside =
          whole.isPresent() ? whole.map(all -> new UnitText(all, "")) : UnitText.in(cell);
      unit = inside.isPresent() ? inside.map(UnitText::unit) : unit;
      cell = inside.map(UnitText::rest).orElse(cell);
      Role shown = RoleWords.roleOf(cell, row != nameRow);
      role = shown == Role.UNKNOWN || row > nameRow && role != Role.UNKNOWN ? role : shown;
      String name = tidy(RoleWords.without(cell, shown));

      place = mentioned.isPresent() ? mentioned : place;
      if (row <= nameRow) {
        names.add(name);
      }
    }
    // A group's name is needed only where the column's own says nothing.
    String name = names.isEmpty() ? "" : names.getLast();
    if (name.isEmpty() && place.isEmpty()) {
      name = String.join(" ", names).strip();
    }
    boolean level = decibels && (role == Role.MAGNITUDE || role == Role.UNKNOWN);
    return new Heading(
        Phrases.printable(String.join(" ", cells)),
        level ? Role.DB : role,
        name,
        place,
        unit,
        reference > 0 ? reference : 1);
  }

  private static String tidy(String text) {
    String name =
        ENDS.matcher(FILLER.matcher(text).replaceAll(" ")).replaceAll("").replaceAll("\\s+", " ");
    Matcher wrapped = WRAPPED.matcher(name);
    return wrapped.matches() ? ENDS.matcher(wrapped.group(1)).replaceAll("") : name;
  }

  /** The same column, with a name that is only a number taken as its position. */
  Heading placedByName() {
    Optional<Place> number =
        place.isPresent() || role == Role.FREQUENCY ? Optional.empty() : Place.bare(name);
    return number.isEmpty() ? this : new Heading(text, role, "", number, unit, reference);
  }

  Heading with(Role other) {
    return new Heading(text, other, name, place, unit, reference);
  }

  /** What the two halves of a channel, and its coherence, have in common. */
  String key() {
    return name.toLowerCase(Locale.ROOT)
        + "@"
        + place.map(at -> Double.toString(at.value())).orElse("");
  }

  /** How a message names the column, whose index counts from 0. */
  String describe(int index) {
    return "column " + (index + 1) + (text.isEmpty() ? "" : " (" + Phrases.quote(text) + ")");
  }
}
