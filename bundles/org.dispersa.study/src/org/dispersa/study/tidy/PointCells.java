package org.dispersa.study.tidy;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Phrases;
import org.dispersa.study.InputFiles;

/**
 * A small table as a spreadsheet, an editor or a script saved it.
 *
 * @param remarks the lines above the heading
 * @param heading each column's name, with any unit that stands below it; empty if there are none
 */
record PointCells(Path file, List<String> remarks, List<String> heading, List<Row> rows) {
  private static final long MOST_BYTES = 20_000_000;
  private static final Pattern REMARK =
      Pattern.compile("^\\s*(?:#(?![,;\\t]|N/A|[A-Z/0]+[!?])|%|//|!)");
  private static final Pattern RULE = Pattern.compile("[-=_:+`]*");
  private static final Pattern NAMES_LENGTH =
      Pattern.compile("(?:[xyz]|positions?|distances?)(?: \\w+){0,2}");
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+−]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?\\s*" + AxisUnits.LENGTH + "?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}\\D*");

  /** Blanks part cells, but not a unit from its name or number. */
  private static final Pattern BLANKS =
      Pattern.compile("\\s++(?![\\[(]|" + AxisUnits.LENGTH + "(?:\\s|$))");

  /** The cells of one line, which is counted from 1. */
  record Row(long line, boolean remark, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  static PointCells read(Path file) {
    List<String> lines = text(file).lines().toList();
    char separator =
        separator(
            lines.stream()
                .filter(line -> !line.isBlank() && !REMARK.matcher(line).find())
                .toList());
    List<Row> all = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher remark = REMARK.matcher(lines.get(i));
      Row row = new Row(i + 1, remark.find(), split(remark.replaceFirst(""), separator));
      if (row.cells().stream().anyMatch(cell -> !RULE.matcher(cell).matches())) {
        all.add(row);
      }
    }
    int first = firstOfNumbers(file, all);
    int named = headingAbove(all, first);
    List<String> heading = named < 0 ? List.of() : all.get(named).cells();
    int start = named < 0 ? first : named + 1;
    if (start < first && isUnits(all.get(start))) {
      heading = withUnits(heading, all.get(start++));
    }
    List<Row> rows = all.subList(start, all.size()).stream().filter(row -> !row.remark()).toList();
    requireClear(file, heading, rows);
    if (heading.isEmpty() && rows.size() == 1) {
      Row only = rows.getFirst();
      rows =
          only.cells().stream()
              .filter(cell -> !cell.isEmpty())
              .map(cell -> new Row(only.line(), false, List.of(cell)))
              .toList();
    }
    List<String> remarks =
        all.subList(0, named < 0 ? first : named).stream()
            .map(row -> String.join(" ", row.cells()))
            .toList();
    return new PointCells(file, remarks, heading, rows);
  }

  /** A title may hold a number too, but not wherever the last row does. */
  private static int firstOfNumbers(Path file, List<Row> all) {
    List<List<Integer>> numbers =
        all.stream()
            .map(row -> row.remark() ? List.<Integer>of() : numbersIn(row.cells()))
            .toList();
    List<Integer> last =
        numbers.reversed().stream()
            .filter(columns -> !columns.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        file, "there is no row of numbers in it, so it is no table of positions"));
    return IntStream.range(0, all.size())
        .filter(i -> numbers.get(i).containsAll(last))
        .findFirst()
        .orElseThrow();
  }

  /** The last line above the numbers that names a coordinate, else that is no remark; or −1. */
  private static int headingAbove(List<Row> all, int first) {
    int width = all.get(first).cells().size();
    int found = -1;
    for (int i = first - 1; i >= 0; i--) {
      Row row = all.get(i);
      if ((!row.remark() || row.cells().size() == width)
          && row.cells().stream().map(Phrases::words).anyMatch(NAMES_LENGTH.asMatchPredicate())) {
        return i;
      }
      found = found < 0 && !row.remark() ? i : found;
    }
    return found;
  }

  private static boolean isUnits(Row row) {
    return row.cells().stream()
        .map(Phrases::words)
        .allMatch(cell -> cell.matches(AxisUnits.LENGTH + "?"));
  }

  private static List<String> withUnits(List<String> names, Row units) {
    List<String> heading = new ArrayList<>();
    for (String name : names) {
      String unit = Phrases.words(units.cell(heading.size()));
      heading.add(AxisUnits.lengthIn(name).equals(unit) ? name : (name + " " + unit).strip());
    }
    return heading;
  }

  private static String text(Path file) {
    try {
      if (Files.exists(file) && (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES)) {
        throw new InputException(file, "a table of positions must be a file of at most 20 MB");
      }
      String text = new String(Files.readAllBytes(file), Encoding.of(Encoding.head(file)));
      if (text.indexOf('\0') >= 0) {
        throw new InputException(file, "positions are read from text; save this table as CSV");
      }
      return text.replace("\ufeff", "").replace('\u00a0', ' ');
    } catch (NoSuchFileException missing) {
      throw new InputException(
          file,
          "there is no such file; the positions are a table's name, or a list such as 0.1,0.25,0.4");
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** The last line is surely a row. Its commas may be decimal marks, unless a heading has them. */
  private static char separator(List<String> data) {
    String last = data.isEmpty() ? "" : data.getLast().replaceAll("\"[^\"]*\"", "\"\"").strip();
    for (char mark : new char[] {';', '\t', '|'}) {
      if (last.indexOf(mark) >= 0) {
        return mark;
      }
    }
    List<String> words = data.stream().filter(line -> line.matches("\\D*")).toList();
    boolean decimal =
        data.size() > 1
            && (words.isEmpty() || !words.getLast().contains(","))
            && data.stream()
                .filter(line -> line.matches(".*\\d,\\d.*"))
                .allMatch(
                    line ->
                        BLANKS
                            .splitAsStream(line.strip())
                            .filter(cell -> cell.contains(","))
                            .allMatch(NUMBER.asMatchPredicate()))
            && last.matches(".*\\d,\\d.*|[^,]*");
    return last.contains(",") && !decimal
        ? ','
        : words.stream().anyMatch(line -> line.contains("\"")) || last.contains(" ") ? ' ' : ';';
  }

  private static List<String> split(String line, char separator) {
    if (separator == ' ') {
      return BLANKS.splitAsStream(line.strip()).map(cell -> cell.replace("\"", "")).toList();
    }
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(line)
        .stream()
        .flatMap(record -> record.getFields().stream())
        .map(cell -> Phrases.printable(cell.replace("\"", "")))
        .toList();
  }

  private static List<Integer> numbersIn(List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> NUMBER.matcher(cells.get(i)).matches())
        .boxed()
        .toList();
  }

  private static void requireClear(Path file, List<String> heading, List<Row> rows) {
    for (Row row : rows) {
      if (!heading.isEmpty()
          && numbersIn(row.cells()).stream().anyMatch(column -> column >= heading.size())) {
        throw new InputException(
            file, row.line(), "there are more numbers than the heading has names");
      }
    }
    List<String> numbers =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(NUMBER.asMatchPredicate())
            .toList();
    List<String> commas = numbers.stream().filter(cell -> cell.contains(",")).toList();
    if (!commas.isEmpty()
        && (commas.stream().allMatch(MAYBE_THOUSANDS.asMatchPredicate())
            || numbers.stream().anyMatch(cell -> cell.contains(".")))) {
      throw new InputException(
          file,
          "the comma in "
              + Phrases.quote(commas.getFirst())
              + " could be a decimal mark or a separator; write it with a point, or without");
    }
  }

  int width() {
    return Math.max(heading.size(), rows.getFirst().cells().size());
  }

  List<String> column(int index) {
    return rows.stream().map(row -> row.cell(index)).toList();
  }

  /** Whether a cell is a number, with or without a unit of length. */
  boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** The value of a number with no unit; NaN if it is none. */
  double number(String cell) {
    return Decimals.parse(cell.replace(',', '.').replace('−', '-'));
  }
}
