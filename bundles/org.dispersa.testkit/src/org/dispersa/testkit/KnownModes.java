package org.dispersa.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;

/** Receptances made of chosen poles, as the truth that a {@link FitterContract} checks against. */
public final class KnownModes {
  private KnownModes() {}

  /** One mode at each natural frequency, with seeded shapes of like size in every channel. */
  public static RationalModel model(int channels, double dampingRatio, double... frequenciesHz) {
    Random random = new Random(frequenciesHz.length);
    List<Term> terms = new ArrayList<>();
    for (double frequency : frequenciesHz) {
      double omega = 2 * Math.PI * frequency;
      terms.add(
          new Term(
              -dampingRatio * omega,
              omega * Math.sqrt(1 - dampingRatio * dampingRatio),
              Values.generate(channels, c -> 0),
              Values.generate(
                  channels,
                  c -> (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble()) / omega)));
    }
    return new RationalModel(Quantity.RECEPTANCE, channels, terms, Map.of());
  }

  /** Evenly spaced lines, both ends included. */
  public static Values lines(double lowHz, double highHz, int count) {
    return Values.generate(count, line -> lowHz + (highHz - lowHz) * line / (count - 1));
  }

  /** The model's exact FRFs. */
  public static FrfSet frfs(RationalModel model, Values frequenciesHz, Quantity quantity) {
    return new FrfSet(
        new Measurement(model.response(frequenciesHz, quantity)).withQuantity(quantity));
  }

  /** A copy with independent Gaussian noise, whose RMS is a share of each value's magnitude. */
  public static FrfSet withNoise(FrfSet frfs, double share, long seed) {
    Random random = new Random(seed);
    List<Channel> channels = new ArrayList<>();
    for (Channel channel : frfs.channels()) {
      double[] re = channel.real().toArray();
      double[] im = channel.imaginary().toArray();
      for (int line = 0; line < re.length; line++) {
        double deviation = share * Math.hypot(re[line], im[line]) / Math.sqrt(2);
        re[line] += deviation * random.nextGaussian();
        im[line] += deviation * random.nextGaussian();
      }
      channels.add(channel.withValues(Values.adopt(re), Values.adopt(im)));
    }
    return new FrfSet(frfs.measurement().withChannels(channels));
  }
}
