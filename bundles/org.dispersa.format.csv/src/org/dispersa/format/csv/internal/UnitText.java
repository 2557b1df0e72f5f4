package org.dispersa.format.csv.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.FrfUnit;

/**
 * A unit that a label mentions.
 *
 * @param reference the value that 0 dB stands for, if the label gives one
 * @param rest the label without them
 */
record UnitText(Optional<FrfUnit> unit, Optional<Double> reference, boolean decibels, String rest) {
  private static final String NESTED = "(?:[^()\\[\\]]|\\([^()]{0,24}\\)){1,40}";
  private static final List<Pattern> CANDIDATES =
      Stream.of(
              "(?<![^\\s,;:])([^\\s,;:/]{1,40}(?:(?: ?/ ?| per )[^\\s,;:/]{1,40}){1,3})",
              "(?<![^\\s,;:])([^\\s,;:]{1,40}/[^\\s,;:]{1,40})",
              "\\[(" + NESTED + ")\\]",
              "\\((" + NESTED + ")\\)",
              "(?<=_)([^\\s_/]{1,12}(?:(?:/|_per_)[^\\s_/]{1,12}){1,3})")
          .map(Pattern::compile)
          .toList();

  /** A level, perhaps with its reference: dB, dB re 1e-9, dB/1, 0 dB = 1 or dB ref. 10^-6. */
  private static final Pattern DECIBEL =
      Pattern.compile(
          "(?i)(?:(?<![\\d.])0 ?(?=db ?=))?(?:(?<!\\p{L})db(?!\\p{L})|(?-i:dB(?![a-fh-ln-z])))"
              + "(?<re>[ ,(\\[_]{0,3}(?:(?:re[fl]?|reference|relative)(?!\\p{L})(?: to)?\\.?[ :=_]{0,3}|[=/] ?(?=\\d))"
              + "(?:(?:(?<digits>\\d[\\d.,]{0,20}?)(?:e(?<e>[-+]?\\d{1,3})|(?: ?[x×*] ?10)?\\^(?<power>[-+]?\\d{1,2}))?)(?![\\d.]))?)?");

  /** The level that a label mentions, and its first unit that stands in brackets or has a slash. */
  static UnitText in(String label) {
    Matcher level = DECIBEL.matcher(label);
    if (!level.find()) {
      return new UnitText(Optional.empty(), Optional.empty(), false, label).withUnit();
    }
    Optional<Double> reference =
        Optional.ofNullable(level.group("digits"))
            .map(digits -> referenceOf(digits, level))
            .filter(value -> value > 0);
    String before = label.substring(0, level.start()) + " ";
    String after = label.substring(level.end());
    // The reference's unit is as much of what follows as makes one.
    for (int end = Math.min(after.length(), 50); level.group("re") != null && end > 0; end--) {
      boolean boundary = end == after.length() || !Character.isLetterOrDigit(after.charAt(end));
      Optional<FrfUnit> unit =
          boundary ? FrfUnit.parseSignal(after.substring(0, end)) : Optional.empty();
      if (unit.isPresent()) {
        return new UnitText(unit, reference, true, before + after.substring(end));
      }
    }
    return new UnitText(Optional.empty(), reference, true, before + after).withUnit();
  }

  private static double referenceOf(String digits, Matcher level) {
    String power = level.group("power");
    String mantissa = power != null && "10".equals(digits) ? "1" : digits.replace(',', '.');
    return Decimals.parse(
        mantissa + "e" + Objects.toString(power, Objects.toString(level.group("e"), "0")));
  }

  private UnitText withUnit() {
    UnitText best = this;
    for (Pattern candidate : CANDIDATES) {
      Matcher found = candidate.matcher(rest);
      while (found.find() && !best.isRatio()) {
        String without = rest.substring(0, found.start()) + " " + rest.substring(found.end());
        UnitText text =
            new UnitText(FrfUnit.parseSignal(found.group(1)), reference, decibels, without);
        best = text.isRatio() || best.unit.isEmpty() && text.unit.isPresent() ? text : best;
      }
    }
    return best;
  }

  /** Whether it is a motion per force, which cannot be the unit of anything else in a header. */
  boolean isRatio() {
    return unit.filter(known -> known.label().isEmpty()).isPresent();
  }
}
