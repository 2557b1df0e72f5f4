package org.dispersa.source.sem.internal;

import static org.dispersa.api.data.WaveType.FLEXURAL;
import static org.dispersa.api.data.WaveType.LONGITUDINAL;
import static org.dispersa.source.sem.internal.Strip.AXIAL;
import static org.dispersa.source.sem.internal.Strip.BENDING;
import static org.dispersa.source.sem.internal.Strip.MASS;
import static org.dispersa.source.sem.internal.Strip.ROTARY;
import static org.dispersa.source.sem.internal.Strip.SHEAR;
import static org.dispersa.source.sem.internal.Strip.assertClose;
import static org.dispersa.source.sem.internal.Strip.at;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dispersa.api.data.Channel;
import org.dispersa.numerics.complex.Complex;
import org.junit.jupiter.api.Test;

class ClosedFormTest {
  private static final String PINNED = "left-end=pinned right-end=pinned ";

  /** A pinned Timoshenko beam as a sine series, under a force or under moments at 0.25 and 0.3. */
  private static Complex sineSeries(double hertz, double x, boolean pair, double damping) {
    double omega = 2 * Math.PI * hertz;
    Complex moduli = new Complex(1, damping * (0.01 + 1e-8 * omega));
    Complex inertia = new Complex(omega * omega, -damping * 5 * omega);
    Complex sum = Complex.ZERO;
    for (int n = 1; n <= 200_000; n++) {
      double k = n * Math.PI;
      Complex lateral = moduli.times(SHEAR * k * k).minus(inertia.times(MASS));
      Complex rotary = moduli.times(BENDING * k * k + SHEAR).minus(inertia.times(ROTARY));
      Complex coupling = moduli.times(SHEAR * k);
      Complex determinant = lateral.times(rotary).minus(coupling.times(coupling));
      Complex load =
          pair
              ? coupling.times(Math.cos(0.3 * k) - Math.cos(0.25 * k))
              : rotary.times(Math.sin(0.3 * k));
      sum = sum.plus(load.over(determinant).times(2 * Math.sin(k * x)));
    }
    return sum;
  }

  @Test
  void pinnedBeamMatchesItsSineSeriesFromRestToPastTheCutOn() {
    double cutOn = Math.sqrt(SHEAR / ROTARY) / (2 * Math.PI);
    String damped = " loss-factor=0.01 stiffness-damping=1e-8 mass-damping=5";
    for (double hertz : new double[] {1e-3, 7, 333, 21_000, cutOn * (1 + 1e-9), 3 * cutOn}) {
      for (double x : new double[] {0.11, 0.28, 0.83}) {
        String force = PINNED + "sensors=" + x;
        String pair = force + " load=actuator-pair actuator-length=0.05";
        assertClose(sineSeries(hertz, x, false, 0), at(FLEXURAL, hertz, force), 1e-6);
        assertClose(sineSeries(hertz, x, true, 1), at(FLEXURAL, hertz, pair + damped), 1e-6);
      }
    }
  }

  @Test
  void responseIsSmoothThroughTheCutOnItself() {
    double cutOn = Math.sqrt(SHEAR / ROTARY) / (2 * Math.PI);
    for (int ulps = -3; ulps <= 3; ulps++) {
      double hertz = cutOn + ulps * Math.ulp(cutOn);
      assertClose(at(FLEXURAL, cutOn * (1 + 1e-13), ""), at(FLEXURAL, hertz, ""), 1e-6);
    }
  }

  @Test
  void cantileverBendsAsInStatics() {
    double tip = 1 / (3 * BENDING) + 1 / SHEAR;
    assertClose(tip, at(FLEXURAL, 1e-6, "left-end=clamped load-position=1 sensors=1"), 1e-12);
    assertClose(tip, at(FLEXURAL, 1e-6, "right-end=clamped load-position=0 sensors=0"), 1e-12);
    String patchAtRoot = "left-end=clamped load=actuator-pair actuator-length=0.3 sensors=1";
    assertClose(0.3 * 0.85 / BENDING, at(FLEXURAL, 1e-6, patchAtRoot), 1e-12);
  }

  @Test
  void freeBeamMovesAsARigidBodyAtVeryLowFrequency() {
    double acceleration = 1 / MASS - 0.2 * 0.2 / (MASS / 12 + ROTARY);
    assertClose(acceleration, at(FLEXURAL, 1e-6, "quantity=accelerance"), 1e-12);
    assertClose(
        new Complex(0, -1 / (MASS * 2e-6 * Math.PI)),
        at(LONGITUDINAL, 1e-6, "quantity=mobility"),
        1e-12);
  }

