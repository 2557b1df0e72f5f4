package org.dispersa.estimator.burst.internal;

import java.util.List;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** The method of Albakri, Malladi, Gugercin and Tarazaga. */
@Component(service = Estimator.class)
public final class ToneBurstEstimator implements Estimator {

  @Override
  public String id() {
    return "tone-burst";
  }

  @Override
  public String name() {
    return "Tone burst";
  }

  @Override
  public String description() {
    return "Simulates a sweep of short bursts and follows the incident wave from sensor to sensor."
        + " It needs a structure several wavelengths long, so that reflections come later.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Sweep.CYCLES, Sweep.WINDOW_SCALE);
  }

  @Override
  public Curve estimate(EstimatorInput input, Task task) {
    return Sweep.estimate(input, 0, task);
  }
}
