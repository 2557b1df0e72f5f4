package org.dispersa.processor.spectra.internal;

/** The estimates of an FRF from averaged spectra. All have the phase of the cross spectrum. */
enum FrfEstimate {
  /** G_fy / G_ff, free of bias from noise on the response. */
  H1,
  /** G_yy / G_yf, free of bias from noise on the force. */
  H2,
  /**
   * Total least squares with force and response scaled to equal power, so that their units do not
   * matter. It is the geometric mean of H1 and H2.
   */
  HV;

  /** What H1 is multiplied by. */
  double overH1(double coherence) {
    return this == H1 || coherence == 0 ? 1 : 1 / (this == H2 ? coherence : Math.sqrt(coherence));
  }
}
