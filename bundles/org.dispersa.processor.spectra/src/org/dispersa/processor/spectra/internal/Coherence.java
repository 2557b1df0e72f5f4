package org.dispersa.processor.spectra.internal;

import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;

/** The share of a response's power that the force explains, or that its repeats have in common. */
final class Coherence {
  private static final double LOW = 0.7;

  private Coherence() {}

  static double of(double explained, double whole) {
    return whole > 0 ? Math.min(1, explained / whole) : 0;
  }

  /** Warns if the coherence is low even where the responses are strong. */
  static void warnIfLow(List<Channel> channels, String advice, Task task) {
    List<Channel> low =
        channels.stream()
            .filter(one -> one.coherence().isPresent() && weighted(one) < LOW)
            .toList();
    if (!low.isEmpty()) {
      task.warn(
          "low-coherence",
          "The coherence of '"
              + low.getFirst().name()
              + "' is only "
              + Dimension.NONE.format(Math.rint(100 * weighted(low.getFirst())) / 100)
              + " where it is strong"
              + (low.size() > 1 ? ", and " + (low.size() - 1) + " more are like it. " : ". ")
              + advice);
    }
  }

  private static double weighted(Channel channel) {
    Values coherence = channel.coherence().orElseThrow();
    double explained = 0;
    double whole = 0;
    for (int i = 0; i < coherence.size(); i++) {
      double power = Math.pow(channel.real().get(i), 2) + Math.pow(channel.imaginary().get(i), 2);
      explained += power * coherence.get(i);
      whole += power;
    }
    return of(explained, whole);
  }
}
