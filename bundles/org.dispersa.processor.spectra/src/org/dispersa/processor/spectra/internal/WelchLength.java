package org.dispersa.processor.spectra.internal;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Values;
import org.dispersa.processor.spectra.internal.Blocks.Block;

/**
 * Chooses the length of Welch's blocks. A block shorter than the structure's memory leaks, which
 * shows as response that the force does not explain. That share falls about fourfold each time the
 * length is doubled, until noise is all that is left.
 */
final class WelchLength {
  private static final int SHORTEST = 256;
  private static final int MOST_SAMPLES = 1 << 20;
  private static final int PROBES = 3;

  /** Leakage is small once the unexplained share is within this factor of its least. */
  private static final double NEAR_LEAST = 1.5;

  /** An unexplained share that is of no concern. */
  private static final double NEGLIGIBLE = 1e-3;

  private WelchLength() {}

  /** Twice the shortest length that hardly leaks, as long as seven blocks fit into a record. */
  static int choose(List<Take> takes, int shortestRecord, Task task) {
    int longest = Integer.highestOneBit(Math.max(16, Math.min(shortestRecord, MOST_SAMPLES) / 4));
    List<SteadyBlocks> trials = new ArrayList<>();
    for (int length = Math.min(SHORTEST, longest); length <= longest; length *= 2) {
      trials.add(new SteadyBlocks(Excitation.CONTINUOUS, length));
    }
    double[] unexplained = new double[trials.size()];
    List<ChannelReading> probes = ChannelReading.probes(takes, PROBES);
    for (ChannelReading probe : probes) {
      ForceRecord force = ForceRecord.of(probe.take(), task);
      Values input = middle(force.samples());
      Values output = middle(force.gate().cut(probe.take(), probe.trace().samples()));
      double[] shares =
          trials.parallelStream().mapToDouble(one -> unexplained(one, input, output)).toArray();
      for (int i = 0; i < shares.length; i++) {
        unexplained[i] += shares[i] / probes.size();
      }
    }
    double least = Quantiles.of(unexplained, 0);
    int enough = 0;
    while (unexplained[enough] > NEAR_LEAST * least + NEGLIGIBLE) {
      enough++;
    }
    return trials.get(Math.min(enough + 1, trials.size() - 1)).transform().length();
  }

  private static Values middle(Values all) {
    int skipped = (all.size() - MOST_SAMPLES) / 2;
    return skipped <= 0 ? all : Values.generate(MOST_SAMPLES, i -> all.get(skipped + i));
  }

  /** H1 fits one of n blocks' worth of noise, hence the factor n / (n − 1). */
  private static double unexplained(SteadyBlocks blocks, Values force, Values response) {
    List<Block> all = blocks.of(force);
    CrossSpectra sums = new CrossSpectra(new LineRange(2, blocks.transform().lines()), 1);
    sums.add(blocks, all, response);
    return sums.unexplained() * all.size() / Math.max(1, all.size() - 1);
  }
}
