package org.dispersa.estimator.burst.internal;

import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;

/**
 * The simulated experiment: sends a burst into the model and records every sensor.
 *
 * @param cycles the length of a burst
 * @param windowScale multiplies the width of every window
 * @param nepers how much a round trip is to lose, by artificial damping if need be; 0 for none
 */
record Rig(EstimatorInput input, Task task, double cycles, double windowScale, double nepers) {
  /** The largest α/ω. Past it the near field outlasts the wave, and the way back to ω is long. */
  private static final double MOST_DAMPING = 0.6;

  double lowHz() {
    return input.frfs().frequenciesHz().first();
  }

  double highHz() {
    return input.frfs().frequenciesHz().last();
  }

  Shot fire(double frequencyHz) {
    RoundTrip trip = RoundTrip.at(frequencyHz, input.fit());
    double missing = nepers - trip.nepers();
    double damping =
        missing > 0 ? Math.min(MOST_DAMPING, missing / (2 * Math.PI * trip.cycles())) : 0;
    RationalModel model = input.fit().model();
    if (damping > 0) {
      model = ArtificialDamping.apply(model, 2 * Math.PI * frequencyHz * damping);
    }
    ToneBurst burst = new ToneBurst(frequencyHz, cycles, lowHz(), highHz());
    // The incident wave takes half a round trip at most. The rest is a margin for missed modes.
    Signal load = burst.load(model.quantity(), trip.cycles() + 2 * halfWidth(burst));
    return new Shot(
        burst,
        trip,
        damping,
        input.simulate(model, load).stream().map(Signal::samples).map(Values::toArray).toList());
  }

  /** The half-width of a window in cycles. */
  double halfWidth(ToneBurst burst) {
    return windowScale * (burst.length() / 2 + 0.25);
  }
}
