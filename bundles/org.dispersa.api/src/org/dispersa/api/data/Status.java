package org.dispersa.api.data;

/** The usual statuses of a {@link CurvePoint}. An estimator may add words of its own. */
public final class Status {
  /** The point can be trusted. */
  public static final String OK = "ok";

  /** Reflected waves overlap the incident one. */
  public static final String REFLECTIONS = "reflections";

  /** The sensor spacing leaves the wavenumber ambiguous. */
  public static final String ALIASED = "aliased";

  /** Too near the edge of the fitted band. */
  public static final String BEYOND_MODEL = "beyond-model";

  /** The response is lost in noise. */
  public static final String LOW_SIGNAL = "low-signal";

  /** One wave type does not explain the response. */
  public static final String POOR_FIT = "poor-fit";

  /** The sensors span too little of a wavelength. */
  public static final String SHORT_APERTURE = "short-aperture";

  /** There are too few distinct sensor positions. */
  public static final String FEW_SENSORS = "few-sensors";

  private Status() {}
}
