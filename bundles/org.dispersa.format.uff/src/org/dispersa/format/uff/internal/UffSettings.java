package org.dispersa.format.uff.internal;

import java.util.List;
import java.util.stream.Stream;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.uff.internal.dataset.Dof;

/** The settings of the UFF source. */
final class UffSettings {
  /** What moves from point to point. */
  enum Roving {
    SENSOR,
    HAMMER
  }

  /** The word for taking every reference or direction, each as a group. */
  static final String ALL_GROUPS = "all";

  /** The word for time records with no force. */
  static final String NONE = "none";

  /** The word for ignoring the references' nodes. */
  static final String ANY = "any";

  private static final List<String> DIRECTIONS =
      Stream.concat(Dof.AXES.stream(), Stream.of(ALL_GROUPS)).toList();

  private static final String BY_RECIPROCITY =
      " With a roving hammer, the hammer and the sensor change places.";

  static final Setting<String> DIRECTION =
      Setting.choice("direction", "Direction of the response", DIRECTIONS)
          .withHelp(
              "Where there are several, the force's own direction is taken, or for longitudinal"
                  + " waves that of the line; 'all' fits them together."
                  + BY_RECIPROCITY);
  static final Setting<String> REFERENCE =
      Setting.text("reference", "Reference node")
          .withHelp(
              "The number or name of the point that stays fixed, where the files have several. Left alone, each makes a group; 'any' takes them for one point.");
  static final Setting<String> REFERENCE_DIRECTION =
      Setting.choice("reference-direction", "Direction of the reference", DIRECTIONS)
          .withHelp("Where the fixed point has several.")
          .advanced();
  static final Setting<Values> NODES =
      Setting.numbers("nodes", "Nodes", Dimension.NONE)
          .withHelp(
              "The nodes to take, in this order, such as 1:1:12 or 3, 5, 8; all if left alone.");
  static final Setting<Roving> ROVING =
      Setting.choice("roving", "What moves", Roving.class)
          .withHelp(
              "Left alone, it is the hammer if there are more reference nodes than response nodes.")
          .advanced();
  static final Setting<String> FORCE =
      Setting.text("force", "Force record")
          .withHelp(
              "Which time record is the force, by its node or by text in its header, where neither its unit nor its type tells; 'none' does without.")
          .advanced();
  static final Setting<String> ESTIMATOR =
      Setting.choice("estimator", "FRF estimator", List.of("H1", "H2", "Hv"))
          .withHelp("Which to take where a point has several; H1 if left alone.")
          .advanced();
  static final Setting<String> LABEL =
      Setting.text("label", "Text in the header")
          .withHelp(
              "Takes only the responses whose ID lines or ordinate label contain this, in any letter"
                  + " case.")
          .advanced();
  static final Setting<Integer> FUNCTION_TYPE =
      Setting.integer("function-type", "Function type")
          .withHelp(
              "The type to take as FRFs, where it is not 4: 5 for transmissibilities, 12 for spectra. 1 takes the time records of a file that has FRFs too.")
          .atLeast(0)
          .advanced();
  static final Setting<Boolean> GEOMETRY =
      Setting.flag("geometry", "Use the geometry")
          .withHelp("Takes positions and local directions from the files' nodes.")
          .withDefault("true")
          .advanced();

  static final List<Setting<?>> ALL =
      List.of(
          DIRECTION,
          REFERENCE,
          NODES,
          REFERENCE_DIRECTION,
          ROVING,
          FORCE,
          ESTIMATOR,
          LABEL,
          FUNCTION_TYPE,
          GEOMETRY,
          UnitSettings.VALUES,
          UnitSettings.FREQUENCY,
          UnitSettings.TIME,
          UnitSettings.POSITION);

  private UffSettings() {}
}
