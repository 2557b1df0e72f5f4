package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.dispersa.api.Task;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * Finds, on a few lines, the branch, the load and the sensors' faults. Each idea for a better
 * answer is fitted in full, and kept only if it then explains the lines clearly better.
 */
final class Search {
  private static final int ROUNDS = 3;
  private static final int MOST_GROSS_ERRORS = 4;

  /** An advantage so large that the earlier answer was wrong, not just rough. */
  private static final double DECISIVE = 0.3;

  /** The misfit that the coarseness of a tracked ridge may leave. */
  private static final double ROUGH = 1e-3;

  private static final double[] LOSSES = {0.01, 0.03, 0.08, 0.2};

  /** A near field whose ratio stays above this is far from travelling, and needs no tracking. */
  private static final double DECAYING = 0.15;

  private final List<Line> lines;
  private final SplineBasis basis;
  private final double usualExponent;
  private final double highestK;
  private final OptionalDouble roughStart;
  private final LoadChoice loads;
  private final Task task;

  /** The whole array, as stated, may have more sensors than the lines hold. */
  Search(List<Line> lines, SplineBasis basis, Layout whole, WaveFit.Options options, Task task) {
    this.lines = lines;
    this.basis = basis;
    this.task = task;
    usualExponent = options.wave() == WaveType.FLEXURAL ? 0.5 : 1;
    highestK = Math.clamp(7 * Math.PI * whole.sensors().places().length, 300, 1200);
    roughStart = options.roughWavenumber(lines.getFirst());
    loads = new LoadChoice(whole.load(), task);
  }

  /** The best answer that can be reached from a layout. */
  Survey from(Layout start) {
    task.progress(0.05, "Tracking the branch");
    Survey best = firstAnswer(start);
    for (int round = 0; round < ROUNDS && !best.leavesOnlyNoise(); round++) {
      task.progress(0.3 + 0.1 * round, "Looking for loads and faulty sensors");
      Survey before = best;
      best = SensorRepair.improve(loads.improve(best), task);
      if (best.advantageOver(before) > DECISIVE) {
        // The curves were bent to suit what has now been put right.
        best = best.unlessBeatenBy(Descent.rough(track(best.layout()), task), 0);
      }
      best = withNearField(best);
      if (best.advantageOver(before) < DECISIVE) {
        break;
      }
    }
    return best;
  }

  private Survey firstAnswer(Layout start) {
    Survey tracked = track(start);
    Sensors given = Sensors.at(start.sensors().stated());
    if (!Arrays.equals(given.scale(), start.sensors().scale())) {
      // In a narrow band, strong damping looks like a run of wrong gains.
      tracked = track(start.with(given)).unlessBeatenBy(tracked, 0);
    }
    Survey plain = Descent.rough(tracked, task);
    Survey mended = plain.leavesOnlyNoise() ? tracked : withoutGrossErrors(tracked);
    return mended == tracked
        ? plain
        : plain.unlessBeatenBy(Descent.rough(mended, task), loads.margin(start, mended.layout()));
  }

  private Survey track(Layout layout) {
    Ridge ridge = new Ridge(layout, lines, highestK, usualExponent, task);
    Branch branch = Branch.of(basis, layout.waves(), ridge.path(roughStart, task));
    Survey best = new Survey(layout, branch, lines, task);
    for (double loss : LOSSES) {
      Survey damped = new Survey(layout, branch.with(Branch.LOSS, f -> loss), lines, task);
      if (damped.advantageOver(best) < 0) {
        break;
      }
      best = damped;
    }
    return best;
  }

  /** A faulty sensor or an unknown load bends the ridge, so it is tracked again after each. */
  private Survey withoutGrossErrors(Survey start) {
    Survey current = start;
    for (int found = 0; found < MOST_GROSS_ERRORS; found++) {
      Survey mended = current;
      for (Layout idea : ideas(current)) {
        Survey trial = new Survey(idea, current.branch(), lines, task);
        if (trial.advantageOver(mended, ROUGH) > loads.margin(mended.layout(), idea)) {
          mended = trial;
        }
      }
      if (mended == current) {
        break;
      }
      current = track(mended.layout());
    }
    return current;
  }

  private List<Layout> ideas(Survey survey) {
    Layout layout = survey.layout();
    List<Layout> ideas = new ArrayList<>();
    SensorSearch.flipped(survey).map(layout::with).ifPresent(ideas::add);
    SensorRepair.suspects(survey).stream()
        .limit(1)
        .flatMap(sensor -> SensorRepair.relocated(survey, sensor, task).stream())
        .forEach(sensors -> ideas.add(layout.with(sensors)));
    LoadSearch search = new LoadSearch(survey, ROUGH, task);
    Load stated = loads.stated();
    for (Load.Kind kind : List.of(layout.simplestForce(), Load.Kind.ANY)) {
      if (layout.admits(kind)) {
        ideas.add(
            layout.with(
                stated.kind() == Load.Kind.NONE
                    ? search.best(kind)
                    : new Load(kind, stated.position())));
      }
    }
    return ideas;
  }

  private Survey withNearField(Survey start) {
    if (start.layout().waves() < 2 || start.layout().spare() < 2) {
      return start;
    }
    Branch tracked = NearFieldSearch.of(start, task);
    double top = lines.getLast().frequencyHz();
    if (Math.min(tracked.at(top).ratio().re(), start.branch().at(top).ratio().re()) > DECAYING) {
      return start;
    }
    return start.unlessBeatenBy(
        Descent.rough(new Survey(start.layout(), tracked, lines, task), task), 0);
  }
}
