package org.dispersa.workbench.internal.importing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;

/** Turns the ways in which people have positions at hand into the text of a study's setting. */
final class PositionColumn {
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}\\D*");

  private PositionColumn() {}

  /** So many evenly spaced positions, as start:step:stop. */
  static String even(String start, String step, int count, String unit) {
    BigDecimal first = number(start, "first position");
    BigDecimal spacing = number(step, "step");
    if (spacing.signum() == 0) {
      throw new InputException("The step must not be zero.");
    }
    BigDecimal last = first.add(spacing.multiply(BigDecimal.valueOf(count - 1)));
    return Stream.of(first, spacing, last)
        .map(value -> value.stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(":", "", " " + unit));
  }

  private static BigDecimal number(String text, String name) {
    if (text.isBlank()) {
      throw new InputException("Enter the " + name + ".");
    }
    return BigDecimal.valueOf(Dimension.NONE.parse(withPoints(List.of(text.strip())).getFirst()));
  }

  /**
   * A column or row from a spreadsheet, or a typed list. A comma is a decimal mark where something
   * else parts the values. Values with no unit of their own have the given one.
   */
  static String pasted(String text, String unit) {
    String list = asList(text, unit);
    // The study's setting would take stray words for the name of a table.
    Setting.numbers("positions", "", Dimension.LENGTH).parse(list);
    return list;
  }

  private static String asList(String text, String unit) {
    List<String> cells = cells(text, "[\\r\\n\\t;]");
    if (cells.isEmpty()) {
      throw new InputException("Paste or type the positions, one on each line.");
    }
    if (text.lines().filter(line -> cells(line, "\\t").size() > 1).count() > 1) {
      throw new InputException("This is more than one column; paste only that of the positions.");
    }
    boolean typed = cells.size() == 1;
    if (typed) {
      cells = cells(text, text.matches("(?s).*\\d\\s+[-+.\\d].*") ? ",?\\s+(?=[-+.\\d])" : ",");
    }
    List<String> values = withPoints(cells.stream().map(c -> c.replaceFirst(",$", "")).toList());
    Predicate<String> bare = value -> value.matches(".*[\\d.]");
    if (values.stream().allMatch(bare)) {
      return String.join(", ", values) + " " + unit;
    }
    // In a typed list, as in a study, a unit at the end holds for all.
    return values.stream()
        .map(value -> bare.test(value) && !typed ? value + " " + unit : value)
        .collect(Collectors.joining(", "));
  }

  private static List<String> cells(String text, String separator) {
    return Arrays.stream(text.split(separator))
        .map(String::strip)
        .filter(c -> !c.isEmpty())
        .toList();
  }

  private static List<String> withPoints(List<String> cells) {
    List<String> withComma = cells.stream().filter(cell -> cell.contains(",")).toList();
    if (!withComma.isEmpty()
        && (withComma.stream().allMatch(MAYBE_THOUSANDS.asMatchPredicate())
            || cells.stream().anyMatch(cell -> cell.contains(".")))) {
      throw new InputException(
          "The comma in '"
              + withComma.getFirst()
              + "' could be a decimal mark or a separator; write it with a point, or without.");
    }
    return cells.stream().map(cell -> cell.replace(',', '.')).toList();
  }
}
