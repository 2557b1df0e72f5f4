package org.dispersa.numerics.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;
import org.dispersa.numerics.rational.Spectra;

/**
 * Runs of neighbouring lines over which any model with given poles is nearly straight: single lines
 * at a sharp resonance, hundreds between two. Some 25 cells a mode carry almost all that the lines
 * say about it, so the iterations cost the same however fine the lines are.
 */
final class Cells {
  /** A cell's width over its distance from the nearest pole. */
  private static final double GRADING = 0.6;

  private static final int LEAST_CELLS = 200;
  private static final int CELLS_PER_MODE = 8;

  private final Lines lines;
  private final int[] edges;

  /** Divides the lines from to to − 1. */
  Cells(Lines lines, int from, int to, List<Pole> poles) {
    this.lines = lines;
    double[] omega = lines.omega();
    double range = omega[to - 1] - omega[from];
    List<Pole> sorted = new ArrayList<>(poles);
    sorted.add(new Pole(0, 0));
    sorted.add(new Pole(-range / 1000, omega[to - 1]));
    sorted.add(new Pole(-range / 1000, omega[from]));
    Collections.sort(sorted);
    Pole[] marks = sorted.toArray(new Pole[0]);
    int[] found = new int[to - from + 1];
    int count = 0;
    for (int k = from; k < to; ) {
      found[count++] = k;
      double width = Math.min(range / LEAST_CELLS, widthAt(omega[k], marks));
      int next = Arrays.binarySearch(omega, k, to, omega[k] + width);
      k = Math.max(k + 1, next >= 0 ? next : -next - 2);
    }
    found[count] = to;
    edges = Arrays.copyOf(found, count + 1);
  }

  private static double widthAt(double omega, Pole[] marks) {
    double width = Double.POSITIVE_INFINITY;
    int below = 0;
    for (Pole mark : marks) {
      boolean ahead = mark.im() > omega;
      below += ahead ? 0 : 1;
      width = Math.min(width, mark.distanceTo(omega) * (ahead ? GRADING / (1 + GRADING) : GRADING));
    }
    // Overlapping modes are wide, but each still needs cells of its own.
    double span =
        marks[Math.min(below + 2, marks.length - 1)].im() - marks[Math.max(below - 3, 0)].im();
    return Math.min(width, span / (5 * CELLS_PER_MODE));
  }

  /** The middle line of each cell, as it is. */
  Lines sample() {
    return lines.select(middles());
  }

  int[] middles() {
    int[] middles = new int[edges.length - 1];
    for (int cell = 0; cell < middles.length; cell++) {
      middles[cell] = (edges[cell] + edges[cell + 1]) / 2;
    }
    return middles;
  }

  /**
   * One line for each cell, with the cell's whole weight: a model's value at its centre plus the
   * mean of the model's residual. A plain mean of the values would blunt every peak.
   */
  Lines average(ResidueFit model, Spectra residual) {
    int count = edges.length - 1;
    Lines cells =
        new Lines(
            new double[count],
            new double[count],
            new double[count],
            new Spectra(lines.channels(), count),
            lines.lowestPower());
    for (int cell = 0; cell < count; cell++) {
      double start = lines.omega()[edges[cell]];
      double moment = 0;
      for (int k = edges[cell]; k < edges[cell + 1]; k++) {
        cells.weight()[cell] += lines.weight()[k];
        cells.floor()[cell] += lines.floor()[k];
        moment += lines.weight()[k] * (lines.omega()[k] - start);
      }
      cells.omega()[cell] = start + moment / cells.weight()[cell];
    }
    Spectra values = new Spectra(lines.channels(), count);
    model.subtractFrom(cells, values);
    model
        .workers()
        .forEach(
            lines.channels(),
            4.0 * lines.size(),
            c -> {
              addMeans(values.re()[c], residual.re()[c], cells.weight());
              addMeans(values.im()[c], residual.im()[c], cells.weight());
            });
    return cells.with(values);
  }

  private void addMeans(double[] negatedModel, double[] residual, double[] weight) {
    for (int cell = 0; cell < weight.length; cell++) {
      negatedModel[cell] =
          Kernels.dot(residual, lines.weight(), edges[cell], edges[cell + 1]) / weight[cell]
              - negatedModel[cell];
    }
  }
}
