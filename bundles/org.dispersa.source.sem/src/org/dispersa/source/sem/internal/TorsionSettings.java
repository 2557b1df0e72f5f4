package org.dispersa.source.sem.internal;

import static org.dispersa.api.settings.Dimension.LENGTH;
import static org.dispersa.api.settings.Dimension.SECOND_MOMENT;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.numerics.beam.Beam;
import org.dispersa.numerics.beam.TwistingBeam;

/** The settings that make a {@link Torsion}. The beam twists once any offset is given. */
final class TorsionSettings {
  private static final Setting<Double> LOAD =
      offset("load-offset", "Load offset")
          .withHelp("From the shear centre to the force, across the width. It drives torsion.")
          .onlyWhen("load", "point-force");
  private static final Setting<Double> SENSORS =
      offset("sensor-offset", "Sensor offset")
          .withHelp("From the shear centre to the sensors, across the width. They then see twist.");
  private static final Setting<Double> MASS_CENTRE =
      offset("mass-centre-offset", "Mass centre offset")
          .withHelp(
              "From the shear centre to the centre of mass, across the width, as in a channel"
                  + " section. It couples bending and torsion.");
  private static final Setting<Double> CONSTANT =
      moment("torsion-constant", "Torsion constant")
          .withHelp("St Venant's J. Left out, it is that of the rectangle or circle.");
  private static final Setting<Double> POLAR =
      moment("polar-moment", "Polar moment")
          .withHelp("About the centre of mass. Left out, it is that of the rectangle or circle.");

  private TorsionSettings() {}

  private static Setting<Double> offset(String key, String label) {
    return Setting.number(key, label, LENGTH).withDefault("0").advanced();
  }

  private static Setting<Double> moment(String key, String label) {
    return Setting.number(key, label, SECOND_MOMENT).above(0).advanced();
  }

  static List<Setting<?>> declared() {
    return List.of(LOAD, SENSORS, MASS_CENTRE, CONSTANT, POLAR);
  }

  static Optional<Torsion> torsion(
      Settings settings, Beam beam, WaveType wave, boolean pointForce) {
    double load = pointForce ? settings.get(LOAD) : 0;
    double sensors = settings.get(SENSORS);
    double massCentre = settings.get(MASS_CENTRE);
    if (load == 0 && sensors == 0 && massCentre == 0) {
      return Optional.empty();
    }
    if (wave != WaveType.FLEXURAL) {
      throw new InputException(
          "load-offset, sensor-offset and mass-centre-offset twist a beam in flexure; set them to"
              + " 0 for longitudinal waves");
    }
    double constant = settings.find(CONSTANT).orElse(beam.section().torsionConstant());
    double polar = settings.find(POLAR).orElse(beam.section().polarMoment());
    if (Double.isNaN(constant + polar)) {
      throw new InputException(
          "a general section with an offset twists; give its torsion-constant and polar-moment");
    }
    return Optional.of(
        new Torsion(new TwistingBeam(beam, constant, polar, massCentre), load, sensors));
  }
}
