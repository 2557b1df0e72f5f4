package org.dispersa.format.common;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.settings.Dimension;

/** The units in which files give frequencies and positions. */
public final class AxisUnits {
  /** A regular expression for the units of length that {@link #metresPer} knows, in any case. */
  public static final String LENGTH = "(?i:mm|cm|[uµμ]m|met(?:er|re)s?|m|inch(?:es)?|in|ft)";

  private static final Pattern FREQUENCY =
      Pattern.compile("\\b(k ?hz|m ?hz|hz|hertz|rad (?:per )?s(?:ec)?|rads|rpm|cpm)\\b");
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
          case "hz", "hertz" -> 1;
          case "khz" -> 1e3;
          case "mhz" -> label.contains("mHz") ? 1e-3 : 1e6;
          case "rpm", "cpm" -> 1 / 60.0;
          default -> 1 / (2 * Math.PI);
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
