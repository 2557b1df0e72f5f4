package org.dispersa.estimator.burst.internal;

import java.util.List;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** Tone bursts in a model that is damped artificially, so that reflections die on their way. */
@Component(service = Estimator.class)
public final class DampedBurstEstimator implements Estimator {
  private static final Setting<Double> ROUND_TRIP_LOSS =
      Setting.number("round-trip-loss", "Round-trip loss", Dimension.NONE)
          .withHelp(
              "How many nepers a wave is made to lose on its way to both ends and back. More"
                  + " weakens reflections, but lets noise swamp the far sensors. Left out, it is 3"
                  + " to 12, by the fit's error.")
          .above(0)
          .atMost(40)
          .advanced();

  @Override
  public String id() {
    return "damped-burst";
  }

  @Override
  public String name() {
    return "Damped tone burst";
  }

  @Override
  public String description() {
    return "Tone bursts in an artificially damped model, where reflections die out. It reaches"
        + " lower frequencies than the plain tone burst.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Sweep.CYCLES, Sweep.WINDOW_SCALE, ROUND_TRIP_LOSS);
  }

  @Override
  public Curve estimate(EstimatorInput input, Task task) {
    // A far sensor gets up to half the loss, so this leaves its wave above the model's error.
    double affordable = Math.clamp(-2 * Math.log(input.fit().error().rmsByLine()), 3, 12);
    return Sweep.estimate(input, task.settings().find(ROUND_TRIP_LOSS).orElse(affordable), task);
  }
}
