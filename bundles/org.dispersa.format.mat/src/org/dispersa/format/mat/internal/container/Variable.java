package org.dispersa.format.mat.internal.container;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Phrases;

/** A named array of numbers, whichever format it came from. They are read on first use. */
public final class Variable {
  /** The numbers by their place in storage. Any thread may read them. */
  record Numbers(LongToDoubleFunction real, Optional<LongToDoubleFunction> imaginary) {
    /** One part of each number, from the bytes at the offset and at every stride after it. */
    static LongToDoubleFunction part(Bytes bytes, NumberType type, long offset, int stride) {
      return index -> bytes.number(type, offset + index * stride);
    }
  }

  /**
   * The form of an array.
   *
   * @param dimensions as the user's own language gives them
   * @param columnMajor whether the first index runs fastest in storage
   */
  record Form(int[] dimensions, boolean columnMajor, boolean complex) {
    /** How many elements there are; at most {@link Long#MAX_VALUE}. */
    long size() {
      return (long) IntStream.of(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b);
    }
  }

  private final Name name;
  private final String number;
  private final Form form;
  private final int[] shape;
  private final long[] strides;
  private final Supplier<Numbers> numbers;

  Variable(Name name, Form form, Supplier<Numbers> numbers) {
    this.name = name;
    this.form = form;
    this.numbers = numbers;
    number = name.path().replaceFirst("^.*?(\\d*)}?$", "$1");
    shape = IntStream.of(form.dimensions()).filter(length -> length != 1).toArray();
    strides = new long[shape.length];
    long stride = 1;
    for (int i = 0; i < shape.length; i++) {
      int axis = form.columnMajor() ? i : shape.length - 1 - i;
      strides[axis] = stride;
      stride *= shape[axis];
    }
  }

  public Name name() {
    return name;
  }

  public String path() {
    return name.path();
  }

  public String words() {
    return name.words();
  }

  /** The number that ends its path, as in H12 or H{12}; "" if there is none. */
  public String number() {
    return number;
  }

  public boolean isComplex() {
    return form.complex();
  }

  public long size() {
    return form.size();
  }

  /** The lengths of its axes, which are its dimensions without those of length 1. */
  public int[] shape() {
    return shape.clone();
  }

  public int rank() {
    return shape.length;
  }

  /** The axis that a dimension is, counted from 1 as users do; −1 if it is none. */
  public int axisOf(int dimension) {
    int[] all = form.dimensions();
    return dimension > all.length || all[dimension - 1] == 1
        ? -1
        : (int) IntStream.of(all).limit(dimension - 1L).filter(length -> length != 1).count();
  }

  public int longest() {
    return IntStream.of(shape).max().orElse(1);
  }

  public boolean hasShapeOf(Variable other) {
    return Arrays.equals(shape, other.shape);
  }

  /** Whether one of its axes has the given length. */
  public boolean spans(long length) {
    return IntStream.of(shape).anyMatch(own -> own == length);
  }

  public boolean isRealScalar() {
    return !isComplex() && rank() == 0;
  }

  /** Whether it is a real row or column, or one number. */
  public boolean isRealVector() {
    return !isComplex() && rank() <= 1;
  }

  /** The real parts along one axis, at an index on the others. */
  public IntToDoubleFunction real(int along, int[] index) {
    return line(numbers.get().real(), along, index);
  }

  /** The imaginary parts there. */
  public IntToDoubleFunction imaginary(int along, int[] index) {
    return line(numbers.get().imaginary().orElse(place -> 0), along, index);
  }

  private IntToDoubleFunction line(LongToDoubleFunction part, int along, int[] index) {
    long start =
        IntStream.range(0, rank())
            .mapToLong(axis -> axis == along ? 0 : index[axis] * strides[axis])
            .sum();
    long stride = along >= 0 && along < rank() ? strides[along] : 0;
    return i -> part.applyAsDouble(start + i * stride);
  }

  /** The real part at an index. */
  public double at(int... index) {
    return real(-1, index).applyAsDouble(0);
  }

  /** Its first real part. */
  public double first() {
    return at(new int[rank()]);
  }

  /** The real parts of a vector. */
  public Values values() {
    return Values.generate(longest(), real(0, new int[rank()]));
  }

  /** Whether it is a real vector that only rises or only falls. */
  public boolean isMonotonic() {
    return rank() == 1 && !isComplex() && isMonotonic(real(0, new int[1]), longest());
  }

  /** Repeated and missing values are let by. */
  public static boolean isMonotonic(IntToDoubleFunction values, int size) {
    double way = values.applyAsDouble(size - 1) - values.applyAsDouble(0);
    return Math.abs(way) > 0
        && IntStream.range(1, size)
            .noneMatch(i -> (values.applyAsDouble(i) - values.applyAsDouble(i - 1)) * way < 0);
  }

  @Override
  public String toString() {
    return Phrases.quote(path())
        + " ("
        + (form.dimensions().length == 0
            ? "1"
            : IntStream.of(form.dimensions())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining("×")))
        + (isComplex() ? " complex)" : ")");
  }
}
