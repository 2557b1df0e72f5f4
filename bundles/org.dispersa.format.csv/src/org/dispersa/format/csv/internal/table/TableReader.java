package org.dispersa.format.csv.internal.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;

/** Reads a text file into a {@link Table}, in one pass after a look at its first lines. */
public final class TableReader {
  private static final int MOST_HEADER_LINES = 20_000;
  private static final int MOST_HEADER_CHARACTERS = 8_000_000;
  private static final int SAMPLE_ROWS = 40;
  private static final int SAMPLE_CHARACTERS = 100_000;

  /** Digits after a comma that look like the rest of a number: 05, 1234567 or 234E-05. */
  private static final Pattern FRACTION = Pattern.compile("\\d,(?:0\\d|\\d{7}|\\d{2,6}[eE])");

  private final Path file;
  private final TableOptions options;
  private final Task task;

  /** A reader for one file. */
  public TableReader(Path file, TableOptions options, Task task) {
    this.file = file;
    this.options = options;
    this.task = task;
  }

  /**
   * Reads the file, and counts its values against the limits.
   *
   * @throws InputException if it holds no table, or a damaged one
   */
  public Table read(Limits limits) throws IOException {
    Charset charset = options.encoding().orElse(Encoding.of(Encoding.head(file)));
    List<String> head = head(charset);
    Dialect dialect = Dialect.of(head, options).orElseThrow(() -> noTable(head));
    if (options.separator().isEmpty() && dialect.separator() == Separator.COMMA) {
      requireOneUseOfCommas(head.subList(dialect.start(), head.size()), dialect.start() + 1);
    }
    if (dialect.decimal() == DecimalMark.COMMA && options.decimal().isEmpty()) {
      task.inform("The comma is taken as the decimal mark (--set csv.decimal changes that).");
    }
    try (Lines lines = new Lines(file, charset)) {
      for (int line = 0; line < dialect.start(); line++) {
        lines.next();
      }
      return new Body(lines, dialect, options, task).read(head.subList(0, dialect.start()), limits);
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

  /** The header and the first rows of numbers. */
  private List<String> head(Charset charset) throws IOException {
    List<String> head = new ArrayList<>();
    int first = options.firstLine().orElse(1);
    int last = options.lastLine().orElse(Integer.MAX_VALUE);
    int rows = 0;
    long sampled = 0;
    long characters = 0;
    try (Lines lines = new Lines(file, charset)) {
      while (head.size() < last
          && rows < SAMPLE_ROWS
          && (rows < 6 || sampled < SAMPLE_CHARACTERS)) {
        String line = lines.next();
        if (line == null) {
          break;
        }
        head.add(line);
        characters += line.length();
        if (head.size() >= first && isMostlyNumbers(line)) {
          rows++;
          sampled += line.length();
        }
        if (head.size() > MOST_HEADER_LINES || characters > MOST_HEADER_CHARACTERS) {
          if (rows == 0) {
            throw lines.fault("no row of numbers has come yet, so this is not a table of FRFs");
          }
          break;
        }
      }
    }
    return head;
  }

  private static boolean isMostlyNumbers(String line) {
    int balance = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      balance += c >= '0' && c <= '9' ? 1 : Character.isLetter(c) ? -1 : 0;
    }
    return balance > 0 && !line.startsWith("#") && !line.startsWith("%");
  }

  private InputException noTable(List<String> head) {
    if (head.stream().allMatch(String::isBlank)) {
      return new InputException(file, "the file is empty");
    }
    for (int index = head.size() - 1; index >= options.firstLine().orElse(1) - 1; index--) {
      if (isMostlyNumbers(head.get(index))) {
        Limits.check(
            file, head.get(index).split("[,;|\\s]++").length, RowReader.MOST_CELLS, "columns");
        return new InputException(
            file,
            index + 1,
            Phrases.quote(head.get(index))
                + " is not a row of plain numbers, so no table of FRFs was found. Keep units and"
                + " words out of the cells; --set csv.separator names what divides them");
      }
    }
    return new InputException(file, "there are no rows of numbers, so it holds no FRFs");
  }
}
