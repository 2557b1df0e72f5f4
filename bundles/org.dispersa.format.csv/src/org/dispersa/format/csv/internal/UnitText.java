package org.dispersa.format.csv.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.format.common.FrfUnit;

/**
 * The unit of an FRF that a label mentions.
 *
 * @param rest the label without it
 */
record UnitText(FrfUnit unit, String rest) {
  private static final String NESTED = "(?:[^()\\[\\]]|\\([^()]{0,24}\\)){1,40}";
  private static final List<Pattern> CANDIDATES =
      Stream.of(
              "(?<![^\\s,;:])([^\\s,;:]{1,40}/[^\\s,;:]{1,40})",
              "\\[(" + NESTED + ")\\]",
              "\\((" + NESTED + ")\\)",
              "(?<=_)([^\\s_/]{1,12}(?:(?:/|_per_)[^\\s_/]{1,12}){1,3})")
          .map(Pattern::compile)
          .toList();

  /** The first unit that stands in brackets or has a slash in it. */
  static Optional<UnitText> in(String label) {
    Optional<UnitText> partial = Optional.empty();
    for (Pattern candidate : CANDIDATES) {
      Matcher found = candidate.matcher(label);
      while (found.find()) {
        String rest = label.substring(0, found.start()) + " " + label.substring(found.end());
        Optional<UnitText> unit =
            FrfUnit.parse(found.group(1)).map(parsed -> new UnitText(parsed, rest));
        if (unit.isPresent() && unit.get().isRatio()) {
          return unit;
        }
        partial = partial.isPresent() ? partial : unit;
      }
    }
    return partial;
  }

  /** Whether it is a motion per force, which cannot be the unit of anything else in a header. */
  boolean isRatio() {
    return unit.label().isEmpty();
  }
}
