package org.dispersa.study.tidy;

import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.GeneralSettings;

/** Applies what the user says of a measurement over what its source said. */
final class Overrides {
  private Overrides() {}

  static Measurement apply(Measurement found, Task task) {
    Settings settings = task.settings();
    if (found.channels().isEmpty()) {
      throw new InputException("there is no FRF in it");
    }
    Measurement result = SensorLayout.of(found, task).withAddedDecay(found.addedDecay());
    result = found.isPerForce() ? result : result.withoutForce();
    if (settings.get(GeneralSettings.CONJUGATE)) {
      result = result.withChannels(result.channels().stream().map(Overrides::conjugate).toList());
    }
    Optional<Quantity> quantity = settings.find(GeneralSettings.QUANTITY).or(found::quantity);
    result = quantity.map(result::withQuantity).orElse(result);
    if (found.quantity().isPresent() && !found.quantity().equals(quantity)) {
      task.warn(
          "quantity-relabelled",
          "The input says "
              + found.quantity().get().id()
              + ", but its values are taken as "
              + quantity.get().id()
              + " as asked, unconverted.");
      return result;
    }
    return found.unit().map(result::withUnit).orElse(result);
  }

  private static Channel conjugate(Channel channel) {
    Values imaginary = channel.imaginary();
    return channel.withValues(
        channel.real(), Values.generate(imaginary.size(), i -> -imaginary.get(i)));
  }
}
