package org.dispersa.study.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.api.Results;
import org.dispersa.api.data.WaveType;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;

/** Builds results from the files of their folder, and changes none of them. */
record ResultsReader(Path folder, Registry registry) {
  private Path file(String name) {
    return Commit.locate(folder, name);
  }

  ResultsFolder read() throws IOException {
    if (!ResultsFolder.isResults(folder)) {
      throw new InputException(
          folder,
          "this is not a results folder: it lacks " + SummaryFile.NAME + " or " + ViewsFile.NAME);
    }
    Json summary = Versions.read(file(SummaryFile.NAME));
    Results results = results(summary);
    List<String> files = summary.list("files", String.class);
    try {
      Study study = StudyFile.read(file(ResultsFolder.STUDY), folder, registry);
      return new ResultsFolder(results, Optional.of(study), files);
    } catch (InputException e) {
      String why = "The study of these results cannot be run here: " + e.getMessage();
      return new ResultsFolder(
          noted(results, "study-not-runnable", Note.Level.WARNING, why), Optional.empty(), files);
    }
  }

  private Results results(Json summary) throws IOException {
    Results results =
        SummaryFile.addNotes(
            summary,
            ViewsFile.read(
                file(ViewsFile.NAME),
                summary.text("title"),
                WaveType.valueOf(summary.text("wave").toUpperCase(Locale.ROOT))));
    if (summary.has("model")) {
      results = results.withFit(ModelFile.read(file(ModelFile.NAME)));
    }
    Json curves = summary.object("curves");
    for (String id : curves.keys()) {
      results = CurveFiles.of(id, curves.keys()).addTo(results, id, curves.object(id), this::file);
    }
    int lines = (int) summary.object("frfs").number("lines");
    if (results.frfs().lineCount() < lines) {
      results =
          noted(
              results,
              "lines-thinned",
              Note.Level.INFO,
              "These stored results keep "
                  + results.frfs().lineCount()
                  + " of the "
                  + lines
                  + " lines, with the peaks. Run the study again to see or export them all.");
    }
    // The user may have edited the study in another encoding.
    return results.withStudy(
        new String(Files.readAllBytes(file(ResultsFolder.STUDY)), StandardCharsets.UTF_8));
  }

  private static Results noted(Results results, String code, Note.Level level, String message) {
    return results.withNotices(List.of(new Notice(code, new Note(level, Study.GENERAL, message))));
  }
}
