package org.dispersa.api.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SpreadsheetsTest {
  @Test
  void marksAFormulaWhereverACellCouldBegin() {
    assertEquals("'=1+1", Spreadsheets.text("=1+1"));
    assertEquals("'\t@a", Spreadsheets.text("\t@a"));
    assertEquals("tip;'=1+1", Spreadsheets.text("tip;=1+1"));
    assertEquals("x=0.25 m", Spreadsheets.text("x=0.25 m"));
  }
}
