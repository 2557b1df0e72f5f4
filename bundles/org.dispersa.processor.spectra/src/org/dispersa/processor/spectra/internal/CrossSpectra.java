package org.dispersa.processor.spectra.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.processor.spectra.internal.Blocks.Block;

/** One channel's sums of |F|², |Y|² and F*·Y over blocks, and over runs of neighbouring lines. */
final class CrossSpectra {
  /** An unexplained share at which leakage flattens the resonances by several per cent. */
  private static final double HARMFUL_LEAKAGE = 0.03;

  private final int firstLine;
  private final int merged;
  private final double[] force;
  private final double[] response;
  private final double[] real;
  private final double[] imaginary;
  private int blocks;

  /** Empty sums, each of which takes {@code merged} of the lines. */
  CrossSpectra(LineRange lines, int merged) {
    this.merged = merged;
    firstLine = lines.from();
    force = new double[lines.size() / merged];
    response = new double[force.length];
    real = new double[force.length];
    imaginary = new double[force.length];
  }

  void add(Blocks cutting, List<Block> all, Values samples) {
    for (Block block : all) {
      double offset = cutting.offset(samples, block.from());
      double[] y = cutting.transform().of(samples, block.from(), offset, cutting.window());
      double[] f = block.force();
      for (int i = 0; i < force.length; i++) {
        for (int k = firstLine + i * merged; k < firstLine + (i + 1) * merged; k++) {
          force[i] += Transform.power(f, k);
          response[i] += Transform.power(y, k);
          real[i] += f[2 * k] * y[2 * k] + f[2 * k + 1] * y[2 * k + 1];
          imaginary[i] += f[2 * k] * y[2 * k + 1] - f[2 * k + 1] * y[2 * k];
        }
      }
      blocks++;
    }
  }

  int size() {
    return force.length;
  }

  int blocks() {
    return blocks;
  }

  /** How many readings each sum holds. With one, the coherence is 1 whatever the noise. */
  int averages() {
    return blocks * merged;
  }

  double forcePower(int i) {
    return force[i] / averages();
  }

  double coherence(int i) {
    return Coherence.of(real[i] * real[i] + imaginary[i] * imaginary[i], force[i] * response[i]);
  }

  /** The share of the response's whole power that H1 leaves unexplained. */
  double unexplained() {
    return 1
        - Coherence.of(
            IntStream.range(0, size()).mapToDouble(i -> coherence(i) * response[i]).sum(),
            IntStream.range(0, size()).mapToDouble(i -> response[i]).sum());
  }

  /** Noise hurts least where the response is strong; leakage hurts most there. */
  boolean leaks() {
    double[] coherences = IntStream.range(0, size()).mapToDouble(this::coherence).toArray();
    return unexplained() > Math.max(HARMFUL_LEAKAGE, 3 * (1 - Quantiles.of(coherences, 0.75)));
  }

  /** The FRF at the sums from {@code from} on, one for each frequency. */
  Channel frf(Trace trace, FrfEstimate estimate, Values axis, int from) {
    Values coherence = Values.generate(axis.size(), i -> coherence(from + i));
    Values scale =
        Values.generate(
            axis.size(),
            i -> force[from + i] > 0 ? estimate.overH1(coherence.get(i)) / force[from + i] : 0);
    Channel channel =
        new Channel(
                trace.name(),
                axis,
                Values.generate(axis.size(), i -> real[from + i] * scale.get(i)),
                Values.generate(axis.size(), i -> imaginary[from + i] * scale.get(i)))
            .withPlacement(trace.placement());
    return averages() > 1 ? channel.withCoherence(coherence) : channel;
  }
}
