package org.dispersa.workbench.internal.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Positions;
import org.junit.jupiter.api.Test;

class PositionColumnTest {
  private static Values metres(String setting) {
    return ((Positions.Listed) GeneralSettings.POSITIONS.parse(setting).orElseThrow()).metres();
  }

  @Test
  void startAndStepGiveOnePositionForEachChannel() {
    assertEquals("0:0.125:1 m", PositionColumn.even("0", "0,125", 9, "m"));
    assertEquals(Values.of(0.3, 0.2, 0.1), metres(PositionColumn.even("300", "-100", 3, "mm")));
    assertEquals(Values.of(0.0254), metres(PositionColumn.even("1", "1/8", 1, "in")));
    assertThrows(InputException.class, () -> PositionColumn.even("0", "0", 3, "m"));
  }

  @Test
  void columnsRowsAndListsAreReadAlike() {
    for (String text :
        List.of(
            "0\n12.5\n250\n",
            "0\r\n12,5\r\n\r\n250",
            "0\t12,5\t250\n",
            "0;12,5;250",
            "0, 12.5, 250",
            "0,12.5,250",
            "0 12,5 250",
            "0,\n12.5,\n250",
            "0\n1.25 cm\n250")) {
      assertEquals(Values.of(0, 0.0125, 0.25), metres(PositionColumn.pasted(text, "mm")), text);
    }
  }

  @Test
  void aUnitAfterTheLastNumberOfAListHoldsForAll() {
    assertEquals(Values.of(0.01, 0.02), metres(PositionColumn.pasted("10, 20 mm", "m")));
    assertEquals(Values.of(0, 0.01, 0.02), metres(PositionColumn.pasted("0:10:20 mm", "m")));
  }

  @Test
  void whatCouldBeMisreadIsRefused() {
    for (String text :
        List.of("500\n1,000\n1,500", "0.5\n1,5", "1\t0.1\n2\t0.2", "x (m)\n1", " ")) {
      assertThrows(InputException.class, () -> metres(PositionColumn.pasted(text, "mm")), text);
    }
  }
}
