package org.dispersa.study;

import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Note;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Simulator;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.study.Memo.Outcome;

/** Calls a plan's estimators on one fit, and sets a reference beside their curves afterwards. */
final class Estimation {
  private static final int FEWEST_ROWS = 20;

  private final Plan plan;
  private final Results fitted;
  private final FitResult fit;
  private final Values rows;

  Estimation(Plan plan, Results fitted, FitResult fit) {
    this.plan = plan;
    this.fitted = fitted;
    this.fit = fit;
    Values lines = fitted.frfs().frequenciesHz();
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

  Outcome<Curve> curve(Provider estimator, Progress progress) {
    Provider simulator = plan.provider(Stage.SIMULATOR);
    Task simulation = plan.task(simulator, silent(progress));
    Task task = plan.task(estimator, progress);
    task.progress(0, "Estimating the curve");
    EstimatorInput input =
        new EstimatorInput(
            fitted.frfs(),
            fit,
            fitted.wave(),
            rows,
            (model, load) ->
                StageException.guard(
                    simulator,
                    () -> ((Simulator) simulator.extension()).simulate(model, load, simulation)));
    Curve curve =
        StageException.guard(
            estimator,
            () ->
                onRows(
                    ((Estimator) estimator.extension())
                        .estimate(plan.isWaveStated() ? input : input.withWaveUnstated(), task)));
    if (curve.okPoints().isEmpty()
        && task.notes().stream().noneMatch(note -> note.level() == Note.Level.WARNING)) {
      task.warn("No row of this curve can be trusted.");
    }
    return Outcome.of(estimator.id(), curve, simulation, task);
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
                    .exactCurve(plan.sourceInput(), rows, task)
                    .map(this::onRows))
        .map(results::withReference)
        .orElse(results);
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
