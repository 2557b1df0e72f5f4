package org.dispersa.format.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;

/** How columns with no names make up channels, as far as their numbers tell. */
public enum Arrangement {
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
  public static Optional<Arrangement> of(List<Values> columns, String sourceId, Task task) {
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
          "columns-guessed",
          "The columns have no names, and from their numbers are taken as %s (--set %s.columns changes that)."
              .formatted(found.words, sourceId));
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
    double apart = 0;
    double together = 0;
    for (int i = 0; i < half; i++) {
      apart += ValueTraits.turning(early.get(i), late.get(i)) / half;
      together += ValueTraits.turning(columns.get(2 * i), columns.get(2 * i + 1)) / half;
    }
    return Math.abs(apart) > Math.max(CLEAR_TURNING, 1.2 * Math.abs(together));
  }

  /** What one among so many columns holds: 0 a first part, 1 a second part, 2 a coherence. */
  public int placeOf(int index, int count) {
    return this == BLOCKS ? 2 * index / count : index % (this == TRIPLES ? 3 : 2);
  }
}
