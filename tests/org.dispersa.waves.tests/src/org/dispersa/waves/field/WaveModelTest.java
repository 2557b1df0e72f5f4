package org.dispersa.waves.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveModelTest {
  private static final double[] POSITIONS = {0, 0.11, 0.29, 0.47, 0.62, 0.8, 1};
  private static final Complex RATE = new Complex(0.7, 13);
  private static final Complex NEAR = new Complex(11, -0.4);

  @ParameterizedTest
  @CsvSource({
    "NONE, -0.3, false",
    "NONE, 1.2, true",
    "SLENDER_FORCE, 0.4, false",
    "FORCE, 0.4, true",
    "ANY, 0.4, false"
  })
  void derivativesAreThoseOfTheShapes(Load.Kind kind, double origin, boolean spreading) {
    WaveModel model = new WaveModel(new Load(kind, true, 0), true, spreading);
    int size = POSITIONS.length;
    var sums =
        new Shape.Derivatives(
            Phasors.zeros(size), Phasors.zeros(size), Phasors.zeros(size), Phasors.zeros(size));
    List<Shape> shapes = model.shapes(new Wave(RATE, Optional.of(NEAR)), POSITIONS, origin);
    for (int s = 0; s < shapes.size(); s++) {
      shapes.get(s).addDerivatives(amplitude(s), sums);
    }
    assertSlope(sums.byRate(), h -> field(model, RATE.times(Math.exp(h)), NEAR, 0, origin));
    assertSlope(sums.byNearRate(), h -> field(model, RATE, NEAR.times(Math.exp(h)), 0, origin));
    assertSlope(sums.byPosition(), h -> field(model, RATE, NEAR, h, origin));
    assertSlope(sums.byOrigin(), h -> field(model, RATE, NEAR, 0, origin + h));
  }

  private static Complex amplitude(int shape) {
    return Complex.polar(1 + shape, shape);
  }

  private static Phasors field(
      WaveModel model, Complex rate, Complex near, double shift, double origin) {
    double[] positions = Arrays.stream(POSITIONS).map(x -> x + shift).toArray();
    List<Shape> shapes = model.shapes(new Wave(rate, Optional.of(near)), positions, origin);
    Phasors field = Phasors.zeros(positions.length);
    for (int s = 0; s < shapes.size(); s++) {
      field.add(amplitude(s), shapes.get(s).values());
    }
    return field;
  }

  private static void assertSlope(Phasors slope, DoubleFunction<Phasors> field) {
    double h = 1e-6;
    Phasors difference = field.apply(h).add(new Complex(-1, 0), field.apply(-h)).times(0.5 / h);
    assertEquals(0, Math.sqrt(difference.add(new Complex(-1, 0), slope).energy()), 1e-6);
  }

  @Test
  void ringsAreTheHankelFunction() {
    // J₀ and Y₀ at 1, 3 and 10, from Abramowitz and Stegun's table 9.1.
    Complex[] hankel = {
      new Complex(0.7651976866, -0.0882569642),
      new Complex(-0.2600519549, -0.3768500100),
      new Complex(-0.2459357645, -0.0556711673)
    };
    WaveModel rings = new WaveModel(new Load(Load.Kind.NONE, true, 0), false, true);
    Phasors values =
        rings.shapes(Wave.undamped(10), new double[] {0, 0.2, 0.9}, -0.1).getFirst().values();
    Complex scale = hankel[2].over(values.get(2));
    assertEquals(0, values.get(0).times(scale).over(hankel[0]).plus(-1).abs(), 0.01);
    assertEquals(0, values.get(1).times(scale).over(hankel[1]).plus(-1).abs(), 0.001);
  }

  @Test
  void aSpanPassesOverAVectorThatAddsNothing() {
    Phasors first = Phasors.generate(4, j -> Complex.polar(1, j));
    Phasors second = Phasors.generate(4, j -> Complex.polar(1 + j, -j));
    Phasors target = first.times(new Complex(2, 1)).add(new Complex(0, -3), second);
    Span span = Span.EMPTY.plus(List.of(first.times(1), first.times(-2), second.times(1)));
    Complex[] amplitudes = span.amplitudes(span.remove(target));
    assertEquals(2, span.rank());
    assertEquals(0, target.energy(), 1e-24);
    assertEquals(0, amplitudes[0].minus(new Complex(2, 1)).abs(), 1e-12);
    assertEquals(Complex.ZERO, amplitudes[1]);
    assertEquals(0, amplitudes[2].minus(new Complex(0, -3)).abs(), 1e-12);
    assertEquals(1, span.within(vector -> vector < 2).rank());
  }
}
