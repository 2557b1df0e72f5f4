package org.dispersa.format.csv.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The numbers of a text file, and the text around them.
 *
 * @param header the lines above the numbers
 * @param firstLine the line of the first row of numbers, counted from 1
 * @param lastLine the line of the last one
 * @param breaks the text between rows, by the index of the row that follows it
 * @param endsOpen whether the file stops on its last row of numbers, with no line end
 */
public record Table(
    Path file,
    Separator separator,
    List<String> header,
    long firstLine,
    long lastLine,
    List<Column> columns,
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
    return columns.getFirst().real().size();
  }
}
