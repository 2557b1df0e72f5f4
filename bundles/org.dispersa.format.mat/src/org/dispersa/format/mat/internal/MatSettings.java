package org.dispersa.format.mat.internal;

import java.util.List;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.UnitSettings;

/** The settings of the MAT source. */
final class MatSettings {
  static final Setting<String> FRFS =
      Setting.text("frfs", "Variable of the FRFs")
          .withHelp(
              "The complex matrix, such as H or data.frf. Several make one set: H1, H2 or H*. Left"
                  + " alone, it is found by shape.");
  static final Setting<String> FREQUENCIES =
      Setting.text("frequencies", "Variable of the frequencies")
          .withHelp("Left alone, it is the real vector that is as long as the FRFs.");
  static final Setting<String> POSITIONS =
      Setting.text("position-variable", "Variable of the positions")
          .withHelp(
              "Left alone, it is a vector with a name such as x or positions, and one value for"
                  + " each channel.")
          .advanced();
  static final Setting<String> IMAGINARY =
      Setting.text("imaginary", "Variable of the imaginary parts")
          .withHelp("Where they stand apart from the real parts, which 'frfs' then names.")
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
          FRFS,
          FREQUENCIES,
          POSITIONS,
          IMAGINARY,
          INPUT,
          UnitSettings.VALUES,
          UnitSettings.FREQUENCY,
          UnitSettings.POSITION);

  private MatSettings() {}
}
