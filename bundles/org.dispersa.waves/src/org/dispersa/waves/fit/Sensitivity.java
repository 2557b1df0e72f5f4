package org.dispersa.waves.fit;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * How one line's field changes with one spline: by {@code factor × direction} for each unit of its
 * value. Two splines share a direction, as the real and imaginary part of one complex unknown.
 *
 * @param unknowns those of the coefficients that matter at the line
 * @param basis what each of them adds to the value
 */
public record Sensitivity(Phasors direction, Complex factor, int[] unknowns, double[] basis) {
  /** Those of all the splines that are fitted at a line. */
  public static List<Sensitivity> all(FieldFit fit, int line, CurveUnknowns unknowns) {
    double hertz = fit.frequencyHz(line);
    Projection projection = fit.lines().get(line);
    SplineBasis.Row row = fit.branch(0).basis().at(hertz);
    List<Sensitivity> all = new ArrayList<>();
    int[] present = fit.field().present(hertz);
    for (int w = 0; w < present.length; w++) {
      Complex rate = projection.waves().get(w).rate();
      Phasors byRate = projection.linearised().byRate().get(w);
      Phasors byRatio = projection.linearised().byRatio().get(w);
      for (Spline curve : Spline.values()) {
        int[] own = unknowns.at(present[w], curve, row);
        if (own.length > 0 && (byRatio.size() > 0 || !curve.isOfNearField())) {
          all.add(
              switch (curve) {
                case LOG_K -> new Sensitivity(byRate, Complex.ONE, own, row.values());
                case LOSS ->
                    new Sensitivity(
                        byRate, new Complex(Math.abs(rate.im()), 0).over(rate), own, row.values());
                case RATIO -> new Sensitivity(byRatio, Complex.ONE, own, row.values());
                case RATIO_LOSS -> new Sensitivity(byRatio, new Complex(0, 1), own, row.values());
              });
        }
      }
    }
    return all;
  }

  /** The real product of the change with a vector, given that of the direction with it. */
  public double along(Complex directionDotVector) {
    return factor.re() * directionDotVector.re() + factor.im() * directionDotVector.im();
  }

  /** Adds a pull on the spline's value to the pulls on its coefficients. */
  public void spread(double pull, double[] rightSide) {
    for (int a = 0; a < unknowns.length; a++) {
      rightSide[unknowns[a]] += pull * basis[a];
    }
  }
}
