package org.dispersa.format.uff.internal.dataset;

import java.util.function.Supplier;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;

/**
 * The numbers of a function. Each part is unpacked, or read from its file, when it is asked for.
 */
public record Content(
    Supplier<Values> abscissa, Supplier<Values> real, Supplier<Values> imaginary) {
  /** All of them, as a channel with no name. */
  public Channel channel() {
    return new Channel("", abscissa.get(), real.get(), imaginary.get());
  }
}
