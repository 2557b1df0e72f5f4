package org.dispersa.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.SourceInput;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;

/** The settings at the top level of a study, which hold for whichever source it has. */
public final class GeneralSettings {
  /** The wave type, if the user states it; see {@link #wave}. */
  public static final Setting<WaveType> WAVE =
      Setting.choice("wave", "Wave", WaveType.class)
          .withHelp(
              "Flexural for motion across the axis, longitudinal for motion along it. Left automatic, the motion is taken to be across the axis, and the main curve is the strongest wave's.");

  /** The sensors' positions. */
  public static final Setting<Positions> POSITIONS =
      Setting.numbers("positions", "Sensor positions", Dimension.LENGTH)
          .parsedBy(GeneralSettings::positions)
          .withHelp(
              "One for each channel, in channel order: 0.1, 0.25, 0.4 or start:step:stop, such as"
                  + " 0:1:22 in. Or a file with a row for each channel and the column x_m, with y_m and z_m if need be. Overrides what the files say.");

  /** The force's position or its point; it has neither if the user says that it is unknown. */
  public static final Setting<Placement> SOURCE_POSITION =
      Setting.number("source-position", "Force position", Dimension.LENGTH)
          .parsedBy(GeneralSettings::place)
          .alsoAccepting("unknown", Placement.UNKNOWN)
          .withHelp(
              "Where the force acts, on the sensors' axis, or as x, y, z if they have coordinates. It may lie among the sensors, or be"
                  + " 'unknown'. Overrides what the files say.");

  /** The FRFs' quantity. */
  public static final Setting<Quantity> QUANTITY =
      Setting.choice("quantity", "Quantity", Quantity.class)
          .withHelp(
              "What the FRFs measure. Overrides what the files say; the values are not converted.");

  /** The sample rate of time records that have no time stamps. */
  public static final Setting<Double> SAMPLE_RATE =
      Setting.number("sample-rate", "Sample rate", Dimension.FREQUENCY)
          .above(0)
          .withHelp("For time records with no time column, such as 51.2 kHz.");

  /** Whether files and variables that are sorted as text stay so. */
  public static final Setting<Boolean> KEEP_ORDER =
      Setting.flag("keep-order", "Keep the order given")
          .withDefault("false")
          .advanced()
          .withHelp(
              "Files or variables that are sorted as text (point1, point10, point2) are otherwise taken in number order.");

  /** How many takes of time records repeat the same points. */
  public static final Setting<Integer> REPEATS =
      Setting.integer("repeats", "Repeats of each point")
          .atLeast(1)
          .advanced()
          .withHelp(
              "How many files of time records are of the same points; 1 if each is of new ones. Left"
                  + " automatic, the positions and the channels' names decide.");

  /** The lowest frequency used. */
  public static final Setting<Double> MIN_FREQUENCY =
      Setting.number("min-frequency", "Lowest frequency", Dimension.FREQUENCY)
          .atLeast(0)
          .withHelp("Lines below it are left out.");

  /** The highest frequency used. */
  public static final Setting<Double> MAX_FREQUENCY =
      Setting.number("max-frequency", "Highest frequency", Dimension.FREQUENCY)
          .above(0)
          .withHelp("Lines above it are left out.");

  /** The channels not used, counted from 1. */
  public static final Setting<Values> EXCLUDE_CHANNELS =
      Setting.numbers("exclude-channels", "Channels to leave out", Dimension.NONE)
          .atLeast(1)
          .withHelp("Their numbers, counted from 1 in channel order, such as 3, 7.");

  /** Whether the data has the opposite time factor. */
  public static final Setting<Boolean> CONJUGATE =
      Setting.flag("conjugate", "Reverse the phase")
          .withDefault("false")
          .advanced()
          .withHelp(
              "For data computed with the time factor exp(−iωt). Analysers use exp(+iωt), as"
                  + " Dispersa does.");

  /** The density of the curve's rows. */
  public static final Setting<Integer> ROWS_PER_DECADE =
      Setting.integer("rows-per-decade", "Curve rows per decade")
          .withDefault("100")
          .atLeast(5)
          .atMost(2000)
          .advanced()
          .withHelp("How many log-spaced frequencies a decade of the curve has.");

  /** Whether a run for curves fits a model too. */
  public static final Setting<Boolean> MODEL =
      Setting.flag("model", "Fit a model")
          .advanced()
          .withHelp(
              "Left automatic, FRFs get a model and spectra with no force get none. An estimator"
                  + " that needs the model always gets it.");

  /** All of them, in the order of a form. */
  public static final List<Setting<?>> ALL =
      List.of(
          WAVE,
          POSITIONS,
          SOURCE_POSITION,
          QUANTITY,
          SAMPLE_RATE,
          REPEATS,
          MIN_FREQUENCY,
          MAX_FREQUENCY,
          EXCLUDE_CHANNELS,
          KEEP_ORDER,
          CONJUGATE,
          MODEL,
          ROWS_PER_DECADE);

  private GeneralSettings() {}

  /** The wave type that the user stated, or else flexural. */
  public static WaveType wave(Settings general) {
    return general.find(WAVE).orElse(WaveType.FLEXURAL);
  }

  /** The table that a study names as its positions, if it does. */
  public static Optional<Path> positionsFile(Study study) {
    return Positions.fileIn(study.settings(Study.GENERAL).getOrDefault(POSITIONS.key(), ""));
  }

  private static Positions positions(String text) {
    Optional<Path> table = Positions.fileIn(text);
    return table.isPresent()
        ? new Positions.Tabulated(table.get())
        : new Positions.Listed(lengths(text));
  }

  private static Placement place(String text) {
    if (!text.matches("[^,:]+(?:,[^,:]+){1,2}")) {
      return Placement.UNKNOWN.withPosition(Dimension.LENGTH.parse(text));
    }
    double[] xyz = Arrays.copyOf(lengths(text).toArray(), 3);
    return Placement.UNKNOWN.withPoint(new Point(xyz[0], xyz[1], xyz[2]));
  }

  private static Values lengths(String text) {
    return Setting.numbers("lengths", "", Dimension.LENGTH).required().parse(text).orElseThrow();
  }

  /** What a source is told of the general settings. */
  static SourceInput sourceInput(List<Path> files, Settings general) {
    SourceInput plain = new SourceInput(files, wave(general));
    SourceInput input = general.find(SAMPLE_RATE).map(plain::withSampleRate).orElse(plain);
    return general.get(KEEP_ORDER) ? input.withOrderKept() : input;
  }
}
