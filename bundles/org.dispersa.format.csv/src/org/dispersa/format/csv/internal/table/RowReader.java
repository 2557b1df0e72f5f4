package org.dispersa.format.csv.internal.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Iterator;
import org.dispersa.api.InputException;
import org.dispersa.format.common.Limits;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Takes FastCSV's fields into rows, and rejoins complex numbers that the separator has split. */
final class RowReader extends CsvCallbackHandler<Row> {
  static final int MOST_CELLS = Limits.TRACES;

  private final Separator separator;
  private final Row row = new Row();
  private boolean inBrackets;
  private int joins;

  private RowReader(Separator separator) {
    this.separator = separator;
  }

  /** The rows of a text, blank ones too. */
  static CsvReader<Row> of(Reader text, Separator separator) {
    return CsvReader.builder()
        .fieldSeparator(separator.character())
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .trimWhitespacesAroundQuotes(false)
        .maxBufferSize(Limits.LINE_LENGTH)
        .build(
            new RowReader(separator), separator == Separator.BLANK ? new TabsAsBlanks(text) : text);
  }

  /** One line as a row; a row of no cells if it cannot be split. */
  static Row split(String line, Separator separator) {
    try {
      Iterator<Row> rows = of(new StringReader(line), separator).iterator();
      return rows.hasNext() ? rows.next() : new Row();
    } catch (CsvParseException | InputException unsplittable) {
      return new Row();
    }
  }

  @Override
  protected void beginRecord(long startingLine) {
    row.clear(startingLine);
    inBrackets = false;
    joins = 0;
  }

  @Override
  @NonNullByDefault({})
  protected void addField(char[] text, int offset, int length, boolean quoted) {
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(text[from])) {
      from++;
    }
    while (from < to && isPadding(text[to - 1])) {
      to--;
    }
    if (from == to && separator == Separator.BLANK && !quoted) {
      return;
    }
    if (quoted) {
      requireClosed(text, from, to);
    } else if (to - from > 1 && text[from] == '"' && text[to - 1] == '"') {
      from++;
      to--;
    }
    if (!continuesCell(text, from, to)) {
      if (row.size() == MOST_CELLS) {
        throw new InputException(Limits.exceeded(MOST_CELLS, "columns"));
      }
      row.open();
      inBrackets =
          !quoted
              && to - from > 1
              && text[from] == '('
              && text[to - 1] != ')'
              && !Character.isLetter(text[from + 1]);
    } else if (inBrackets) {
      row.append(new char[] {separator.character()}, 0, 1);
      inBrackets = separator == Separator.BLANK && text[to - 1] != ')';
    }
    row.append(text, from, to - from);
  }

  /** Whether a field is the rest of (1,2), or of 1 + 2i between blanks. */
  private boolean continuesCell(char[] text, int from, int to) {
    if (inBrackets) {
      return to > from && (separator == Separator.BLANK || text[to - 1] == ')');
    }
    if (separator != Separator.BLANK) {
      return false;
    }
    if (joins == 0
        && to - from == 1
        && (text[from] == '+' || text[from] == '-')
        && row.size() > 0
        && Character.isDigit(row.characters()[Math.max(0, row.from(row.size()) - 1)])) {
      joins = 1;
      return true;
    }
    boolean joined = joins > 0 && to > from && (text[to - 1] == 'i' || text[to - 1] == 'j');
    joins = 0;
    return joined;
  }

  /** A stray quote would otherwise swallow the rows that follow it. */
  private static void requireClosed(char[] text, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if ((text[i - 1] == '\n' || text[i - 1] == '\r') && Character.isDigit(text[i])) {
        throw new InputException("a quotation mark is opened and not closed on its line");
      }
    }
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\ufeff';
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return row.size();
  }

  @Override
  @NonNullByDefault({})
  protected void setComment(char[] text, int offset, int length) {
    // Comments arrive as rows, since two characters can start one.
  }

  @Override
  protected void setEmpty() {
    // The row has been cleared already.
  }

  @Override
  protected Row buildRecord() {
    return row;
  }

  private static final class TabsAsBlanks extends FilterReader {
    TabsAsBlanks(Reader text) {
      super(text);
    }

    @Override
    @NonNullByDefault({})
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      for (int i = offset; i < offset + count; i++) {
        target[i] = target[i] == '\t' ? ' ' : target[i];
      }
      return count;
    }
  }
}
