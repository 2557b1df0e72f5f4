package org.dispersa.study;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.dispersa.api.Exporter.Needs;
import org.dispersa.api.Fitter;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.model.FitResult;
import org.dispersa.study.Memo.Outcome;
import org.dispersa.study.tidy.Tidy;

/**
 * Runs studies, one at a time. It remembers what each stage last gave, and runs again only those
 * whose input has changed. Failures are {@link StageException}s; cancelling throws {@link
 * CancellationException}.
 */
public final class Pipeline {
  private static final int REMEMBERED_CURVES = 12;

  private final Registry registry;
  private final Memo<Measurement> measurements = new Memo<>(1);
  private final Memo<FrfSet> frfSets = new Memo<>(1);
  private final Memo<FitResult> fits = new Memo<>(3);
  private final Memo<Curve> curves = new Memo<>(REMEMBERED_CURVES);
  private final Map<Stage, Object> finished = new ConcurrentHashMap<>();

  /** A pipeline on the given extensions. */
  public Pipeline(Registry registry) {
    this.registry = registry;
  }

  /** The source that would read a study: the one it names, or the one that knows its files. */
  public Provider source(Study study) {
    return Plan.of(study, registry).source();
  }

  /** The study with its files listed, its source named and every setting written out. */
  public Study resolve(Study study) {
    return Plan.of(study, registry).resolved();
  }

  /** A sentence for each setting that a study gives but that has no effect on it. */
  public List<String> unusedSettings(Study study) {
    return Plan.of(study, registry).unusedSettings();
  }

  /** The channels as the source finds them, in the order by which the general settings count. */
  public synchronized Measurement measurement(Study study, Progress progress) {
    return read(Plan.of(study, registry, false), progress).value();
  }

  /** Runs a study as far as asked. */
  public Results run(Study study, Needs goal, Progress progress) {
    return run(study, goal, progress, (stage, results) -> {});
  }

  /**
   * Runs a study as far as asked, and hands over the results so far after the source, the fitter
   * and the estimators, so that they outlast a later failure.
   */
  public synchronized Results run(
      Study study, Needs goal, Progress progress, BiConsumer<Stage, Results> afterStage) {
    Plan plan = Plan.of(study, registry, goal != Needs.MODEL);
    double readShare = goal == Needs.FRFS ? 1 : 0.15;
    double fitShare = goal == Needs.CURVES ? 0.65 : 1;

    Results results = frfs(plan, progress.part(0, readShare));
    finished.put(Stage.SOURCE, plan.frfKey());
    afterStage.accept(Stage.SOURCE, results);
    if (goal == Needs.FRFS) {
      return results;
    }
    FrfSet frfs = results.frfs();
    if (goal == Needs.CURVES) {
      StageException.guard(Stage.SOURCE, () -> Tidy.requirePositions(frfs));
    }

    Outcome<FitResult> fit = fit(plan, frfs, progress.part(readShare, fitShare));
    results = fit.addTo(results.withNotes(Tidy.assumptions(frfs)).withFit(fit.value()));
    finished.put(Stage.FITTER, plan.fitKey());
    afterStage.accept(Stage.FITTER, results);
    if (goal == Needs.MODEL) {
      return results;
    }

    results = estimate(plan, results, fit.value(), progress.part(fitShare, 1));
    finished.put(Stage.ESTIMATOR, plan.curvesKey());
    afterStage.accept(Stage.ESTIMATOR, results);
    return results;
  }

  /**
   * Which of the source, fitter and estimator stages last finished with other input than this study
   * gives them, or never did. It may be called while a run is under way.
   */
  public Set<Stage> staleStages(Study study) {
    Set<Stage> stale = EnumSet.of(Stage.SOURCE, Stage.FITTER, Stage.ESTIMATOR);
    try {
      Plan plan = Plan.of(study, registry);
      stale.removeIf(
          stage ->
              (stage == Stage.SOURCE
                      ? plan.frfKey()
                      : stage == Stage.FITTER ? plan.fitKey() : plan.curvesKey())
                  .equals(finished.get(stage)));
      return stale;
    } catch (StageException cannotRun) {
      return stale;
    }
  }

  private Outcome<Measurement> read(Plan plan, Progress progress) {
    Provider source = plan.source();
    return measurements.get(
        List.of(plan.readKey(), plan.needsPositions()),
        () -> {
          Task task = plan.task(source, progress);
          task.progress(0, source.isComputedSource() ? "Computing the FRFs" : "Reading the FRFs");
          return Outcome.of(
              source.id(),
              StageException.guard(
                  source, () -> ((Source) source.extension()).read(plan.sourceInput(), task)),
              task);
        });
  }

  private Results frfs(Plan plan, Progress progress) {
    Outcome<Measurement> read = read(plan, progress);
    Outcome<FrfSet> tidy =
        frfSets.get(
            List.of(plan.frfKey(), plan.needsPositions()),
            () -> {
              Task task = new Task(Study.GENERAL, plan.general(), progress);
              return Outcome.of(
                  Study.GENERAL,
                  StageException.guard(
                      Stage.SOURCE, () -> Tidy.frfs(read.value(), plan.files(), task)),
                  task);
            });
    Results results = new Results(plan.title(), plan.sourceInput().wave(), tidy.value());
    return tidy.addTo(
        read.addTo(results.withStudy(StudyFile.text(plan.resolved(), Path.of(""), registry))));
  }

  private Outcome<FitResult> fit(Plan plan, FrfSet frfs, Progress progress) {
    Provider fitter = plan.provider(Stage.FITTER);
    return fits.get(
        plan.fitKey(),
        () ->
            StageException.guard(
                fitter,
                () -> {
                  Task task = plan.task(fitter, progress);
                  task.progress(0, "Fitting the model");
                  FitResult fit = ((Fitter) fitter.extension()).fit(frfs, task);
                  if (fit.model().channelCount() != frfs.channelCount()) {
                    throw new IllegalStateException(
                        "its model has "
                            + fit.model().channelCount()
                            + " channels, not "
                            + frfs.channelCount());
                  }
                  return Outcome.of(fitter.id(), fit, task);
                }));
  }

  private Results estimate(Plan plan, Results fitted, FitResult fit, Progress progress) {
    Estimation estimation = new Estimation(plan, fitted, fit);
    List<Provider> estimators = plan.providers(Stage.ESTIMATOR);
    Results results = fitted;
    for (int i = 0; i < estimators.size(); i++) {
      Provider estimator = estimators.get(i);
      Progress part = progress.part((double) i / estimators.size(), (i + 1.0) / estimators.size());
      Outcome<Curve> curve =
          curves.get(plan.curveKey(estimator), () -> estimation.curve(estimator, part));
      results = curve.addTo(results.withCurve(estimator.id(), curve.value()));
    }
    return estimation.withReference(results, progress);
  }
}
