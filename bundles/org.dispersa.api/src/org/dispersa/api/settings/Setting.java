package org.dispersa.api.settings;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;
import org.eclipse.jdt.annotation.NonNull;

/**
 * The declaration of one setting. Start from a factory method and refine it:
 *
 * <pre>{@code
 * static final Setting<Double> LENGTH =
 *     Setting.number("length", "Length", Dimension.LENGTH)
 *         .withHelp("From end to end.").withDefault("48 in").above(0);
 * }</pre>
 *
 * <p>With no default it is either {@link #required()} or optional. An optional setting is automatic
 * when it is left out or given as {@value #AUTO}.
 *
 * @param <T> the type of its parsed value
 */
public final class Setting<T> {
  /** What users write to leave an optional setting to the extension. */
  public static final String AUTO = "auto";

  /** What kind of value a setting takes, for forms and help. */
  public enum Kind {
    /** A number, with a unit if it has a dimension. */
    NUMBER,
    /** A whole number. */
    INTEGER,
    /** Numbers and start:step:stop ranges, separated by commas. */
    NUMBERS,
    /** True or false. */
    FLAG,
    /** One of its choices. */
    CHOICE,
    /** Free text. */
    TEXT,
    /** A file's path. A study's is relative to the study, and reaches the extension resolved. */
    PATH
  }

  private final String key;
  private final String label;
  private final Kind kind;
  private final Dimension dimension;
  private final List<String> choices;
  private Function<String, T> parser;
  private String help = "";
  private Optional<String> defaultText = Optional.empty();
  private Range range = Range.ANY;
  private boolean advanced;
  private boolean required;
  private Map<String, List<String>> conditions = Map.of();

  private Setting(
      String key,
      String label,
      Kind kind,
      Dimension dimension,
      List<String> choices,
      Function<String, T> parser) {
    if (!key.matches("[a-z][a-z0-9-]*") || "id".equals(key) || "files".equals(key)) {
      throw new IllegalArgumentException(
          "'"
              + key
              + "' cannot be a setting's key: use lower-case words and hyphens, but not id or"
              + " files");
    }
    this.key = key;
    this.label = label;
    this.kind = kind;
    this.dimension = dimension;
    this.choices = List.copyOf(choices);
    this.parser = parser;
  }

  /** A number, parsed into SI. */
  public static Setting<Double> number(String key, String label, Dimension dimension) {
    return new Setting<>(key, label, Kind.NUMBER, dimension, List.of(), dimension::parse);
  }

  /** A whole number. */
  public static Setting<Integer> integer(String key, String label) {
    return new Setting<>(key, label, Kind.INTEGER, Dimension.NONE, List.of(), Words::integer);
  }

  /** A list of numbers, such as {@code 0.1, 0.25} or {@code 0:1:22 in}, parsed into SI. */
  public static Setting<Values> numbers(String key, String label, Dimension dimension) {
    return new Setting<>(
        key, label, Kind.NUMBERS, dimension, List.of(), text -> Numbers.parseList(text, dimension));
  }

  /** True or false. */
  public static Setting<Boolean> flag(String key, String label) {
    return new Setting<>(
        key, label, Kind.FLAG, Dimension.NONE, List.of("true", "false"), Words::flag);
  }

  /** One of the given words, in any letter case. */
  public static Setting<String> choice(String key, String label, List<String> choices) {
    return new Setting<>(
        key,
        label,
        Kind.CHOICE,
        Dimension.NONE,
        choices,
        text -> choices.get(Words.indexOf(text, choices)));
  }

