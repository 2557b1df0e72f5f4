package org.dispersa.format.csv.internal.table;

import java.util.List;

/** What divides the cells of a row. Where two fit a file equally well, the earlier is taken. */
public enum Separator {
  /** A tab. */
  TAB('\t'),
  /** A semicolon. */
  SEMICOLON(';'),
  /** A comma. */
  COMMA(','),
  /** A vertical bar. */
  BAR('|'),
  /** Any run of spaces and tabs. */
  BLANK(' ');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  /** The character itself. */
  public char character() {
    return character;
  }

  /** The cells of one line, without quotes or outer blanks. */
  public List<String> split(String line) {
    return RowReader.split(line, this).texts();
  }
}
