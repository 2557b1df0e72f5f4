package org.dispersa.format.common;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts a file's own words into messages, and takes labels apart into words. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 8;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})(?<!\\bd|_d|\\bk|_k)|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

  private static final List<String> CYRILLIC =
      List.of("Гц кГц КГц МГц рад град дБ мкм мм см м мкс мс сек с кН Н мВ В".split(" "));
  private static final List<String> LATIN =
      List.of("Hz kHz kHz MHz rad deg dB um mm cm m us ms s s kN N mV V".split(" "));

  /** One letter is a word too, unless it stands where a unit does. */
  private static final Pattern CYRILLIC_SYMBOL =
      Pattern.compile("(?<!\\p{L})(?:[А-я]{2,4}|(?<=^|[(\\[/,·*\\d] ?)[А-я])(?!\\p{L})");

  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");

  private Phrases() {}

  /** A label with plain symbols in place of Cyrillic and full-width ones: （кГц） becomes (kHz). */
  public static String latinUnits(String label) {
    return CYRILLIC_SYMBOL
        .matcher(
            FULL_WIDTH
                .matcher(label)
                .replaceAll(
                    wide ->
                        Matcher.quoteReplacement(
                            Normalizer.normalize(wide.group(), Normalizer.Form.NFKC))))
        .replaceAll(
            symbol ->
                CYRILLIC.contains(symbol.group())
                    ? LATIN.get(CYRILLIC.indexOf(symbol.group()))
                    : "$0");
  }

  /** Text from a file in quotes, shortened, and with nothing that a terminal would act on. */
  public static String quote(String text) {
    String shown = printable(text);
    return "'"
        + (shown.length() > LONGEST_QUOTE ? shown.substring(0, LONGEST_QUOTE) + "…" : shown)
        + "'";
  }

  /** Text with blanks in place of control characters, and none at its ends. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ").strip();
  }

  /** The first few items, separated by commas, and how many more there are. */
  public static String list(Collection<?> items) {
    String first =
        items.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
    return items.size() > MOST_LISTED
        ? first + " and " + (items.size() - MOST_LISTED) + " more"
        : first;
  }

  /**
   * A label as lower-case words without accents, one blank apart: {@code ReH1_Fréq} gives "re h 1
   * freq". The units dB and kHz stay whole.
   */
  public static String words(String label) {
    String bare =
        ACCENT
            .matcher(Normalizer.normalize(latinUnits(label), Normalizer.Form.NFKD))
            .replaceAll("");
    return WORD_BREAK.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** A file's name without its folder. */
  public static String name(Path file) {
    return printable(String.valueOf(file.getFileName()));
  }

  /** A file's name without its folder or extension. */
  public static String stem(Path file) {
    return printable(
        String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\p{Alpha}\\w*$", ""));
  }
}
