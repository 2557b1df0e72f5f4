package org.dispersa.figures;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.settings.Dimension;

/** Consecutive rows of a curve that have one status. */
public record Stretch(String status, double lowHz, double highHz, int rows) {
  /** A whole curve as stretches, by ascending frequency. */
  public static List<Stretch> of(Curve curve) {
    List<Stretch> stretches = new ArrayList<>();
    for (CurvePoint point : curve.points()) {
      double hertz = point.frequencyHz();
      if (!stretches.isEmpty() && stretches.getLast().status.equals(point.status())) {
        Stretch last = stretches.removeLast();
        stretches.add(new Stretch(last.status, last.lowHz, hertz, last.rows + 1));
      } else {
        stretches.add(new Stretch(point.status(), hertz, hertz, 1));
      }
    }
    return List.copyOf(stretches);
  }

  /** Whether its rows can be trusted. */
  public boolean isOk() {
    return Status.OK.equals(status);
  }

  /** Its frequencies in words, such as "20 Hz – 49 kHz". */
  public String range() {
    String low = Dimension.FREQUENCY.format(lowHz);
    return rows == 1 ? low : low + " – " + Dimension.FREQUENCY.format(highHz);
  }

  /** What its status means; empty for a word of an estimator's own. */
  public String meaning() {
    return switch (status) {
      case Status.OK -> "can be trusted";
      case Status.REFLECTIONS -> "reflected waves overlap the incident one";
      case Status.ALIASED -> "the sensor spacing leaves the wavenumber ambiguous";
      case Status.BEYOND_MODEL -> "too near the edge of the fitted band";
      case Status.LOW_SIGNAL -> "the response is lost in noise";
      case Status.POOR_FIT -> "the waves found do not explain the response";
      case Status.SHORT_APERTURE -> "the sensors span too little of a wavelength";
      case Status.FEW_SENSORS -> "there are too few sensor positions";
      case Status.FEW_LINES -> "no line was measured nearby";
      case Status.MASKED -> "errors in a stronger wave could mimic this one";
      case Status.BRANCH_END -> "the branch starts or ends here";
      default -> "";
    };
  }
}
