package org.dispersa.format.csv.internal.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;

/** Reads a text into a {@link Table}, in one pass after a look at its first lines. */
public final class TableReader {
  /** Opens the same text from its start on each call. */
  interface Text {
    Lines open() throws IOException;
  }

  private static final int MOST_HEADER_LINES = 20_000;
  private static final int MOST_HEADER_CHARACTERS = 8_000_000;
  private static final int SAMPLE_ROWS = 40;
  private static final int SAMPLE_CHARACTERS = 100_000;

  /** Digits after a comma that look like the rest of a number: 05, 1234567 or 234E-05. */
  private static final Pattern FRACTION = Pattern.compile("\\d,(?:0\\d|\\d{7}|\\d{2,6}[eE])");

  private final Text text;
  private final String sheet;
  private final Task task;
  private final Path file;
  private final List<String> head = new ArrayList<>();
  private final Optional<Dialect> found;

  /** Looks at the header and the first rows of numbers. */
  TableReader(Text text, String sheet, Task task) throws IOException {
    this.text = text;
    this.sheet = sheet;
    this.task = task;
    try (Lines lines = text.open()) {
      file = lines.file();
      readHead(lines);
    }
    found = Dialect.of(head, task.settings());
  }

  /**
   * Reads the table of a text file, or those of a workbook, and counts them against the limits.
   *
   * @throws InputException if it holds no table, or a damaged one
   */
  public static List<Table> read(Path file, Limits limits, Task task) throws IOException {
    if (FileKind.isWorkbook(file)) {
      return Workbook.read(file, limits, task);
    }
    Optional<Charset> chosen =
        task.settings().find(TableSettings.ENCODING).map(TableReader::charset);
    if (chosen.isEmpty()) {
      FileKind.requireText(file);
    }
    Charset charset = chosen.orElse(Encoding.of(Encoding.head(file)));
    return List.of(new TableReader(() -> new Lines(file, charset), "", task).read(limits));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "csv.encoding: %s is not a known encoding; try UTF-8, windows-1252 or Shift_JIS"
              .formatted(Phrases.quote(name)));
    }
  }

  boolean findsTable() {
    return found.isPresent();
  }

  boolean isBlank() {
    return head.stream().allMatch(String::isBlank);
  }

  Table read(Limits limits) throws IOException {
    Dialect dialect = found.orElseThrow(this::noTable);
    if (task.settings().find(TableSettings.SEPARATOR).isEmpty()
        && dialect.separator() == Separator.COMMA) {
      requireOneUseOfCommas(head.subList(dialect.start(), head.size()), dialect.start() + 1);
    }
    if (dialect.decimal() == DecimalMark.COMMA
        && task.settings().find(TableSettings.DECIMAL).isEmpty()) {
      task.inform(
          "decimal-comma",
          "The comma is taken as the decimal mark (--set csv.decimal changes that).");
    }
    try (Lines lines = text.open()) {
      for (int line = 0; line < dialect.start(); line++) {
        lines.next();
      }
      return new Body(lines, dialect, task).read(sheet, dialect.header(head), limits);
    }
  }

  /** Decimal commas between commas fall apart into whole numbers, some of which are no such. */
  private void requireOneUseOfCommas(List<String> rows, int line) {
    List<String> numbers = rows.stream().filter(TableReader::isMostlyNumbers).toList();
    if (numbers.stream().noneMatch(row -> row.contains(".") || row.contains("\""))
        && numbers.stream().anyMatch(row -> FRACTION.matcher(row).find())) {
      throw new InputException(
          file,
          line,
          "commas seem to divide both the cells and the decimals, which cannot be told apart."
              + " Export with semicolons or decimal points; if the numbers are all whole, say so"
              + " with --set csv.separator=comma");
    }
  }

  private void readHead(Lines lines) throws IOException {
    int first = task.settings().find(TableSettings.FIRST_LINE).orElse(1);
    int last = task.settings().find(TableSettings.LAST_LINE).orElse(Integer.MAX_VALUE);
    int rows = 0;
    long sampled = 0;
    long characters = 0;
    while (head.size() < last && rows < SAMPLE_ROWS && (rows < 6 || sampled < SAMPLE_CHARACTERS)) {
      String line = lines.next();
      if (line == null) {
        return;
      }
      head.add(line);
      characters += line.length();
      if (head.size() >= first && isMostlyNumbers(line)) {
        rows++;
        sampled += line.length();
      }
      if (head.size() > MOST_HEADER_LINES || characters > MOST_HEADER_CHARACTERS) {
        if (rows == 0) {
          throw lines.fault("no row of numbers has come yet, so this is not a table");
        }
        return;
      }
    }
  }

  private static boolean isMostlyNumbers(String line) {
    int balance = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      balance += c >= '0' && c <= '9' ? 1 : Character.isLetter(c) ? -1 : 0;
    }
    return balance > 0 && !line.startsWith("#") && !line.startsWith("%");
  }

  private InputException noTable() {
    int index = head.size() - 1;
    while (index >= 0 && head.get(index).isBlank()) {
      index--;
    }
    if (index < 0) {
      return new InputException(file, "the file is empty");
    }
    String last = head.get(index);
    Limits.check(file, last.split("[,;|\\s]++").length, RowReader.MOST_CELLS, "columns");
    return isMostlyNumbers(last) && !Character.isLetter(last.charAt(0))
        ? new InputException(
            file,
            index + 1,
            Phrases.quote(last)
                + " is not a row of plain numbers, so no table was found. Keep units and"
                + " words out of the cells; --set csv.separator names what divides them")
        : new InputException(file, "there are no rows of numbers, only a header or other text");
  }
}
