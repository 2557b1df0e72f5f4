package org.dispersa.estimator.wavefit.internal;

import java.util.List;
import org.dispersa.api.Task;

/** Gauss-Newton iteration from a starting answer to the nearest best one. */
final class Descent {
  private static final int MOST_STEPS = 8;

  /** A fall in χ² that is not worth another step. */
  private static final double SETTLED = 10;

  /** A change in the logarithm of a sensor's trust that is not worth one either. */
  private static final double STEADY = 0.5;

  private Descent() {}

  /** Far enough to compare one answer with another. */
  static Survey rough(Survey start, Task task) {
    return from(start, 2, task);
  }

  /** The same, from a survey's branch and lines but another layout. */
  static Survey rough(Survey start, Layout layout, Task task) {
    return rough(new Survey(layout, start.branch(), start.lines(), task), task);
  }

  /** On other lines, and with the priors fully learnt. */
  static Survey thorough(Survey start, List<Line> lines, Task task) {
    return from(new Survey(start.layout(), start.branch(), lines, task), 6, task);
  }

  /** In each step the priors are learnt {@code rounds} times. */
  private static Survey from(Survey start, int rounds, Task task) {
    Survey survey = start;
    boolean settled = false;
    for (int count = 0; count < MOST_STEPS && !settled; count++) {
      Step step = Step.from(survey, new NormalEquations(survey, task), rounds);
      Layout layout = step.layout();
      settled = step.decrease() < SETTLED;
      // Until the curves are near, a large residual says nothing about a sensor.
      if (count > 1 || settled) {
        double[] trust = Trust.of(survey);
        for (int j = 0; j < trust.length; j++) {
          settled &= Math.abs(Math.log(trust[j] / layout.sensors().trust()[j])) < STEADY;
        }
        layout = layout.with(layout.sensors().withTrust(trust));
      }
      survey = new Survey(layout, step.branch(), survey.lines(), task);
    }
    return survey;
  }
}
