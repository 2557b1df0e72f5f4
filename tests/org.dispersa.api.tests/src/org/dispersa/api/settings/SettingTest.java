package org.dispersa.api.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
  private static final Setting<Values> POSITIONS =
      Setting.numbers("positions", "Positions", Dimension.LENGTH);

  private static String refusal(Setting<?> setting, String text) {
    return assertThrows(InputException.class, () -> setting.parse(text)).getMessage();
  }

  @ParameterizedTest
  @CsvSource({
    "LENGTH, 48 in, 1.2192",
    "LENGTH, 1/8 in, 0.003175",
    "LENGTH, 120mm, 0.12",
    "LENGTH, 5 MM, 0.005",
    "LENGTH, −2.5e-1, -0.25",
    "FREQUENCY, 50 kHz, 50000",
    "FREQUENCY, 2khz, 2000",
    "PRESSURE, 69 GPa, 69e9",
    "DENSITY, 2.7 g/cm³, 2700",
    "RATIO, 2 %, 0.02",
    "RATE, 4 1/s, 4",
    "TIME, 3 µs, 3e-6",
    "AREA, 1 in2, 6.4516e-4"
  })
  void convertsUnitsExactly(Dimension dimension, String text, double expected) {
    assertEquals(expected, dimension.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "LENGTH; 0,5 m",
        "LENGTH; 5 Hz",
        "LENGTH; 1 000",
        "LENGTH; 1.2.3",
        "LENGTH; NaN",
        "LENGTH; 1e999",
        "FREQUENCY; 5 mHz",
        "PRESSURE; 5 mPa",
        "NONE; 5 m",
        "NONE; 1/0"
      })
  void refusesWhatCouldBeMisread(Dimension dimension, String text) {
    assertThrows(InputException.class, () -> dimension.parse(text));
  }

  @Test
  void readsListsAndRanges() {
    assertEquals(Values.of(0.1, 0.25, 0.4), POSITIONS.parse("0.1,0.25,0.4").get());
    assertEquals(Values.of(0.4826, 0.508, 0.5334), POSITIONS.parse("19:1:21in").get());
    assertEquals(Values.of(0.01, 0.02, 1), POSITIONS.parse("10 mm, 2 cm, 1 m").get());
    assertEquals(Values.of(0.3, 0.2, 0.1), POSITIONS.parse("0.3:-0.1:0.1").get());
    assertEquals(Values.of(0, 0.01, 0.02), POSITIONS.parse("0:10 mm:2 cm").get());
  }

  @Test
  void refusesAmbiguousAndEndlessLists() {
    assertTrue(refusal(POSITIONS, "10 mm, 20, 30 mm").contains("mixes"));
    assertTrue(refusal(POSITIONS, "0:0:1").contains("never leads"));
    assertTrue(refusal(POSITIONS, "0:1e-30:1").contains("more than"));
    assertTrue(refusal(POSITIONS, "0:1").contains("start:step:stop"));
  }

  @Test
  void namesTheLimitAndTheNearestChoice() {
    Setting<Double> length = Setting.number("length", "Length", Dimension.LENGTH).above(0);
    assertEquals("-1 m is out of range; it must be above 0 m", refusal(length, "-1"));
    assertTrue(
        refusal(Setting.choice("wave", "Wave", WaveType.class), "flexual")
            .contains("did you mean 'flexural'?"));
  }

  @Test
  void requiresASettingOnlyWhereItApplies() {
    Setting<String> shape =
        Setting.choice("shape", "Shape", List.of("square", "round")).withDefault("square");
    Setting<Double> diameter =
        Setting.number("diameter", "Diameter", Dimension.LENGTH)
            .required()
            .onlyWhen("shape", "round");
    List<Setting<?>> declared = List.of(shape, diameter);
    assertEquals("square", Settings.of(declared, Map.of()).get(shape));
    assertThrows(InputException.class, () -> Settings.of(declared, Map.of("shape", "Round")));
  }

  @Test
  void formatsForPeople() {
    assertEquals("12.35 kHz", Dimension.FREQUENCY.format(12345.6));
    assertEquals("69 GPa", Dimension.PRESSURE.format(69e9));
    assertEquals("2.5e-7", Dimension.NONE.format(2.5e-7));
    assertEquals("0.5 %", Dimension.RATIO.format(0.005));
  }
}
