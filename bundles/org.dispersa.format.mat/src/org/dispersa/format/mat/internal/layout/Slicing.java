package org.dispersa.format.mat.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.format.common.Limits;
import org.dispersa.format.mat.internal.container.Variable;

/**
 * Where the channels lie in an array: one at each index of the axes that frequency or time does not
 * run along. They are counted as the array's own language would flatten it.
 *
 * @param across the axes along which channels follow each other
 * @param start the index of the first channel, which also fixes any other axes
 * @param counts how many channels there are along each of their axes
 */
record Slicing(
    Variable array,
    int along,
    List<Integer> across,
    int[] start,
    int[] counts,
    boolean firstFastest) {
  static Slicing of(Variable array, ArrayAxis axis, ArrayRequest request) {
    int[] shape = array.shape();
    List<Integer> across =
        IntStream.range(0, shape.length).filter(other -> other != axis.along()).boxed().toList();
    if (!request.has(ArraySettings.AXIS_DIMENSION)
        && axis.along() >= 0
        && across.stream().anyMatch(other -> shape[other] == shape[axis.along()])) {
      request
          .task()
          .warn(
              "array-orientation",
              "%s has two dimensions as long as its axis, which is taken to run along the first of them (%s changes that)."
                  .formatted(array, request.option(ArraySettings.AXIS_DIMENSION)));
    }
    if (across.size() > 2) {
      throw request
          .workspace()
          .fault(array + " has more than three dimensions; save the part that is wanted");
    }
    Limits.check(
        request.workspace().file(),
        array.size() / (axis.along() < 0 ? 1 : shape[axis.along()]),
        Limits.TRACES,
        "functions in one array");
    int[] start = new int[shape.length];
    across.forEach(other -> start[other] = axis.kind() == ArrayAxis.Kind.COLUMN ? 1 : 0);
    int[] counts = across.stream().mapToInt(other -> shape[other] - start[other]).toArray();
    return new Slicing(array, axis.along(), across, start, counts, request.workspace().isMatlab());
  }

  /** Only the channels at one index of an axis. */
  Slicing at(int axis, int index) {
    int[] fixed = start.clone();
    fixed[axis] = index;
    int[] kept = IntStream.range(0, counts.length).filter(i -> across.get(i) != axis).toArray();
    return new Slicing(
        array,
        along,
        IntStream.of(kept).mapToObj(across::get).toList(),
        fixed,
        IntStream.of(kept).map(i -> counts[i]).toArray(),
        firstFastest);
  }

  /** For placing the channels that are left once columns are paired or set aside. */
  Slicing limitedTo(int channels) {
    return new Slicing(
        array, along, across.subList(0, 1), start, new int[] {channels}, firstFastest);
  }

  int channels() {
    return IntStream.of(counts()).reduce(1, (a, b) -> a * b);
  }

  /** A channel's place along each of those axes. */
  int[] placeOf(int channel) {
    int[] place = new int[counts.length];
    int left = channel;
    for (int i = 0; i < counts.length; i++) {
      int axis = firstFastest ? i : counts.length - 1 - i;
      place[axis] = left % counts[axis];
      left /= counts[axis];
    }
    return place;
  }

  /** A channel's index into the array, and into any other of its shape. */
  int[] indexOf(int channel) {
    int[] index = Arrays.copyOf(start, start.length);
    int[] place = placeOf(channel);
    IntStream.range(0, place.length).forEach(i -> index[across.get(i)] += place[i]);
    return index;
  }
}
