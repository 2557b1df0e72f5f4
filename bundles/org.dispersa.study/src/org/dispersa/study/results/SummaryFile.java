package org.dispersa.study.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dispersa.api.Finding;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.api.Results;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.model.ModeKind;

/** {@code summary.json}: a run's figures and notes for scripts, and the list of its files. */
final class SummaryFile {
  static final String NAME = "summary.json";

  private SummaryFile() {}

  static Json of(Results results, List<PluginJar> plugins, List<String> files) {
    FrfSet frfs = results.frfs();
    Json json =
        Versions.newObject()
            .put("dispersa_version", ResultsFolder.productVersion())
            .put("plugins", plugins.stream().map(PluginJar::json).toList())
            .put("title", results.title())
            .put("wave", results.wave().id())
            .put(
                "frfs",
                new Json()
                    .put("channels", frfs.channelCount())
                    .put("lines", frfs.lineCount())
                    .put("low_hz", frfs.frequenciesHz().first())
                    .put("high_hz", frfs.frequenciesHz().last())
                    .put("quantity", frfs.quantity().id())
                    .put("per_force", frfs.measurement().isPerForce())
                    .put("added_decay_per_s", frfs.measurement().addedDecay()));
    results
        .fit()
        .ifPresent(
            fit ->
                json.put(
                    "model",
                    new Json()
                        .put("poles", fit.model().order())
                        .put("modes", fit.modes(ModeKind.PHYSICAL).size())
                        .put("auxiliary_modes", fit.modes(ModeKind.AUXILIARY).size())
                        .put("converged", fit.converged())
                        .put("noise", fit.noise())
                        .put("error", ModelFile.error(fit.error()))));
    Json curves = new Json();
    results
        .dispersions()
        .forEach((id, found) -> curves.put(id, CurveFiles.summary(found, results.reference())));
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
        .put("notes", results.notices().stream().map(SummaryFile::note).toList())
        .put(
            "channels",
            IntStream.range(0, frfs.channelCount()).mapToObj(i -> channel(frfs, i)).toList())
        .put("files", files);
  }

  private static Json channel(FrfSet frfs, int index) {
    Channel channel = frfs.channel(index);
    return Placements.addTo(
        new Json().put("name", channel.name()),
        channel.placement().withNumber(frfs.channelNumber(index)));
  }

  private static Json note(Notice notice) {
    Note note = notice.note();
    return new Json()
        .put("level", note.level().name().toLowerCase(Locale.ROOT))
        .put("code", notice.code())
        .put("origin", note.origin())
        .put("message", note.message());
  }

  /** Release 1 stored no codes. */
  private static Notice notice(Json json) {
    Note note =
        new Note(
            Note.Level.valueOf(json.text("level").toUpperCase(Locale.ROOT)),
            json.text("origin"),
            json.text("message"));
    return json.has("code") ? new Notice(json.text("code"), note) : Notice.of(note);
  }

  static Results addNotes(Json summary, Results given) {
    Results results =
        given.withNotices(
            summary.list("notes", Json.class).stream().map(SummaryFile::notice).toList());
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
