package org.dispersa.estimator.wavefit.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.waves.field.Load;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.Exponents;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.SensorGroup;
import org.dispersa.waves.search.Aliases;
import org.dispersa.waves.search.Assumptions;
import org.dispersa.waves.search.LoadScan;

/**
 * Looks for what is wrong with the array as a whole, and so with every row, however well it fits.
 */
record ArrayVerdict(
    FieldFit fit, EstimatorInput input, Aperture aperture, Assumptions assumptions) {
  /** A doubt that falls on every row. */
  private record Doubt(String status, String code, String message) {}

  /** The branches, with trust withdrawn for the most basic doubt, if there is any. */
  FoundBranches review(FoundBranches branches, Task task) {
    Optional<Doubt> doubt =
        tooFewSensors()
            .or(
                () ->
                    branches.hasOkRows()
                        ? ofTrusted(branches, task.settings().get(WaveFitSettings.TOLERANCE))
                        : Optional.empty());
    if (doubt.isPresent()) {
      task.warn(doubt.get().code(), doubt.get().message());
      return branches.doubted(leg -> true, doubt.get().status());
    }
    FoundBranches reviewed = branches;
    for (Leg leg : branches.legs().filter(Leg::hasOkRows).toList()) {
      List<BranchCurve> aliases = new Aliases(fit, leg.index(), assumptions).plausible();
      if (fit.field().model().reflections()
          && branches.legs().anyMatch(other -> leg.isHarmonicOf(other, fit.firstGroup()))) {
        task.warn(
            "harmonic",
            "The responses hold a pattern at an odd multiple of a wave's wavenumber. That is no wave: the mass of a roving"
                + " sensor causes it, or a response that is not linear. Use a lighter sensor, or less force.");
        reviewed = reviewed.without(leg);
      } else if (aliases.size() > 1) {
        task.warn(Status.ALIASED, aliased(leg.curve(), aliases));
        reviewed = reviewed.doubted(other -> other.index() == leg.index(), Status.ALIASED);
      }
    }
    return reviewed;
  }

  private Optional<Doubt> ofTrusted(FoundBranches branches, double tolerance) {
    return looksFlexural(branches.mainLeg())
        .or(
            () ->
                Uniformity.contrast(fit.field().calibration(), tolerance / 2).map(this::notUniform))
        .or(this::invented)
        .or(() -> hiddenLoad(branches.mainLeg()));
  }

  /** Says how many positions the wave type needs. */
  static String fewSensors(Assumptions assumptions, int places) {
    int needed = assumptions.fewestPlaces();
    return "A fit of %s waves needs sensors at %s or more positions, and there %s. Use %s or more to allow for checks."
        .formatted(
            assumptions.wave().id(), needed, places == 1 ? "is 1" : "are " + places, needed + 4);
  }

  private Optional<Doubt> tooFewSensors() {
    SensorGroup group = fit.firstGroup();
    if (group.places() < assumptions.fewestPlaces()) {
      return few(
          fewSensors(assumptions, group.places())
              + " The numbers given ignore near fields, so they hold only far from loads and ends.");
    }
    return Load.isAmongSensors(group.source()) && group.places() == assumptions.fewestPlaces()
        ? few(
            "There are too few sensors to allow for a force among them. Add sensors, or drive the structure to one side of them all.")
        : Optional.empty();
  }

  private static Optional<Doubt> few(String message) {
    return Optional.of(new Doubt(Status.FEW_SENSORS, Status.FEW_SENSORS, message));
  }

  private Optional<Doubt> looksFlexural(Leg main) {
    return input.wave() == WaveType.LONGITUDINAL
            && main.typicalExponent() > 0
            && main.typicalExponent() < (Exponents.BENDING + 1) / 2
        ? Optional.of(
            new Doubt(
                Status.POOR_FIT,
                "wave-type",
                "The wave was given as longitudinal, but its group velocity is well above its phase"
                    + " velocity, as in flexure. If the sensors point across the structure, set the"
                    + " wave to flexural."))
        : Optional.empty();
  }

  private Doubt notUniform(Uniformity.Contrast contrast) {
    return new Doubt(
        Status.POOR_FIT,
        "not-uniform",
        ("The structure does not seem to be uniform: the wavenumber is about %s %% %s beyond %s"
                + " than before it, so no one curve describes it. Check the positions and their order,"
                + " and use sensors on a uniform stretch.")
            .formatted(
                Math.round(100 * Math.abs(contrast.change())),
                contrast.change() > 0 ? "higher" : "lower",
                Dimension.LENGTH.format(aperture.toMetres(contrast.position()))));
  }

  /** Enough moved sensors and loads make any data fit, so the rest must bear them out. */
  private Optional<Doubt> invented() {
    SensorDiagnosis sensors = new SensorDiagnosis(input.frfs(), fit, aperture);
    long moved = sensors.misplaced();
    Load load = fit.field().model().load();
    int loads = load.isUnstated() ? 1 : 0;
    boolean isTheForce = load.kind() != Load.Kind.ANY && Double.isNaN(fit.firstGroup().source());
    boolean unconfirmed =
        moved > 0 && 2 * (moved + loads) >= fit.spare()
            || loads > 0 && (moved > 0 && !isTheForce || !LoadScan.isConfirmed(fit))
            || !fit.leavesNoise() && (moved > 0 && moved + loads > 1 || sensors.isScattered());
    return unconfirmed
        ? Optional.of(
            new Doubt(
                Status.POOR_FIT,
                "doubtful-positions",
                "The waves fit only if sensors are moved or left out"
                    + (loads > 0 ? " and a load is assumed among them" : "")
                    + ", and the other sensors do not confirm that. Check the positions, the order of the"
                    + " channels, and that the structure is uniform."))
        : Optional.empty();
  }

  /**
   * A few sensors cannot tell the kink at a force from a wave's own curve, unless they span a
   * wavelength and the curve is one that a beam or rod can have.
   */
  private Optional<Doubt> hiddenLoad(Leg main) {
    List<CurvePoint> ok = main.rows().stream().filter(CurvePoint::isOk).toList();
    boolean vouched =
        ok.stream().anyMatch(row -> row.wavenumber() * aperture.length() > Wave.RIDGE)
            && (fit.spare() > 1
                || ok.stream()
                    .allMatch(
                        row ->
                            Exponents.suits(
                                input.wave(), row.phaseVelocity() / row.groupVelocity())));
    return Double.isNaN(fit.firstGroup().source()) && fit.spare() < 3 && !ok.isEmpty() && !vouched
        ? few(
            "So few sensors cannot show whether the force acts among them. Give the source position, or add sensors.")
        : Optional.empty();
  }

  private String aliased(BranchCurve branch, List<BranchCurve> aliases) {
    double hertz = branch.fromHz();
    Function<BranchCurve, String> velocity =
        curve ->
            Dimension.VELOCITY.format(2 * Math.PI * hertz * aperture.length() / curve.k(hertz));
    return ("More than one wavelength fits these sensors, so the branch is ambiguous: the phase"
            + " velocity at %s may be %s, as given here, but also %s. Measure from a lower"
            + " frequency or with more sensors, or set wave-fit.phase-velocity to a rough value.")
        .formatted(
            Dimension.FREQUENCY.format(hertz),
            velocity.apply(branch),
            StatusAdvice.list(
                aliases.stream().filter(alias -> alias != branch).map(velocity).toList()));
  }
}
