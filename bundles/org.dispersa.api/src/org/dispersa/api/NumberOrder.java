package org.dispersa.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Orders names as people count: point2 before point10, x0.05 before x0.1, whatever the letter case.
 */
public final class NumberOrder {
  private static final Pattern WHOLE = Pattern.compile("(\\d+)()");
  private static final Pattern DECIMAL = Pattern.compile("(\\d+)(?:[.,p](?=\\d))?(\\d*)");
  private static final Pattern UNDERSCORED = Pattern.compile("(\\d+)(?:[.,p_](?=\\d))?(\\d*)");
  private static final Pattern BELOW_ONE = Pattern.compile("(?<!\\d)0_\\d");

  /** How programs sort text: by character, without case, with punctuation first or without it. */
  private static final List<UnaryOperator<String>> COLLATIONS =
      List.of(
          name -> name,
          name -> name.toLowerCase(Locale.ROOT),
          name -> name.toUpperCase(Locale.ROOT),
          name -> name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", " "),
          name -> name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", ""));

  /** What one wildcard may have given: all, names alike but for numbers, or those of one folder. */
  private static final List<UnaryOperator<String>> FAMILIES =
      List.of(
          name -> "",
          name -> name.replaceAll("(?s)\\d.*", ""),
          name -> name.replaceAll("\\d+", "#"),
          name -> name.replaceAll("\\d+(?![^/\\\\]*[/\\\\])", "#"));

  private NumberOrder() {}

  /** The items in number order. */
  public static <T> List<T> sorted(List<T> items, Function<T, String> name) {
    return entries(items, name).stream().sorted().map(Entry::item).toList();
  }

  /**
   * Puts in number order what a shell or another program has sorted as text. Items in any other
   * order were arranged by somebody, and stay.
   */
  public static <T> List<T> mended(List<T> items, Function<T, String> name) {
    List<Entry<T>> entries = new ArrayList<>(entries(items, name));
    for (UnaryOperator<String> family : FAMILIES) {
      Map<String, List<Integer>> places = new LinkedHashMap<>();
      for (int i = 0; i < entries.size(); i++) {
        places
            .computeIfAbsent(family.apply(entries.get(i).name()), key -> new ArrayList<>())
            .add(i);
      }
      for (List<Integer> slots : places.values()) {
        List<Entry<T>> members = slots.stream().map(entries::get).toList();
        if (isInTextOrder(members) && !numbersAscend(members)) {
          List<Entry<T>> sorted = members.stream().sorted().toList();
          IntStream.range(0, slots.size()).forEach(i -> entries.set(slots.get(i), sorted.get(i)));
        }
      }
    }
    return entries.stream().map(Entry::item).toList();
  }

  private static <T> boolean isInTextOrder(List<Entry<T>> entries) {
    return COLLATIONS.stream()
        .map(collation -> entries.stream().map(Entry::name).map(collation).toList())
        .anyMatch(texts -> texts.equals(texts.stream().sorted().toList()));
  }

  /** Whether no number is out of turn. Letter case and punctuation are no reason to reorder. */
  private static <T> boolean numbersAscend(List<Entry<T>> entries) {
    Map<String, List<Part>> last = new LinkedHashMap<>();
    for (Entry<T> entry : entries) {
      List<Part> before = last.put(entry.key().getFirst().text(), entry.key());
      if (before != null && compare(before, entry.key()) > 0) {
        return false;
      }
    }
    return true;
  }

  private record Entry<T>(T item, String name, List<Part> key) implements Comparable<Entry<T>> {
    @Override
    public int compareTo(Entry<T> other) {
      int order = compare(key, other.key);
      return order != 0 ? order : name.compareTo(other.name);
    }
  }

  private static <T> List<Entry<T>> entries(List<T> items, Function<T, String> name) {
    List<String> names = items.stream().map(name).toList();
    List<List<Part>> keys = keys(names);
    return IntStream.range(0, items.size())
        .mapToObj(i -> new Entry<T>(items.get(i), names.get(i), keys.get(i)))
        .toList();
  }

  /** Some text, and the number that follows it. */
  private record Part(String text, BigDecimal number) {}

  /** 1.1 and 1.10 in one list show that its points are no decimal marks. */
  private static List<List<Part>> keys(List<String> typed) {
    List<String> names = typed.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    boolean underscored = names.stream().anyMatch(name -> BELOW_ONE.matcher(name).find());
    List<List<Part>> whole = keys(names, WHOLE);
    List<List<Part>> decimal = keys(names, underscored ? UNDERSCORED : DECIMAL);
    return Set.copyOf(decimal).size() < Set.copyOf(whole).size() ? whole : decimal;
  }

  /** A hyphen is a minus sign if other names have a number in its place. */
  private static List<List<Part>> keys(List<String> names, Pattern number) {
    Set<String> stems = new HashSet<>();
    names.forEach(
        name ->
            number
                .matcher(name)
                .results()
                .forEach(found -> stems.add(name.substring(0, found.start()))));
    List<List<Part>> keys = new ArrayList<>();
    for (String name : names) {
      List<Part> parts = new ArrayList<>();
      int end = 0;
      for (Matcher found = number.matcher(name); found.find(); end = found.end()) {
        int start = found.start();
        boolean negative =
            name.startsWith("-", start - 1) && stems.contains(name.substring(0, start - 1));
        BigDecimal value =
            new BigDecimal((negative ? "-" : "") + found.group(1) + "." + found.group(2));
        parts.add(
            new Part(
                name.substring(end, negative ? start - 1 : start), value.stripTrailingZeros()));
      }
      parts.add(new Part(name.substring(end), BigDecimal.ZERO));
      keys.add(parts);
    }
    return keys;
  }

  private static int compare(List<Part> a, List<Part> b) {
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      int order = a.get(i).text().compareTo(b.get(i).text());
      order = order != 0 ? order : a.get(i).number().compareTo(b.get(i).number());
      if (order != 0) {
        return order;
      }
    }
    return a.size() - b.size();
  }
}
