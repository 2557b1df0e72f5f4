package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.Note;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.settings.Dimension;

/** Says which rows of a curve are not ok, and what would help. */
record StatusAdvice(Aperture aperture) {
  private static final int MOST_LISTED = 3;

  /**
   * One note for each status. It is a warning only if no row is ok, or if something does not fit.
   */
  void report(Curve curve, Task task) {
    if (task.notices().stream().anyMatch(notice -> notice.note().level() == Note.Level.WARNING)
        && curve.okPoints().isEmpty()) {
      return;
    }
    for (String status :
        curve.points().stream()
            .filter(row -> !row.isOk())
            .map(CurvePoint::status)
            .distinct()
            .toList()) {
      String message =
          "The rows "
              + list(ranges(curve.points(), status))
              + " are marked "
              + status
              + ": "
              + remedy(status);
      if (curve.okPoints().isEmpty() || Status.POOR_FIT.equals(status)) {
        task.warn(status, message);
      } else {
        task.inform(status, message);
      }
    }
  }

  private String remedy(String status) {
    return switch (status) {
      case Status.SHORT_APERTURE ->
          "the sensors span "
              + Dimension.LENGTH.format(aperture.length())
              + ", too little of a wavelength for data of this quality. Spread them further, or take more averages.";
      case Status.FEW_LINES -> "no line was measured near them. Use a finer frequency step.";
      case Status.FEW_SENSORS -> "there are too few sensors to pin the curve down. Add some.";
      case Status.LOW_SIGNAL ->
          "this wave is too weak there beside the noise. Drive harder, or take more averages.";
      case Status.MASKED ->
          "errors in a stronger wave could mimic this one. Spread the sensors further, or excite this wave more.";
      case Status.BRANCH_END -> "the branch starts or ends there, so its slope is not sure.";
      default ->
          "the waves found do not explain the responses well enough. Between the sensors the structure may not be"
              + " uniform, or may have supports or joints; there may be more waves than these sensors can"
              + " resolve; or the positions may be wrong.";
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
        ranges.add(range(rows.get(from).frequencyHz(), rows.get(to - 1).frequencyHz()));
      }
    }
    return ranges;
  }

  static String range(double fromHz, double toHz) {
    String start = Dimension.FREQUENCY.format(fromHz);
    return fromHz == toHz
        ? "at " + start
        : "from " + start + " to " + Dimension.FREQUENCY.format(toHz);
  }

  static String list(List<String> items) {
    int more = items.size() - MOST_LISTED;
    return more > 0
        ? String.join(", ", items.subList(0, MOST_LISTED)) + " (and " + more + " more)"
        : String.join(", ", items);
  }
}
