package org.dispersa.estimator.wavefit.internal;

import static org.dispersa.api.settings.Dimension.FREQUENCY;
import static org.dispersa.api.settings.Dimension.LENGTH;
import static org.dispersa.api.settings.Dimension.VELOCITY;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.curve.Median;

/** Looks for a reason to doubt every row of a curve, however well each fits by itself. */
record Objections(EstimatorInput input, Aperture aperture) {

  /** What a poor fit may mean. */
  static final String UNEXPLAINED =
      "one wavenumber does not explain the responses. Between the sensors the structure may"
          + " not be uniform, or may have supports or joints; a second kind of wave may be"
          + " present (the fk estimator shows it); or the positions may be wrong.";

  /** A doubt that falls on every row. */
  record Objection(String status, String message) {}

  /** The most basic objection, if there is any. */
  Optional<Objection> first(WaveFit fit, List<CurvePoint> rows, double tolerance) {
    Layout layout = fit.survey().layout();
    return tooFewSensors(layout)
        .or(() -> looksFlexural(rows))
        .or(
            () ->
                Uniformity.contrast(layout.sensors(), tolerance / 2)
                    .filter(contrast -> rows.stream().anyMatch(CurvePoint::isOk))
                    .map(this::notUniform))
        .or(() -> mostlyUnexplained(rows, layout))
        .or(() -> hiddenLoad(rows, layout))
        .or(() -> aliased(fit, rows));
  }

  /** Says how many positions the wave type needs. */
  String fewSensors(int places) {
    int needed = input.wave() == WaveType.FLEXURAL ? 5 : 3;
    return "A fit of %s waves needs sensors at %s or more positions, and there %s. Use %s or more to allow for checks."
        .formatted(input.wave().id(), needed, places == 1 ? "is 1" : "are " + places, needed + 4);
  }

  private Optional<Objection> tooFewSensors(Layout layout) {
    if (input.wave() == WaveType.FLEXURAL && layout.waves() < 2) {
      return Optional.of(
          new Objection(
              Status.FEW_SENSORS,
              fewSensors(layout.sensors().places().length)
                  + " The numbers given ignore near fields, so they hold only far from loads and"
                  + " ends."));
    }
    boolean among =
        Load.isAmongSensors(
            aperture.fromMetres(input.frfs().sourcePosition().orElse(aperture.start())));
    if (among && !layout.admits(layout.simplestForce())) {
      return Optional.of(
          new Objection(
              Status.FEW_SENSORS,
              "There are too few sensors to allow for a force among them. Add sensors, or drive the"
                  + " structure to one side of them all."));
    }
    return Optional.empty();
  }

  /**
   * The median of phase over group velocity in the rows that are ok or, if none is, fairly sharp.
   */
  static double typicalExponent(List<CurvePoint> rows) {
    boolean anyOk = rows.stream().anyMatch(CurvePoint::isOk);
    return Median.of(
        rows.stream()
            .filter(row -> anyOk ? row.isOk() : row.groupVelocityHigh() < 1.3 * row.groupVelocity())
            .mapToDouble(row -> row.phaseVelocity() / row.groupVelocity())
            .toArray());
  }

  private Optional<Objection> looksFlexural(List<CurvePoint> rows) {
    return input.wave() == WaveType.LONGITUDINAL && typicalExponent(rows) < 0.75
        ? Optional.of(
            new Objection(
                Status.POOR_FIT,
                "The wave was given as longitudinal, but its group velocity is well above its phase"
                    + " velocity, as in flexure. If the sensors point across the structure, set the"
                    + " wave to flexural."))
        : Optional.empty();
  }

  private Objection notUniform(Uniformity.Contrast contrast) {
    return new Objection(
        Status.POOR_FIT,
        ("The structure does not seem to be uniform: the wavenumber is about %s %% %s beyond %s"
                + " than before it, so no one curve describes it. Use sensors on a uniform stretch,"
                + " and check their positions.")
            .formatted(
                Math.round(100 * Math.abs(contrast.change())),
                contrast.change() > 0 ? "higher" : "lower",
                LENGTH.format(aperture.toMetres(contrast.position()))));
  }

  /**
   * Where the waves fail at most wavelengths that would test them, the rest fit by luck. With one
   * sensor to spare, such luck is common.
   */
  private Optional<Objection> mostlyUnexplained(List<CurvePoint> rows, Layout layout) {
    long failed =
        rows.stream()
            .filter(
                row ->
                    Status.POOR_FIT.equals(row.status())
                        && !(row.wavenumber() * aperture.length() < 2 * Math.PI))
            .count();
    long ok = rows.stream().filter(CurvePoint::isOk).count();
    return failed > (layout.spare() > 1 ? 2 : 0.25) * ok && failed > rows.size() / 10
        ? Optional.of(new Objection(Status.POOR_FIT, "No row can be trusted: " + UNEXPLAINED))
        : Optional.empty();
  }

  /**
   * Within one wavelength, a few sensors cannot tell the kink at a force from a wave's own curve.
   */
  private Optional<Objection> hiddenLoad(List<CurvePoint> rows, Layout layout) {
    double highest =
        rows.stream()
            .filter(CurvePoint::isOk)
            .mapToDouble(CurvePoint::wavenumber)
            .max()
            .orElse(Double.NaN);
    return input.frfs().sourcePosition().isEmpty()
            && layout.spare() < 3
            && highest * aperture.length() < 2 * Math.PI
        ? Optional.of(
            new Objection(
                Status.FEW_SENSORS,
                "So few sensors, within one wavelength, cannot show whether the force acts among"
                    + " them. Give the source position, or add sensors."))
        : Optional.empty();
  }

  private Optional<Objection> aliased(WaveFit fit, List<CurvePoint> rows) {
    if (fit.rivals().isEmpty() || rows.stream().noneMatch(CurvePoint::isOk)) {
      return Optional.empty();
    }
    double f = fit.survey().lines().getFirst().frequencyHz();
    double k = fit.survey().branch().at(f).k();
    List<String> others =
        fit.rivals().stream()
            .map(offset -> VELOCITY.format(2 * Math.PI * f * aperture.length() / (k + offset)))
            .toList();
    return Optional.of(
        new Objection(
            Status.ALIASED,
            ("More than one wavelength fits these sensors, so the branch is ambiguous: the phase"
                    + " velocity at %s may be %s, as given here, but also %s. Measure from a lower"
                    + " frequency or with more sensors, or set wave-fit.phase-velocity to a rough"
                    + " value.")
                .formatted(
                    FREQUENCY.format(f),
                    VELOCITY.format(2 * Math.PI * f * aperture.length() / k),
                    Findings.list(others))));
  }
}
