package org.dispersa.processor.spectra.internal;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Dimension;

/** The lines {@code from} up to, but not including, {@code to}. */
record LineRange(int from, int to) {
  private static final int NARROWEST_CELL = 4;
  private static final int CELLS_PER_E_FOLD = 20;

  /** The edges of cells of a twentieth of their frequency, in which lines are judged together. */
  int[] cellEdges() {
    return IntStream.concat(
            IntStream.iterate(
                from,
                edge -> edge == from || edge + NARROWEST_CELL <= to,
                edge -> edge + Math.max(NARROWEST_CELL, edge / CELLS_PER_E_FOLD)),
            IntStream.of(to))
        .toArray();
  }

  /**
   * From the first to the last cell that holds signal, with a note on the rest. All lines stay if
   * the user asks, or if no cell stands out.
   *
   * @param rest what is wrong with the lines that are left out
   */
  LineRange narrowed(IntPredicate holdsSignal, IntToDoubleFunction hertz, String rest, Task task) {
    int[] edges = cellEdges();
    int[] cells = IntStream.range(0, edges.length - 1).filter(holdsSignal).toArray();
    if (cells.length == 0 || task.settings().get(FourierProcessor.ALL_LINES)) {
      return this;
    }
    LineRange band = new LineRange(edges[cells[0]], edges[cells[cells.length - 1] + 1]);
    if (!band.equals(this)) {
      task.inform(
          "signal-band",
          "The records hold signal from "
              + Dimension.FREQUENCY.format(hertz.applyAsDouble(band.from))
              + " to "
              + Dimension.FREQUENCY.format(hertz.applyAsDouble(band.to - 1))
              + ". The other lines are left out, as "
              + rest
              + "; spectra.all-lines keeps them.");
    }
    return band;
  }

  int size() {
    return to - from;
  }
}
