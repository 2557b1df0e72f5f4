package org.dispersa.api.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable sequence of doubles, shared between stages without copying. */
public final class Values {
  /** No values. */
  public static final Values EMPTY = new Values(new double[0]);

  private final double[] array;

  private Values(double[] array) {
    this.array = array;
  }

  /** A copy of the given values. */
  public static Values of(double... values) {
    return new Values(values.clone());
  }

  /** Takes over an array without copying it. The caller must never change it afterwards. */
  public static Values adopt(double[] values) {
    return new Values(values);
  }

  /** The values of a function at 0, 1, … size − 1. */
  public static Values generate(int size, IntToDoubleFunction function) {
    double[] values = new double[size];
    Arrays.setAll(values, function);
    return new Values(values);
  }

  /** How many there are. */
  public int size() {
    return array.length;
  }

  /** The value at an index counted from 0. */
  public double get(int index) {
    return array[index];
  }

  /** The first value. */
  public double first() {
    return array[0];
  }

  /** The last value. */
  public double last() {
    return array[array.length - 1];
  }

  /** A new array of all the values. */
  public double[] toArray() {
    return array.clone();
  }

  /** Copies {@code length} values starting at {@code from} into {@code target} at {@code at}. */
  public void copyTo(int from, double[] target, int at, int length) {
    System.arraycopy(array, from, target, at, length);
  }

  /** The values at the given indices, in that order. */
  public Values select(int[] indices) {
    return generate(indices.length, i -> array[indices[i]]);
  }

  /** The values in order. */
  public DoubleStream stream() {
    return Arrays.stream(array);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Values values && Arrays.equals(array, values.array);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(array);
  }

  @Override
  public String toString() {
    return array.length <= 12 ? Arrays.toString(array) : array.length + " values from " + first();
  }
}
