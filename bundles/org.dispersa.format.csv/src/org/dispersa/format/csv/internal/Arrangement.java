package org.dispersa.format.csv.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Channels;

/** How columns with no names make up channels, as far as their numbers tell. */
enum Arrangement {
  /** The two halves of each channel stand together. */
  PAIRS(""),
  /** All first halves come before all second halves, as from [f real(H) imag(H)]. */
  BLOCKS("the first parts of all channels and then the second parts"),
  /** Each pair is followed by its coherence. */
  TRIPLES("pairs that are each followed by a coherence");

  /** A resonance turns an FRF by more than this share of the way that it moves. */
  private static final double CLEAR_TURNING = 0.15;

  private final String words;

  Arrangement(String words) {
    this.words = words;
  }

  /** The arrangement of some columns; empty if they cannot be channels. */
  static Optional<Arrangement> of(List<Values> columns, Task task) {
    int count = columns.size();
    boolean triples =
        count > 0
            && count % 3 == 0
            && IntStream.range(0, count)
                .allMatch(i -> ValueTraits.couldBeCoherence(columns.get(i)) == (i % 3 == 2));
    if (!triples && count % 2 != 0) {
      return Optional.empty();
    }
    Arrangement found = triples ? TRIPLES : count > 2 && areBlocks(columns) ? BLOCKS : PAIRS;
    if (found != PAIRS) {
      task.warn(
          "The columns have no names, and from their numbers are taken as "
              + found.words
              + " (--set csv.columns changes that).");
    }
    return Optional.of(found);
  }

  private static boolean areBlocks(List<Values> columns) {
    int half = columns.size() / 2;
    List<Values> early = columns.subList(0, half);
    List<Values> late = columns.subList(half, columns.size());
    if (early.getFirst().size() < ValueTraits.TELLING_LINES) {
      return false;
    }
    // Without damping, the imaginary parts are nothing but rounding.
    Predicate<Values> zero =
        column -> ValueTraits.largest(column) <= 1e-6 * ValueTraits.largest(early.getFirst());
    Predicate<Values> phase = column -> ValueTraits.isWrappedPhase(List.of(column));
    if (Stream.of(zero, phase)
        .anyMatch(second -> late.stream().allMatch(second) && !second.test(columns.get(1)))) {
      return true;
    }
    double apart =
        IntStream.range(0, half).mapToDouble(i -> turning(early.get(i), late.get(i))).sum() / half;
    double together =
        IntStream.range(0, half)
                .mapToDouble(i -> turning(columns.get(2 * i), columns.get(2 * i + 1)))
                .sum()
            / half;
    return Math.abs(apart) > Math.max(CLEAR_TURNING, 1.2 * Math.abs(together));
  }

  /**
   * How much of its way a curve in the plane goes clockwise around the origin, from −1 to 1. The
   * two parts of an FRF circle it at each resonance; the real parts of two FRFs only swing to and
   * fro.
   */
  private static double turning(Values x, Values y) {
    double around = 0;
    double way = Double.MIN_NORMAL;
    for (int line = 1; line < x.size(); line++) {
      double dx = x.get(line) - x.get(line - 1);
      double dy = y.get(line) - y.get(line - 1);
      if (Double.isFinite(dx + dy)) {
        around += y.get(line) * dx - x.get(line) * dy;
        way += Channels.magnitude(x.get(line), y.get(line)) * Channels.magnitude(dx, dy);
      }
    }
    return around / way;
  }

  /** The role of one among so many columns. */
  Role roleAt(int index, int count) {
    int place = this == BLOCKS ? 2 * index / count : index % (this == TRIPLES ? 3 : 2);
    return List.of(Role.FIRST_HALF, Role.SECOND_HALF, Role.COHERENCE).get(place);
  }
}
