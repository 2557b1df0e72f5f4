package org.dispersa.numerics.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.numerics.curve.SmoothCurve.Sample;
import org.junit.jupiter.api.Test;

class SmoothCurveTest {
  private static final int SENSORS = 12;

  /** Bending that turns into shear around 5 kHz, as in a thick beam. */
  private static double wavenumber(double f) {
    return Math.sqrt(f + f * f / 5000);
  }

  private static double groupVelocity(double f) {
    return 4 * Math.PI * wavenumber(f) / (1 + 2 * f / 5000);
  }

  /** The mean over sensors that each have their own noise and their own constant bias. */
  private static List<Sample> samples(Random random, double noise, double bias) {
    double[] biases = random.doubles(SENSORS).map(u -> bias * random.nextGaussian()).toArray();
    List<Sample> samples = new ArrayList<>();
    for (double f = 20; f < 50_000; f *= 1.03) {
      double k = wavenumber(f);
      double[] seen =
          Arrays.stream(biases).map(b -> k * (1 + b + noise * random.nextGaussian())).toArray();
      double sum = Arrays.stream(seen).sum();
      samples.add(
          new Sample(
              f, sum / SENSORS, Arrays.stream(seen).map(v -> (sum - v) / (SENSORS - 1)).toArray()));
    }
    return samples;
  }

  private static double worstGroupError(List<Sample> samples) {
    SmoothCurve curve = SmoothCurve.through(samples).orElseThrow();
    return samples.stream()
        .mapToDouble(Sample::frequencyHz)
        .map(f -> Math.abs(curve.at(f).toCurvePoint().groupVelocity() / groupVelocity(f) - 1))
        .max()
        .orElseThrow();
  }

  @Test
  void followsExactDataClosely() {
    assertEquals(0, worstGroupError(samples(new Random(1), 0, 0)), 1e-4);
  }

  @Test
  void smoothsNoiseWithoutFlatteningCurvature() {
    assertEquals(0, worstGroupError(samples(new Random(2), 0.003, 0)), 0.015);
  }

  @Test
  void ignoresOutliersAndMissingSamples() {
    List<Sample> samples = new ArrayList<>();
    for (Sample sample : samples(new Random(3), 0.001, 0)) {
      double factor = samples.size() % 17 == 8 ? 1.3 : samples.size() % 13 == 5 ? Double.NaN : 1;
      samples.add(new Sample(sample.frequencyHz(), factor * sample.wavenumber(), new double[0]));
    }
    assertEquals(0, worstGroupError(samples), 0.01);
  }

  @Test
  void bandsHoldTheTruthThoughErrorsBelongToSensors() {
    Random random = new Random(4);
    int held = 0;
    int rows = 0;
    for (int trial = 0; trial < 40; trial++) {
      SmoothCurve curve = SmoothCurve.through(samples(random, 0.003, 0.01)).orElseThrow();
      for (double f = 30; f < 50_000; f *= 2, rows += 2) {
        CurvePoint point = curve.at(f).toCurvePoint();
        held +=
            point.groupVelocityLow() < groupVelocity(f)
                    && groupVelocity(f) < point.groupVelocityHigh()
                ? 1
                : 0;
        held +=
            point.wavenumberLow() < wavenumber(f) && wavenumber(f) < point.wavenumberHigh() ? 1 : 0;
        assertTrue(point.groupVelocityHigh() / point.groupVelocityLow() < 1.06);
      }
    }
    assertTrue(held >= 0.9 * rows, held + " of " + rows);
  }

  @Test
  void needsFourFrequencies() {
    assertTrue(SmoothCurve.through(samples(new Random(5), 0, 0).subList(0, 3)).isEmpty());
  }

  @Test
  void jackknifeOfAMeanIsItsStandardError() {
    // The values 1, 2, 3 and 6 have a sample variance of 14/3.
    assertEquals(
        14.0 / 12, Jackknife.variance(new double[] {11 / 3.0, 10 / 3.0, Double.NaN, 3, 2}), 1e-14);
    assertEquals(2.5706, Jackknife.factor95(6), 4e-3);
    assertEquals(2.0739, Jackknife.factor95(23), 1e-4);
  }

  @Test
  void profileInverseAgreesWithSolvingForUnitVectors() {
    Random random = new Random(6);
    ProfileMatrix matrix = new ProfileMatrix(12, i -> i < 10 ? i - 2 : 0);
    for (int i = 0; i < 12; i++) {
      matrix.add(i, i, 12);
      for (int j = i < 10 ? Math.max(0, i - 2) : 0; j < i; j++) {
        matrix.add(i, j, random.nextDouble());
      }
    }
    ProfileMatrix.Cholesky factors = matrix.leading(12).factor();
    ProfileMatrix inverse = factors.inverse();
    double product = 0;
    for (int j = 0; j < 12; j++) {
      double[] unit = new double[12];
      unit[j] = 1;
      assertEquals(factors.solve(unit)[j], inverse.get(j, j), 1e-15);
      product += matrix.get(11, j) * inverse.get(j, 11);
    }
    // The factorisation raises the diagonal by one part in 10¹².
    assertEquals(1 - 1e-12, product, 1e-13);
  }
}
