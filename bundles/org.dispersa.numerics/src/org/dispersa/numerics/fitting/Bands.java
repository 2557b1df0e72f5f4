package org.dispersa.numerics.fitting;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Mixing;
import org.dispersa.numerics.rational.Pole;

/**
 * The first of the paper's two steps: divides the range, finds each band's poles, and merges them.
 */
final class Bands {
  private static final int PEAKS_PER_BAND = 8;
  private static final int MIXTURES = 4;

  /** Where lines or peaks are scarce, more channels must make up for them. */
  private static final int FEW_LINES = 150;

  private static final double MARGIN = 0.17;
  private static final int LEAST_MARGIN_LINES = 6;
  private static final int MOST_HALVINGS = 5;

  /** A band only has to bring its poles near enough for the whole range to converge. */
  private static final double TOLERANCE = 3e-4;

  /** A band that answers for the frequencies from low to high, and the poles found in it. */
  record Searched(double low, double high, Band band, List<Pole> poles) {}

  private final Lines lines;
  private final double[] noise;
  private final int[] peaks;
  private final Workers workers;

  Bands(SpectrumScan scan, Workers workers) {
    lines = scan.lines().loosened(Math.max(1, TOLERANCE / scan.tolerance()));
    noise = scan.noise();
    peaks = scan.peaks();
    this.workers = workers;
  }

  /** Searches the bands between the given inner edges; one with many peaks is searched in parts. */
  List<Searched> search(double[] innerEdges, PoleSearch search) {
    List<Double> edges = new ArrayList<>(List.of(lines.first()));
    int peak = 0;
    for (int band = 0; band <= innerEdges.length; band++) {
      double high = band < innerEdges.length ? innerEdges[band] : lines.last();
      int first = peak;
      while (peak < peaks.length && peakAt(peak) < high) {
        peak++;
      }
      int parts = Math.ceilDiv(peak - first, PEAKS_PER_BAND);
      for (int part = 1; part < parts; part++) {
        int above = first + part * (peak - first) / parts;
        edges.add((peakAt(above - 1) + peakAt(above)) / 2);
      }
      edges.add(high);
    }
    List<Searched> all = new ArrayList<>();
    for (List<Searched> parts :
        workers.map(edges.size() - 1, i -> search(edges.get(i), edges.get(i + 1), search, 0))) {
      all.addAll(parts);
    }
    return all;
  }

  /** A band that fills up with poles hides modes that show no peak, and is searched in halves. */
  private List<Searched> search(double low, double high, PoleSearch search, int halvings) {
    Band band = band(low, high);
    List<Pole> poles = search.poles(band);
    int from = lines.nearest(low);
    int to = lines.nearest(high);
    if (Pole.order(poles) < 0.8 * band.mostPoles()
        || halvings == MOST_HALVINGS
        || to - from < 8 * LEAST_MARGIN_LINES) {
      return List.of(new Searched(low, high, band, poles));
    }
    double middle =
        Math.clamp(
            poles.get(poles.size() / 2).im(),
            lines.omega()[from + (to - from) / 6],
            lines.omega()[to - (to - from) / 6]);
    List<Searched> halves = new ArrayList<>(search(low, middle, search, halvings + 1));
    halves.addAll(search(middle, high, search, halvings + 1));
    return halves;
  }

  private Band band(double low, double high) {
    double margin = MARGIN * (high - low);
    int from =
        Math.max(0, Math.min(lines.nearest(low - margin), lines.nearest(low) - LEAST_MARGIN_LINES));
    int to =
        Math.min(
            lines.size(),
            Math.max(lines.nearest(high + margin), lines.nearest(high) + LEAST_MARGIN_LINES) + 1);
    List<Pole> sharp = new ArrayList<>();
    List<Pole> starts = new ArrayList<>();
    for (int peak = 0; peak < peaks.length; peak++) {
      if (peaks[peak] >= from && peaks[peak] < to) {
        double gap = peakAt(peak) - (peak > 0 ? peakAt(peak - 1) : 0);
        sharp.add(new Pole(0, peakAt(peak)));
        starts.add(new Pole(-Math.min(peakAt(peak) / 100, gap / 20), peakAt(peak)));
      }
    }
    int[] chosen = new Cells(lines, from, to, sharp).middles();
    Lines mixed =
        Mixing.principal(
            lines.select(chosen),
            chosen.length < FEW_LINES || sharp.size() < PEAKS_PER_BAND ? 2 * MIXTURES : MIXTURES);
    double noiseCost = 0;
    for (int line : chosen) {
      noiseCost += 2 * mixed.channels() * lines.weight()[line] * noise[line];
    }
    return new Band(mixed, starts, noiseCost, workers);
  }

  private double peakAt(int peak) {
    return lines.omega()[peaks[peak]];
  }

  /** Each band's poles up to a cut in the overlap with the next, so that none is taken twice. */
  static List<Pole> merge(List<Searched> bands) {
    List<Pole> merged = new ArrayList<>();
    double low = 0;
    for (int i = 0; i < bands.size(); i++) {
      double high =
          i + 1 < bands.size() ? cut(bands.get(i), bands.get(i + 1)) : Double.POSITIVE_INFINITY;
      for (Pole pole : bands.get(i).poles) {
        if (pole.im() >= low && pole.im() < high) {
          merged.add(pole);
        }
      }
      low = high;
    }
    return merged;
  }

  /** The frequency near the common edge that is farthest from any pole of either band. */
  private static double cut(Searched below, Searched above) {
    double play = MARGIN / 4 * Math.min(below.high - below.low, above.high - above.low);
    double best = below.high;
    double widest = 0;
    for (int step = -4; step <= 4; step++) {
      double cut = below.high + play * step / 4;
      double clearance = Double.POSITIVE_INFINITY;
      for (Pole pole : Pole.join(below.poles, above.poles)) {
        clearance = Math.min(clearance, Math.abs(pole.im() - cut));
      }
      if (clearance > widest) {
        widest = clearance;
        best = cut;
      }
    }
    return best;
  }
}
