package org.dispersa.study;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.Finding;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.numerics.beam.BeamSettings;

/** Sets beam theory beside a measured curve: the reference curve, and the modulus that fits. */
final class Theory {
  private static final BeamSettings SPECIMEN = BeamSettings.forSpecimen();
  static final List<Setting<?>> SETTINGS = SPECIMEN.declared();

  private static final int FEWEST_ROWS = 5;

  /** Rows that scatter more than this about one modulus do not follow the theory. */
  private static final double MOST_SCATTER = 0.1;

  private Theory() {}

  static Results addTo(Results given, Task task) {
    Settings settings = task.settings();
    Curve measured = given.curves().values().iterator().next();
    Optional<Double> stated = SPECIMEN.youngsModulus(settings);
    Optional<Modulus> identified =
        measured.okPoints().size() < FEWEST_ROWS
            ? Optional.empty()
            : Modulus.identify(
                measured.okPoints(), given.wave(), modulus -> SPECIMEN.beam(settings, modulus));
    Results results = given;
    if (identified.isEmpty()) {
      task.warn(
          "modulus-unknown",
          "Young's modulus cannot be identified: too few trusted rows agree with any modulus for"
              + " this section and density.");
    } else {
      Modulus modulus = identified.get();
      results =
          results.withFinding(
              new Finding("youngs_modulus_pa", modulus.value(), modulus.low(), modulus.high()));
      task.inform(
          "modulus",
          "Young's modulus from the curve is "
              + Dimension.PRESSURE.format(modulus.value())
              + " (95 % interval "
              + Dimension.PRESSURE.format(modulus.low())
              + " to "
              + Dimension.PRESSURE.format(modulus.high())
              + "), taking the section and density as exact."
              + (stated.isEmpty() ? " The reference curve uses it." : ""));
      if (modulus.scatter() > MOST_SCATTER) {
        task.warn(
            "modulus-scatter",
            "No single modulus describes the curve: its rows scatter by "
                + Dimension.RATIO.format(modulus.scatter())
                + " about the identified one. Check the wave type and the section; the material may"
                + " also depend on frequency.");
      }
    }
    Optional<Double> used = stated.or(() -> identified.map(Modulus::value));
    if (used.isPresent()) {
      results =
          results.withReference(
              SPECIMEN
                  .beam(settings, used.get())
                  .curve(given.wave(), measured.column(CurvePoint::frequencyHz)));
    }
    return results.withNotices(task.notices());
  }
}
