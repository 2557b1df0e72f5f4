package org.dispersa.estimator.burst.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.numerics.complex.Complex;
import org.junit.jupiter.api.Test;

class ArtificialDampingTest {
  @Test
  void everyTermIsEvaluatedAtTheShiftedFrequency() {
    Complex s = new Complex(3, 2 * Math.PI);
    // The pair ±4i with residues ∓i/8 is 1/(s² + 16).
    List<Term> mode = List.of(new Term(0, 4, Values.of(0), Values.of(-0.125)));
    for (int power = -4; power <= 3; power++) {
      RationalModel model =
          new RationalModel(Quantity.RECEPTANCE, 1, mode, Map.of(power, Values.of(5)));
      Channel damped =
          ArtificialDamping.apply(model, 3).response(Values.of(1), Quantity.RECEPTANCE).getFirst();
      Complex term = s.log().times(power).exp().times(5);
      Complex expected = term.plus(Complex.ONE.over(s.times(s).plus(16)));
      assertEquals(expected.re(), damped.real().first(), 1e-7 * term.abs());
      assertEquals(expected.im(), damped.imaginary().first(), 1e-7 * term.abs());
    }
  }
}