  /** One of an enum's constants, which users write in lower case with hyphens. */
  public static <E extends Enum<E>> Setting<E> choice(String key, String label, Class<E> type) {
    List<E> constants = List.copyOf(EnumSet.allOf(type));
    List<String> words =
        constants.stream().map(e -> e.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
    return new Setting<>(
        key,
        label,
        Kind.CHOICE,
        Dimension.NONE,
        words,
        text -> constants.get(Words.indexOf(text, words)));
  }

  /** Free text. */
  public static Setting<String> text(String key, String label) {
    return new Setting<>(key, label, Kind.TEXT, Dimension.NONE, List.of(), text -> text);
  }

  /** A file's path. */
  public static Setting<Path> path(String key, String label) {
    return new Setting<>(key, label, Kind.PATH, Dimension.NONE, List.of(), Words::path);
  }

  private Setting<T> changed(Consumer<Setting<T>> change) {
    Setting<T> copy = parsedBy(parser);
    change.accept(copy);
    return copy;
  }

  /**
   * A copy of the same kind whose text is read in another way. Say in its help what it takes.
   *
   * @param reader throws {@link InputException} for text that is not valid
   */
  public <U> Setting<U> parsedBy(Function<String, U> reader) {
    Setting<U> copy = new Setting<>(key, label, kind, dimension, choices, reader);
    copy.help = help;
    copy.defaultText = defaultText;
    copy.range = range;
    copy.advanced = advanced;
    copy.required = required;
    copy.conditions = conditions;
    return copy;
  }

  /** A copy with a sentence or two of help. */
  public Setting<T> withHelp(String text) {
    return changed(copy -> copy.help = text);
  }

  /** A copy with a default, written as a user would. */
  public Setting<T> withDefault(String text) {
    return changed(copy -> copy.defaultText = Optional.of(text));
  }

  /** A copy that also takes a word, such as "unknown", for the given value. Say so in its help. */
  public Setting<T> alsoAccepting(String word, T value) {
    return changed(
        copy ->
            copy.parser = text -> word.equalsIgnoreCase(text.strip()) ? value : parser.apply(text));
  }

  /** A copy whose numbers must exceed an SI value. */
  public Setting<T> above(double low) {
    return changed(copy -> copy.range = new Range(low, false, range.high()));
  }

  /** A copy whose numbers must be an SI value or more. */
  public Setting<T> atLeast(double low) {
    return changed(copy -> copy.range = new Range(low, true, range.high()));
  }

  /** A copy whose numbers must be an SI value or less. */
  public Setting<T> atMost(double high) {
    return changed(copy -> copy.range = new Range(range.low(), range.includesLow(), high));
  }

  /** A copy that forms fold away. */
  public Setting<T> advanced() {
    return changed(copy -> copy.advanced = true);
  }

  /** A copy that the user must give, wherever it applies. */
  public Setting<T> required() {
    return changed(copy -> copy.required = true);
  }

  /** A copy that applies only while another setting, a choice or flag, has one of these values. */
  public Setting<T> onlyWhen(String otherKey, String... values) {
    Map<String, List<String>> more = new LinkedHashMap<>(conditions);
    more.put(otherKey, List.of(values));
    return changed(copy -> copy.conditions = Collections.unmodifiableMap(more));
  }

  /**
   * Reads and checks what a user typed; empty if that leaves an optional setting automatic.
   *
   * @throws InputException if it is not valid; the message does not name the setting
   */
  public Optional<@NonNull T> parse(String text) {
    if (isAutomatic() && (text.isEmpty() || AUTO.equalsIgnoreCase(text.strip()))) {
      return Optional.empty();
    }
    T value = parser.apply(text);
    if (value instanceof Number number) {
      range.check(number.doubleValue(), dimension);
    } else if (value instanceof Values list) {
      list.stream().forEach(number -> range.check(number, dimension));
    }
    return Optional.ofNullable(value);
  }

  /** Its name in studies and options. */
  public String key() {
    return key;
  }

  /** Its name in forms. */
  public String label() {
    return label;
  }

  /** What kind of value it takes. */
  public Kind kind() {
    return kind;
  }

  /** What its numbers measure. */
  public Dimension dimension() {
    return dimension;
  }

  /** The words that a choice or flag takes. */
  public List<String> choices() {
    return choices;
  }

  /** Its help. */
  public String help() {
    return help;
  }

  /** Its default as a user would write it. */
  public Optional<String> defaultText() {
    return defaultText;
  }

  /** Its range in words, such as "above 0 m"; empty if it has none. */
  public String rangeText() {
    return range.describe(dimension);
  }

  /** Whether forms fold it away. */
  public boolean isAdvanced() {
    return advanced;
  }

  /** Whether the user must give it. */
  public boolean isRequired() {
    return required;
  }

  /** Whether it is optional with no default, so that the extension decides when it is left out. */
  public boolean isAutomatic() {
    return !required && defaultText.isEmpty();
  }

  /** From the keys of other settings to the values that they must have for this one to apply. */
  public Map<String, List<String>> conditions() {
    return conditions;
  }
}
