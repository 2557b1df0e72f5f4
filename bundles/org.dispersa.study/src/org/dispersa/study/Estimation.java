package org.dispersa.study;

import java.util.Arrays;
import java.util.Optional;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Note;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Simulator;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.study.Memo.Outcome;

/** Calls a plan's estimators and sets a reference beside their curves afterwards. */
final class Estimation {
  private static final int FEWEST_ROWS = 20;

  private final Plan plan;
  private final Results given;
  private final Values rows;

  Estimation(Plan plan, Results given) {
    this.plan = plan;
    this.given = given;
    Values lines = given.frfs().frequenciesHz();
    rows = rows(lines.first(), lines.last(), plan.general().get(GeneralSettings.ROWS_PER_DECADE));
  }

  /** Powers of ten, so that curves of different runs share rows; a narrow range is split finer. */
  static Values rows(double lowHz, double highHz, int perDecade) {
    double decades = Math.max(Math.log10(highHz / lowHz), 1e-9);
    double density = perDecade * Math.max(1, Math.ceil(FEWEST_ROWS / (decades * perDecade)));
    double first = Math.ceil(Math.log10(lowHz) * density - 1e-9);
    int count = (int) (Math.floor(Math.log10(highHz) * density + 1e-9) - first) + 1;
    return Values.generate(
        count, i -> Math.clamp(Math.pow(10, (first + i) / density), lowHz, highHz));
  }

  /** One estimator's branches; {@code fit} is empty for one that needs no model. */
  Outcome<Dispersion> branches(Provider provider, Optional<FitResult> fit, Progress progress) {
    Estimator estimator = (Estimator) provider.extension();
    Task simulation = plan.task(plan.provider(Stage.SIMULATOR), silent(progress));
    Task task = plan.task(provider, progress);
    task.progress(0, "Estimating the curve");
    Dispersion found =
        StageException.guard(
            provider,
            () -> {
              EstimatorInput input = input(estimator, fit, simulation, task);
              Dispersion raw = onRows(estimator.estimateBranches(input, task));
              return estimator.removesAddedDecay()
                  ? raw
                  : AddedDecay.removeFrom(raw, input.frfs().measurement().addedDecay());
            });
    if (found.curve().okPoints().isEmpty()
        && task.notes().stream().noneMatch(note -> note.level() == Note.Level.WARNING)) {
      task.warn("no-trusted-row", "No row of this curve can be trusted.");
    }
    return Outcome.of(provider.id(), found, simulation, task);
  }

  private EstimatorInput input(
      Estimator estimator, Optional<FitResult> fit, Task simulation, Task task) {
    FrfSet frfs = given.frfs();
    Optional<FitResult> model = fit;
    if (!estimator.takesGroups()) {
      int[] channels = MainGroup.channels(frfs, task);
      if (channels.length < frfs.channelCount()) {
        model = fit.map(all -> all.withModel(all.model().select(channels)));
      }
      frfs = MainGroup.select(frfs, channels);
    }
    Provider simulator = plan.provider(Stage.SIMULATOR);
    EstimatorInput input =
        model.isEmpty()
            ? new EstimatorInput(frfs, given.wave(), rows)
            : new EstimatorInput(
                AddedDecay.removeFrom(frfs, model.get().model()),
                model.get(),
                given.wave(),
                rows,
                (system, load) ->
                    StageException.guard(
                        simulator,
                        () ->
                            ((Simulator) simulator.extension())
                                .simulate(system, load, simulation)));
    return plan.isWaveStated() ? input : input.withWaveUnstated();
  }

  /** The study's own reference if it has one, else the exact curve of a computed source. */
  Results withReference(Results results, Progress progress) {
    if (plan.hasReference()) {
      return StageException.guard(
          Stage.ESTIMATOR,
          () ->
              Theory.addTo(
                  results, new Task(Study.REFERENCE, plan.settings(Study.REFERENCE), progress)));
    }
    Provider source = plan.source();
    Task task = plan.task(source, silent(progress));
    return StageException.guard(
            source,
            () ->
                ((Source) source.extension())
                    .exactBranches(plan.sourceInput(), rows, task)
                    .map(this::onRows))
        .map(results::withReferenceBranches)
        .orElse(results);
  }

  private Dispersion onRows(Dispersion found) {
    onRows(found.curve());
    double[] asked = rows.toArray();
    for (Branch branch : found.branches()) {
      if (branch.points().stream()
          .anyMatch(point -> Arrays.binarySearch(asked, point.frequencyHz()) < 0)) {
        throw new IllegalStateException(
            "its branch '" + branch.label() + "' has a point at a frequency not asked for");
      }
    }
    return found;
  }

  private Curve onRows(Curve curve) {
    if (!curve.column(CurvePoint::frequencyHz).equals(rows)) {
      throw new IllegalStateException(
          "its curve does not have one point at each frequency asked for");
    }
    return curve;
  }

  /** Cancels with the whole, but does not move its bar. */
  private static Progress silent(Progress whole) {
    return new Progress() {
      @Override
      public void report(double fraction, String activity) {}

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
