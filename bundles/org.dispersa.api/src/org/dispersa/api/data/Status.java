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

  /** The waves that were found do not explain the response. */
  public static final String POOR_FIT = "poor-fit";

  /** The sensors span too little of a wavelength. */
  public static final String SHORT_APERTURE = "short-aperture";

  /** There are too few distinct sensor positions. */
  public static final String FEW_SENSORS = "few-sensors";

  /** No line was measured near the point. */
  public static final String FEW_LINES = "few-lines";

  /** Errors in a stronger wave could mimic this one. */
  public static final String MASKED = "masked";

  /** The branch starts or ends here, so its slope is not sure. */
  public static final String BRANCH_END = "branch-end";

  private Status() {}
}
