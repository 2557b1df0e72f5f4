package org.dispersa.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Finding;
import org.dispersa.api.Note;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.settings.Dimension;
import org.dispersa.figures.CurveQuality;
import org.dispersa.figures.Stretch;
import org.dispersa.report.page.Html;

/** What a reader needs first: where the curve can be trusted, how well, and the warnings. */
final class Verdict {
  private Verdict() {}

  static List<Html> of(Results results) {
    List<Html> content = new ArrayList<>();
    List<Html> tiles = new ArrayList<>();
    if (results.curves().isEmpty()) {
      results.fit().map(Verdict::headline).ifPresent(content::add);
    } else {
      Map.Entry<String, Curve> main = results.curves().entrySet().iterator().next();
      List<Stretch> stretches = Stretch.of(main.getValue());
      content.add(headline(stretches.stream().filter(Stretch::isOk).toList()));
      content.add(strip(stretches));
      curveTiles(main.getKey(), main.getValue(), results.reference(), tiles);
      int branches = results.dispersions().values().iterator().next().branches().size();
      if (branches > 1) {
        tiles.add(tile(Integer.toString(branches), "branches; this summary is of the main one"));
      }
    }
    results.findings().forEach(finding -> tiles.add(tile(finding)));
    results.fit().ifPresent(fit -> modelTiles(fit, tiles));
    content.add(Html.element("div.tiles", tiles));
    content.addAll(notes(results, Note.Level.WARNING));
    return content;
  }

  private static Html headline(FitResult fit) {
    return fit.converged()
        ? Html.element("p.verdict", "A model of " + fit.model().order() + " poles was fitted")
        : Html.element("p.verdict.bad", "The fit did not converge");
  }

  private static void modelTiles(FitResult fit, List<Html> tiles) {
    tiles.add(tile(Tables.percent(fit.error().relativeL2()), "model error (relative L2)"));
    int modes = fit.modes(ModeKind.PHYSICAL).size();
    tiles.add(
        tile(
            Integer.toString(modes),
            "physical mode%s; %d poles in all"
                .formatted(modes == 1 ? "" : "s", fit.model().order())));
  }

  /** The notes of one level as a list; nothing if there are none. */
  static List<Html> notes(Results results, Note.Level level) {
    boolean warning = level == Note.Level.WARNING;
    List<Html> items = new ArrayList<>();
    for (Note note : results.notes()) {
      if (note.level() == level) {
        String origin = warning ? "Warning from " + note.origin() : note.origin();
        items.add(Html.element("li", Html.element("b", origin), Html.text(" " + note.message())));
      }
    }
    return items.isEmpty()
        ? List.of()
        : List.of(Html.element(warning ? "ul.notes.warnings" : "ul.notes", items));
  }

  private static Html headline(List<Stretch> trusted) {
    if (trusted.isEmpty()) {
      return Html.element("p.verdict.bad", "No part of the curve can be trusted");
    }
    String low = Dimension.FREQUENCY.format(trusted.getFirst().lowHz());
    String high = Dimension.FREQUENCY.format(trusted.getLast().highHz());
    String where =
        trusted.size() > 1
            ? "in " + trusted.size() + " stretches between " + low + " and " + high
            : low.equals(high) ? "only at " + low : "from " + low + " to " + high;
    return Html.element("p.verdict", "The curve can be trusted " + where);
  }

  /** The statuses as a bar along the curve's rows. */
  private static Html strip(List<Stretch> stretches) {
    if (stretches.isEmpty()) {
      return Html.NONE;
    }
    List<Html> parts = new ArrayList<>();
    for (Stretch stretch : stretches) {
      parts.add(
          Html.element(stretch.isOk() ? "span.ok" : "span", Html.element("b", stretch.status()))
              .with("style", "flex-grow:" + stretch.rows())
              .with("title", stretch.range() + ": " + stretch.status()));
    }
    return Html.element(
        "div",
        Html.element("div.strip", parts),
        Html.element(
            "div.ends",
            Html.element("span", Dimension.FREQUENCY.format(stretches.getFirst().lowHz())),
            Html.element("span", Dimension.FREQUENCY.format(stretches.getLast().highHz()))));
  }

  private static void curveTiles(
      String estimator, Curve curve, Optional<Curve> reference, List<Html> tiles) {
    tiles.add(
        tile(
            curve.okPoints().size() + " of " + curve.points().size(),
            "rows are ok, by " + estimator));
    CurveQuality quality = CurveQuality.of(curve, reference);
    if (!Double.isNaN(quality.medianBand())) {
      tiles.add(
          tile("± " + Tables.percent(quality.medianBand()), "median 95 % band of group velocity"));
    }
    if (!Double.isNaN(quality.medianDeviation())) {
      tiles.add(
          tile(
              Tables.percent(quality.medianDeviation()),
              "median deviation from the reference; worst "
                  + Tables.percent(quality.worstDeviation())));
    }
  }

  private static Html tile(Finding finding) {
    boolean modulus = "youngs_modulus_pa".equals(finding.key());
    Dimension unit = modulus ? Dimension.PRESSURE : Dimension.NONE;
    return tile(
        unit.format(finding.value()),
        (modulus ? "Young's modulus" : finding.key())
            + "; 95\u00a0% within "
            + unit.format(finding.low())
            + " to "
            + unit.format(finding.high()));
  }

  private static Html tile(String value, String caption) {
    return Html.element("div", Html.element("b", value), Html.text(caption));
  }
}
