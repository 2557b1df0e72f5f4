package org.dispersa.api.model;

/**
 * How far a model is from the FRFs over one band.
 *
 * @param lines the number of frequency lines in the band
 * @param relativeL2 the plain relative error ‖H − H̃‖ / ‖H‖ over all its lines and channels
 * @param rmsByLine the root mean square of each line's own relative error
 */
public record FitError(
    double lowHz, double highHz, int lines, double relativeL2, double rmsByLine) {
  /** The measure of Albakri et al., which divides the plain error by the number of lines. */
  public double paperMeasure() {
    return relativeL2 / lines;
  }
}
