package org.dispersa.batch;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.api.Finding;
import org.dispersa.api.Note;
import org.dispersa.api.Results;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Spreadsheets;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.settings.Dimension;
import org.dispersa.figures.CurveQuality;
import org.dispersa.study.results.Summary;
import org.dispersa.study.results.Versions;

/** One row for each run, as CSV. */
final class SummaryTable {
  static final String NAME = "summary.csv";

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final List<String> FIGURES =
      List.of(
          "channels",
          "lines",
          "poles",
          "modes",
          "fit_relative_l2",
          "estimator",
          "rows",
          "rows_ok",
          "ok_from_hz",
          "ok_to_hz",
          "median_band",
          "median_deviation",
          "worst_deviation",
          "warnings",
          "seconds",
          "auxiliary_modes",
          "branches",
          "branch_rows_ok",
          "branch_spans");

  private SummaryTable() {}

  /** A finished run's cells by column. Those of the curve are the main estimator's. */
  static Map<String, String> figures(Results results, double seconds) {
    Map.Entry<String, Curve> main = results.curves().entrySet().iterator().next();
    List<CurvePoint> ok = main.getValue().okPoints();
    CurveQuality quality = CurveQuality.of(main.getValue(), results.reference());
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("channels", Integer.toString(results.frfs().channelCount()));
    cells.put("lines", Integer.toString(results.frfs().lineCount()));
    if (results.fit().isPresent()) {
      FitResult fit = results.fit().get();
      cells.put("poles", Integer.toString(fit.model().order()));
      cells.put("modes", Integer.toString(fit.modes(ModeKind.PHYSICAL).size()));
      cells.put("auxiliary_modes", Integer.toString(fit.modes(ModeKind.AUXILIARY).size()));
      cells.put("fit_relative_l2", cell(fit.error().relativeL2()));
    }
    cells.put("estimator", main.getKey());
    cells.put("rows", Integer.toString(main.getValue().points().size()));
    cells.put("rows_ok", Integer.toString(ok.size()));
    cells.put("ok_from_hz", ok.isEmpty() ? "" : cell(ok.getFirst().frequencyHz()));
    cells.put("ok_to_hz", ok.isEmpty() ? "" : cell(ok.getLast().frequencyHz()));
    cells.put("median_band", cell(quality.medianBand()));
    cells.put("median_deviation", cell(quality.medianDeviation()));
    cells.put("worst_deviation", cell(quality.worstDeviation()));
    cells.put("warnings", Integer.toString(Summary.notes(results, Note.Level.WARNING).size()));
    cells.put("seconds", cell(Math.round(100 * seconds) / 100.0));
    addBranches(results.dispersions().values().iterator().next().branches(), cells);
    for (Finding finding : results.findings()) {
      cells.put(finding.key(), cell(finding.value()));
      cells.put(finding.key() + "_low", cell(finding.low()));
      cells.put(finding.key() + "_high", cell(finding.high()));
    }
    return cells;
  }

  /** Only a branch with a trusted row counts. */
  private static void addBranches(List<Branch> branches, Map<String, String> cells) {
    List<String> spans = new ArrayList<>();
    long rows = 0;
    for (Branch branch : branches) {
      DoubleSummaryStatistics ok =
          branch.points().stream()
              .filter(CurvePoint::isOk)
              .mapToDouble(CurvePoint::frequencyHz)
              .summaryStatistics();
      rows += ok.getCount();
      if (ok.getCount() > 0) {
        spans.add(
            branch.label()
                + ": "
                + Dimension.FREQUENCY.format(ok.getMin())
                + " to "
                + Dimension.FREQUENCY.format(ok.getMax()));
      }
    }
    cells.put("branches", Integer.toString(spans.size()));
    cells.put("branch_rows_ok", Long.toString(rows));
    cells.put("branch_spans", String.join(" | ", spans));
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "";
  }

  static void write(List<Outcome> outcomes, OutputStream out) throws IOException {
    Map<String, Function<Outcome, String>> columns = new LinkedHashMap<>();
    columns.put("run", outcome -> outcome.run().name());
    columns.put("status", outcome -> outcome.state().status());
    columns.put("study", outcome -> outcome.run().file().toString());
    columns.put("title", outcome -> outcome.run().study().title());
    for (Outcome any : outcomes) {
      for (String key : any.run().swept().keySet()) {
        columns.putIfAbsent("sweep:" + key, outcome -> outcome.run().swept().getOrDefault(key, ""));
      }
    }
    Stream.concat(
            FIGURES.stream(), outcomes.stream().flatMap(any -> any.figures().keySet().stream()))
        .distinct()
        .forEach(name -> columns.put(name, outcome -> outcome.figures().getOrDefault(name, "")));
    columns.put("message", Outcome::message);
    columns.put(Versions.KEY, outcome -> Integer.toString(Versions.CURRENT));

    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(columns.keySet());
      for (Outcome outcome : outcomes) {
        csv.writeRecord(columns.values().stream().map(cell -> inert(cell.apply(outcome))).toList());
      }
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Text on one line and never a formula; negative numbers stay numbers. */
  private static String inert(String text) {
    return NUMBER.matcher(text).matches()
        ? text
        : Spreadsheets.text(text.replaceAll("\\p{Cc}", " "));
  }
}
