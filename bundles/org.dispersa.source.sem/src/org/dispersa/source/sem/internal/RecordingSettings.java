package org.dispersa.source.sem.internal;

import static org.dispersa.api.settings.Dimension.FREQUENCY;

import java.util.List;
import java.util.Locale;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;

/** The settings of the simulated analyser: what it records, at which lines, and with what noise. */
final class RecordingSettings {
  private enum Spacing {
    LINEAR,
    LOG
  }

  private static final int MOST_LINES = 5_000_000;
  private static final int MOST_SENSORS = 5_000;
  private static final int MOST_VALUES = 200_000_000;

  static final Setting<Quantity> QUANTITY =
      Setting.choice("quantity", "Quantity", Quantity.class)
          .withHelp("Displacement, velocity or acceleration per unit load.")
          .withDefault("receptance");
  private static final Setting<Double> LOWEST =
      Setting.number("min-frequency", "Lowest frequency", FREQUENCY)
          .withHelp("The first line.")
          .withDefault("10 Hz")
          .above(0);
  private static final Setting<Double> HIGHEST =
      Setting.number("max-frequency", "Highest frequency", FREQUENCY)
          .withHelp("No line lies above it.")
          .withDefault("50 kHz")
          .above(0);
  private static final Setting<Spacing> SPACING =
      Setting.choice("spacing", "Line spacing", Spacing.class)
          .withHelp("Lines in equal steps, or in equal ratios.")
          .withDefault("linear");
  private static final Setting<Double> STEP =
      Setting.number("frequency-step", "Frequency step", FREQUENCY)
          .withHelp("From one line to the next.")
          .withDefault("0.25 Hz")
          .above(0)
          .onlyWhen("spacing", "linear");
  private static final Setting<Integer> LINES =
      Setting.integer("lines", "Lines")
          .withHelp("How many lines there are, counting both ends.")
          .withDefault("10000")
          .atLeast(2)
          .atMost(MOST_LINES)
          .onlyWhen("spacing", "log");
  private static final Setting<Double> NOISE =
      error("noise", "Noise").withHelp("Random error of each value, in proportion to it (RMS).");
  private static final Setting<Double> FLOOR =
      error("noise-floor", "Noise floor")
          .withHelp("Random error in proportion to the typical response within an octave (RMS).");
  private static final Setting<Double> GAIN =
      error("gain-error", "Gain error")
          .withHelp("Scatter of the sensors' calibrations, the same at every line (RMS).");
  private static final Setting<Integer> SEED =
      Setting.integer("seed", "Seed")
          .withHelp("The same seed gives the same noise.")
          .withDefault("1")
          .advanced();

  private RecordingSettings() {}

  private static Setting<Double> error(String key, String label) {
    return Setting.number(key, label, Dimension.RATIO)
        .withDefault("0")
        .atLeast(0)
        .atMost(1)
        .advanced();
  }

  static List<Setting<?>> declared() {
    return List.of(QUANTITY, LOWEST, HIGHEST, SPACING, STEP, LINES, NOISE, FLOOR, GAIN, SEED);
  }

  static Noise noise(Settings settings) {
    return new Noise(
        settings.get(NOISE), settings.get(FLOOR), settings.get(GAIN), settings.get(SEED));
  }

  /** The frequency of each line, after checking that so many sensors' values can be held. */
  static Values lines(Settings settings, int sensors) {
    double low = settings.get(LOWEST);
    double high = settings.get(HIGHEST);
    if (high <= low) {
      throw new InputException(
          "max-frequency %s must be above min-frequency %s"
              .formatted(FREQUENCY.format(high), FREQUENCY.format(low)));
    }
    if (settings.get(SPACING) == Spacing.LOG) {
      int count = checked(settings.get(LINES), sensors);
      return Values.generate(
          count, i -> i == count - 1 ? high : low * Math.pow(high / low, i / (count - 1.0)));
    }
    double step = settings.get(STEP);
    int count = checked(Math.floor((high - low) / step + 1e-6) + 1, sensors);
    return Values.generate(count, i -> Math.min(high, low + i * step));
  }

  private static int checked(double lines, int sensors) {
    if (lines > MOST_LINES || sensors > MOST_SENSORS || lines * sensors > MOST_VALUES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%,.0f lines at %,d sensors are past the limits of %,d lines, %,d sensors and %,d"
                  + " values; use fewer sensors or a larger frequency-step",
              lines,
              sensors,
              MOST_LINES,
              MOST_SENSORS,
              MOST_VALUES));
    }
    return (int) lines;
  }
}
