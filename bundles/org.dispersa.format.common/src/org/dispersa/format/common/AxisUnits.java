package org.dispersa.format.common;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.settings.Dimension;

/** The units in which files give frequencies, times and positions. */
public final class AxisUnits {
  /** A regular expression for the units of length that {@link #metresPer} knows, in any case. */
  public static final String LENGTH = "(?i:mm|cm|[uµμ]m|met(?:er|re)s?|m|inch(?:es)?|in|ft)";

  private static final Pattern FREQUENCY =
      Pattern.compile(
          "(?<!\\p{L})(?:(?:(?:[km]|kilo|mega) ?|g)?(?:hz|hertz)|rad(?:ians?)? (?:per )?s(?:ec|econd)?|rads|rpm|cpm|[千兆]?赫兹?)(?!\\p{L})");
  private static final Pattern TIME =
      Pattern.compile(
          "(?<!\\p{L})(?:([pnuμm]|pico|nano|micro|milli|[纳微毫]) ?)?(?:s|secs?|seconds?|sekunden?|秒)(?!\\p{L})");
  private static final Pattern ANGULAR =
      Pattern.compile("\\b(?:omega|ω|angular|circular|kreisfrequenz|pulsation)\\b|^w$");
  private static final Pattern FINAL_LENGTH = Pattern.compile("(?<= )(?:" + LENGTH + ")$");

  private AxisUnits() {}

  /** Hertz for each unit of an axis with this label; empty if the label names no such unit. */
  public static OptionalDouble hertzPer(String label) {
    String words = Phrases.words(label);
    Matcher unit = FREQUENCY.matcher(words);
    if (!unit.find()) {
      return ANGULAR.matcher(words).find()
          ? OptionalDouble.of(1 / (2 * Math.PI))
          : OptionalDouble.empty();
    }
    return OptionalDouble.of(
        switch (unit.group().replace(" ", "")) {
          case "hz", "hertz", "赫", "赫兹" -> 1;
          case "khz", "khertz", "kilohz", "kilohertz", "千赫", "千赫兹" -> 1e3;
          case "mhertz", "megahz", "megahertz", "兆赫", "兆赫兹" -> 1e6;
          case "ghz", "ghertz" -> 1e9;
          case "mhz" -> label.contains("mHz") ? 1e-3 : 1e6;
          case "rpm", "cpm" -> 1 / 60.0;
          default -> 1 / (2 * Math.PI);
        });
  }

  /** Seconds for each unit of an axis with this label; empty if the label names no such unit. */
  public static OptionalDouble secondsPer(String label) {
    // A µ that has passed through the wrong code page comes out as one of these.
    Matcher unit = TIME.matcher(Phrases.words(label.replaceAll("(?:Âµ|[?\ufffdæ])(?=s\\b)", "u")));
    if (!unit.find()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        switch (Objects.toString(unit.group(1), "")) {
          case "" -> 1;
          case "m", "milli", "毫" -> 1e-3;
          case "n", "nano", "纳" -> 1e-9;
          case "p", "pico" -> 1e-12;
          default -> 1e-6;
        });
  }

  /** Metres for each of a unit that matches {@link #LENGTH}. */
  public static double metresPer(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT);
    return Dimension.LENGTH.parse(
        "1 " + (lower.startsWith("met") ? "m" : lower.startsWith("in") ? "in" : lower));
  }

  /** The unit of length that ends a label such as {@code x [mm]} or {@code position_m}, or "". */
  public static String lengthIn(String label) {
    Matcher unit = FINAL_LENGTH.matcher(Phrases.words(label));
    return unit.find() ? unit.group() : "";
  }
}
