package org.dispersa.format.uff.internal;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;

/** What this product says in the ID lines of dataset 58, which has no fields for it. */
final class Remarks {
  private static final String GROUP = "Dispersa group: ";
  private static final String NO_FORCE = "Dispersa spectrum with no force";
  private static final String DECAY = "Dispersa window decay in 1/s: ";

  private Remarks() {}

  /** ID lines 2 to 5 of a channel. The third is the date's by convention, and stays empty. */
  static List<String> of(Channel channel, Measurement measurement) {
    String group = channel.placement().group();
    return List.of(
        group.isEmpty() ? "" : GROUP + group,
        "",
        measurement.isPerForce() ? "" : NO_FORCE,
        measurement.addedDecay() == 0 ? "" : DECAY + measurement.addedDecay());
  }

  static Optional<String> group(FunctionHeader header) {
    return after(GROUP, header.ids().get(1));
  }

  static boolean hasNoForce(FunctionHeader header) {
    return NO_FORCE.equals(header.ids().get(3));
  }

  static double addedDecay(FunctionHeader header) {
    return after(DECAY, header.ids().get(4))
        .map(Decimals::parse)
        .filter(Double::isFinite)
        .orElse(0.0);
  }

  private static Optional<String> after(String start, String line) {
    return line.startsWith(start) ? Optional.of(line.substring(start.length())) : Optional.empty();
  }
}
