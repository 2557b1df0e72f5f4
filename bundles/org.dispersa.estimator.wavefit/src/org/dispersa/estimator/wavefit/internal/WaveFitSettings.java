package org.dispersa.estimator.wavefit.internal;

import java.util.List;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.waves.search.Assumptions;

/** What users can say to the wave fit. */
final class WaveFitSettings {
  static final Setting<Double> TOLERANCE =
      Setting.number("tolerance", "Tolerance", Dimension.RATIO)
          .withHelp(
              "A row is ok only if its 95 % band reaches no further than this to either side for"
                  + " group velocity, and half as far for wavenumber.")
          .withDefault("8 %")
          .above(0)
          .atMost(0.5);
  static final Setting<String> MAIN_BRANCH =
      Setting.text("main-branch", "Main branch")
          .withHelp(
              "The label of the branch for dispersion.csv. By default that of the stated wave, or"
                  + " else the strongest.");
  private static final Setting<Integer> WAVES =
      Setting.integer("waves", "Most waves")
          .withHelp(
              "The most waves that there may be at one frequency. The data decide how many there are.")
          .withDefault("8")
          .atLeast(1)
          .atMost(16);
  private static final Setting<Boolean> SPREADING =
      Setting.flag("spreading", "Waves spread from the force")
          .withHelp(
              "True if the waves spread in rings, as on a plate, and false if they do not, as on a"
                  + " beam. By default the data decide.")
          .advanced();
  private static final Setting<Double> MIN_VELOCITY =
      Setting.number("min-velocity", "Lowest phase velocity", Dimension.VELOCITY)
          .withHelp("No slower wave is looked for.")
          .above(0)
          .advanced();
  private static final Setting<Double> MAX_VELOCITY =
      Setting.number("max-velocity", "Highest phase velocity", Dimension.VELOCITY)
          .withHelp("No faster wave is looked for.")
          .above(0)
          .advanced();
  private static final Setting<Double> PHASE_VELOCITY =
      Setting.number("phase-velocity", "Rough phase velocity", Dimension.VELOCITY)
          .withHelp(
              "A rough phase velocity at the lowest frequency. It chooses among aliased branches"
                  + " when the data start at a wavelength below the sensor spacing.")
          .above(0)
          .advanced();
  static final Setting<Integer> LINES =
      Setting.integer("lines-per-decade", "Lines per decade")
          .withHelp(
              "The most lines to fit in a decade. By default from 100 to 2,000, the more the"
                  + " noisier the data.")
          .atLeast(50)
          .atMost(100_000)
          .advanced();

  static final List<Setting<?>> ALL =
      List.of(
          TOLERANCE,
          MAIN_BRANCH,
          WAVES,
          SPREADING,
          MIN_VELOCITY,
          MAX_VELOCITY,
          PHASE_VELOCITY,
          LINES);

  private WaveFitSettings() {}

  static Assumptions assumptions(Settings settings, EstimatorInput input, Aperture aperture) {
    double slowest = settings.find(MIN_VELOCITY).orElse(0.0);
    double fastest = settings.find(MAX_VELOCITY).orElse(Double.POSITIVE_INFINITY);
    if (slowest >= fastest) {
      throw new InputException(
          "min-velocity (%s) must be below max-velocity (%s)"
              .formatted(Dimension.VELOCITY.format(slowest), Dimension.VELOCITY.format(fastest)));
    }
    return new Assumptions(
        input.wave(),
        // Scans with no force are as often of plates or of the ground.
        input.isWaveStated() || input.frfs().measurement().isPerForce(),
        settings.get(WAVES),
        settings.find(SPREADING),
        slowest / aperture.length(),
        fastest / aperture.length(),
        settings.find(PHASE_VELOCITY).map(velocity -> velocity / aperture.length()));
  }
}
