package org.dispersa.format.csv.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dispersa.format.common.Phrases;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A sheet as tab-separated text with a line for each row, less the empty columns on its left. */
final class SheetText extends Reader {
  private static final int MOST_ROWS = 1 << 20;
  private static final int ROWS_SEARCHED = 200;

  /**
   * The format of a date or a time of day, whose number counts days and must not pass for seconds.
   */
  private static final Pattern CLOCK = Pattern.compile("(?i)h\\]?:m|m\\]?:?ss|yy");

  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final StringBuilder text = new StringBuilder();
  private final int margin;
  private int line;
  private int width;
  private int at;

  SheetText(Sheet sheet) throws IOException {
    try (Stream<Row> first = sheet.openStream()) {
      margin =
          first
              .limit(ROWS_SEARCHED)
              .filter(row -> row.stream().filter(cell -> !textOf(cell).isEmpty()).count() > 1)
              .mapToInt(row -> (int) row.stream().takeWhile(cell -> textOf(cell).isEmpty()).count())
              .min()
              .orElse(0);
    }
    stream = sheet.openStream();
    rows = stream.iterator();
  }

  @Override
  @NonNullByDefault({})
  public int read(char[] target, int offset, int length) {
    if (at == text.length()) {
      if (!rows.hasNext()) {
        return -1;
      }
      take(rows.next());
    }
    int count = Math.min(length, text.length() - at);
    text.getChars(at, at + count, target, offset);
    at += count;
    return count;
  }

  private void take(Row row) {
    List<String> cells = row.stream().map(SheetText::textOf).toList();
    int from = (int) cells.stream().limit(margin).takeWhile(String::isEmpty).count();
    // A row omits the empty cells at its end, which would look like a line that is cut short.
    width = Math.max(width, cells.size() - from);
    int skipped = Math.max(0, Math.min(row.getRowNum(), MOST_ROWS) - line - 1);
    line += skipped + 1;
    at = 0;
    text.setLength(0);
    text.repeat('\n', skipped).append(String.join("\t", cells.subList(from, cells.size())));
    text.repeat('\t', Math.max(0, width - Math.max(1, cells.size() - from))).append('\n');
  }

  private static String textOf(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    String raw = Objects.toString(cell.getRawValue(), "");
    if (cell.getValue() instanceof BigDecimal) {
      if (CLOCK.matcher(Objects.toString(cell.getDataFormatString(), "")).find()) {
        return "day " + raw;
      }
      // With three decimals it could be thousands, beside text that has a decimal comma.
      return raw.length() > 4 && raw.indexOf('.') == raw.length() - 4 && !raw.matches(".*[eE].*")
          ? raw + "0"
          : raw;
    }
    String shown = Phrases.printable(cell.getValue() instanceof Boolean ? cell.getText() : raw);
    return shown.startsWith("\"") ? '"' + shown.replace("\"", "\"\"") + '"' : shown;
  }

  @Override
  public void close() {
    stream.close();
  }
}
