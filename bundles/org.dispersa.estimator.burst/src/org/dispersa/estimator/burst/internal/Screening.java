package org.dispersa.estimator.burst.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dispersa.numerics.curve.SmoothCurve;

/**
 * Checks the bursts against each other. A reflection that merges with the incident wave can look
 * clean in one burst, but then its delays contradict the slope of the wavenumbers.
 */
final class Screening {
  /** A stretch of trusted bursts may skip this many. */
  static final int LONGEST_GAP = 2;

  /** Fewer than this, between others that fail, have passed by chance. */
  private static final int SHORTEST_STRETCH = 5;

  /** How far the curve's group velocity may be from a burst's own. */
  private static final double DISAGREEMENT = 0.04;

  private Screening() {}

  /** The bursts at real frequencies, with their final status. */
  static List<BurstPoint> of(List<Estimate> sweep, Rig rig) {
    UnaryOperator<Estimate> reject = e -> e.withStatus(Verdict.cause(e.observation(), rig));
    List<Estimate> estimates = new ArrayList<>(sweep);
    while (true) {
      List<BurstPoint> points =
          estimates.stream().map(e -> new BurstPoint(e, Continuation.of(e, estimates))).toList();
      List<Integer> failed = isolated(estimates);
      if (failed.isEmpty()) {
        failed = unconfirmed(points);
      }
      if (failed.isEmpty()) {
        return points;
      }
      failed.forEach(i -> estimates.set(i, reject.apply(estimates.get(i))));
    }
  }

  private static List<Integer> isolated(List<Estimate> estimates) {
    List<Integer> isolated = new ArrayList<>();
    List<Integer> stretch = new ArrayList<>();
    for (int i = 0; i <= estimates.size() + LONGEST_GAP; i++) {
      if (i < estimates.size() && estimates.get(i).isOk()) {
        stretch.add(i);
      } else if (!stretch.isEmpty() && i - stretch.getLast() > LONGEST_GAP) {
        if (stretch.size() < SHORTEST_STRETCH) {
          isolated.addAll(stretch);
        }
        stretch.clear();
      }
    }
    return isolated;
  }

  private static List<Integer> unconfirmed(List<BurstPoint> points) {
    Optional<SmoothCurve> curve = BurstPoint.smooth(points, Estimate::phases);
    List<Integer> unconfirmed = new ArrayList<>();
    for (int i = 0; i < points.size() && curve.isPresent(); i++) {
      if (points.get(i).isOk() && !(points.get(i).disagreement(curve.get()) <= DISAGREEMENT)) {
        unconfirmed.add(i);
      }
    }
    return unconfirmed;
  }
}
