package org.dispersa.study.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dispersa.api.Note;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.settings.Dimension;
import org.dispersa.figures.CurveQuality;
import org.dispersa.figures.Stretch;
import org.dispersa.study.Study;

/** Words a run's results for people. */
public final class Summary {
  static final String NAME = "summary.txt";

  private static final int MOST_STRETCHES = 4;

  private Summary() {}

  /**
   * A few lines: the FRFs, the model, where each curve can be trusted, and what was assumed or
   * found.
   */
  public static List<String> brief(Results results) {
    List<String> lines =
        new ArrayList<>(List.of(results.title(), row("FRFs", describe(results.frfs()))));
    results
        .fit()
        .ifPresent(
            fit ->
                lines.add(
                    row(
                        "Model",
                        fit.model().order()
                            + " poles, "
                            + fit.modes().size()
                            + " modes in range; relative L2 error "
                            + brief(fit.error().relativeL2())
                            + ", RMS by line "
                            + brief(fit.error().rmsByLine())
                            + (fit.converged() ? "" : "; not converged"))));
    results
        .curves()
        .forEach(
            (id, curve) -> {
              lines.add(
                  row(
                      "Curve",
                      id
                          + ": "
                          + curve.okPoints().size()
                          + " of "
                          + curve.points().size()
                          + " rows ok"
                          + trusted(curve)));
              quality(CurveQuality.of(curve, results.reference()))
                  .forEach(line -> lines.add(row("", line)));
            });
    notes(results, Note.Level.INFO).forEach(note -> lines.add(row("Note", note)));
    return lines;
  }

  /** A set of FRFs in one line. */
  public static String describe(FrfSet frfs) {
    String span =
        frfs.hasPositions()
            ? "; sensors from "
                + Dimension.LENGTH.format(frfs.positions().stream().min().orElseThrow())
                + " to "
                + Dimension.LENGTH.format(frfs.positions().stream().max().orElseThrow())
            : "";
    return String.format(
        Locale.ROOT,
        "%d channel%s of %s, %,d lines, %s%s",
        frfs.channelCount(),
        frfs.channelCount() == 1 ? "" : "s",
        frfs.measurement().quantity().map(Quantity::id).orElse("unstated quantity"),
        frfs.lineCount(),
        range(frfs.frequenciesHz().first(), frfs.frequenciesHz().last()),
        span);
  }

  /** The brief lines, the warnings, the fit by band, and each curve stretch by stretch. */
  static String full(Results results) {
    List<String> lines = brief(results);
    List<String> warnings = notes(results, Note.Level.WARNING);
    lines.addAll(List.of("", warnings.isEmpty() ? "No warnings" : "Warnings"));
    warnings.forEach(warning -> lines.add("  " + warning));
    results
        .fit()
        .ifPresent(
            fit -> {
              lines.addAll(
                  List.of(
                      "",
                      "Fit error by band (the paper's measure is the relative L2 error divided by"
                          + " the lines)",
                      bandRow("Band", "Lines", "Relative L2", "RMS by line", "Paper's measure")));
              Stream.concat(fit.bands().stream(), Stream.of(fit.error()))
                  .distinct()
                  .forEach(
                      band ->
                          lines.add(
                              bandRow(
                                  range(band.lowHz(), band.highHz()),
                                  band.lines(),
                                  brief(band.relativeL2()),
                                  brief(band.rmsByLine()),
                                  brief(band.paperMeasure()))));
            });
    results
        .curves()
        .forEach(
            (id, curve) -> {
              lines.addAll(List.of("", "Status of the " + id + " curve"));
              Stretch.of(curve)
                  .forEach(
                      stretch ->
                          lines.add(
                              String.format(
                                  "  %-26s %-16s %s",
                                  stretch.range(), stretch.status(), stretch.meaning())));
            });
    return String.join("\n", lines) + "\n";
  }

  /** The messages of one level, each after the id of the extension that made it. */
  public static List<String> notes(Results results, Note.Level level) {
    return results.notes().stream()
        .filter(note -> note.level() == level)
        .map(
            note ->
                Study.GENERAL.equals(note.origin())
                    ? note.message()
                    : note.origin() + ": " + note.message())
        .toList();
  }

  private static String trusted(Curve curve) {
    List<String> ranges =
        Stretch.of(curve).stream().filter(Stretch::isOk).map(Stretch::range).toList();
    List<CurvePoint> ok = curve.okPoints();
    return ranges.isEmpty()
        ? ""
        : ranges.size() <= MOST_STRETCHES
            ? " (" + String.join(", ", ranges) + ")"
            : " (in "
                + ranges.size()
                + " stretches from "
                + range(ok.getFirst().frequencyHz(), ok.getLast().frequencyHz())
                + ")";
  }

  private static List<String> quality(CurveQuality quality) {
    List<String> lines = new ArrayList<>();
    if (Double.isFinite(quality.medianBand())) {
      lines.add(
          "the 95 % band of the group velocity is ±"
              + brief(100 * quality.medianBand())
              + " % in the median");
    }
    if (Double.isFinite(quality.medianDeviation())) {
      lines.add(
          "the group velocity is off the reference by "
              + brief(100 * quality.medianDeviation())
              + " % in the median, "
              + brief(100 * quality.worstDeviation())
              + " % at worst");
    }
    return lines;
  }

  private static String range(double lowHz, double highHz) {
    return Dimension.FREQUENCY.format(lowHz) + " to " + Dimension.FREQUENCY.format(highHz);
  }

  private static String brief(double value) {
    return Double.isFinite(value)
        ? Dimension.NONE.format(new BigDecimal(value, new MathContext(2)).doubleValue())
        : "unknown";
  }

  private static String row(String label, String text) {
    return String.format("  %-7s%s", label, text);
  }

  private static String bandRow(Object... cells) {
    return String.format("  %-26s %8s %13s %13s %17s", cells);
  }
}
