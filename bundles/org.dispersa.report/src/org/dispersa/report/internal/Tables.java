package org.dispersa.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dispersa.api.data.Curve;
import org.dispersa.api.model.FitError;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.model.PoleUncertainty;
import org.dispersa.api.model.Term;
import org.dispersa.api.settings.Dimension;
import org.dispersa.figures.Stretch;
import org.dispersa.report.page.Html;

/** The report's tables. */
final class Tables {
  private Tables() {}

  /** Where and why each curve is not to be trusted; nothing if every row can be. */
  static List<Html> untrusted(Map<String, Curve> curves) {
    List<Html> rows = new ArrayList<>();
    for (Map.Entry<String, Curve> curve : curves.entrySet()) {
      for (Stretch stretch : Stretch.of(curve.getValue())) {
        if (!stretch.isOk()) {
          rows.add(Html.row(curve.getKey(), stretch.range(), stretch.status(), stretch.meaning()));
        }
      }
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(
            Html.element("h3", "Stretches not to be trusted"),
            Html.table(List.of("Estimator", "Frequencies", "Status", "Meaning"), rows));
  }

  static Html errors(FitResult fit) {
    List<Html> rows = new ArrayList<>();
    rows.add(errorRow("Whole range", fit.error()));
    if (fit.bands().size() > 1) {
      for (FitError band : fit.bands()) {
        String low = Dimension.FREQUENCY.format(band.lowHz());
        rows.add(errorRow(low + " – " + Dimension.FREQUENCY.format(band.highHz()), band));
      }
    }
    return Html.table(
        List.of("Band", "Lines", "Relative L2", "RMS by line", "Measure of Albakri et al."), rows);
  }

  private static Html errorRow(String band, FitError error) {
    return Html.row(
        band,
        Integer.toString(error.lines()),
        rounded(error.relativeL2(), 3),
        rounded(error.rmsByLine(), 3),
        rounded(error.paperMeasure(), 3));
  }

  /**
   * So many physical modes, then auxiliary poles. The first {@code shapes} choose a view of the
   * figure beside them.
   */
  static Html modes(List<Mode> modes, int physical, int shapes) {
    List<Html> rows = new ArrayList<>();
    for (int i = 0; i < modes.size(); i++) {
      Term term = modes.get(i).term();
      PoleUncertainty doubt = modes.get(i).uncertainty();
      Html row =
          Html.row(
              Integer.toString(i + 1),
              rounded(term.frequencyHz(), 7) + plusMinus(doubt.frequencyHz()),
              rounded(100 * term.dampingRatio(), 3) + plusMinus(100 * doubt.dampingRatio()),
              (i < physical ? ModeKind.PHYSICAL : ModeKind.AUXILIARY).id());
      rows.add(i < shapes ? row.with("data-view", Integer.toString(i)) : row);
    }
    return Html.table(List.of("Mode", "Frequency (Hz) ± σ", "Damping (%) ± σ", "Kind"), rows);
  }

  private static String plusMinus(double deviation) {
    return Double.isNaN(deviation) ? "" : " ± " + rounded(deviation, 2);
  }

  /** A fraction in per cent, to two digits. */
  static String percent(double fraction) {
    return rounded(100 * fraction, 2) + "\u00a0%";
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal number = new BigDecimal(value, new MathContext(digits));
    int exponent = number.precision() - number.scale() - 1;
    return exponent < -3 || exponent > 8
        ? number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
        : number.toPlainString();
  }
}
