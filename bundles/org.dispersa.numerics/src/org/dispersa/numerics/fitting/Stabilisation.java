package org.dispersa.numerics.fitting;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.model.StabilisationPoint;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.fitting.Bands.Searched;
import org.dispersa.numerics.rational.Pole;

/**
 * Refits every band at rising orders around the one that it needed, without the help of its peaks.
 * A true mode stays in place; a pole that stands for the background moves.
 */
final class Stabilisation {
  private static final double LOWEST = 0.8;
  private static final double HIGHEST = 1.6;

  /** A stable pole moves by less than this share of its half-width, or of half a line's spacing. */
  private static final double STILL = 0.25;

  private Stabilisation() {}

  /** The pairs of each trial; its order is the sum over the bands. */
  static List<StabilisationPoint> trace(
      List<Searched> bands, PoleSearch search, int trials, SpectrumScan scan, Workers workers) {
    List<StabilisationPoint> points = new ArrayList<>();
    if (trials == 0) {
      return points;
    }
    int[][] pairs = new int[bands.size()][trials];
    int[] orders = new int[trials];
    for (int b = 0; b < bands.size(); b++) {
      for (int trial = 0; trial < trials; trial++) {
        pairs[b][trial] = pairs(bands.get(b), trial, trials);
        orders[trial] += 2 * pairs[b][trial];
      }
    }
    List<List<List<Pole>>> found =
        workers.map(bands.size(), b -> search.trials(bands.get(b).band(), pairs[b]));
    for (int trial = 0; trial < trials; trial++) {
      for (int b = 0; b < bands.size(); b++) {
        List<Pole> earlier = trial == 0 ? List.of() : found.get(b).get(trial - 1);
        for (Pole pole : found.get(b).get(trial)) {
          if (pole.im() >= bands.get(b).low() && pole.im() < bands.get(b).high()) {
            points.add(
                new StabilisationPoint(
                    orders[trial],
                    pole.magnitude() * scan.hertzPerUnit(),
                    -pole.re() / pole.magnitude(),
                    isNear(pole, earlier, STILL * scan.lines().reach(pole))));
          }
        }
      }
    }
    return points;
  }

  private static int pairs(Searched band, int trial, int trials) {
    int needed = Math.ceilDiv(Pole.order(band.poles()), 2);
    double step = Math.max(1, (HIGHEST - LOWEST) * needed / trials);
    return Math.max(
        1,
        Math.min(
            (int) (Math.max(1, LOWEST * needed) + step * trial),
            band.band().lines().mostPoles() / 2));
  }

  private static boolean isNear(Pole pole, List<Pole> others, double distance) {
    for (Pole other : others) {
      if (new Pole(pole.re() - other.re(), pole.im()).distanceTo(other.im()) <= distance) {
        return true;
      }
    }
    return false;
  }
}
