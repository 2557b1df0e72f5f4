package org.dispersa.estimator.wavefit.internal;

import static org.dispersa.api.settings.Dimension.FREQUENCY;
import static org.dispersa.api.settings.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;

/** Tells the user what was found and what would help. */
record Findings(EstimatorInput input, Aperture aperture, Task task) {
  private static final int RANGES_NAMED = 3;

  /** The curve, with trust withdrawn from every row if something is wrong with all of them. */
  Curve review(WaveFit fit, List<CurvePoint> rows, double tolerance) {
    Layout layout = fit.survey().layout();
    SensorFindings sensors = new SensorFindings(input.frfs(), fit.survey(), aperture);
    Optional<Objections.Objection> objection =
        new Objections(input, aperture).first(fit, rows, tolerance);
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
      if (rows.stream().anyMatch(row -> row.isOk() && Double.isNaN(row.attenuation()))) {
        task.inform(
            "The attenuation is left empty where it is too small for these sensors to tell to"
                + " within a third.");
      }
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

  private void noteLackOfDispersion(List<CurvePoint> rows) {
    if (input.wave() == WaveType.FLEXURAL && Objections.typicalExponent(rows) > 0.96) {
      task.warn(
          "The wave was given as flexural, but shows next to no dispersion. If it is an axial or"
              + " torsional wave, or that of a string, set the wave to longitudinal for narrower"
              + " bands.");
    }
  }

  private void reportLoad(Load load) {
    if (load.kind() == Load.Kind.NONE) {
      return;
    }
    String where = LENGTH.format(aperture.toMetres(load.position()));
    String found =
        load.kind() == Load.Kind.ANY
            ? "a load, support, mass or change of section near " + where
            : "a force at about " + where;
    double stated = input.frfs().sourcePosition().orElse(Double.NaN);
    double slack = 2.0 / input.frfs().channelCount();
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
      default -> Objections.UNEXPLAINED;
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

  static String list(List<String> items) {
    int more = items.size() - RANGES_NAMED;
    return more > 0
        ? String.join(", ", items.subList(0, RANGES_NAMED)) + " (and " + more + " more)"
        : String.join(", ", items);
  }
}
