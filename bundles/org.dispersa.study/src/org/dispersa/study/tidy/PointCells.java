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
  private static final Pattern REMARK = Pattern.compile("^\\s*(?:#(?![,;\\t])|%|//|!)");
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+−]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?\\s*" + AxisUnits.LENGTH + "?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}\\D*");

  /** Blanks part cells, but not a unit from its name or number. */
  private static final Pattern BLANKS =
      Pattern.compile("\\s++(?![\\[(]|" + AxisUnits.LENGTH + "(?:\\s|$))");

  /** The cells of one line, which is counted from 1. */
  record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  static PointCells read(Path file) {
    List<String> lines = text(file).lines().toList();
    List<String> data =
        lines.stream().filter(line -> !line.isBlank() && !REMARK.matcher(line).find()).toList();
    char separator = separator(data);
    // A title may hold a number too, but not wherever the last row does.
    List<Integer> numeric =
        data.reversed().stream()
            .map(line -> numbersIn(split(line, separator)))
            .filter(columns -> !columns.isEmpty())
            .findFirst()
            .orElse(List.of(-1));
    List<Row> all = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher remark = REMARK.matcher(lines.get(i));
      boolean isRemark = remark.find();
      Row row = new Row(i + 1, split(remark.replaceFirst(""), separator));
      if (row.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
        if (!isRemark && (!rows.isEmpty() || numbersIn(row.cells()).containsAll(numeric))) {
          rows.add(row);
        } else if (rows.isEmpty()) {
          all.add(row);
        }
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(
          file, "there is no row of numbers in it, so it is no table of positions");
    }
    requireClearCommas(file, rows);
    List<String> heading = takeHeading(all, lines, rows.getFirst().cells().size());
    List<String> remarks = all.stream().map(row -> String.join(" ", row.cells())).toList();
    if (heading.isEmpty() && rows.size() == 1) {
      Row only = rows.removeFirst();
      only.cells().stream()
          .filter(cell -> !cell.isEmpty())
          .forEach(cell -> rows.add(new Row(only.line(), List.of(cell))));
    }
    return new PointCells(file, remarks, heading, rows);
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

  /** The last line above the rows that names a length or is as wide as they are, with its units. */
  private static List<String> takeHeading(List<Row> above, List<String> lines, int width) {
    for (int i = above.size() - 1; i >= 0; i--) {
      Row row = above.get(i);
      boolean remark = REMARK.matcher(lines.get((int) row.line() - 1)).find();
      boolean units =
          row.cells().stream()
              .map(Phrases::words)
              .allMatch(cell -> cell.matches(AxisUnits.LENGTH + "?"));
      if (units && i > 0) {
        Row names = above.remove(i - 1);
        above.remove(row);
        return IntStream.range(0, names.cells().size())
            .mapToObj(c -> (names.cell(c) + " " + row.cell(c)).strip())
            .toList();
      }
      if (!remark
          || row.cells().size() == width
              && row.cells().stream()
                  .anyMatch(
                      cell -> Phrases.words(cell).matches("(?:x|position|distance)(?: \\w+)?"))) {
        return above.remove(i).cells();
      }
    }
    return List.of();
  }

  private static void requireClearCommas(Path file, List<Row> rows) {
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
