package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import org.dispersa.numerics.curve.Median;

/**
 * What the lines near one frequency say by themselves, without the smoothing.
 *
 * @param deviation the standard deviation of ln k from these lines alone; infinite if there are
 *     none
 * @param offset how far they would move ln k from the curve
 * @param misfit the share of their energy that the waves leave, with the best lines counting most
 * @param roughness the share that may be noise, by {@link Line#roughness()}
 * @param bend the relative change in d ln k / d ln f over the next knot to either side
 */
record Evidence(double deviation, double offset, double misfit, double roughness, double bend) {

  /** Lines this near in ln f always count. */
  private static final double NEAR = 0.08;

  /** So does the next line to each side, up to this far. */
  private static final double FAR = 0.35;

  /** The evidence at a frequency; {@code logF} holds the logarithms of the survey's frequencies. */
  static Evidence at(Survey survey, double[] logF, double frequencyHz) {
    double centre = Math.log(frequencyHz);
    int above = firstFrom(logF, centre);
    int from =
        Math.max(
            firstFrom(logF, centre - FAR), Math.min(firstFrom(logF, centre - NEAR), above - 1));
    int to =
        Math.min(
            firstFrom(logF, centre + FAR), Math.max(firstFrom(logF, centre + NEAR), above + 1));
    double information = 0;
    double best = 0;
    double pull = 0;
    double total = 0;
    double[] roughness = new double[to - from];
    for (int i = from; i < to; i++) {
      LineFit fit = survey.fits().get(i);
      double sensitivity = Vectors.dot(fit.byWavenumber(), fit.byWavenumber());
      information += survey.weight(i) * sensitivity;
      best = Math.max(best, survey.weightAlone(i) * sensitivity);
      pull += survey.weight(i) * Vectors.dot(fit.byWavenumber(), fit.residual());
      total += 1 / survey.misfit(i);
      roughness[i - from] = fit.line().roughness();
    }
    return new Evidence(
        1 / Math.sqrt(Math.max(information, best)),
        pull / information,
        (to - from) / total,
        Median.of(roughness),
        bend(survey.branch(), logF, centre));
  }

  private static double bend(Branch branch, double[] logF, double centre) {
    double below = branch.exponent(Math.exp(Math.max(logF[0], centre - 2 * NEAR)));
    double above = branch.exponent(Math.exp(Math.min(logF[logF.length - 1], centre + 2 * NEAR)));
    double here = branch.exponent(Math.exp(centre));
    return (Math.abs(above - here) + Math.abs(here - below)) / Math.abs(here);
  }

  private static int firstFrom(double[] sorted, double value) {
    int index = Arrays.binarySearch(sorted, value);
    return index < 0 ? -1 - index : index;
  }

  /** Whether the misfit is clearly more than noise. */
  boolean isSystematic() {
    return misfit > 4 * roughness;
  }
}
