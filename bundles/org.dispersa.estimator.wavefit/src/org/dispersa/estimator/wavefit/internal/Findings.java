package org.dispersa.estimator.wavefit.internal;

import static org.dispersa.api.settings.Dimension.FREQUENCY;
import static org.dispersa.api.settings.Dimension.LENGTH;
import static org.dispersa.api.settings.Dimension.VELOCITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.curve.Median;

/** Judges the curve as a whole, and tells the user what was found and what would help. */
record Findings(EstimatorInput input, Aperture aperture, Task task) {
  private static final int RANGES_NAMED = 3;

  /** A doubt that falls on every row. */
  private record Objection(String status, String message) {}

  /** The curve, with trust withdrawn from every row if something is wrong with all of them. */
  Curve review(WaveFit fit, List<CurvePoint> rows, double tolerance) {
    Layout layout = fit.survey().layout();
    SensorFindings sensors = new SensorFindings(input.frfs(), fit.survey(), aperture);
    Optional<Objection> objection =
        tooFewSensors(layout)
            .or(() -> looksFlexural(rows))
            .or(() -> Uniformity.contrast(layout.sensors(), tolerance / 2).map(this::notUniform))
            .or(() -> mostlyUnexplained(rows, layout))
            .or(() -> hiddenLoad(rows, layout))
            .or(() -> aliased(fit, rows));
    if (objection.isPresent()) {
      task.warn(objection.get().message());
      String status = objection.get().status();
      return new Curve(
          rows.stream().map(row -> row.isOk() ? row.withStatus(status) : row).toList());
    }
    if (rows.stream().anyMatch(CurvePoint::isOk)) {
      sensors.report(task);
      reportLoad(layout.load());
      noteLackOfDispersion(rows);
    }
    for (String status :
        List.of(
            Status.POOR_FIT,
            Status.FEW_SENSORS,
            Status.LOW_SIGNAL,
            Status.SHORT_APERTURE,
            Verdict.FEW_LINES)) {
      List<String> ranges = ranges(rows, status);
      if (!ranges.isEmpty()) {
        task.warn("The rows " + list(ranges) + " are marked " + status + ": " + remedy(status));
      }
    }
    return new Curve(rows);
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

  /** Phase velocity over group velocity in the rows that are ok or, if none is, fairly sharp. */
  private static double[] exponents(List<CurvePoint> rows) {
    boolean anyOk = rows.stream().anyMatch(CurvePoint::isOk);
    return rows.stream()
        .filter(row -> anyOk ? row.isOk() : row.groupVelocityHigh() < 1.3 * row.groupVelocity())
        .mapToDouble(row -> row.phaseVelocity() / row.groupVelocity())
        .toArray();
  }

  private Optional<Objection> looksFlexural(List<CurvePoint> rows) {
    return input.wave() == WaveType.LONGITUDINAL && Median.of(exponents(rows)) < 0.75
        ? Optional.of(
            new Objection(
                Status.POOR_FIT,
                "The wave was given as longitudinal, but its group velocity is well above its phase"
                    + " velocity, as in flexure. If the sensors point across the structure, set the"
                    + " wave to flexural."))
        : Optional.empty();
  }

  private void noteLackOfDispersion(List<CurvePoint> rows) {
    if (input.wave() == WaveType.FLEXURAL && Median.of(exponents(rows)) > 0.96) {
      task.warn(
          "The wave was given as flexural, but shows next to no dispersion. If it is an axial or"
              + " torsional wave, or that of a string, set the wave to longitudinal for narrower"
              + " bands.");
    }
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
        ? Optional.of(
            new Objection(Status.POOR_FIT, "No row can be trusted: " + remedy(Status.POOR_FIT)))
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
                    list(others))));
  }

  private void reportLoad(Load load) {
    if (load.kind() == Load.Kind.NONE) {
      return;
    }
    String where = LENGTH.format(aperture.toMetres(load.position()));
    String found =
        load.kind() == Load.Kind.ANY
            ? "a load, support or mass near " + where
            : "a force at about " + where;
    double stated = input.frfs().sourcePosition().orElse(Double.NaN);
    double slack = (load.kind() == Load.Kind.ANY ? 2.0 : 1.0) / input.frfs().channelCount();
    if (Double.isNaN(stated)) {
      task.inform("The responses show " + found + ", among the sensors. It was allowed for.");
    } else if (Math.abs(aperture.fromMetres(stated) - load.position()) > slack) {
      task.warn(
          "The source was said to be at %s, but the responses show %s. That was allowed for; check the positions."
              .formatted(LENGTH.format(stated), found));
    }
  }

  private String remedy(String status) {
    return switch (status) {
      case Status.SHORT_APERTURE ->
          "the sensors span "
              + LENGTH.format(aperture.length())
              + ", too little of a wavelength for data of this quality. Spread them further, or"
              + " take more averages.";
      case Verdict.FEW_LINES -> "no line was measured near them. Use a finer frequency step.";
      case Status.FEW_SENSORS -> "there are too few sensors to pin the curve down. Add some.";
      case Status.LOW_SIGNAL ->
          "the responses are too weak beside the noise. Drive harder, or take more averages.";
      default ->
          "one wavenumber does not explain the responses. Between the sensors the structure may"
              + " not be uniform, or may have supports or joints; a second kind of wave may be"
              + " present (the fk estimator shows it); or the positions may be wrong.";
    };
  }

  /** The runs of rows that have a status. */
  private static List<String> ranges(List<CurvePoint> rows, String status) {
    List<String> ranges = new ArrayList<>();
    for (int from = 0, to = 0; from < rows.size(); from = to) {
      while (to < rows.size() && rows.get(to).status().equals(rows.get(from).status())) {
        to++;
      }
      if (status.equals(rows.get(from).status())) {
        String start = FREQUENCY.format(rows.get(from).frequencyHz());
        ranges.add(
            to == from + 1
                ? "at " + start
                : "from " + start + " to " + FREQUENCY.format(rows.get(to - 1).frequencyHz()));
      }
    }
    return ranges;
  }

  private static String list(List<String> items) {
    int more = items.size() - RANGES_NAMED;
    return more > 0
        ? String.join(", ", items.subList(0, RANGES_NAMED)) + " (and " + more + " more)"
        : String.join(", ", items);
  }
}