  @Test
  void thinBeamResonatesAtTheRootsOfItsFrequencyEquation() {
    Map<String, Double> roots =
        Map.of(
            "left-end=free right-end=free", 4.730040745,
            "left-end=clamped right-end=clamped", 7.853204624,
            "left-end=clamped right-end=free", 1.875104069,
            "left-end=pinned right-end=clamped", 3.926602312,
            "left-end=free right-end=pinned", 7.068582746);
    roots.forEach(
        (ends, root) -> {
          double hertz = root * root * 5000 * 1e-5 / Math.sqrt(12) / (2 * Math.PI);
          String thin = ends + " thickness=1e-5 sensors=0.3";
          assertTrue(at(FLEXURAL, hertz * (1 - 1e-6), thin).re() > 0, ends);
          assertTrue(at(FLEXURAL, hertz * (1 + 1e-6), thin).re() < 0, ends);
        });
  }

  @Test
  void rodMatchesItsGreenFunctionEvenWhereAnElementWouldResonate() {
    for (double hertz : new double[] {0.01, 900, 2500 / 0.3, 2500 / 0.7, 1_234_567}) {
      double k = 2 * Math.PI * hertz / 5000;
      double free = -Math.cos(0.3 * k) * Math.cos(0.27 * k) / (AXIAL * k * Math.sin(k));
      assertClose(free, at(LONGITUDINAL, hertz, "sensors=0.73"), 1e-10);
      double held = Math.sin(0.11 * k) * Math.cos(0.7 * k) / (AXIAL * k * Math.cos(k));
      assertClose(held, at(LONGITUDINAL, hertz, "left-end=pinned sensors=0.11"), 1e-10);
    }
  }

  @Test
  void veryLongDampedBeamActsAsAnEndlessOne() {
    String endless = "length=4000 load-position=2000 sensors=2000 thickness=1e-5 loss-factor=0.1";
    Complex bending = new Complex(1, 0.1).times(BENDING * 1e-9);
    Complex k = new Complex(MASS * 1e-3 * 4 * Math.PI * Math.PI, 0).over(bending).sqrt().sqrt();
    Complex expected = new Complex(-0.25, -0.25).over(bending.times(k).times(k).times(k));
    assertClose(expected, at(FLEXURAL, 1, endless), 1e-6);
  }

  @Test
  void loadAndSensorMayChangePlacesEvenNextToAnEnd() {
    Random random = new Random(1);
    List<String> ends = List.of("free", "pinned", "clamped");
    for (int trial = 0; trial < 100; trial++) {
      String supports = " right-end=" + ends.get(trial % 3);
      double a = Math.pow(10, -10 * random.nextDouble());
      double b = random.nextDouble();
      double hertz = Math.pow(10, 8 * random.nextDouble() - 2);
      assertClose(
          at(FLEXURAL, hertz, "load-position=" + a + " sensors=" + b + supports),
          at(FLEXURAL, hertz, "load-position=" + b + " sensors=" + a + supports),
          1e-8);
    }
  }

  @Test
  void aSensorReadsTheSameAloneAsAmongOthersInAnyOrder() {
    for (double hertz : new double[] {2, 30_000}) {
      String line = " min-frequency=" + hertz + " max-frequency=1e5 frequency-step=1e6";
      for (Channel channel :
          Strip.read(FLEXURAL, "sensors=1,0:0.05:0.9,0.3,0.123" + line).channels()) {
        Complex alone = at(FLEXURAL, hertz, "sensors=" + channel.position().orElseThrow());
        assertClose(alone, Strip.value(channel, 0), 1e-10);
      }
    }
  }

  @Test
  void aLineReadsTheSameAloneAsInASweep() {
    String pair = "load=actuator-pair mass-damping=3 left-end=clamped";
    String sweep = " min-frequency=1e-3 max-frequency=1e6 spacing=log lines=200";
    Channel channel = Strip.read(FLEXURAL, pair + sweep).channels().getFirst();
    for (int line = 0; line < 200; line++) {
      Complex alone = at(FLEXURAL, channel.frequenciesHz().get(line), pair);
      assertClose(alone, Strip.value(channel, line), 1e-10);
    }
  }
}
