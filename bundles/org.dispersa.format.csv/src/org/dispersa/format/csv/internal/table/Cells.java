package org.dispersa.format.csv.internal.table;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.DoubleList;
import org.dispersa.format.common.Limits;
import org.eclipse.jdt.annotation.Nullable;

/** The cells of one column, kept packed. A cell that is empty or holds no number is NaN. */
public final class Cells {
  /** A cell that is no number, and its line. */
  public record Flaw(long line, String text) {}

  private final boolean holdsLabels;
  private final DoubleList real = new DoubleList();
  private final DoubleList imaginary = new DoubleList();
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private volatile WeakReference<@Nullable Values> unpacked = new WeakReference<>(null);
  private Optional<Flaw> flaw = Optional.empty();
  private boolean empty = true;
  private boolean numeric;
  private boolean complex;

  Cells(boolean holdsLabels) {
    this.holdsLabels = holdsLabels;
  }

  /** A column of the given real numbers. */
  public static Cells of(DoubleStream numbers) {
    Cells cells = new Cells(false);
    numbers.forEachOrdered(number -> cells.add(number, 0, false));
    return cells;
  }

  /** One row of the given columns, as a column. */
  public static Cells across(List<Cells> columns, int row) {
    Cells cells = new Cells(false);
    for (Cells column : columns) {
      cells.add(column.get(row), column.imaginaryAt(row), column.isWrittenComplex());
      cells.flaw = cells.flaw.or(column::flaw);
    }
    return cells;
  }

  /** Adds a cell of a row that stands on the given line, with the value that was read from it. */
  void add(Row row, int cell, CellParser.Kind kind, double re, double im, long line) {
    if (kind == CellParser.Kind.TEXT && flaw.isEmpty()) {
      flaw = Optional.of(new Flaw(line, row.text(cell)));
    }
    empty &= kind == CellParser.Kind.EMPTY;
    if (!holdsLabels) {
      add(re, im, kind == CellParser.Kind.COMPLEX);
      return;
    }
    String label = kind == CellParser.Kind.EMPTY ? "" : row.text(cell);
    // One label more than there can be traces is enough to refuse them, if they name channels.
    if (labels.size() <= Limits.TRACES && !indices.containsKey(label)) {
      indices.put(label, labels.size());
      labels.add(label);
    }
    real.add(indices.getOrDefault(label, Limits.TRACES));
  }

  private void add(double re, double im, boolean writtenComplex) {
    real.add(re);
    numeric |= !Double.isNaN(re);
    empty &= !numeric;
    complex |= im != 0;
    while ((writtenComplex || isWrittenComplex()) && imaginary.size() < real.size()) {
      imaginary.add(imaginary.size() + 1 < real.size() ? 0 : im);
    }
  }

  /** The memory that it takes, counted in doubles. */
  int footprint() {
    return real.footprint() + imaginary.footprint();
  }

  /** How many rows it has. */
  public int size() {
    return real.size();
  }

  /** The real part in one row; for a column of text, a number that stands for the text. */
  public double get(int row) {
    return real.get(row);
  }

  /** The imaginary part in one row. */
  public double imaginaryAt(int row) {
    return isWrittenComplex() ? imaginary.get(row) : 0;
  }

  /** The text in one row of a column that has no numbers. */
  public String label(int row) {
    return holdsLabels ? labels.get((int) get(row)) : "";
  }

  /** All real parts. They are unpacked for as long as a caller holds them. */
  public Values real() {
    Values values = unpacked.get();
    if (values == null) {
      values = real.values();
      unpacked = new WeakReference<>(values);
    }
    return values;
  }

  /** Its first cell that is neither a number nor marked as missing. */
  public Optional<Flaw> flaw() {
    return flaw;
  }

  /** Whether no cell holds anything, not even NaN. */
  public boolean isEmpty() {
    return empty;
  }

  /** Whether it is a column of text. */
  public boolean hasLabels() {
    return holdsLabels && !empty;
  }

  /** Whether any cell is a number. */
  public boolean hasNumbers() {
    return numeric;
  }

  /** Whether any cell is written as a complex number, if only as 1+0j. */
  public boolean isWrittenComplex() {
    return imaginary.size() > 0;
  }

  /** Whether any imaginary part differs from zero. */
  public boolean isComplex() {
    return complex;
  }
}
