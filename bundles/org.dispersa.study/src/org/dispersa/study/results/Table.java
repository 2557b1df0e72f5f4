package org.dispersa.study.results;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dispersa.api.data.Spreadsheets;

/** The columns of a table in a results folder, each with how a row gives its cell. */
final class Table<R> {
  private static final Pattern PLAIN = Pattern.compile("[\\w.-]*");
  private static final Pattern VERSION = Pattern.compile("# " + Versions.KEY + ": (\\d+)");

  private final Map<String, Function<R, String>> columns = new LinkedHashMap<>();

  /** Adds a column of numbers. One that is not finite leaves its cell empty. */
  Table<R> number(String name, ToDoubleFunction<R> value) {
    columns.put(
        name,
        row -> {
          double number = value.applyAsDouble(row);
          return Double.isFinite(number) ? Double.toString(number) : "";
        });
    return this;
  }

  /** Adds a column of text. More than a word is quoted, since a bare # would begin a comment. */
  Table<R> text(String name, Function<R, String> value) {
    columns.put(
        name,
        row -> {
          String text = inert(value.apply(row));
          return PLAIN.matcher(text).matches() ? text : '"' + text.replace("\"", "\"\"") + '"';
        });
    return this;
  }

  /** Users' text as a cell holds it: on one line, and never a formula. */
  static String inert(String text) {
    return Spreadsheets.text(text.replaceAll("\\p{Cc}", " "));
  }

  void write(List<R> rows, OutputStream out) throws IOException {
    StringJoiner text =
        new StringJoiner("\n", "", "\n")
            .add(Versions.COMMENT)
            .add(String.join(",", columns.keySet()));
    for (R row : rows) {
      text.add(
          columns.values().stream().map(cell -> cell.apply(row)).collect(Collectors.joining(",")));
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  static List<NamedCsvRecord> read(Path file) throws IOException {
    String text = Files.readString(file).replace("\ufeff", "");
    Matcher version = VERSION.matcher(text);
    if (version.find()) {
      Versions.require(Double.parseDouble(version.group(1)), file);
    }
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofNamedCsvRecord(text)) {
      return reader.stream().toList();
    }
  }

  /** The number in a cell; NaN if it is empty. */
  static double number(NamedCsvRecord row, String column) {
    String cell = row.getField(column);
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
