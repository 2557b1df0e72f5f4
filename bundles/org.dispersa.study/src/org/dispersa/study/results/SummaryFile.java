package org.dispersa.study.results;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dispersa.api.Finding;
import org.dispersa.api.Note;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.figures.CurveQuality;

/** {@code summary.json}: a run's figures and notes for scripts, and the list of its files. */
final class SummaryFile {
  static final String NAME = "summary.json";

  private SummaryFile() {}

  static Json of(Results results, List<String> files) {
    FrfSet frfs = results.frfs();
    Json json =
        Versions.newObject()
            .put("dispersa_version", ResultsFolder.productVersion())
            .put("title", results.title())
            .put("wave", results.wave().id())
            .put(
                "frfs",
                new Json()
                    .put("channels", frfs.channelCount())
                    .put("lines", frfs.lineCount())
                    .put("low_hz", frfs.frequenciesHz().first())
                    .put("high_hz", frfs.frequenciesHz().last())
                    .put("quantity", frfs.quantity().id()));
    results
        .fit()
        .ifPresent(
            fit ->
                json.put(
                    "model",
                    new Json()
                        .put("poles", fit.model().order())
                        .put("modes", fit.modes().size())
                        .put("converged", fit.converged())
                        .put("noise", fit.noise())
                        .put("error", ModelFile.error(fit.error()))));
    Json curves = new Json();
    results.curves().forEach((id, curve) -> curves.put(id, curve(curve, results)));
    Json findings = new Json();
    results
        .findings()
        .forEach(
            one ->
                findings.put(
                    one.key(),
                    new Json()
                        .put("value", one.value())
                        .put("low", one.low())
                        .put("high", one.high())));
    return json.put("curves", curves)
        .put("findings", findings)
        .put("notes", results.notes().stream().map(SummaryFile::note).toList())
        .put("files", files);
  }

  private static Json curve(Curve curve, Results results) {
    Json rows = new Json();
    curve.points().stream()
        .collect(
            Collectors.groupingBy(
                CurvePoint::status, TreeMap::new, Collectors.summingInt(point -> 1)))
        .forEach(rows::put);
    CurveQuality quality = CurveQuality.of(curve, results.reference());
    return new Json()
        .put("rows", rows)
        .put("median_band", quality.medianBand())
        .put("median_deviation", quality.medianDeviation())
        .put("worst_deviation", quality.worstDeviation());
  }

  private static Json note(Note note) {
    return new Json()
        .put("level", note.level().name().toLowerCase(Locale.ROOT))
        .put("origin", note.origin())
        .put("message", note.message());
  }

  static Results addNotes(Json summary, Results given) {
    Results results =
        given.withNotes(
            summary.list("notes", Json.class).stream()
                .map(
                    note ->
                        new Note(
                            Note.Level.valueOf(note.text("level").toUpperCase(Locale.ROOT)),
                            note.text("origin"),
                            note.text("message")))
                .toList());
    Json findings = summary.object("findings");
    for (String key : findings.keys()) {
      Json one = findings.object(key);
      results =
          results.withFinding(
              new Finding(key, one.number("value"), one.number("low"), one.number("high")));
    }
    return results;
  }
}
