package org.dispersa.api;

import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Records;

/** Turns time records into FRFs or, where no force was recorded, into spectra. */
public interface SpectralProcessor extends Extension {
  /**
   * Returns a channel for each channel number among the traces, in order and with its placement.
   * The records are tidy: every take has the same even time step, and its traces have a finite
   * sample at each time. Either all takes have a force or none has.
   *
   * @throws InputException if no spectra can be made of them
   */
  Measurement process(Records records, Task task);
}
