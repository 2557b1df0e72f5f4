package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.numerics.curve.SplineBasis;
import org.dispersa.waves.fit.Calibration;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Refinement;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.fit.WaveField;

/**
 * Finds the branches, and all else that the lines call for. In each round every kind of {@link
 * Idea} is fitted, and the one with the greatest advantage by the {@link Criterion} is kept.
 */
final class WaveSearch {
  private static final int MOST_ROUNDS = 24;

  /** How often the extents and junctions are settled after one idea. */
  private static final int MOST_SETTLINGS = 4;

  /** What may be missing from an answer, or wrong with it. */
  private enum Idea {
    FURTHER_WAVE,
    REFLECTIONS,
    SPREADING,
    FREE_NEAR_FIELD,
    LOAD,
    SENSOR_FAULT,
    OTHER_RIDGE
  }

  private record Trial(Idea idea, FieldFit fit, double advantage) {
    /** A further wave shows its worth only once its ends and junctions are settled. */
    boolean isPromising() {
      return advantage > Criterion.CLEAR - (idea == Idea.FURTHER_WAVE ? Criterion.BRANCH_ODDS : 0);
    }

    /** An idea that adds no shape sharpens every other, so it goes first. */
    boolean addsShapes(FieldFit held) {
      return idea != Idea.SPREADING
          && (fit.field().model().reflections() || !held.field().model().reflections());
    }
  }

  private final Assumptions assumptions;
  private final BranchSearch branches;
  private final Extents extents;
  private final Junctions junctions = new Junctions();
  private final Task task;

  /** The answer on which each idea last failed. */
  private final Map<Idea, FieldFit> failedOn = new HashMap<>();

  WaveSearch(SplineBasis basis, Assumptions assumptions, Task task) {
    this.assumptions = assumptions;
    this.task = task;
    branches = new BranchSearch(basis, assumptions);
    extents = new Extents(assumptions);
  }

  /** The best answer for some lines; empty if no wave shows in them. */
  Optional<FieldFit> search(List<SpectralLine> lines, double[] positions) {
    Calibration nominal = Calibration.nominal(positions);
    WaveField empty = new WaveField(List.of(), ModelSearch.stated(lines, assumptions), nominal);
    Optional<FieldFit> plain = branches.first(FieldFit.of(empty, lines, task));
    Optional<FieldFit> levelled =
        SensorRepair.levelled(nominal, lines)
            .flatMap(
                calibration -> branches.first(FieldFit.of(empty.with(calibration), lines, task)))
            // Strong damping looks like a run of wrong gains, and its wave may only be found that
            // way.
            .map(fit -> Criterion.better(fit, Refinement.afresh(fit, fit.field().with(nominal))));
    return Stream.concat(plain.stream(), levelled.stream())
        .reduce(Criterion::better)
        .map(this::settle)
        .map(this::improve);
  }

  /** An idea that has failed is tried again only when no other succeeds any more. */
  private FieldFit improve(FieldFit start) {
    FieldFit fit = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      task.progress(0.6 * round / (round + 3), "Looking for waves");
      FieldFit held = fit;
      Optional<FieldFit> better =
          improved(held, idea -> idea == Idea.REFLECTIONS || !failedOn.containsKey(idea))
              .or(() -> improved(held, idea -> failedOn.get(idea) != held));
      if (better.isEmpty()) {
        break;
      }
      fit = better.get();
    }
    return fit;
  }

  private Optional<FieldFit> improved(FieldFit fit, Predicate<Idea> wanted) {
    List<Trial> trials = new ArrayList<>();
    for (Idea idea : Arrays.stream(Idea.values()).filter(wanted).toList()) {
      failedOn.put(idea, fit);
      attempt(idea, fit)
          .map(rival -> new Trial(idea, rival, Criterion.advantage(rival, fit)))
          .filter(Trial::isPromising)
          .ifPresent(trials::add);
    }
    trials.sort(
        Comparator.comparing((Trial trial) -> trial.addsShapes(fit))
            .thenComparingDouble(trial -> -trial.advantage()));
    for (int t = 0; t < trials.size(); t++) {
      FieldFit settled = settle(trials.get(t).fit());
      boolean lost = trials.get(t).idea() == Idea.FURTHER_WAVE && isSameExtent(settled, fit);
      if (!lost && Criterion.advantage(settled, fit) > Criterion.CLEAR) {
        trials.subList(t, trials.size()).forEach(trial -> failedOn.remove(trial.idea()));
        return Optional.of(settled);
      }
    }
    return Optional.empty();
  }

  private Optional<FieldFit> attempt(Idea idea, FieldFit fit) {
    if (Criterion.isExact(fit) && idea != Idea.FURTHER_WAVE) {
      return Optional.empty();
    }
    return switch (idea) {
      case FURTHER_WAVE -> branches.further(fit);
      case REFLECTIONS -> ModelSearch.otherReflections(fit);
      case SPREADING ->
          assumptions.spreading().isPresent() ? Optional.empty() : ModelSearch.otherSpreading(fit);
      case FREE_NEAR_FIELD -> ModelSearch.freeNearField(fit);
      case LOAD -> ModelSearch.otherLoad(fit);
      case SENSOR_FAULT -> new SensorRepair(fit).best().map(field -> Refinement.afresh(fit, field));
      case OTHER_RIDGE -> branches.retracked(fit);
    };
  }

  /** Lets the branches grow, shrink and join, until they stay as they are. */
  private FieldFit settle(FieldFit start) {
    FieldFit fit = start;
    for (int round = 0; round < MOST_SETTLINGS; round++) {
      FieldFit before = fit;
      fit = extents.settle(fit);
      if (fit.branchCount() > 1) {
        // With the other waves in place, a free near field can no longer stand in for one of them.
        fit = fit.with(fit.field().withFreeNearFields());
      }
      boolean changed = !isSameExtent(fit, before);
      if (changed || round == 0) {
        fit = round == 0 ? Refinement.ALL.of(fit) : Refinement.CURVES.of(fit);
      }
      Optional<WaveField> mended = junctions.mended(fit);
      if (mended.isPresent()) {
        fit = Refinement.CURVES.of(fit.with(mended.get()));
      } else if (!changed) {
        break;
      }
    }
    return fit;
  }

  /**
   * Whether two fits have the same shapes at all lines but a few, and the same number of branches.
   */
  private static boolean isSameExtent(FieldFit one, FieldFit other) {
    return one.branchCount() == other.branchCount()
        && IntStream.range(0, one.lines().size())
                .filter(i -> one.lines().get(i).span().rank() != other.lines().get(i).span().rank())
                .count()
            < 2;
  }
}
