package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.WaveType;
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

  private static final double[] LOSSES = {0.01, 0.03, 0.08, 0.2};

  private final List<Line> lines;
  private final SplineBasis basis;
  private final double usualExponent;
  private final double highestK;
  private final OptionalDouble roughStart;
  private final Load statedLoad;

  private final Task task;

  /** The whole array, as stated, may have more sensors than the lines hold. */
  Search(List<Line> lines, SplineBasis basis, Layout stated, WaveFit.Options options, Task task) {
    statedLoad = stated.load();
    roughStart = options.roughWavenumber(lines.getFirst());

    this.lines = lines;
    this.basis = basis;
    usualExponent = options.wave() == WaveType.FLEXURAL ? 0.5 : 1;
    this.task = task;
    highestK = Math.clamp(7 * Math.PI * stated.sensors().places().length, 300, 1200);
  }

  /** The best answer that can be reached from what the user stated. */
  Survey from(Layout stated) {
    task.progress(0.05, "Tracking the branch");
    Survey tracked = track(stated);
    Sensors given = Sensors.at(stated.sensors().stated());
    if (!Arrays.equals(given.scale(), stated.sensors().scale())) {
      // In a narrow band, strong damping looks like a run of wrong gains.
      tracked = better(track(stated.with(given)), tracked, 0);
    }
    Survey best = settle(tracked, STEPS, 2, task);
    if (!best.leavesOnlyNoise()) {
      Survey mended = withoutGrossErrors(tracked);
      best =
          mended == tracked
              ? best
              : better(best, settle(mended, STEPS, 2, task), margin(stated, mended.layout()));
    }
    for (int round = 0; round < ROUNDS && !best.leavesOnlyNoise(); round++) {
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
    Survey best = start;
    for (int round = 0; round <= ROUNDS; round++) {
      Survey current = best;
      Survey mended = current;
      for (Layout idea : ideas(current)) {
        Survey trial = new Survey(idea, current.branch(), lines, task);
        if (trial.advantageOver(mended, ROUGH) > margin(mended.layout(), idea)) {
          mended = trial;
        }
      }
      if (mended == current) {
        break;
      }
      best = track(mended.layout());
    }
    return best;
  }

  private List<Layout> ideas(Survey survey) {
    Layout layout = survey.layout();
    List<Layout> ideas = new ArrayList<>();
    SensorSearch.flipped(survey).map(layout::with).ifPresent(ideas::add);
    SensorSearch.suspects(survey).stream()
        .limit(1)
        .flatMap(sensor -> SensorSearch.relocated(survey, sensor, task).stream())
        .forEach(sensors -> ideas.add(layout.with(sensors)));
    LoadSearch search = new LoadSearch(survey, ROUGH, task);
    for (Load.Kind kind : List.of(layout.simplestForce(), Load.Kind.ANY)) {
      if (layout.admits(kind)) {
        boolean stated = statedLoad.kind() != Load.Kind.NONE;
        ideas.add(layout.with(stated ? new Load(kind, statedLoad.position()) : search.best(kind)));
      }
    }
    return ideas;
  }

  private Survey withLoad(Survey start) {
    Layout layout = start.layout();
    Load present = layout.load();
    LoadSearch search = new LoadSearch(start, Survey.EXACT, task);
    double presentCost = search.cost(present);
    Survey best = start;
    for (Load.Kind kind : Load.Kind.values()) {
      // Leaving out a load that is there does far more harm than keeping one that is not.
      if (!layout.admits(kind) || kind == Load.Kind.NONE && statedLoad.kind() != kind) {
        continue;
      }
      for (Load load : search.candidates(kind)) {
        Layout trial = layout.with(load).with(layout.sensors().uncalibrated());
        boolean same =
            kind == present.kind()
                && (kind == Load.Kind.NONE
                    || Math.abs(load.position() - present.position()) < 0.01);
        // The calibration has grown round the present load, and flatters it.
        boolean related =
            kind.compareTo(present.kind()) < 0
                || kind == Load.Kind.FORCE && present.kind() == Load.Kind.SLENDER_FORCE;
        double allowance = related ? 1 : 0.25;
        if (!same && search.cost(load) + margin(layout, trial) < presentCost + allowance) {
          Survey fitted = settle(new Survey(trial, start.branch(), lines, task), STEPS, 2, task);
          best =
              kind.compareTo(best.layout().load().kind()) < 0
                  ? better(fitted, best, margin(trial, best.layout()))
                  : better(best, fitted, margin(best.layout(), trial));
        }
      }
    }
    return best;
  }

  /** The advantage that a rival must have over the holder. */
  private double margin(Layout holder, Layout rival) {
    return CLEAR + improbability(rival) - improbability(holder);
  }

  /**
   * With few sensors to spare, an elaborate load can soak up errors that are not its doing. One far
   * from where the user said it was is suspect too.
   */
  private double improbability(Layout layout) {
    Load load = layout.load();
    int amplitudes = load.kind().amplitudes(layout.waves()) - 2 * layout.waves();
    if (amplitudes == 0) {
      return 0;
    }
    double elaborate = 7 * (amplitudes - 1) / (layout.spare() * (layout.spare() + 3.0));
    double distance = Math.abs(load.position() - statedLoad.position());
    return elaborate
        + (Double.isNaN(distance)
            ? 0
            : Math.min(0.3, 50 * distance * distance)
                * (1 + 3.0 / layout.spare() / layout.spare()));
  }

  /** Tries a new place and gain for each of the sensors that fit worst. */
  static Survey withSensorsMended(Survey start, Task task) {
    Survey best = start;
    Sensors given = start.layout().sensors();
    // What looked like a fault on a rough branch may have been none.
    int[] doubtful =
        IntStream.range(0, given.count())
            .filter(j -> given.isMended(j) && given.scale()[j] > 0)
            .limit(ROUNDS)
            .toArray();
    for (int sensor : doubtful) {
      Sensors restored =
          best.layout().sensors().uncalibrated().mended(sensor, given.stated()[sensor], 1);
      best = better(refit(best, restored, task), best, 0);
    }
    for (int sensor : SensorSearch.suspects(best)) {
      Optional<Sensors> mended = SensorSearch.relocated(best, sensor, task);
      if (mended.isPresent()) {
        best = better(best, refit(best, mended.get(), task), CLEAR);
      }
    }
    return best;
  }

  private static Survey refit(Survey survey, Sensors sensors, Task task) {
    return settle(
        new Survey(survey.layout().with(sensors), survey.branch(), survey.lines(), task),
        STEPS,
        2,
        task);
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
