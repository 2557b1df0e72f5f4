package org.dispersa.workbench.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dispersa.api.Note;
import org.dispersa.study.Provider;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.session.Runs;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Notices;

/** Sorts a session's errors, warnings and remarks by the stage beside which they belong. */
final class StageNotes {
  private final Session session;
  private final Runs runs;

  StageNotes(Session session) {
    this.session = session;
    runs = session.runs();
  }

  /** A stage's failure, then what its last results say. */
  List<Notices.Notice> of(Stage stage) {
    List<Notices.Notice> notices = new ArrayList<>();
    runs.failure()
        .filter(failure -> failure.stage().orElse(Stage.EXPORTER) == stage)
        .ifPresent(failure -> notices.add(failure.notice()));
    for (String id : session.study().ids(stage)) {
      if (notices.isEmpty() && session.registry().find(id).isEmpty()) {
        notices.add(
            new Notices.Notice(
                Notices.Level.ERROR, "'" + id + "' is not installed. Choose another."));
      }
    }
    if (stage == Stage.SOURCE && !session.study().sweep().isEmpty()) {
      notices.add(
          new Notices.Notice(
              Notices.Level.WARNING,
              "This study has a sweep, which only a batch runs. Here it runs once, as the forms"
                  + " show it."));
    }
    // The pipeline's remarks on the FRFs are complete only once the fit has begun.
    Stage holder =
        switch (stage) {
          case SOURCE, PROCESSOR -> runs.latest(Stage.FITTER);
          case SIMULATOR -> Stage.ESTIMATOR;
          default -> stage;
        };
    boolean several = stage.takesSeveral() && session.study().ids(stage).size() > 1;
    notes(holder)
        .filter(note -> stageOf(note, holder).equals(Optional.of(stage)))
        .map(note -> several ? named(note) : note)
        .forEach(note -> notices.add(Notices.Notice.of(note)));
    return notices;
  }

  /** What the comparison with theory found. */
  List<Notices.Notice> ofTheory() {
    return notes(Stage.ESTIMATOR)
        .filter(note -> Study.REFERENCE.equals(note.origin()))
        .map(Notices.Notice::of)
        .toList();
  }

  private Stream<Note> notes(Stage holder) {
    return runs.results(holder).stream().flatMap(results -> results.notes().stream());
  }

  private Optional<Stage> stageOf(Note note, Stage holder) {
    if (Study.REFERENCE.equals(note.origin())) {
      return Optional.empty();
    }
    if (Study.GENERAL.equals(note.origin())) {
      return Optional.of(Stage.SOURCE);
    }
    // An extension that has since been removed still has its say.
    return Optional.of(session.registry().find(note.origin()).map(Provider::stage).orElse(holder));
  }

  private static Note named(Note note) {
    return new Note(note.level(), note.origin(), note.origin() + ": " + note.message());
  }
}
