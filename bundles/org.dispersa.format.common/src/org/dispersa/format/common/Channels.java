package org.dispersa.format.common;

import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;

/** Arithmetic on a channel's values that keeps all else about it. */
public final class Channels {
  /** Changes one complex value, given as its real and imaginary part, in place. */
  interface Change {
    void apply(double frequencyHz, double[] value);
  }

  private Channels() {}

  /** The channel with the opposite sign. */
  public static Channel negated(Channel channel) {
    return map(
        channel,
        (hertz, value) -> {
          value[0] = -value[0];
          value[1] = -value[1];
        });
  }

  /** A response's spectrum divided by that of its force; missing where there is no force. */
  public static Channel quotient(Channel response, Channel force) {
    Values a = response.real();
    Values b = response.imaginary();
    Values c = force.real();
    Values d = force.imaginary();
    Values power = Values.generate(a.size(), i -> c.get(i) * c.get(i) + d.get(i) * d.get(i));
    return response.withValues(
        Values.generate(a.size(), i -> (a.get(i) * c.get(i) + b.get(i) * d.get(i)) / power.get(i)),
        Values.generate(a.size(), i -> (b.get(i) * c.get(i) - a.get(i) * d.get(i)) / power.get(i)));
  }

  /** The channel times (iω)ⁿ. */
  static Channel differentiated(Channel channel, int n) {
    return map(
        channel,
        (hertz, value) -> {
          double factor = n > 0 ? 2 * Math.PI * hertz : -1 / (2 * Math.PI * hertz);
          for (int i = 0; i < Math.abs(n); i++) {
            double real = value[0];
            value[0] = -factor * value[1];
            value[1] = factor * real;
          }
        });
  }

  static Channel map(Channel channel, Change change) {
    double[] real = channel.real().toArray();
    double[] imaginary = channel.imaginary().toArray();
    double[] value = new double[2];
    for (int line = 0; line < real.length; line++) {
      value[0] = real[line];
      value[1] = imaginary[line];
      change.apply(channel.frequenciesHz().get(line), value);
      real[line] = value[0];
      imaginary[line] = value[1];
    }
    return channel.withValues(Values.adopt(real), Values.adopt(imaginary));
  }

  /** The sum of the magnitudes of the finite values, which {@code inspect} gives as a checksum. */
  public static double sumAbs(Values real, Values imaginary) {
    double sum = 0;
    for (int line = 0; line < real.size(); line++) {
      sum += magnitude(real.get(line), imaginary.get(line));
    }
    return sum;
  }

  /** One term of that sum. */
  public static double magnitude(double real, double imaginary) {
    double square = real * real + imaginary * imaginary;
    // The careful function is several times slower, and needed only near the ends of the range.
    double size =
        square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(real, imaginary);
    return Double.isFinite(size) ? size : 0;
  }
}
