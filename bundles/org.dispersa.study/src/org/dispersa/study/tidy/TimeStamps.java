package org.dispersa.study.tidy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;

/** Tells an even clock, whose stamps may have been rounded, from an uneven one. */
final class TimeStamps {
  /** A stamp may miss the clock by this share of a step, which turns no phase by more than 4°. */
  private static final double JITTER = 0.02;

  /** Steps that differ from the usual one more seldom than this are lost samples, not rounding. */
  private static final double SLIPS = 0.005;

  private static final int SAMPLE = 500;

  /** A clock that ticks evenly. */
  record Clock(double start, double step) {
    double at(int tick) {
      return start + tick * step;
    }
  }

  private TimeStamps() {}

  /** The even clock that these finite stamps were read from, if there is one. */
  static Optional<Clock> clock(Values stamps) {
    Clock line = line(stamps);
    if (!(line.step() > 0)) {
      return Optional.empty();
    }
    double worst = 0;
    for (int i = 0; i < stamps.size(); i++) {
      worst = Math.max(worst, Math.abs(stamps.get(i) - line.at(i)));
    }
    if (worst <= JITTER * line.step()) {
      boolean exact = worst <= 1e-6 * line.step();
      return Optional.of(exact ? new Clock(stamps.first(), line.step()) : line);
    }
    return worst <= 0.6 * lastPlace(stamps) && !slips(stamps, line.step())
        ? Optional.of(line)
        : Optional.empty();
  }

  /** The least-squares line through the stamps. */
  private static Clock line(Values stamps) {
    int count = stamps.size();
    double middle = (count - 1) / 2.0;
    double mean =
        IntStream.range(0, count).mapToDouble(i -> stamps.get(i) - stamps.first()).sum() / count;
    double moment =
        IntStream.range(0, count)
            .mapToDouble(i -> (i - middle) * (stamps.get(i) - stamps.first()))
            .sum();
    double step = 12 * moment / count / ((double) count * count - 1);
    return new Clock(stamps.first() + mean - middle * step, step);
  }

  private static boolean slips(Values stamps, double step) {
    long odd =
        IntStream.range(1, stamps.size())
            .filter(i -> Math.abs(stamps.get(i) - stamps.get(i - 1) - step) > step / 2)
            .count();
    return odd > 0 && odd < Math.max(3, SLIPS * stamps.size());
  }

  /** The unit of the largest stamps' last digit, as they were printed or stored. */
  private static double lastPlace(Values stamps) {
    int decimals = Integer.MIN_VALUE;
    int digits = 0;
    boolean single = true;
    // A stride that ends in 1, lest it meet only round numbers.
    for (int i = 0; i < stamps.size(); i += stamps.size() / SAMPLE * 10 + 1) {
      BigDecimal stamp = new BigDecimal(stamps.get(i), new MathContext(15)).stripTrailingZeros();
      decimals = Math.max(decimals, stamp.scale());
      digits = Math.max(digits, stamp.precision());
      single &= (float) stamps.get(i) == stamps.get(i);
    }
    double largest = Math.max(Math.abs(stamps.first()), Math.abs(stamps.last()));
    double printed =
        Math.pow(10, Math.max(-decimals, Math.floor(Math.log10(largest)) + 1 - digits));
    return Math.max(printed, 2 * (single ? Math.ulp((float) largest) : Math.ulp(largest)));
  }
}
