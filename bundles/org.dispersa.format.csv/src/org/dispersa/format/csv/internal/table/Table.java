package org.dispersa.format.csv.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dispersa.api.InputException;
import org.dispersa.format.common.Phrases;

/**
 * The numbers of a text file or a sheet, and the text around them.
 *
 * @param sheet its sheet in a workbook that has several; else ""
 * @param header the lines above the numbers
 * @param firstLine the line of the first row of numbers, counted from 1
 * @param lastLine the line of the last one
 * @param breaks the text between rows, by the index of the row that follows it
 * @param endsOpen whether the file stops on its last row of numbers, with no line end
 */
public record Table(
    Path file,
    String sheet,
    Separator separator,
    List<String> header,
    long firstLine,
    long lastLine,
    List<Cells> columns,
    Map<Integer, Break> breaks,
    boolean endsOpen) {
  /**
   * Lines that interrupt the numbers.
   *
   * @param line the first of them that is no comment; 0 if all are comments
   * @param quoted the text of that line
   */
  public record Break(List<String> lines, long line, String quoted) {}

  /** How many rows of numbers there are. */
  public int rows() {
    return columns.getFirst().size();
  }

  /** Its name as a channel's: the file's without the extension, and the sheet's. */
  public String name() {
    return (Phrases.stem(file) + " " + sheet).strip();
  }

  /** A refusal that names the file and the sheet. */
  public InputException refusal(String message, Object... arguments) {
    return new InputException(file, message.formatted(arguments) + mention(sheet));
  }

  /** The same for a fault on one line. */
  public InputException refusal(long line, String message, Object... arguments) {
    return new InputException(file, line, message.formatted(arguments) + mention(sheet));
  }

  static String mention(String sheet) {
    return sheet.isEmpty()
        ? ""
        : " (sheet " + Phrases.quote(sheet) + "; --set csv.sheets chooses the sheets)";
  }
}
