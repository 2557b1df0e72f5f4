package org.dispersa.source.sem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/**
 * Small sparse systems of equations of one pattern, one for each line of a block, solved side by
 * side. Each line chooses its own pivot between every two rows, by arithmetic and not by a branch,
 * so that the loops run on vector registers.
 */
final class BandSystem {
  private final int size;
  private final int lines;

  /** Each row's entries by column; the right side is column {@code size}. */
  private final List<TreeMap<Integer, Phasors>> rows = new ArrayList<>();

  BandSystem(int size, int lines) {
    this.size = size;
    this.lines = lines;
    for (int row = 0; row < size; row++) {
      rows.add(new TreeMap<>());
    }
  }

  void add(int row, int column, double factor, Phasors value) {
    entry(row, column).add(new Complex(factor, 0), value);
  }

  void addToRightSide(int row, double factor, Phasors value) {
    add(row, size, factor, value);
  }

  /** The unknowns, which are not finite where a system is singular. It destroys the equations. */
  List<Phasors> solve() {
    for (int column = 0; column < size; column++) {
      for (int row = column + 1; row < size; row++) {
        if (rows.get(row).containsKey(column)) {
          eliminate(column, row);
        }
      }
    }
    Phasors[] unknowns = new Phasors[size];
    for (int row = size - 1; row >= 0; row--) {
      Phasors known = Phasors.zeros(lines);
      rows.get(row)
          .subMap(row + 1, size)
          .forEach((column, value) -> known.add(value, unknowns[column]));
      unknowns[row] = quotient(entry(row, size).add(new Complex(-1, 0), known), entry(row, row));
    }
    return List.of(unknowns);
  }

  private Phasors entry(int row, int column) {
    return rows.get(row).computeIfAbsent(column, absent -> Phasors.zeros(lines));
  }

  /** Clears the pivot's column in a row below it, after exchanging the two where that is larger. */
  private void eliminate(int pivot, int row) {
    Phasors upper = entry(pivot, pivot);
    Phasors lower = entry(row, pivot);
    double[] exchange = new double[lines];
    Phasors multiplier = Phasors.zeros(lines);
    choosePivots(upper, lower, exchange, multiplier);
    rows.get(pivot).keySet().forEach(column -> entry(row, column));
    rows.get(row)
        .forEach((column, value) -> mix(entry(pivot, column), value, exchange, multiplier));
    rows.get(row).remove(pivot);
  }

  private static void choosePivots(Phasors upper, Phasors lower, double[] exchange, Phasors ratio) {
    for (int i = 0; i < exchange.length; i++) {
      double above = upper.re()[i] * upper.re()[i] + upper.im()[i] * upper.im()[i];
      double below = lower.re()[i] * lower.re()[i] + lower.im()[i] * lower.im()[i];
      double scale = 1 / Math.max(Double.MIN_NORMAL, Math.max(above, below));
      exchange[i] = below > above ? 1 : 0;
      ratio.re()[i] = (lower.re()[i] * upper.re()[i] + lower.im()[i] * upper.im()[i]) * scale;
      ratio.im()[i] =
          (lower.im()[i] * upper.re()[i] - lower.re()[i] * upper.im()[i])
              * scale
              * (1 - 2 * exchange[i]);
    }
  }

  private static void mix(Phasors upper, Phasors lower, double[] exchange, Phasors multiplier) {
    swap(upper.re(), lower.re(), exchange);
    swap(upper.im(), lower.im(), exchange);
    lower.add(multiplier, upper);
  }

  /** Swaps where {@code exchange} is 1 and not where it is 0, and negates the lower values. */
  private static void swap(double[] upper, double[] lower, double[] exchange) {
    for (int i = 0; i < exchange.length; i++) {
      double above = upper[i];
      double below = lower[i];
      upper[i] = exchange[i] * below + (1 - exchange[i]) * above;
      lower[i] = (exchange[i] - 1) * below - exchange[i] * above;
    }
  }

  private static Phasors quotient(Phasors a, Phasors b) {
    return Phasors.generate(a.size(), i -> a.get(i).over(b.get(i)));
  }
}
