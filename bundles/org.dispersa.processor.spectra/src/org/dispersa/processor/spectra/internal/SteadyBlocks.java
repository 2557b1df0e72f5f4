package org.dispersa.processor.spectra.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;

/** Evenly spaced blocks of a force that never rests: Welch's, or whole periods with no window. */
final class SteadyBlocks implements Blocks {
  private final Excitation excitation;
  private final Transform transform;
  private final double[] window;

  SteadyBlocks(Excitation excitation, int length) {
    this.excitation = excitation;
    transform = new Transform(length);
    window =
        IntStream.range(0, length)
            .mapToDouble(i -> excitation == Excitation.CONTINUOUS ? Transform.hann(i, length) : 1)
            .toArray();
  }

  @Override
  public Transform transform() {
    return transform;
  }

  @Override
  public List<Block> of(ForceRecord force) {
    return of(force.samples());
  }

  /** Welch's blocks overlap by half. The first of several periods holds the start-up, and goes. */
  List<Block> of(Values force) {
    int length = transform.length();
    int hop = canLeak() ? length / 2 : length;
    int count = force.size() < length ? 0 : (force.size() - length) / hop + 1;
    boolean periodic = excitation == Excitation.PERIODIC;
    int start = periodic ? force.size() % length : 0;
    return IntStream.range(periodic && count > 1 ? 1 : 0, count)
        .map(i -> start + i * hop)
        .mapToObj(from -> new Block(from, transform.of(force, from, offset(force, from), window())))
        .toList();
  }

  @Override
  public IntToDoubleFunction window() {
    return i -> window[i];
  }

  @Override
  public boolean canLeak() {
    return excitation == Excitation.CONTINUOUS;
  }

  @Override
  public String describe(int blocks) {
    String length = " of " + transform.length() + " samples";
    return switch (excitation) {
      case CONTINUOUS ->
          "Continuous excitation: "
              + blocks
              + " half-overlapping blocks"
              + length
              + " are averaged under a Hann window";
      case PERIODIC ->
          "Periodic excitation: "
              + blocks
              + (blocks == 1 ? " period" : " periods")
              + length
              + ", with no window";
      default ->
          "A sweep or one period: "
              + blocks
              + (blocks == 1 ? " record" : " records")
              + length
              + ", with no window";
    };
  }
}
