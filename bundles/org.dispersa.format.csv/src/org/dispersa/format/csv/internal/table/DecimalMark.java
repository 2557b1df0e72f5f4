package org.dispersa.format.csv.internal.table;

/** What divides a number's whole part from its fraction. */
public enum DecimalMark {
  /** As in 1.5. */
  POINT,
  /** As in 1,5. */
  COMMA;

  char character() {
    return this == POINT ? '.' : ',';
  }

  /** The character that may group thousands beside this mark. */
  char other() {
    return this == POINT ? ',' : '.';
  }
}
