package org.dispersa.format.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dispersa.api.data.Values;

/**
 * A list of doubles that grows with what is really read, never with what a header declares. Short
 * decimals are packed without loss into half the space, so that a text file's numbers take hardly
 * more memory than their text. Once it is filled, any thread may read it.
 */
public final class DoubleList {
  private static final int BLOCK = 512;
  private static final int MISSING = Integer.MIN_VALUE;
  private static final int MINUS_ZERO = MISSING + 1;

  /** The last power of ten that a double holds exactly. */
  private static final double LARGEST_SCALE = 1e22;

  private final List<IntToDoubleFunction> blocks = new ArrayList<>();
  private double[] open = new double[16];
  private int size;
  private int saved;

  /** Appends a value. */
  public void add(double value) {
    int at = size++ % BLOCK;
    if (at == open.length) {
      open = Arrays.copyOf(open, 2 * at);
    }
    open[at] = value;
    if (at == BLOCK - 1) {
      blocks.add(sealed());
    }
  }

  private IntToDoubleFunction sealed() {
    double least = 1;
    for (double value : open) {
      while (least <= LARGEST_SCALE && !fits(value, least)) {
        least *= 10;
      }
    }
    double scale = least;
    if (scale > LARGEST_SCALE || !Arrays.stream(open).allMatch(value -> fits(value, scale))) {
      double[] whole = open.clone();
      return i -> whole[i];
    }
    int[] digits = new int[BLOCK];
    Arrays.setAll(
        digits,
        i ->
            Double.isNaN(open[i])
                ? MISSING
                : Double.compare(open[i], -0.0) == 0
                    ? MINUS_ZERO
                    : (int) Math.rint(open[i] * scale));
    saved += BLOCK / 2;
    return i ->
        digits[i] == MISSING ? Double.NaN : digits[i] == MINUS_ZERO ? -0.0 : digits[i] / scale;
  }

  private static boolean fits(double value, double scale) {
    double digits = Math.rint(value * scale);
    return Math.abs(digits) < Integer.MAX_VALUE && digits / scale == value || Double.isNaN(value);
  }

  /** How many values it holds. */
  public int size() {
    return size;
  }

  /** The memory that it takes, counted in doubles. */
  public int footprint() {
    return size - saved;
  }

  /** The value at an index counted from 0. */
  public double get(int index) {
    return index / BLOCK < blocks.size()
        ? blocks.get(index / BLOCK).applyAsDouble(index % BLOCK)
        : open[index % BLOCK];
  }

  /** Unpacks the values, and keeps them too. */
  public Values values() {
    return Values.generate(size, this::get);
  }
}
