package org.dispersa.format.csv.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.UnitSettings;

/**
 * A position that a label mentions, such as {@code at 0.25 m}, {@code x=120mm} or {@code @0.5m}.
 *
 * @param unit its unit of length, or "" if it has none
 * @param rest the label without it
 */
record Place(double value, String unit, String rest) {
  /** The names of the coordinate along the structure. */
  static final String WORDS = "x|pos|position|location|loc|distance|dist|ort|abstand";

  private static final String NUMBER =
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
              "(?:@ ?|(?<!\\p{L})at[ _](?=\\d*[.,])|(?<!\\p{L})(?:x|distance) ?= ?|"
                  + NAME
                  + " ?[=:_]? ?(?=-?\\d*[.,]\\d))"
                  + NUMBER
                  + "(?<unit>)(?![\\p{L}\\d.]| ?k?hz)")
          .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
          .toList();
  private static final Pattern OF_SOURCE =
      Pattern.compile("(?i)(?:force|source|ref(?:erence)?|excitation|load)[ _:]?$");
  private static final Pattern BARE = Pattern.compile(NUMBER + "(?<unit>)");

  /** The first position in a label. */
  static Optional<Place> in(String label) {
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
    String unit = found.group("unit");
    return new Place(
        Decimals.parse(found.group("number").replaceAll("[,pP]", ".")),
        "\"".equals(unit) ? "in" : unit,
        rest);
  }

  double metres(UnitSettings units) {
    return units.metres(value, unit);
  }

  /** The name of a channel of which only the position is known. */
  static String name(double metres) {
    return "at " + Decimals.plain(metres) + " m";
  }
}
