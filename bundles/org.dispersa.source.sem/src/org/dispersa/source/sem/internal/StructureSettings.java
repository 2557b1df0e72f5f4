package org.dispersa.source.sem.internal;

import static org.dispersa.api.settings.Dimension.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.numerics.beam.Beam;
import org.dispersa.numerics.beam.BeamSettings;
import org.dispersa.numerics.beam.Damping;

/** The settings that make a {@link Structure}. */
final class StructureSettings {
  private enum Excitation {
    ACTUATOR_PAIR,
    POINT_FORCE
  }

  /** A position within this share of the length from an end is at that end. */
  private static final double ROUNDING = 1e-12;

  private static final BeamSettings BEAM = BeamSettings.forSimulation();
  private static final Setting<Double> SPAN =
      Setting.number("length", "Length", LENGTH)
          .withHelp("From end to end.")
          .withDefault("48 in")
          .above(0);
  private static final Setting<Support> LEFT = support("left-end", "Left end");
  private static final Setting<Support> RIGHT = support("right-end", "Right end");
  private static final Setting<Excitation> LOAD =
      Setting.choice("load", "Load", Excitation.class)
          .withHelp(
              "A unit force, or a pair of bonded actuators: opposed unit moments at their edges in"
                  + " flexure, opposed unit forces along the axis.")
          .withDefault("actuator-pair");
  private static final Setting<Double> POSITION =
      Setting.number("load-position", "Load position", LENGTH)
          .withHelp("From the left end to the force, or to the right edge of the actuators.")
          .withDefault("19 in")
          .atLeast(0);
  private static final Setting<Double> PATCH =
      Setting.number("actuator-length", "Actuator length", LENGTH)
          .withHelp("How far the actuators reach to the left of the load position.")
          .withDefault("0.5 in")
          .above(0)
          .onlyWhen("load", "actuator-pair");
  private static final Setting<Values> SENSORS =
      Setting.numbers("sensors", "Sensors", LENGTH)
          .withHelp("Positions from the left end, as a list or as start:step:stop.")
          .withDefault("19:1:41 in")
          .atLeast(0);
  private static final Setting<Double> MASS_DAMPING =
      damping("mass-damping", "Mass-proportional damping", Dimension.RATE)
          .withHelp("Alpha in C = alpha M + beta K. Every mode decays at half this rate.");
  private static final Setting<Double> STIFFNESS_DAMPING =
      damping("stiffness-damping", "Stiffness-proportional damping", Dimension.TIME)
          .withHelp("Beta in C = alpha M + beta K. Its damping ratio grows with frequency.");
  private static final Setting<Double> LOSS_FACTOR =
      damping("loss-factor", "Loss factor", Dimension.RATIO)
          .withHelp("Hysteretic damping. It is not causal, so no rational model fits it exactly.")
          .atMost(2);

  private StructureSettings() {}

  private static Setting<Support> support(String key, String label) {
    return Setting.choice(key, label, Support.class)
        .withHelp(
            "How the end is held. Along the axis and in twist, a pin holds it as a clamp does.")
        .withDefault("free");
  }

  private static Setting<Double> damping(String key, String label, Dimension dimension) {
    return Setting.number(key, label, dimension).withDefault("0").atLeast(0).advanced();
  }

  static List<Setting<?>> declared() {
    List<Setting<?>> rest =
        List.of(
            LEFT,
            RIGHT,
            LOAD,
            POSITION,
            PATCH,
            SENSORS,
            MASS_DAMPING,
            STIFFNESS_DAMPING,
            LOSS_FACTOR);
    return Stream.of(List.<Setting<?>>of(SPAN), BEAM.declared(), rest, TorsionSettings.declared())
        .<Setting<?>>flatMap(List::stream)
        .toList();
  }

  private static Beam beam(Settings settings) {
    return BEAM.beam(settings)
        .withDamping(
            new Damping(
                settings.get(MASS_DAMPING),
                settings.get(STIFFNESS_DAMPING),
                settings.get(LOSS_FACTOR)));
  }

  /** The structure, whose last load stands at the load position. */
  static Structure structure(Settings settings, WaveType wave) {
    double length = settings.get(SPAN);
    Values typed = settings.get(SENSORS);
    Beam beam = beam(settings);
    Optional<Torsion> torsion =
        TorsionSettings.torsion(settings, beam, wave, settings.get(LOAD) == Excitation.POINT_FORCE);
    Structure structure =
        new Structure(
            beam,
            wave,
            torsion,
            length,
            settings.get(LEFT),
            settings.get(RIGHT),
            loads(settings, wave, length, torsion.map(Torsion::loadOffset).orElse(0.0)),
            Values.generate(typed.size(), i -> onBeam(typed.get(i), length, "sensors: a sensor")));
    if (structure.loads().stream().allMatch(at -> structure.isHeld(at.position(), at.freedom()))) {
      throw new InputException(
          "load-position: the load acts on a support, so nothing moves; move it or free that end");
    }
    if (structure.sensors().stream().allMatch(position -> structure.isHeld(position, 0))) {
      throw new InputException("sensors: every sensor stands on a support, where nothing moves");
    }
    return structure;
  }

  private static List<Load> loads(Settings settings, WaveType wave, double length, double offset) {
    double position = onBeam(settings.get(POSITION), length, "load-position: the load");
    if (settings.get(LOAD) == Excitation.POINT_FORCE) {
      Load force = new Load(position, 0, 1);
      return offset == 0 ? List.of(force) : List.of(new Load(position, 2, offset), force);
    }
    double edge =
        onBeam(position - settings.get(PATCH), length, "actuator-length: the actuators' left edge");
    if (edge == position) {
      throw new InputException("actuator-length: the actuators are too short to load the beam");
    }
    int freedom = wave == WaveType.FLEXURAL ? 1 : 0;
    return List.of(new Load(edge, freedom, -1), new Load(position, freedom, 1));
  }

  private static double onBeam(double position, double length, String what) {
    double slack = ROUNDING * length;
    if (position < -slack || position > length + slack) {
      throw new InputException(
          "%s at %s is off the beam, which runs from 0 to %s"
              .formatted(what, LENGTH.format(position), LENGTH.format(length)));
    }
    return position < slack ? 0 : position > length - slack ? length : position;
  }
}
