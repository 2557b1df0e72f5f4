package org.dispersa.format.csv.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;

/** Streams the rows of a table into columns, and sets aside the text between and after them. */
final class Body {
  private static final int MOST_TEXT_CHARACTERS = 8_000_000;
  private static final int CELLS_BETWEEN_REPORTS = 200_000;

  private final Lines lines;
  private final Dialect dialect;
  private final Task task;
  private final long lastLine;
  private final RealParser reals;
  private final CellParser parser;
  private final List<Cells> columns = new ArrayList<>();
  private final CellParser.Kind[] kinds;
  private final double[] real;
  private final double[] imaginary;
  private final Map<Integer, Table.Break> breaks = new TreeMap<>();
  private Table.Break text = new Table.Break(new ArrayList<>(), 0, "");
  private long textCharacters;
  private long counted;
  private long line;
  private long lastRowLine;
  private int rows;

  /** Prepares to read lines that stand at the table's first row. */
  Body(Lines lines, Dialect dialect, Task task) {
    this.lines = lines;
    this.dialect = dialect;
    this.task = task;
    lastLine = task.settings().find(TableSettings.LAST_LINE).orElse(Integer.MAX_VALUE);
    reals =
        new RealParser(dialect.decimal(), task.settings().find(TableSettings.DECIMAL).isPresent());
    parser = new CellParser(reals);
    kinds = new CellParser.Kind[dialect.width()];
    real = new double[dialect.width()];
    imaginary = new double[dialect.width()];
    line = dialect.start();
    for (int cell = 0; cell < dialect.width(); cell++) {
      columns.add(new Cells(dialect.labels().get(cell)));
    }
  }

  Table read(String sheet, List<String> header, Limits limits) throws IOException {
    double size = Files.size(lines.file());
    long characters = 0;
    long cells = 0;
    try {
      for (Row row : RowReader.of(lines, dialect.separator())) {
        line = dialect.start() + row.line();
        if (line > lastLine) {
          break;
        }
        take(row);
        characters += row.from(row.size()) + row.size();
        cells += row.size() + 1;
        if (cells > CELLS_BETWEEN_REPORTS) {
          cells = 0;
          count(limits);
          task.progress(characters / size, "Reading " + lines.file().getFileName());
        }
      }
    } catch (CsvParseException e) {
      throw new InputException(
          lines.file(),
          line + 1,
          e.getCause() instanceof InputException cause
              ? cause.getMessage()
              : Limits.exceeded(Limits.LINE_LENGTH, "characters in a cell")
                  + "; a quotation mark may be left open");
    }
    if (rows == 0) {
      throw new InputException(lines.file(), "there are no rows of numbers on the chosen lines");
    }
    count(limits);
    reportAssumptions();
    boolean endsOpen = lastRowLine == line && !lines.endsWithLineEnd();
    return new Table(
        lines.file(),
        sheet,
        dialect.separator(),
        header,
        dialect.start() + 1,
        lastRowLine,
        columns,
        breaks,
        endsOpen);
  }

  private void take(Row row) {
    if (row.isBlank()) {
      return;
    }
    boolean plain = true;
    for (int cell = 0; cell < kinds.length; cell++) {
      kinds[cell] = parser.parse(row, cell);
      real[cell] = parser.real();
      imaginary[cell] = parser.imaginary();
      plain &= kinds[cell] != CellParser.Kind.TEXT;
    }
    if (!plain && (row.isComment() || !dialect.shape().isData(row, kinds))) {
      setAside(row);
      return;
    }
    requireWidth(row);
    if (!text.lines().isEmpty()) {
      breaks.put(rows, text);
      text = new Table.Break(new ArrayList<>(), 0, "");
    }
    for (int cell = 0; cell < kinds.length; cell++) {
      columns.get(cell).add(row, cell, kinds[cell], real[cell], imaginary[cell], line);
    }
    lastRowLine = line;
    Limits.check(lines.file(), ++rows, Limits.SAMPLES, "rows");
  }

  private void count(Limits limits) {
    long footprint = columns.stream().mapToLong(Cells::footprint).sum();
    limits.countValues(lines.file(), footprint - counted);
    counted = footprint;
  }

  private void setAside(Row row) {
    String joined = String.join(String.valueOf(dialect.separator().character()), row.texts());
    textCharacters += joined.length() + 16;
    Limits.check(
        lines.file(),
        textCharacters,
        MOST_TEXT_CHARACTERS,
        "characters of text among and after the numbers");
    text.lines().add(joined);
    if (text.line() == 0 && !row.isComment()) {
      text = new Table.Break(text.lines(), line, joined);
    }
  }

  private void requireWidth(Row row) {
    int needed = dialect.shape().needed();
    boolean tooLong = false;
    // Text after a row is a remark, which runs to the end of the line.
    for (int cell = kinds.length; cell < row.size() && !tooLong; cell++) {
      CellParser.Kind kind = parser.parse(row, cell);
      if (kind == CellParser.Kind.TEXT) {
        break;
      }
      tooLong = kind.isNumber();
    }
    if (row.size() < needed || tooLong) {
      String cause =
          tooLong
              ? "The same mark may divide both cells and decimals"
              : "The file is cut short or damaged";
      throw new InputException(
          lines.file(),
          line,
          ("the row has %s where the others have %s. %s, or another table starts here; --set"
                  + " csv.first-line and csv.last-line choose the lines to read")
              .formatted(row.size() + (row.size() == 1 ? " cell" : " cells"), needed, cause));
    }
  }

  private void reportAssumptions() {
    String grouped = Phrases.quote(reals.groupedExample());
    if (reals.isAmbiguous()) {
      throw new InputException(
          lines.file(),
          "both '.' and ',' serve as decimal marks, so "
              + grouped
              + " may be a fraction or thousands. Use one mark throughout; --set csv.decimal=point"
              + " or comma names it");
    }
    if (!reals.groupedExample().isEmpty()) {
      task.inform(
          "thousands",
          "Numbers such as "
              + grouped
              + " are taken as thousands (--set csv.decimal changes that).");
    }
    if (text.line() > 0) {
      task.inform(
          "text-left-out",
          "The text after the table, from line %s (%s), is left out."
              .formatted(text.line(), Phrases.quote(text.quoted())));
    }
  }
}
