package org.dispersa.numerics.fitting;

import java.util.List;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;

/**
 * A small problem of its own: part of the range, with a margin on both sides.
 *
 * @param lines a few hundred of the band's lines, in a few mixtures of the channels
 * @param peaks one lightly damped pair at each peak among those lines; there may be none
 */
public record Band(Lines lines, List<Pole> peaks, Workers workers) {
  private static final int ROOM = 16;

  /** The order at which a search should give up, so that the band is halved. */
  public int mostPoles() {
    return Math.min(lines.mostPoles(), 2 * (Math.max(peaks.size(), 10) + ROOM));
  }
}
