package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * Finds, on a few lines, the branch, the load and the sensors' faults. Each idea for a better
 * answer is fitted in full, and kept only if it then explains the lines clearly better.
 */
final class Search {
  private static final int STEPS = 8;
  private static final int ROUNDS = 3;

  /** The advantage that a more complicated answer must have. */
  private static final double CLEAR = 0.05;

  /** A fall in χ² that is not worth another step. */
  private static final double SETTLED = 10;

  /** The misfit that the coarseness of a tracked ridge may leave. */
  private static final double ROUGH = 1e-3;

  private static final double[] LOSSES = {0.01, 0.03, 0.1};

  private final List<Line> lines;
  private final SplineBasis basis;
  private final double usualExponent;
  private final double highestK;
  private final Task task;

  /** The exponent d ln k / d ln f is the one to prefer where the data have no say. */
  Search(List<Line> lines, SplineBasis basis, double usualExponent, int places, Task task) {
    this.lines = lines;
    this.basis = basis;
    this.usualExponent = usualExponent;
    this.task = task;
    highestK = Math.clamp(7 * Math.PI * places, 300, 1200);
  }

  /** The best answer that can be reached from what the user stated. */
  Survey from(Layout stated) {
    task.progress(0.05, "Tracking the branch");
    Survey best = settle(withoutGrossErrors(track(stated)), STEPS, 2, task);
    for (int round = 0; round < ROUNDS; round++) {
      task.progress(0.3 + 0.1 * round, "Looking for loads and faulty sensors");
      Survey before = best;
      best = withSensorsMended(withLoad(best), task);
      if (best.advantageOver(before) > 0.3) {
        // The curves were bent to suit what has now been put right.
        best = better(best, settle(track(best.layout()), STEPS, 2, task), 0);
      }
      best = withNearField(best);
      if (best.advantageOver(before) < 0.3) {
        break;
      }
    }
    return best;
  }

  /** Takes Gauss-Newton steps, in each of which the priors are learnt {@code rounds} times. */
  static Survey settle(Survey start, int steps, int rounds, Task task) {
    Survey survey = start;
    for (int count = 0; count < steps; count++) {
      Step step = Step.from(survey, new NormalEquations(survey, task), rounds);
      Layout layout = step.layout();
      boolean settled = step.decrease() < SETTLED;
      // Until the curves are near, a large residual says nothing about a sensor.
      if (count > 1 || settled) {
        double[] trust = Trust.of(survey);
        for (int j = 0; j < trust.length; j++) {
          settled &= Math.abs(Math.log(trust[j] / layout.sensors().trust()[j])) < 0.5;
        }
        layout = layout.with(layout.sensors().withTrust(trust));
      }
      survey = new Survey(layout, step.branch(), survey.lines(), task);
      if (settled) {
        break;
      }
    }
    return survey;
  }

  private Survey track(Layout layout) {
    Ridge ridge = new Ridge(layout, lines, highestK, usualExponent, task);
    Branch branch = Branch.of(basis, layout.waves(), ridge.path(task));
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

  /** A reversed sensor or an unknown load bends the ridge, so it is tracked again after each. */
  private Survey withoutGrossErrors(Survey start) {
    Survey best = start;
    for (int round = 0; round <= ROUNDS; round++) {
      Survey current = best;
      List<Layout> ideas = new ArrayList<>();
      SensorSearch.flipped(current).ifPresent(sensors -> ideas.add(current.layout().with(sensors)));
      if (round < 2) {
        promisingLoad(current, start.layout().load().kind() != Load.Kind.NONE)
            .ifPresent(load -> ideas.add(current.layout().with(load)));
      }
      for (Layout idea : ideas) {
        Survey tracked = track(idea);
        if (tracked.advantageOver(best, ROUGH) > margin(best.layout(), idea)) {
          best = tracked;
        }
      }
      if (best == current) {
        break;
      }
    }
    return best;
  }

  private Optional<Load> promisingLoad(Survey survey, boolean statedLoad) {
    Layout layout = survey.layout();
    LoadSearch search = new LoadSearch(survey, ROUGH, task);
    double least = search.cost(layout.load()) - 0.2;
    Optional<Load> best = Optional.empty();
    for (Load.Kind kind : List.of(Load.Kind.simplestForce(layout.waves()), Load.Kind.ANY)) {
      if (layout.admits(kind)) {
        Load load = statedLoad ? new Load(kind, layout.load().position()) : search.best(kind);
        double cost = search.cost(load) + margin(layout, layout.with(load));
        if (cost < least) {
          least = cost;
          best = Optional.of(load);
        }
      }
    }
    return best;
  }

  private Survey withLoad(Survey start) {
    Layout layout = start.layout();
    LoadSearch search = new LoadSearch(start, Survey.EXACT, task);
    double present = search.cost(layout.load());
    Survey best = start;
    for (Load.Kind kind : Load.Kind.values()) {
      if (!layout.admits(kind)) {
        continue;
      }
      Load load = search.best(kind);
      boolean same =
          kind == layout.load().kind()
              && Math.abs(load.position() - layout.load().position()) < 0.01;
      // The calibration has grown round the present load, and flatters it.
      double allowance = kind.compareTo(layout.load().kind()) < 0 ? 1 : 0;
      if (!same && search.cost(load) + margin(layout, layout.with(load)) < present + allowance) {
        Layout trial = layout.with(load).with(layout.sensors().uncalibrated());
        Survey fitted = settle(new Survey(trial, start.branch(), lines, task), STEPS, 2, task);
        best =
            kind.compareTo(best.layout().load().kind()) < 0
                ? better(fitted, best, margin(trial, best.layout()))
                : better(best, fitted, margin(best.layout(), trial));
      }
    }
    return best;
  }

  /** With few sensors to spare, the calibration can soak up errors that are no load's doing. */
  private static double margin(Layout simple, Layout complicated) {
    return CLEAR + 3.0 / complicated.spare() - 3.0 / simple.spare();
  }

  /** Tries a new place and gain for each of the sensors that fit worst. */
  static Survey withSensorsMended(Survey start, Task task) {
    Survey best = start;
    double[] variances = Trust.variances(start);
    for (int round = 0; round < ROUNDS && best.layout().spare() > 1; round++) {
      int worst = SensorSearch.largest(variances);
      if (!(variances[worst] > 2)) {
        break;
      }
      variances[worst] = 0;
      Optional<Sensors> mended = SensorSearch.relocated(best, worst, task);
      if (mended.isPresent()) {
        Survey trial =
            new Survey(best.layout().with(mended.get()), best.branch(), best.lines(), task);
        best = better(best, settle(trial, STEPS, 2, task), CLEAR);
      }
    }
    return best;
  }

  private Survey withNearField(Survey start) {
    if (start.layout().waves() < 2 || start.layout().spare() < 2) {
      return start;
    }
    Branch tracked = NearFieldSearch.of(start, task);
    double top = lines.getLast().frequencyHz();
    if (Math.min(tracked.at(top).ratio().re(), start.branch().at(top).ratio().re()) > 0.15) {
      return start;
    }
    return better(
        start, settle(new Survey(start.layout(), tracked, lines, task), STEPS, 2, task), 0);
  }

  private static Survey better(Survey holder, Survey challenger, double margin) {
    return challenger.advantageOver(holder) > margin ? challenger : holder;
  }
}
