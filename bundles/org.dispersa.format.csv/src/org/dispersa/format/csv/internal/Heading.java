package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    Optional<Double> reference) {
  /** The most characters of a cell that are looked at. */
  static final int LONGEST = 200;

  static final Heading NONE =
      new Heading("", Role.UNKNOWN, "", Optional.empty(), Optional.empty(), Optional.empty());

  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)[(\\[] *(?:deg(?:rees?)?|°|rad(?:ians?)?|-)?"
              + " *[)\\]]|(?<![\\p{L}\\d])(?:deg(?:rees?)?|rad(?:ians?)?|part|partie|parte)(?![\\p{L}\\d])|[°|]");

  /** Punctuation at the ends of a name, or the .1 with which pandas marks a repeated one. */
  private static final Pattern ENDS =
      Pattern.compile("^\\s*\\.\\d+$|^[\\s_:.,;/@-]+|(?:[\\s_:.,;/@(\\[]|(?<![XYZ])-)+$");

  private static final Pattern WRAPPED = Pattern.compile("[(\\[{]([^(\\[{]*)[)\\]}]");

  /** Reads the cells above a column, from the top down. The lowest that shows a role decides it. */
  static Heading of(List<String> cells, int nameRow) {
    Role role = Role.UNKNOWN;
    Optional<Place> place = Optional.empty();
    Optional<FrfUnit> unit = Optional.empty();
    Optional<Double> reference = Optional.empty();
    boolean decibels = false;
    List<String> names = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      String cell = Phrases.latinUnits(Phrases.printable(cells.get(row)));
      Optional<FrfUnit> whole =
          row > nameRow || cell.contains("/") ? FrfUnit.parseSignal(cell) : Optional.empty();
      UnitText text =
          whole.isPresent() ? new UnitText(whole, reference, false, "") : UnitText.in(cell);
      // The unit of x [mm]=5 belongs to the position, while the 1 m of dB re 1 m is none.
      Optional<Place> mentioned = Place.in(text.decibels() ? text.rest() : cell);
      if (mentioned.isPresent() && !text.decibels()) {
        text = UnitText.in(mentioned.get().rest());
      }
      cell = text.decibels() ? mentioned.map(Place::rest).orElse(text.rest()) : text.rest();
      unit = text.unit().isPresent() ? text.unit() : unit;
      reference = text.reference().isPresent() ? text.reference() : reference;
      decibels |= text.decibels();
      Role shown = RoleWords.roleOf(cell, row != nameRow);
      role = shown == Role.UNKNOWN || row > nameRow && role != Role.UNKNOWN ? role : shown;
      String name = tidy(RoleWords.without(cell, shown));

      if (place.isPresent() && mentioned.isPresent() && cells.get(row).matches("[yz]=.*")) {
        mentioned = Optional.of(Place.joined(List.of(place.get(), mentioned.get()), ""));
      }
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
        reference);
  }

  private static String tidy(String text) {
    String name =
        ENDS.matcher(FILLER.matcher(text).replaceAll(" "))
            .replaceAll("")
            .replaceAll("\\s+", " ")
            .replace(" ,", ",");
    Matcher wrapped = WRAPPED.matcher(name);
    return wrapped.matches() ? ENDS.matcher(wrapped.group(1)).replaceAll("") : name;
  }

  /** The same column, with a name that is only a number taken as its position. */
  Heading placedByName() {
    Optional<Place> number =
        place.isPresent() || role == Role.FREQUENCY ? Optional.empty() : Place.bare(name);
    return number.isEmpty() ? this : new Heading(text, role, "", number, unit, reference);
  }

  /** The heading of a row that became a column, which is the axis only if it may be. */
  Heading inRow(Optional<Place> at, boolean mayBeAxis) {
    boolean kept = role.isValue() || role == Role.COHERENCE || mayBeAxis && role.isAxis();
    return new Heading(text, kept ? role : Role.UNKNOWN, name, at.or(this::place), unit, reference);
  }

  /** What the two halves of a channel, and its coherence, have in common. */
  List<?> key() {
    return List.of(name.toLowerCase(Locale.ROOT), place.map(Place::values));
  }
}
