package org.dispersa.format.csv.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one row as characters. A reader fills the same object again for each row. */
final class Row {
  private char[] characters = new char[256];
  private int[] ends = new int[16];
  private int size;
  private long line;

  void clear(long startingLine) {
    size = 0;
    line = startingLine;
  }

  /** Starts a new, empty cell. */
  void open() {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
    ends[size] = from(size);
    size++;
  }

  /** Lengthens the last cell. */
  void append(char[] text, int offset, int length) {
    int end = ends[size - 1];
    if (end + length > characters.length) {
      characters = Arrays.copyOf(characters, 2 * (end + length));
    }
    System.arraycopy(text, offset, characters, end, length);
    ends[size - 1] += length;
  }

  /** The line on which it starts, counted from where the reader began. */
  long line() {
    return line;
  }

  int size() {
    return size;
  }

  char[] characters() {
    return characters;
  }

  int from(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }

  int to(int cell) {
    return ends[cell];
  }

  String text(int cell) {
    return new String(characters, from(cell), to(cell) - from(cell));
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** Whether it has no cells, or only empty ones. */
  boolean isBlank() {
    return from(size) == 0;
  }

  /** Whether it starts with #, % or //, other than as a spreadsheet's #N/A does. */
  boolean isComment() {
    return size > 0
        && to(0) > 0
        && (characters[0] == '#'
            || characters[0] == '%'
            || characters[0] == '/' && characters[1] == '/')
        && !CellParser.isMissing(text(0));
  }
}
