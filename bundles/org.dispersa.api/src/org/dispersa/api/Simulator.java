package org.dispersa.api;

import java.util.List;
import org.dispersa.api.data.Signal;
import org.dispersa.api.model.RationalModel;

/** Computes a model's transient response to a load. */
public interface Simulator extends Extension {
  /**
   * The response from rest of every channel, in the model's quantity, at the load's own sample
   * times. Pad the load with zeros to see more. It should be band-limited to the fitted range.
   */
  List<Signal> simulate(RationalModel model, Signal load, Task task);
}
