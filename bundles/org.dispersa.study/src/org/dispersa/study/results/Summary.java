package org.dispersa.study.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dispersa.api.Note;
import org.dispersa.api.Results;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.ModeKind;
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
    FrfSet frfs = results.frfs();
    List<String> lines =
        new ArrayList<>(
            List.of(
                results.title(),
                row(frfs.measurement().isPerForce() ? "FRFs" : "Data", describe(frfs))));
    ChannelList.brief(frfs).ifPresent(files -> lines.add(row("Files", files)));
    results.fit().ifPresent(fit -> lines.add(row("Model", model(fit))));
    results.dispersions().forEach((id, found) -> lines.addAll(curves(id, found, results)));
    notes(results, Note.Level.INFO).forEach(note -> lines.add(row("Note", note)));
    return lines;
  }

  private static String model(FitResult fit) {
    int physical = fit.modes(ModeKind.PHYSICAL).size();
    int auxiliary = fit.modes(ModeKind.AUXILIARY).size();
    return physical
        + (physical == 1 ? " mode" : " modes")
        + (auxiliary == 0 ? "" : " (and " + auxiliary + " auxiliary)")
        + " in range, "
        + fit.model().order()
        + " poles; relative L2 error "
        + brief(fit.error().relativeL2())
        + ", RMS by line "
        + brief(fit.error().rmsByLine())
        + (fit.converged() ? "" : "; not converged");
  }

  private static List<String> curves(String id, Dispersion found, Results results) {
    List<String> lines = new ArrayList<>();
    lines.add(row("Curve", id + ": " + trusted(List.of(found.curve()))));
    quality(CurveQuality.of(found.curve(), results.reference()))
        .forEach(line -> lines.add(row("", line)));
    if (hasMore(found)) {
      for (Branch branch : found.branches()) {
        String main = branch.equals(found.branches().getFirst()) ? " (the curve above)" : "";
        lines.add(row("Branch", branch.label() + main + ": " + trusted(branch.legs())));
      }
    }
    return lines;
  }

  /** Whether the branches say more than the main curve does. */
  private static boolean hasMore(Dispersion found) {
    return found.branches().size() > 1 || found.branches().getFirst().legs().size() > 1;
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
        quantity(frfs),
        frfs.lineCount(),
        range(frfs.frequenciesHz().first(), frfs.frequenciesHz().last()),
        span);
  }

  private static String quantity(FrfSet frfs) {
    return frfs.measurement().isPerForce()
        ? frfs.motion().orElse("unstated quantity")
        : frfs.motion().orElse("response") + " spectra with no force";
  }

  /** The brief lines, the warnings, the fit by band, each curve's stretches, and the channels. */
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
    results.dispersions().forEach((id, found) -> lines.addAll(stretches(id, found)));
    lines.addAll(List.of("", "Channels"));
    lines.addAll(ChannelList.table(results.frfs()));
    return String.join("\n", lines) + "\n";
  }

  private static List<String> stretches(String id, Dispersion found) {
    List<String> lines = stretches("the " + id + " curve", List.of(found.curve()));
    if (hasMore(found)) {
      for (Branch branch : found.branches()) {
        lines.addAll(stretches("the " + id + " branch " + branch.label(), branch.legs()));
      }
    }
    return lines;
  }

  private static List<String> stretches(String name, List<Curve> legs) {
    List<String> lines = new ArrayList<>(List.of("", "Status of " + name));
    for (Curve leg : legs) {
      for (Stretch stretch : Stretch.of(leg)) {
        lines.add(
            String.format(
                Locale.ROOT,
                "  %-26s %-16s %s",
                stretch.range(),
                stretch.status(),
                stretch.meaning()));
      }
    }
    return lines;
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

  private static String trusted(List<Curve> legs) {
    List<Stretch> all = legs.stream().flatMap(leg -> Stretch.of(leg).stream()).toList();
    List<Stretch> ok = all.stream().filter(Stretch::isOk).toList();
    String count =
        ok.stream().mapToInt(Stretch::rows).sum()
            + " of "
            + all.stream().mapToInt(Stretch::rows).sum()
            + " rows ok";
    if (ok.size() <= MOST_STRETCHES) {
      return ok.isEmpty()
          ? count
          : count + " (" + String.join(", ", ok.stream().map(Stretch::range).toList()) + ")";
    }
    return count
        + " (in "
        + ok.size()
        + " stretches from "
        + range(
            ok.stream().mapToDouble(Stretch::lowHz).min().orElseThrow(),
            ok.stream().mapToDouble(Stretch::highHz).max().orElseThrow())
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
    return String.format(Locale.ROOT, "  %-7s%s", label, text);
  }

  private static String bandRow(Object... cells) {
    return String.format(Locale.ROOT, "  %-26s %8s %13s %13s %17s", cells);
  }
}
