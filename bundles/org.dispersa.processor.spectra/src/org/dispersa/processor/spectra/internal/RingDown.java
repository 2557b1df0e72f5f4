package org.dispersa.processor.spectra.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;

/**
 * How much a transient response still rings when its block ends. Ringing is what stands out of the
 * noise in the spectrum of the block's last eighth.
 *
 * @param ofModes its amplitude over that of the same lines in the loudest eighth
 * @param ofWhole its amplitude over that of the whole loudest eighth
 * @param fromRest whether the block starts quieter than it ends, and is loudest in its first half
 */
record RingDown(double ofModes, double ofWhole, boolean fromRest) {
  /** What may be left of a response at the end of its block. */
  private static final double NEGLIGIBLE = 0.01;

  /** A scan with no force is windowed only beyond this, since its late arrivals would suffer. */
  private static final double RINGING = 0.2;

  /** One line of noise in a million has so many times the median power. */
  private static final double STANDS_OUT = 20;

  private static final int PARTS = 8;

  static RingDown of(Values samples, int from, int length) {
    int part = length / PARTS;
    if (part < 16) {
      return new RingDown(0, 0, false);
    }
    Transform transform = new Transform(part);
    double[] loudest = powers(samples, from, transform);
    int loudestAt = 0;
    for (int i = 1; i < 2 * PARTS - 1; i++) {
      double[] powers = powers(samples, from + i * part / 2, transform);
      if (Arrays.stream(powers).sum() > Arrays.stream(loudest).sum()) {
        loudest = powers;
        loudestAt = i;
      }
    }
    double[] tail = powers(samples, from + length - part, transform);
    double noise = Quantiles.of(tail, 0.5);
    double ringing = 0;
    double before = 0;
    for (int line = 0; line < tail.length; line++) {
      if (tail[line] > STANDS_OUT * noise) {
        ringing += tail[line];
        before += loudest[line];
      }
    }
    double offset = Transform.level(samples, from, length);
    boolean quietStart =
        10 * meanSquare(samples, from, 3, offset)
            < meanSquare(samples, from + length - part, part, offset);
    return ringing == 0
        ? new RingDown(0, 0, false)
        : new RingDown(
            Math.sqrt(Math.min(1, ringing / before)),
            Math.sqrt(ringing / Arrays.stream(loudest).sum()),
            quietStart && (loudestAt < PARTS || ringing > Arrays.stream(loudest).sum() / 2));
  }

  private static double[] powers(Values samples, int from, Transform transform) {
    int length = transform.length();
    double[] spectrum =
        transform.of(
            samples, from, Transform.level(samples, from, length), i -> Transform.hann(i, length));
    return IntStream.range(1, transform.lines())
        .mapToDouble(line -> Transform.power(spectrum, line))
        .toArray();
  }

  private static double meanSquare(Values samples, int from, int count, double offset) {
    return IntStream.range(from, from + count)
        .mapToDouble(i -> Math.pow(samples.get(i) - offset, 2))
        .average()
        .orElseThrow();
  }

  /** The exponential window's end value that hits or bursts need; 1 for none. */
  static double windowForHits(List<RingDown> probes) {
    double left = median(probes, one -> one.ofWhole() > NEGLIGIBLE / 10 ? one.ofModes() : 0);
    return left > 2 * NEGLIGIBLE ? NEGLIGIBLE / left : 1;
  }

  /** The same for records with no force. */
  static double windowForScan(List<RingDown> probes) {
    double left = median(probes, one -> one.fromRest() ? one.ofWhole() : 0);
    return left > RINGING ? NEGLIGIBLE / left : 1;
  }

  static double median(List<RingDown> probes, ToDoubleFunction<RingDown> value) {
    return Quantiles.of(probes.stream().mapToDouble(value).toArray(), 0.5);
  }

  /** The window's rate in 1/s, with a note if there is one. */
  static double rate(double endValue, double duration, Task task) {
    if (endValue == 1) {
      return 0;
    }
    double rate = -Math.log(endValue) / duration;
    task.inform(
        "exponential-window",
        (task.settings().find(FourierProcessor.EXPONENTIAL_WINDOW).isEmpty()
                ? "The responses still ring at the end, so an"
                : "An")
            + " exponential window falls to "
            + Dimension.RATIO.format(endValue)
            + ". Its decay of "
            + Dimension.RATE.format(rate)
            + " stays in the spectra, and is taken out of the modes and the attenuation.");
    return rate;
  }
}
