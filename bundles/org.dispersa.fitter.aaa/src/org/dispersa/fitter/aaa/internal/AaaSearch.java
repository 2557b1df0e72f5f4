package org.dispersa.fitter.aaa.internal;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.numerics.fitting.Band;
import org.dispersa.numerics.fitting.PoleSearch;
import org.dispersa.numerics.rational.GaussNewton;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;

/**
 * Lets AAA grow until more support points stop helping. AAA's own error says nothing about its
 * poles once they are made stable, so each size is judged by a least-squares fit with those poles.
 */
final class AaaSearch implements PoleSearch {
  private static final int STRIDE = 2;

  /** The error of AAA does not fall at every step, so it may fail this often in a row. */
  private static final int PATIENCE = 2;

  private static final int POLISHING_STEPS = 4;

  @Override
  public List<Pole> poles(Band band) {
    int capacity = capacity(band);
    Barycentric aaa = new Barycentric(band.lines(), capacity, band.workers());
    int points = Math.min(capacity, band.peaks().size() + STRIDE);
    aaa.growTo(points);
    ResidueFit best = new ResidueFit(band.lines(), aaa.poles(), band.workers());
    for (int failures = 0;
        points < capacity
            && best.cost() > best.sufficientCost()
            && (failures < PATIENCE || band.isUnexplained(best)); ) {
      points = Math.min(capacity, points + STRIDE);
      aaa.growTo(points);
      ResidueFit larger = best.with(aaa.poles());
      boolean better = band.prefers(larger, best);
      failures = better ? 0 : failures + 1;
      best = better ? larger : best;
    }
    // Interpolated noise leaves poles that a zero all but cancels; they explain nothing, and go.
    return band.cleanUp(GaussNewton.refine(best, POLISHING_STEPS).fit());
  }

  /** Enough lines must be left to fit the weights to. */
  private static int capacity(Band band) {
    int channels = band.lines().channels();
    return Math.max(
        1,
        Math.min(
            (band.mostPoles() + 1) / 2, (band.lines().size() - 1) * channels / (channels + 1)));
  }

  @Override
  public List<List<Pole>> trials(Band band, int[] pairs) {
    int capacity = Math.min(pairs[pairs.length - 1] + 1, band.lines().size() / 2);
    Barycentric aaa = new Barycentric(band.lines(), capacity, band.workers());
    List<List<Pole>> trials = new ArrayList<>();
    for (int count : pairs) {
      aaa.growTo(Math.min(count + 1, capacity));
      trials.add(aaa.poles());
    }
    return trials;
  }

  @Override
  public ResidueFit wholeRange(ResidueFit merged) {
    return merged;
  }
}
