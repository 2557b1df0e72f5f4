package org.dispersa.format.mat.internal.layout;

import java.util.List;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.Arrangement;
import org.dispersa.format.common.FormGuess;
import org.dispersa.format.common.UnitSettings;

/** The settings of the sources that read named arrays. Each overrides what names and shapes say. */
final class ArraySettings {
  /** What the arrays hold. */
  enum Content {
    FRFS,
    RECORDS
  }

  static final Setting<Content> CONTENT =
      Setting.choice("content", "Content", Content.class)
          .withHelp("Whether to read FRFs or time records, where the file could hold either.");
  static final Setting<String> FRFS =
      Setting.text("frfs", "Variable of the FRFs")
          .withHelp(
              "The complex matrix, such as H or data.frf. Several make one set: H1, H2 or H*. Left"
                  + " alone, it is found by shape.");
  static final Setting<String> FREQUENCIES =
      Setting.text("frequencies", "Variable of the frequencies")
          .withHelp("Left alone, it is the real vector that is as long as the FRFs.");
  static final Setting<String> RECORDS =
      Setting.text("records", "Variable of the time records")
          .withHelp("The real array of the responses. Several make one set: a1, a2 or a*.");
  static final Setting<String> TIMES =
      Setting.text("times", "Variable of the times")
          .withHelp("Left alone, it is a vector with a name such as t or time.")
          .advanced();
  static final Setting<String> FORCE =
      Setting.text("force", "Force")
          .withHelp(
              "The force's variable, or its number among the records' channels, or none. Left"
                  + " alone, it is found by its name or unit.");
  static final Setting<String> POSITIONS =
      Setting.text("position-variable", "Variable of the positions")
          .withHelp(
              "Left alone, it is a vector with a name such as x or positions, with y and z if they"
                  + " are there. For a grid, list its axes in the order of its dimensions.")
          .advanced();
  static final Setting<String> IMAGINARY =
      Setting.text("imaginary", "Variable of the imaginary parts")
          .withHelp("Where they stand apart from the real parts, which 'frfs' then names.")
          .advanced();
  static final Setting<String> PHASE =
      Setting.text("phase", "Variable of the phases")
          .withHelp("Where they stand apart from the magnitudes, which 'frfs' then names.")
          .advanced();
  static final Setting<Arrangement> COLUMNS =
      Setting.choice("columns", "Order of a real table's columns", Arrangement.class)
          .withHelp(
              "Each channel's two parts together, all first parts and then all second ones, or"
                  + " pairs that are each followed by a coherence. Left alone, the numbers decide.")
          .advanced();
  static final Setting<Double> FREQUENCY_STEP =
      Setting.number("frequency-step", "Frequency step", Dimension.FREQUENCY)
          .withHelp("Makes the frequency axis of an array that has none.")
          .above(0)
          .advanced();
  static final Setting<Double> FREQUENCY_START =
      Setting.number("frequency-start", "First frequency", Dimension.FREQUENCY)
          .withHelp("Where an axis that is made from a step begins; 0 Hz if nothing says.")
          .atLeast(0)
          .advanced();
  static final Setting<Integer> AXIS_DIMENSION =
      Setting.integer("axis-dimension", "Dimension of frequency or time")
          .withHelp(
              "Counted from 1. Left alone, it is the one as long as the axis, or else the longest.")
          .atLeast(1)
          .advanced();
  static final Setting<Integer> REPEAT_DIMENSION =
      Setting.integer("repeat-dimension", "Dimension of the repeats")
          .withHelp("Counted from 1, where one dimension of the time records counts hits or shots.")
          .atLeast(1)
          .advanced();
  static final Setting<Integer> INPUT =
      Setting.integer("input", "Input")
          .withHelp(
              "Which input to take, counted from 1, of an array with outputs and inputs, in that"
                  + " order, beside frequency.")
          .atLeast(1)
          .advanced();

  static final List<Setting<?>> ALL =
      List.of(
          CONTENT,
          FRFS,
          FREQUENCIES,
          RECORDS,
          FORCE,
          TIMES,
          POSITIONS,
          IMAGINARY,
          PHASE,
          FormGuess.VALUES,
          FormGuess.PHASE_UNIT,
          COLUMNS,
          FREQUENCY_STEP,
          FREQUENCY_START,
          AXIS_DIMENSION,
          REPEAT_DIMENSION,
          INPUT,
          UnitSettings.VALUES,
          UnitSettings.FREQUENCY,
          UnitSettings.TIME,
          UnitSettings.POSITION);

  private ArraySettings() {}
}
