package org.dispersa.api;

import org.dispersa.api.data.FrfSet;
import org.dispersa.api.model.FitResult;

/** Fits one stable rational model, with poles common to all channels, to a set of FRFs. */
public interface Fitter extends Extension {
  /**
   * Fits the FRFs; positions are not needed. A poor or unconverged fit is returned with a warning.
   *
   * @throws InputException if no model can be fitted, for instance to too few lines
   */
  FitResult fit(FrfSet frfs, Task task);
}
