package org.dispersa.fitter.vf.internal;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.numerics.fitting.Band;
import org.dispersa.numerics.fitting.PoleSearch;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.MissedPoles;
import org.dispersa.numerics.rational.Mixing;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;

/** Chooses starting poles and their number, and relocates them until the error stops falling. */
final class VectorSearch implements PoleSearch {
  private static final int MOST_RELOCATIONS = 8;

  /** Each channel costs the cube of the order, so large models are relocated on a few mixtures. */
  private static final double WHOLE_RANGE_WORK = 4e7;

  private static final int LEAST_MIXTURES = 3;

  @Override
  public List<Pole> poles(Band band) {
    ResidueFit fit = settle(new ResidueFit(band.lines(), startingPoles(band), band.workers()));
    while (fit.cost() > fit.sufficientCost()) {
      int most = Math.min(room(band, fit), 2 + fit.poles().size() / 3);
      ResidueFit larger =
          enlarged(band, fit, MissedPoles.find(fit, band.lacksModes(fit) ? 0 : 1, most));
      if (larger == fit && band.isUnexplained(fit)) {
        larger = enlarged(band, fit, spread(band.lines(), room(band, fit)));
      }
      if (larger == fit) {
        break;
      }
      fit = larger;
    }
    return band.cleanUp(fit);
  }

  private static int room(Band band, ResidueFit fit) {
    return (band.mostPoles() - Pole.order(fit.poles())) / 2;
  }

  /** The fit with more poles if they are worth it, and otherwise the same fit. */
  private static ResidueFit enlarged(Band band, ResidueFit fit, List<Pole> more) {
    if (more.isEmpty()) {
      return fit;
    }
    ResidueFit larger = settle(fit.with(Pole.join(fit.poles(), more)));
    return band.prefers(larger, fit) ? larger : fit;
  }

  /** Pairs with equally many lines between them. */
  private static List<Pole> spread(Lines lines, int pairs) {
    List<Pole> poles = new ArrayList<>();
    for (int j = 0; j < pairs; j++) {
      double from = lines.omega()[j * (lines.size() - 1) / pairs];
      double to = lines.omega()[(j + 1) * (lines.size() - 1) / pairs];
      poles.add(new Pole(-(to - from) / 4, (from + to) / 2).stableNear(lines));
    }
    return poles;
  }

  /** A pair at each peak, and up to four for the modes just outside the band. */
  private static List<Pole> startingPoles(Band band) {
    Lines lines = band.lines();
    List<Pole> poles = new ArrayList<>(band.peaks());
    double spacing = (lines.last() - lines.first()) / (poles.size() + 1);
    for (double distance : new double[] {spacing / 2, 2 * spacing}) {
      poles.add(new Pole(-distance / 10, lines.last() + distance));
      double below = Math.min(distance, lines.first() / 2);
      if (below == distance || distance < spacing) {
        poles.add(new Pole(-below / 10, lines.first() - below));
      }
    }
    return poles.subList(0, Math.min(poles.size(), band.mostPoles() / 2));
  }

  @Override
  public List<List<Pole>> trials(Band band, int[] pairs) {
    Lines lines = Mixing.evenly(band.lines(), LEAST_MIXTURES);
    List<Pole> poles =
        Relocation.of(new ResidueFit(lines, spread(lines, pairs[0]), band.workers()));
    List<List<Pole>> trials = new ArrayList<>();
    for (int count : pairs) {
      List<Pole> more = spread(lines, count - Pole.order(poles) / 2);
      poles = Relocation.of(new ResidueFit(lines, Pole.join(poles, more), band.workers()));
      trials.add(poles);
    }
    return trials;
  }

  @Override
  public ResidueFit wholeRange(ResidueFit merged) {
    int mixtures =
        (int) Math.max(LEAST_MIXTURES, WHOLE_RANGE_WORK / Math.pow(merged.basis().size(), 3));
    Lines mixed = Mixing.evenly(merged.lines(), mixtures);
    ResidueFit best = merged;
    for (int i = 0; i < MOST_RELOCATIONS; i++) {
      ResidueFit moved =
          merged.with(Relocation.of(new ResidueFit(mixed, best.poles(), merged.workers())));
      boolean goOn =
          moved.cost() < (mixed == merged.lines() ? 0.9 : 0.5) * best.cost()
              && moved.cost() > moved.sufficientCost();
      best = moved.cost() < best.cost() ? moved : best;
      if (!goOn) {
        break;
      }
    }
    return best;
  }

  /** The best fit along the iteration, which does not lower the error at every step. */
  private static ResidueFit settle(ResidueFit start) {
    ResidueFit best = start;
    ResidueFit fit = start;
    for (int i = 0; i < MOST_RELOCATIONS && best.cost() > best.sufficientCost(); i++) {
      double before = fit.cost();
      fit = fit.with(Relocation.of(fit));
      best = fit.cost() < best.cost() ? fit : best;
      if (i > 0 && Math.abs(fit.cost() - before) < 0.05 * before) {
        break;
      }
    }
    return best;
  }
}
