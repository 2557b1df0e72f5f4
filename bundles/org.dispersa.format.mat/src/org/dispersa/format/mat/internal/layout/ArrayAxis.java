package org.dispersa.format.mat.internal.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.Limits;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/**
 * The frequencies or times of an array, in the file's unit.
 *
 * @param along the axis of the array that they run along; −1 if there is only one of them
 * @param label what tells their unit
 * @param origin where they come from, in words for the user
 */
record ArrayAxis(Values values, int along, String label, String origin, Kind kind) {
  /** How the file gives an axis. */
  enum Kind {
    /** By a vector or a step. */
    STATED,
    /** As the first column or row of the array itself. */
    COLUMN,
    /** By something that other kinds of data have too, such as a sample rate. */
    INFERRED
  }

  /** A column of fewer values may rise by chance. */
  private static final int TELLING_LENGTH = 8;

  ArrayAxis with(Values others, String otherLabel) {
    return new ArrayAxis(others, along, otherLabel, origin, kind);
  }

  static int indexOf(Variable array, int length) {
    return IntStream.range(0, array.rank())
        .filter(axis -> array.shape()[axis] == length)
        .findFirst()
        .orElse(-1);
  }

  static Values even(Workspace workspace, int length, double start, double step) {
    Limits.check(workspace.file(), length, Limits.SAMPLES, "values in one function");
    if (!(step > 0 && Double.isFinite(start + step))) {
      throw workspace.fault("the axis cannot start at " + start + " with a step of " + step);
    }
    return Values.generate(length, i -> start + i * step);
  }

  /** Whether a variable is as long as one of an array's axes, or repeats a vector in its shape. */
  static boolean fits(Variable axis, Variable array) {
    return !axis.isComplex()
        && (axis.rank() == 1
            ? array.spans(axis.size())
            : axis.rank() == 2 && axis.hasShapeOf(array) && repeatedAlong(axis) >= 0);
  }

  /** The axis along which every line of a matrix is the same monotonic vector; else −1. */
  private static int repeatedAlong(Variable matrix) {
    int[] shape = matrix.shape();
    for (int along = 0; along < 2; along++) {
      IntToDoubleFunction first = matrix.real(along, new int[2]);
      boolean repeated = Variable.isMonotonic(first, shape[along]);
      for (int other = 1; repeated && other < shape[1 - along]; other++) {
        IntToDoubleFunction line = matrix.real(along, new int[] {other, other});
        repeated =
            IntStream.range(0, shape[along])
                .allMatch(i -> line.applyAsDouble(i) == first.applyAsDouble(i));
      }
      if (repeated) {
        return along;
      }
    }
    return -1;
  }

  /** The axis that some variables agree on; refuses those that differ. */
  static Optional<ArrayAxis> of(
      List<Variable> vectors, Variable array, Setting<String> setting, ArrayRequest request) {
    if (vectors.isEmpty()) {
      return Optional.empty();
    }
    Workspace workspace = request.workspace();
    Variable first = vectors.getFirst();
    Limits.check(workspace.file(), first.longest(), Limits.SAMPLES, "values in one function");
    int along =
        first.rank() == 2
            ? repeatedAlong(first)
            : given(array, request)
                .filter(axis -> array.shape()[axis] == first.size())
                .orElse(indexOf(array, first.longest()));
    Values values =
        first.rank() == 2
            ? Values.generate(first.shape()[along], first.real(along, new int[2]))
            : first.values();
    if (vectors.stream()
        .skip(1)
        .anyMatch(
            other -> other.size() != first.size() || !other.values().equals(first.values()))) {
      throw workspace.fault(
          "several vectors could be the %s. Choose with %s=%s"
              .formatted(setting.key(), request.option(setting), first.path()));
    }
    boolean orderly = Variable.isMonotonic(values::get, values.size());
    // The vector may have been cut from the array, and still stand in it.
    boolean within = first.rank() == 1 && array.rank() == 2 && beginsWith(array, along, values);
    return Optional.of(
        new ArrayAxis(
            values,
            along,
            workspace.labelOf(first),
            first.toString(),
            within ? Kind.COLUMN : orderly ? Kind.STATED : Kind.INFERRED));
  }

  private static boolean beginsWith(Variable matrix, int along, Values values) {
    IntToDoubleFunction real = matrix.real(along, new int[2]);
    IntToDoubleFunction imaginary = matrix.imaginary(along, new int[2]);
    return IntStream.range(0, values.size())
        .allMatch(i -> real.applyAsDouble(i) == values.get(i) && imaginary.applyAsDouble(i) == 0);
  }

  /** The first column or row of a matrix, if it is real and only rises or falls. */
  static Optional<ArrayAxis> inFirstColumn(Variable array, ArrayRequest request) {
    if (array.rank() != 2) {
      return Optional.empty();
    }
    int along = likelyAxis(array, request);
    int length = array.shape()[along];
    IntToDoubleFunction real = array.real(along, new int[2]);
    // A dead or clipped channel stands still, which an axis does only here and there.
    return length >= TELLING_LENGTH
            && length <= Limits.SAMPLES
            && Variable.isMonotonic(real, length)
            && IntStream.range(1, length)
                    .filter(i -> real.applyAsDouble(i) == real.applyAsDouble(i - 1))
                    .count()
                < length / 10.0
            && beginsWith(array, along, Values.generate(length, real))
        ? Optional.of(
            new ArrayAxis(
                Values.generate(length, real),
                along,
                "",
                along == 0 ? "its first column" : "its first row",
                Kind.COLUMN))
        : Optional.empty();
  }

  /** With no vector to match, the longest axis for which there are no positions. */
  static int likelyAxis(Variable array, ArrayRequest request) {
    int[] shape = array.shape();
    List<Integer> unplaced =
        Workspace.preferring(
            IntStream.range(0, shape.length).boxed().toList(),
            axis ->
                shape[axis] >= TELLING_LENGTH && !Places.areGivenFor(shape[axis], array, request));
    return given(array, request)
        .orElseGet(
            () -> unplaced.stream().max(Comparator.comparingInt(axis -> shape[axis])).orElse(-1));
  }

  private static Optional<Integer> given(Variable array, ArrayRequest request) {
    Optional<Integer> axis =
        request
            .find(ArraySettings.AXIS_DIMENSION)
            .filter(any -> array.rank() > 1)
            .map(array::axisOf);
    if (axis.filter(found -> found < 0).isPresent()) {
      throw request
          .workspace()
          .fault(
              array
                  + " has no such dimension as "
                  + request.option(ArraySettings.AXIS_DIMENSION)
                  + " names");
    }
    return axis;
  }
}
