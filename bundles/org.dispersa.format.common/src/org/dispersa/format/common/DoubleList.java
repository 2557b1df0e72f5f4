package org.dispersa.format.common;

import java.util.Arrays;
import org.dispersa.api.data.Values;

/** A list of doubles that grows with what is really read, never with what a header declares. */
public final class DoubleList {
  private double[] values = new double[16];
  private int size;

  /** Appends a value. */
  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  /** How many values it holds. */
  public int size() {
    return size;
  }

  /** Hands over the values, and leaves the list empty. */
  public Values drain() {
    Values drained = Values.adopt(Arrays.copyOf(values, size));
    values = new double[16];
    size = 0;
    return drained;
  }
}
