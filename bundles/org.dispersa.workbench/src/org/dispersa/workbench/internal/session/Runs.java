package org.dispersa.workbench.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.data.FrfSet;
import org.dispersa.study.Pipeline;
import org.dispersa.study.Provider;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.study.results.AtomicFile;
import org.dispersa.study.results.Destination;
import org.dispersa.study.results.ResultsFolder;
import org.dispersa.study.results.Summary;
import org.dispersa.workbench.internal.widgets.Failure;
import org.dispersa.workbench.internal.widgets.Worker;

/**
 * Runs one study in the background, and keeps what each stage last gave. Results stay on show,
 * marked as stale, until newer ones replace them; so a failed or cancelled run loses nothing.
 */
public final class Runs {
  /** The stages that have results of their own. */
  public static final List<Stage> WITH_RESULTS =
      List.of(Stage.SOURCE, Stage.FITTER, Stage.ESTIMATOR);

  private final Session session;
  private final Pipeline pipeline;
  private final Worker runner = new Worker("Run", this::progressed);
  private final Worker checker = new Worker("Check", Progress.NONE);
  private final Map<Stage, Results> results = new EnumMap<>(Stage.class);
  private Check check = new Check(Set.copyOf(WITH_RESULTS), Optional.empty());
  private Optional<Study> restored = Optional.empty();
  private Optional<Failure> failure = Optional.empty();
  private Study running = Study.EMPTY;
  private double fraction;
  private String status = "";
  private boolean abandoned;

  private record Check(Set<Stage> stale, Optional<Provider> source) {}

  /** How a stage stands. */
  public enum State {
    /** It has given nothing yet. */
    NOT_RUN,
    /** It is being run. */
    RUNNING,
    /** Its results are those of the study as it stands. */
    CURRENT,
    /** Its input has changed since it ran. */
    STALE,
    /** It stopped the last run. */
    FAILED
  }

  Runs(Session session) {
    this.session = session;
    pipeline = new Pipeline(session.registry());
  }

  /** Runs the stale stages, as far as asked. */
  public void start(Exporter.Needs goal) {
    long began = System.nanoTime();
    start(
        goal,
        (done, progress) -> {
          int warnings = Summary.notes(done, Note.Level.WARNING).size();
          return String.format(Locale.ROOT, "Finished in %.1f s", (System.nanoTime() - began) / 1e9)
              + switch (warnings) {
                case 0 -> "";
                case 1 -> ", with a warning beside its stage";
                default -> ", with " + warnings + " warnings beside their stages";
              };
        });
  }

  /** Brings the results up to date, and writes them as the command line does. */
  public void export(Destination to, Runnable written) {
    Path folder = to.folder();
    Study study = session.study();
    start(
        Exporter.Needs.CURVES,
        (done, progress) -> {
          progress.report(1, "Writing the results");
          try {
            Results noted =
                ResultsFolder.write(study, done, to, session.registry(), progress.part(1, 1))
                    .results();
            runner.post(() -> results.put(Stage.EXPORTER, noted));
          } catch (IOException e) {
            throw new InputException(AtomicFile.explain(folder, e));
          }
          runner.post(written);
          return "Exported to " + folder;
        });
  }

  /** What follows the pipeline, in the background. It returns the text for the status line. */
  private interface Ending {
    String run(Results done, Progress progress);
  }

  private void start(Exporter.Needs goal, Ending ending) {
    Study study = session.study();
    running = study;
    failure = Optional.empty();
    results.remove(Stage.EXPORTER);
    runner.start(
        progress -> {
          Results done =
              pipeline.run(
                  study,
                  goal,
                  progress,
                  (stage, part) -> runner.post(() -> keep(study, stage, part)));
          return ending.run(done, progress);
        },
        this::ended,
        why -> {
          failure = Optional.of(why);
          ended("The run failed");
        });
    progressed(0, "Starting");
  }

  /** A stage may still finish after Cancel. The pipeline then counts it as done, so it is kept. */
  private void keep(Study study, Stage stage, Results part) {
    if (!abandoned) {
      restored = Optional.empty();
      results.put(stage, part);
      session.archive().add(study, part);
      if (study.equals(session.study())) {
        Set<Stage> stale = new HashSet<>(check.stale());
        stale.remove(stage);
        check = new Check(stale, check.source());
      }
      session.recheck();
    }
  }

  private void progressed(double done, String activity) {
    fraction = done;
    status = activity;
    session.announce();
  }

  private void ended(String text) {
    status = text;
    session.announce();
  }

  /** Stops the run. The window is free at once, whenever the extension notices. */
  public void cancel() {
    if (isRunning()) {
      runner.cancel();
      ended("Cancelled");
    }
  }

  void abandon() {
    abandoned = true;
    runner.cancel();
    checker.cancel();
  }

  /** Shows results that were read from a folder, as those of the study that is open. */
  public void restore(Results stored) {
    restored = Optional.of(session.study());
    results.put(Stage.SOURCE, stored);
    stored.fit().ifPresent(fit -> results.put(Stage.FITTER, stored));
    if (!stored.curves().isEmpty()) {
      results.put(Stage.ESTIMATOR, stored);
    }
    session.archive().add(session.study(), stored);
    ended("Opened stored results");
  }

  /** Looks at the study's files, and so works in the background. */
  void check() {
    Study study = session.study();
    if (!study.equals(running)) {
      failure = Optional.empty();
    }
    checker.start(
        progress -> new Check(pipeline.staleStages(study), Optional.of(pipeline.source(study))),
        this::checked,
        cannotRun -> checked(new Check(Set.copyOf(WITH_RESULTS), Optional.empty())));
  }

  private void checked(Check found) {
    check = found;
    session.announce();
  }

  /** The source that would read the study, if its files can be found. */
  public Optional<Provider> source() {
    return check.source();
  }

  /** The results as they were when a stage last finished; the simulator has none. */
  public Optional<Results> results(Stage stage) {
    return Optional.ofNullable(results.get(stage));
  }

  /** The last stage whose results belong to the newest FRFs, up to the given one. */
  public Stage latest(Stage limit) {
    Optional<FrfSet> newest = results(Stage.SOURCE).map(Results::frfs);
    return WITH_RESULTS.reversed().stream()
        .filter(stage -> stage.compareTo(limit) <= 0)
        .filter(stage -> results(stage).map(Results::frfs).equals(newest))
        .findFirst()
        .orElse(Stage.SOURCE);
  }

  /** How the source, the fitter or the estimators stand. */
  public State state(Stage stage) {
    if (isRunning() && stage == pipeline.underWay()) {
      return State.RUNNING;
    }
    if (failure.flatMap(Failure::stage).equals(Optional.of(stage))) {
      return State.FAILED;
    }
    return !results.containsKey(stage)
        ? State.NOT_RUN
        : isStale(stage) ? State.STALE : State.CURRENT;
  }

  /** Whether a stage's results, if it has any, are not those of the study as it stands. */
  public boolean isStale(Stage stage) {
    return restored
        .map(study -> !study.equals(session.study().withTitle(study.title())))
        .orElse(check.stale().contains(stage));
  }

  /** Why the last run failed, until the study is changed. */
  public Optional<Failure> failure() {
    return failure;
  }

  /** Whether a run is under way. */
  public boolean isRunning() {
    return runner.isBusy();
  }

  /** How much of the run is done, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  /** What the run is doing, or how it ended. */
  public String status() {
    return status;
  }
}
