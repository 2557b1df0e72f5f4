package org.dispersa.numerics.beam;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;

/** The settings that describe a section and a material, and the {@link Beam} that they make. */
public final class BeamSettings {
  private static final double USUAL_POISSONS_RATIO = 0.3;

  private enum Shape {
    RECTANGULAR,
    CIRCULAR,
    GENERAL
  }

  private final Setting<Shape> shape =
      Setting.choice("section", "Section", Shape.class)
          .withHelp("The shape of the cross-section.")
          .withDefault("rectangular");
  private final Setting<Double> diameter =
      size("diameter", "Diameter", Dimension.LENGTH, "circular")
          .withHelp("The outer diameter.")
          .required();
  private final Setting<Double> innerDiameter =
      size("inner-diameter", "Inner diameter", Dimension.LENGTH, "circular")
          .withHelp("The bore of a tube; 0 for a solid bar.")
          .withDefault("0")
          .atLeast(0);
  private final Setting<Double> area =
      size("area", "Area", Dimension.AREA, "general")
          .withHelp("The area of the cross-section.")
          .required();
  private final Setting<Double> secondMoment =
      size("second-moment", "Second moment", Dimension.SECOND_MOMENT, "general")
          .withHelp("The second moment of area about the bending axis.")
          .required();
  private final Setting<Double> shearModulus =
      Setting.number("shear-modulus", "Shear modulus", Dimension.PRESSURE)
          .withHelp("Give this or Poisson's ratio. With neither, the ratio is 0.3.")
          .above(0);
  private final Setting<Double> poissonsRatio =
      Setting.number("poissons-ratio", "Poisson's ratio", Dimension.NONE)
          .withHelp("Give this or the shear modulus. With neither, it is 0.3.")
          .above(-1)
          .atMost(0.5);
  private final Setting<Double> shearFactor =
      Setting.number("shear-factor", "Shear factor", Dimension.NONE)
          .withHelp(
              "Timoshenko's correction. Left out, short waves travel at the Rayleigh speed, which"
                  + " suits solid sections; a thin tube has about 0.53.")
          .above(0)
          .atMost(2)
          .advanced();
  private final Setting<Double> width;
  private final Setting<Double> thickness;
  private final Setting<Double> youngsModulus;
  private final Setting<Double> density;

  private BeamSettings(boolean simulated) {
    Setting<Double> across =
        size("width", "Width", Dimension.LENGTH, "rectangular")
            .withHelp("The side across the direction of bending.");
    Setting<Double> along =
        size("thickness", "Thickness", Dimension.LENGTH, "rectangular")
            .withHelp("The side in the direction of bending.");
    Setting<Double> modulus =
        Setting.number("youngs-modulus", "Young's modulus", Dimension.PRESSURE).above(0);
    Setting<Double> mass =
        Setting.number("density", "Density", Dimension.DENSITY)
            .withHelp("The mass per volume.")
            .above(0);
    width = simulated ? across.withDefault("1 in") : across.required();
    thickness = simulated ? along.withDefault("0.125 in") : along.required();
    density = simulated ? mass.withDefault("2700 kg/m^3") : mass.required();
    youngsModulus =
        simulated
            ? modulus.withHelp("Along the axis.").withDefault("69 GPa")
            : modulus.withHelp("Along the axis. Left out, it is identified from the curve.");
  }

  /** For a simulated structure: whatever is left out is that of a thin aluminium strip. */
  public static BeamSettings forSimulation() {
    return new BeamSettings(true);
  }

  /** For a real specimen: section and density are required, and Young's modulus is optional. */
  public static BeamSettings forSpecimen() {
    return new BeamSettings(false);
  }

  private static Setting<Double> size(String key, String label, Dimension dimension, String shape) {
    return Setting.number(key, label, dimension).above(0).onlyWhen("section", shape);
  }

  /** The declarations, in the order of a form. */
  public List<Setting<?>> declared() {
    return List.of(
        shape,
        width,
        thickness,
        diameter,
        innerDiameter,
        area,
        secondMoment,
        youngsModulus,
        shearModulus,
        poissonsRatio,
        density,
        shearFactor);
  }

  /** Young's modulus in Pa, unless it is left to be identified. */
  public Optional<Double> youngsModulus(Settings settings) {
    return settings.find(youngsModulus);
  }

  /**
   * The undamped beam that the settings describe.
   *
   * @throws InputException if they contradict each other or lack Young's modulus
   */
  public Beam beam(Settings settings) {
    return beam(settings, settings.get(youngsModulus));
  }

  /** The same with a trial modulus in Pa; the shear modulus follows it unless it was given. */
  public Beam beam(Settings settings, double modulus) {
    Optional<Double> shear = settings.find(shearModulus);
    Optional<Double> poisson = settings.find(poissonsRatio);
    if (shear.isPresent() && poisson.isPresent()) {
      throw new InputException(
          "shear-modulus and poissons-ratio are both given; leave one out, or set it to auto");
    }
    Material material =
        new Material(
            modulus,
            shear.orElse(modulus / (2 + 2 * poisson.orElse(USUAL_POISSONS_RATIO))),
            settings.get(density));
    double factor = settings.find(shearFactor).orElse(material.rayleighShearFactor());
    return new Beam(section(settings), material, factor, Damping.NONE);
  }

  private CrossSection section(Settings settings) {
    return switch (settings.get(shape)) {
      case RECTANGULAR -> CrossSection.rectangle(settings.get(width), settings.get(thickness));
      case GENERAL -> new CrossSection(settings.get(area), settings.get(secondMoment));
      case CIRCULAR -> {
        double outer = settings.get(diameter);
        double inner = settings.get(innerDiameter);
        if (inner >= outer) {
          throw new InputException(
              "inner-diameter %s must be less than the diameter, %s"
                  .formatted(Dimension.LENGTH.format(inner), Dimension.LENGTH.format(outer)));
        }
        yield CrossSection.circle(outer, inner);
      }
    };
  }
}
