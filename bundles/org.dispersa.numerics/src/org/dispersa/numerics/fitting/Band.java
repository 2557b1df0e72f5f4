package org.dispersa.numerics.fitting;

import java.util.List;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.Pruning;
import org.dispersa.numerics.rational.ResidueFit;
import org.dispersa.numerics.rational.Scatter.Caution;

/**
 * A small problem of its own: part of the range, with a margin on both sides.
 *
 * @param lines a few hundred of the band's lines, in a few mixtures of the channels
 * @param peaks one lightly damped pair at each peak among those lines; there may be none
 * @param noiseCost the cost that noise alone would leave, at most
 */
public record Band(Lines lines, List<Pole> peaks, double noiseCost, Workers workers) {
  private static final int ROOM = 16;

  /** A relative misfit above this is worth any number of poles. */
  static final double GROSS = 0.05;

  /** A window smooths the noise along the lines, so that it may be this much more than it looks. */
  private static final double SMOOTHED = 20;

  /**
   * Above this relative error, what looks like noise may be modes that the lines do not resolve.
   */
  private static final double UNEXPLAINED = 0.15;

  /** Whether a fit leaves so much more than noise that whole modes must be missing. */
  public boolean lacksModes(ResidueFit fit) {
    return fit.cost() > SMOOTHED * noiseCost + GROSS * GROSS * fit.plainCost();
  }

  /** Whether a fit is poor enough to try the highest order before blaming noise. */
  public boolean isUnexplained(ResidueFit fit) {
    return fit.cost() > UNEXPLAINED * UNEXPLAINED * fit.plainCost();
  }

  /**
   * Whether a fit of higher order is worth its poles: the cost must fall with the cube of the
   * order, which fitting noise does not achieve. Where modes overlap, the error falls only once
   * nearly all of them have a pole, so any gain counts over a fit that lacks modes.
   */
  public boolean prefers(ResidueFit larger, ResidueFit smaller) {
    double growth = (Pole.order(larger.poles()) + 1.0) / (Pole.order(smaller.poles()) + 1);
    double needed = lacksModes(smaller) ? 1 : growth * growth * growth;
    return needed * larger.cost() / freedom(larger) < smaller.cost() / freedom(smaller);
  }

  private double freedom(ResidueFit fit) {
    return Math.max(1, 1.25 * lines.mostPoles() - Pole.order(fit.poles()));
  }

  /** The poles of a fit, less those that explain nothing. */
  public List<Pole> cleanUp(ResidueFit fit) {
    return (lacksModes(fit) ? fit : Pruning.significant(fit, Caution.STRICT)).poles();
  }

  /** The order at which a search should give up, so that the band is halved. */
  public int mostPoles() {
    return Math.min(lines.mostPoles(), 2 * (Math.max(peaks.size(), 10) + ROOM));
  }
}
