package org.dispersa.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.dispersa.api.Exporter.Needs;
import org.dispersa.api.Fitter;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Records;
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
  private final Acquisition acquisition;
  private final Memo<FitResult> fits = new Memo<>(3);
  private final Memo<Dispersion> curves = new Memo<>(REMEMBERED_CURVES);
  private final Map<Stage, Object> finished = new ConcurrentHashMap<>();
  private volatile Stage underWay = Stage.SOURCE;

  /** A pipeline on the given extensions. */
  public Pipeline(Registry registry) {
    this.registry = registry;
    acquisition = new Acquisition(registry);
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

  /**
   * The channels as the source finds them, or as the processor makes them of time records, in the
   * order by which the general settings count.
   */
  public synchronized Measurement measurement(Study study, Progress progress) {
    return acquisition.measurement(Plan.of(study, registry, false), progress);
  }

  /** The time records behind those channels, under their numbers; none if the input has FRFs. */
  public synchronized Optional<Records> records(Study study, Progress progress) {
    return acquisition.records(Plan.of(study, registry, false), progress);
  }

  /** Runs a study as far as asked. */
  public Results run(Study study, Needs goal, Progress progress) {
    return run(study, goal, progress, (stage, results) -> {});
  }

  /**
   * Runs a study as far as asked, and hands over the results so far after the source, the fitter
   * and the estimators, so that they outlast a later failure. Curves that need no model are handed
   * over before the fit, and once more with it. Results with curves may hold no model.
   */
  public synchronized Results run(
      Study study, Needs goal, Progress progress, BiConsumer<Stage, Results> afterStage) {
    underWay = Stage.SOURCE;
    Plan plan = Plan.of(study, registry, goal != Needs.MODEL);
    BiConsumer<Stage, Results> done =
        (stage, results) -> {
          finished.put(stage, plan.key(stage));
          afterStage.accept(stage, results);
        };
    Results results = acquisition.results(plan, progress.part(0, goal == Needs.FRFS ? 1 : 0.15));
    done.accept(Stage.SOURCE, results);
    Progress rest = progress.part(0.15, 1);
    if (goal == Needs.CURVES) {
      results = curves(plan, results, rest, done);
    } else if (goal == Needs.MODEL) {
      results = withFit(plan, results, rest);
      done.accept(Stage.FITTER, results);
    }
    underWay = Stage.EXPORTER;
    return results;
  }

  private Results curves(
      Plan plan, Results read, Progress progress, BiConsumer<Stage, Results> done) {
    StageException.guard(Stage.SOURCE, () -> Tidy.requirePositions(read.frfs()));
    List<Provider> estimators = plan.providers(Stage.ESTIMATOR);
    boolean fitting = plan.wantsModel(read.frfs());
    boolean curvesFirst = fitting && estimators.stream().noneMatch(Provider::needsModel);
    double before = curvesFirst ? 0.4 : 0;
    double after = curvesFirst ? 1 : fitting ? 0.6 : 0;
    if (curvesFirst) {
      done.accept(Stage.ESTIMATOR, estimate(plan, read, progress.part(0, before)));
    }
    Results results = read;
    if (fitting) {
      Progress part = progress.part(before, after);
      results =
          estimators.getFirst().needsModel()
              ? withFit(plan, read, part)
              : withFitIfPossible(plan, read, part);
    }
    done.accept(Stage.FITTER, results);
    results = estimate(plan, results, progress.part(after, 1));
    done.accept(Stage.ESTIMATOR, results);
    return results;
  }

  /** The source, fitter or estimator stage that is running; the exporters' once a run has ended. */
  public Stage underWay() {
    return underWay;
  }

  /**
   * Which of the source, fitter and estimator stages last finished with other input than this study
   * gives them, or never did. It may be called while a run is under way.
   */
  public Set<Stage> staleStages(Study study) {
    Set<Stage> stale = EnumSet.of(Stage.SOURCE, Stage.FITTER, Stage.ESTIMATOR);
    try {
      Plan plan = Plan.of(study, registry);
      stale.removeIf(stage -> plan.key(stage).equals(finished.get(stage)));
      return stale;
    } catch (StageException cannotRun) {
      return stale;
    }
  }

  /** A fitter that is not installed, or a setting that is not valid, still stops the run. */
  private Results withFitIfPossible(Plan plan, Results read, Progress progress) {
    Provider fitter = plan.provider(Stage.FITTER);
    plan.task(fitter, progress);
    String cause;
    try {
      return withFit(plan, read, progress);
    } catch (StageException e) {
      cause = e.getMessage();
    } catch (OutOfMemoryError e) {
      cause = StageException.outOfMemoryMessage();
    }
    return read.withNotices(
        warning(
            "fit-failed", fitter, "There is no model, which the curve does not need: " + cause));
  }

  private Results withFit(Plan plan, Results read, Progress progress) {
    underWay = Stage.FITTER;
    Provider fitter = plan.provider(Stage.FITTER);
    FrfSet frfs = read.frfs();
    Task task = plan.task(fitter, progress);
    // The count of positions can regroup time records into other channels.
    Object key = List.of(plan.fitKey(), frfs.channelCount());
    Outcome<FitResult> fit =
        fits.get(key, () -> StageException.guard(fitter, () -> fit(fitter, frfs, task)));
    return fit.addTo(read.withNotices(Tidy.assumptions(frfs)).withFit(fit.value()));
  }

  private static Outcome<FitResult> fit(Provider fitter, FrfSet frfs, Task task) {
    task.progress(0, "Fitting the model");
    FitResult fit = ((Fitter) fitter.extension()).fit(frfs, task);
    if (fit.model().channelCount() != frfs.channelCount()) {
      throw new IllegalStateException(
          "its model has " + fit.model().channelCount() + " channels, not " + frfs.channelCount());
    }
    if (!frfs.measurement().isPerForce()) {
      task.warn(
          "model-without-force",
          "No force was recorded, so this model holds the excitation's spectrum too, and its poles"
              + " need not be modes.");
    }
    return Outcome.of(fitter.id(), AddedDecay.removeFrom(fit, frfs), task);
  }

  private Results estimate(Plan plan, Results given, Progress progress) {
    underWay = Stage.ESTIMATOR;
    Estimation estimation = new Estimation(plan, given);
    List<Provider> estimators = plan.providers(Stage.ESTIMATOR);
    Results results = given;
    for (int i = 0; i < estimators.size(); i++) {
      Provider estimator = estimators.get(i);
      Progress part = progress.part((double) i / estimators.size(), (i + 1.0) / estimators.size());
      Optional<FitResult> fit = given.fit().filter(model -> estimator.needsModel());
      if (estimator.needsModel() && fit.isEmpty()) {
        results =
            results.withNotices(
                warning("no-model", estimator, "This estimator needs the model, and was not run."));
      } else {
        Outcome<Dispersion> found =
            curves.get(plan.curveKey(estimator), () -> estimation.branches(estimator, fit, part));
        results = found.addTo(results.withDispersion(estimator.id(), found.value()));
      }
    }
    return estimation.withReference(results, progress.part(1, 1));
  }

  private static List<Notice> warning(String code, Provider origin, String message) {
    return List.of(new Notice(code, new Note(Note.Level.WARNING, origin.id(), message)));
  }
}
