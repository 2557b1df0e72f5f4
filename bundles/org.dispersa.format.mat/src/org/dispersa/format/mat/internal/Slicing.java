package org.dispersa.format.mat.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Limits;

/**
 * Where the channels lie in an array that is stored column by column.
 *
 * @param lineStride how far apart two lines of one channel are
 * @param channelStride how far apart two channels are
 * @param offset where the first channel starts
 */
record Slicing(int lines, int lineStride, int channels, int channelStride, int offset) {
  /**
   * Frequency runs along the first dimension that has its length, and the channels along the other.
   */
  static Slicing of(Variable array, int lines, Workspace workspace, Task task) {
    int[] shape = array.shape();
    int[] strides = new int[shape.length];
    Arrays.setAll(strides, axis -> IntStream.of(shape).limit(axis).reduce(1, (a, b) -> a * b));
    int along =
        IntStream.range(0, shape.length)
            .filter(axis -> shape[axis] == lines)
            .findFirst()
            .orElse(-1);
    int[] others = IntStream.range(0, shape.length).filter(axis -> axis != along).toArray();
    if (IntStream.of(others).anyMatch(axis -> shape[axis] == lines)) {
      task.warn(
          array
              + " has two dimensions as long as the frequencies; they are taken to run down its"
              + " columns.");
    }
    Optional<Integer> input = task.settings().find(MatSettings.INPUT);
    int inputs = others.length == 2 ? shape[others[1]] : 1;
    if (others.length > 2) {
      throw workspace.fault(array + " has more dimensions than frequency, outputs and inputs");
    }
    if (input.isEmpty() && inputs > 1 || input.orElse(1) > inputs) {
      throw workspace.fault(
          array
              + " has "
              + inputs
              + (inputs > 1 ? " inputs" : " input")
              + ", and one set has only one. Choose with --set mat.input=1");
    }
    int channels = others.length == 0 ? 1 : shape[others[0]];
    Limits.check(workspace.file(), channels, Limits.CHANNELS, "channels");
    return new Slicing(
        lines,
        along < 0 ? 0 : strides[along],
        channels,
        others.length == 0 ? 0 : strides[others[0]],
        inputs > 1 ? (input.get() - 1) * strides[others[1]] : 0);
  }

  /** One channel's values, from a function of the index into the whole array. */
  Values take(int channel, IntToDoubleFunction element) {
    return Values.generate(
        lines, line -> element.applyAsDouble(offset + channel * channelStride + line * lineStride));
  }
}
