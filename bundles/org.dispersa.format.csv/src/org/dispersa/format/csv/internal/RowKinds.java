package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;

/** Tells what kind of row stands above a table: units, groups, positions or the like. */
final class RowKinds {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[ ]*(?:[km]?hz|rad/s|deg(?:rees?)?|°|rad|db|[mnuµμ]?s|sec|seconds?|-)[)\\] ]*");
  private static final Pattern POSITION_KEY =
      Pattern.compile(
          "(?:sensor )?(?:" + Place.WORDS + "|y|z)s?(?: (?:in )?" + AxisUnits.LENGTH + ")?");
  private static final Pattern UNIT_KEY =
      Pattern.compile("(?:y |y axis |ordinate |vertical )?units?(?: label)?");

  private RowKinds() {}

  /** Whether every cell is a number or empty. */
  static boolean areNumbers(List<String> cells) {
    return cells.stream()
        .allMatch(cell -> cell.isEmpty() || !Double.isNaN(Decimals.parse(cell.replace(',', '.'))));
  }

  static boolean isUnit(String cell) {
    return cell.length() < 60
        && (UNIT.matcher(Phrases.latinUnits(cell)).matches()
            || FrfUnit.parseSignal(cell).isPresent());
  }

  /** Whether a row under the names adds to them, as units or positions do. */
  static boolean isAnnotation(List<String> cells) {
    return !cells.isEmpty()
        && !cells.getFirst().endsWith(":")
        && cells.stream()
            .limit(9)
            .anyMatch(
                cell ->
                    isUnit(cell)
                        || cell.length() < 60
                            && (Place.in(cell).isPresent()
                                || RoleWords.roleOf(cell, true) != Role.UNKNOWN));
  }

  /** A row such as "Position [mm], 0, 0, 50, 50" or "Unit, g/N, deg", with its label spread out. */
  static Optional<List<String>> attributes(List<String> cells) {
    if (cells.size() < 3 || cells.getFirst().length() > 60 || !isGroups(cells)) {
      return Optional.empty();
    }
    String key = Phrases.words(cells.getFirst());
    List<String> rest = filled(cells).subList(1, cells.size());
    boolean counting =
        rest.getFirst().matches("[01]")
            && rest.get(1).equals(Integer.toString(Integer.parseInt(rest.getFirst()) + 1));
    String prefix;
    String suffix;
    if (areNumbers(rest) && (POSITION_KEY.matcher(key).matches() || key.isEmpty() && !counting)) {
      prefix = key.matches("[yz]\\b.*") ? key.charAt(0) + "=" : "x=";
      suffix = AxisUnits.lengthIn(key);
    } else if (UNIT_KEY.matcher(key).matches()) {
      rest = cells.subList(1, cells.size());
      prefix = "[";
      suffix = "]";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        Stream.concat(
                Stream.of(""),
                rest.stream().map(cell -> cell.isEmpty() ? "" : prefix + cell + suffix))
            .toList());
  }

  /** Whether labels stand at even steps to the end of the row, as over groups of columns. */
  static boolean isGroups(List<String> cells) {
    int[] at =
        IntStream.range(1, cells.size()).filter(cell -> !cells.get(cell).isEmpty()).toArray();
    if (at.length < 2) {
      return at.length == 1 && cells.getFirst().isEmpty();
    }
    int step = at[1] - at[0];
    return at[at.length - 1] + step >= cells.size() - 1
        && IntStream.range(1, at.length).allMatch(i -> at[i] - at[i - 1] == step);
  }

  /** A row of groups with each label repeated over the empty cells to its right. */
  static List<String> filled(List<String> cells) {
    List<String> filled = new ArrayList<>(cells);
    for (int cell = 2; cell < filled.size(); cell++) {
      if (filled.get(cell).isEmpty() || filled.get(cell).startsWith("Unnamed: ")) {
        filled.set(cell, filled.get(cell - 1));
      }
    }
    return filled;
  }
}
