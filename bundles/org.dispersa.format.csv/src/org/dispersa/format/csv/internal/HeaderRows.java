package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.format.common.Axes;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.csv.internal.table.Cells;
import org.dispersa.format.csv.internal.table.Separator;
import org.dispersa.format.csv.internal.table.Table;

/** Lays lines of text over the columns of a table. */
final class HeaderRows {
  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}+|\\t");

  /** A blank that is not inside a name such as "Freq (Hz)", "at 0.25 m" or "Real part". */
  private static final Pattern NARROW_GAP =
      Pattern.compile(
          "(?<![\\s(\\[@=]|\\bat)\\s++(?![(\\[)\\]@=]|(?:at|part|" + AxisUnits.LENGTH + ")\\b)");

  /**
   * Where one name ends and the next begins, if names hold blanks and commas: after a unit or a
   * value, as in "w, Z part (mm), Point: 2 w, Z part (mm), Point: 3".
   */
  private static final Pattern NAME_END =
      Pattern.compile(
          "\\s{2,}+(?![(\\[])|\\t|(?<=[)\\]]|[:=] ?[-+\\d][-+.\\w]{0,24}(?: [kM]?Hz| m?s)?|^[XYZ](?:[, ][YZ]){0,2})[, ](?=\\p{L})(?!\\p{L}+:|(?:[kM]?Hz|m?s)\\b)");

  /** Blanks that align columns, in whose names any other mark is mere text. */
  private static final Pattern PADDING = Pattern.compile("[^,;\\s] {2,}+[\\p{L}|]");

  private final Separator separator;
  private final int width;
  private final int used;
  private final boolean indexed;

  HeaderRows(Table table) {
    separator = table.separator();
    width = table.columns().size();
    int last = width;
    while (last > 1 && !table.columns().get(last - 1).hasNumbers()) {
      last--;
    }
    used = last;
    Cells first = table.columns().getFirst();
    indexed = first.hasLabels() || Axes.isIndex(first.real());
  }

  /** One cell for each column; none if the line does not fit them. */
  List<String> cellsOf(String line) {
    String text = Preamble.uncommented(line);
    List<List<String>> splits = splits(text);
    if (!text.equals(line)) {
      // The mark may be a name itself, as # is for a row index.
      splits.add(separator.split(line));
    }
    for (List<String> cells : splits) {
      int named = named(cells);
      boolean spare =
          cells.size() >= used
              && (named <= width
                  || separator != Separator.BLANK
                      && cells.subList(width, named).stream().noneMatch(HeaderRows::namesValue));
      if (spare
          && (separator != Separator.BLANK || named >= used)
          && (cells.size() > 1 || used == 1)) {
        return padded(cells, 0);
      }
    }
    for (List<String> cells : splits) {
      int named = named(cells);
      if (named > 1
          && named == used - 1
          && indexed
          && RoleWords.roleOf(cells.getFirst(), false) == Role.FREQUENCY) {
        return padded(cells, 1);
      }
      if (named > 1
          && 2 * named - 1 == used
          && RoleWords.roleOf(cells.getFirst(), false) == Role.FREQUENCY
          && cells.stream().noneMatch(HeaderRows::namesValue)) {
        return padded(
            IntStream.range(0, used).mapToObj(column -> cells.get((column + 1) / 2)).toList(), 0);
      }
    }
    List<String> own = splits.getFirst();
    // Spreadsheets leave out the empty cell under the last merged one.
    return own.size() == used - 1 && own.size() > 2 && own.get(own.size() - 2).isEmpty()
        ? padded(own, 0)
        : List.of();
  }

  private List<List<String>> splits(String text) {
    List<List<String>> splits = new ArrayList<>();
    if (separator != Separator.BLANK) {
      splits.add(separator.split(text));
    }
    List<String> ended = List.of(NAME_END.split(text.strip()));
    boolean padded =
        separator == Separator.BLANK && PADDING.matcher(text).find() && areNames(ended);
    if (padded) {
      splits.add(List.of(WIDE_GAP.split(text.strip())));
      splits.add(ended);
    }
    // A comma between digits is a decimal mark.
    String marks = text.replaceAll("\\d,\\d", "");
    Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
        .filter(other -> other == Separator.TAB || !padded)
        .filter(other -> other != separator && marks.indexOf(other.character()) >= 0)
        .forEach(other -> splits.add(other.split(text)));
    boolean undivided =
        separator == Separator.BLANK
            || marks.indexOf(separator.character()) < 0
            || separator == Separator.TAB;
    List<List<String>> byBlanks =
        List.of(
            List.of(WIDE_GAP.split(text.strip())),
            List.of(NARROW_GAP.split(text.strip())),
            Separator.BLANK.split(text));
    byBlanks.stream()
        .filter(cells -> undivided && cells.size() <= width && areNames(cells))
        .forEach(splits::add);
    if (ended.size() == used
        && ended.getLast().matches(".*(?:[)\\]\\d]|Hz| m?s)")
        && areNames(ended)
        && showAxis(ended)) {
      splits.add(ended);
    }
    if (splits.isEmpty()) {
      splits.add(List.of(text));
    }
    return splits;
  }

  /** Any sentence can be split at blanks, so the pieces must show an axis or values. */
  private static boolean areNames(List<String> cells) {
    if (cells.stream()
        .anyMatch(
            cell ->
                cell.length() > Heading.LONGEST
                    || cell.endsWith(":")
                    || "=".equals(cell)
                    || "response".equalsIgnoreCase(cell))) {
      return false;
    }
    return showAxis(cells) || cells.stream().limit(9).filter(HeaderRows::namesValue).count() > 1;
  }

  private static boolean showAxis(List<String> cells) {
    return cells.stream()
        .limit(3)
        .map(cell -> RoleWords.roleOf(cell, false))
        .anyMatch(role -> role.isAxis() || role == Role.X);
  }

  /** Joins the lines of a row whose quoted cells have line breaks in them. */
  static List<String> unwrapped(List<String> lines, Separator separator) {
    List<String> joined = new ArrayList<>();
    int opened = -1;
    for (String line : lines) {
      joined.add(line);
      if (line.chars().filter(c -> c == '"').count() % 2 == 1) {
        if (opened >= 0) {
          List<String> pieces = joined.subList(opened, joined.size());
          String row = String.join(" ", pieces);
          pieces.clear();
          joined.add(row);
        }
        int quote = line.lastIndexOf('"');
        opened =
            opened < 0 && (quote == 0 || line.charAt(quote - 1) == separator.character())
                ? joined.size() - 1
                : -1;
      }
    }
    return joined;
  }

  /** The start and the step of time, which some oscilloscopes put to the right of the names. */
  List<String> statementsBeside(List<String> lines) {
    if (lines.size() < 2
        || !lines.get(lines.size() - 2).matches("(?i).*[,;]Start[,;]Increment[,;]?")) {
      return List.of();
    }
    List<String> cells = separator.split(lines.getLast());
    return named(cells) < used + 2
        ? List.of()
        : List.of("X0: " + cells.get(used), "Delta_X: " + cells.get(used + 1), "X unit: s");
  }

  /** Why a line that names value columns does not fit the table; "" if it names none. */
  String mismatch(String line) {
    String text = Preamble.uncommented(line);
    boolean blank = separator == Separator.BLANK;
    List<String> cells = blank ? List.of(NAME_END.split(text.strip())) : separator.split(text);
    boolean names =
        cells.size() > 1
            && !cells.getFirst().endsWith(":")
            && (blank
                ? text.contains(",") && PADDING.matcher(text).find() && areNames(cells)
                : cells.stream().anyMatch(HeaderRows::namesValue));
    return names ? "the header names " + named(cells) + " columns but the rows have " + used : "";
  }

  private static boolean namesValue(String cell) {
    return cell.length() < Heading.LONGEST && RoleWords.roleOf(cell, false).isValue();
  }

  private static int named(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  private List<String> padded(List<String> cells, int shift) {
    return IntStream.range(-shift, width - shift)
        .mapToObj(cell -> cell >= 0 && cell < cells.size() ? cells.get(cell) : "")
        .toList();
  }
}
