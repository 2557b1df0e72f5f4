package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;

/** Small, seeded FRFs and results for tests of sources and exporters. */
public final class Samples {
  private Samples() {}

  /** Three damped modes, with residues that differ from channel to channel. */
  public static RationalModel model(int channels) {
    List<Term> terms = new ArrayList<>();
    for (int mode = 1; mode <= 3; mode++) {
      double omega = 2 * Math.PI * 37.3 * mode * mode;
      double shape = 0.9 * mode;
      terms.add(
          new Term(
              -0.02 * omega,
              omega,
              Values.generate(channels, c -> 1e-5 * Math.sin(c + shape)),
              Values.generate(channels, c -> -Math.cos(shape * c + 0.3) / omega)));
    }
    return new RationalModel(
        Quantity.RECEPTANCE,
        channels,
        terms,
        Map.of(0, Values.generate(channels, c -> 1e-8 * (c + 1))));
  }

  /** The receptances of {@link #model} at 0.25, 0.5 and 0.75 m, from 2.5 to 500 Hz. */
  public static FrfSet frfs() {
    List<Channel> response =
        model(3).response(Values.generate(200, line -> 2.5 * (line + 1)), Quantity.RECEPTANCE);
    List<Channel> placed =
        IntStream.range(0, 3).mapToObj(c -> response.get(c).withPosition(0.25 * (c + 1))).toList();
    return new FrfSet(
        new Measurement(placed).withQuantity(Quantity.RECEPTANCE).withSourcePosition(0.1));
  }

  /**
   * FRFs of any size, scale and spacing, with awkward names, and with or without all that is
   * optional.
   */
  public static FrfSet randomFrfs(long seed) {
    Random random = new Random(seed * 7919);
    int lines = 1 + random.nextInt(40);
    double start = 0.25 * (1 + random.nextInt(400));
    double ratio = 1.001 + random.nextDouble() / 4;
    Values axis =
        random.nextBoolean()
            ? Values.generate(lines, line -> start + 0.625 * line)
            : Values.generate(lines, line -> start * Math.pow(ratio, line));
    double scale = Math.pow(10, random.nextInt(241) - 120);
    boolean placed = random.nextInt(4) > 0;
    boolean coherent = random.nextBoolean();
    List<String> names =
        List.of(
            "=1+1",
            "+A1,=cmd|' /c calc'!A0",
            "@x; \"y\"",
            "-2 real 5 mm",
            "Stütze 100 %",
            "点",
            "mobility [g/N]",
            "<b>&");
    List<Channel> channels = new ArrayList<>();
    for (int c = random.nextInt(5); c >= 0; c--) {
      Channel channel =
          new Channel(
              names.get(random.nextInt(names.size())) + c,
              axis,
              Values.generate(lines, line -> scale * random.nextGaussian()),
              Values.generate(lines, line -> scale * random.nextGaussian()));
      channel = placed ? channel.withPosition(random.nextGaussian()) : channel;
      channels.add(
          coherent
              ? channel.withCoherence(Values.generate(lines, line -> random.nextDouble()))
              : channel);
    }
    Measurement measurement = new Measurement(channels);
    measurement =
        random.nextInt(4) > 0
            ? measurement.withQuantity(Quantity.values()[random.nextInt(3)])
            : measurement;
    return new FrfSet(
        placed && random.nextBoolean()
            ? measurement.withSourcePosition(random.nextGaussian())
            : measurement);
  }

  /** Results of {@link #frfs()} that hold as much as is needed, and no more. */
  public static Results results(Exporter.Needs needs) {
    Results results = new Results("Sample <beam> & \"co\"", WaveType.FLEXURAL, frfs());
    if (needs != Exporter.Needs.FRFS) {
      results = results.withFit(FitResult.assess(model(3), results.frfs(), Values.of(100)));
    }
    if (needs == Exporter.Needs.CURVES) {
      List<CurvePoint> points =
          List.of(
              CurvePoint.missing(10, Status.SHORT_APERTURE),
              CurvePoint.of(100, 10, 125.5).withGroupVelocityBand(124, 127).withAttenuation(0.1),
              CurvePoint.of(400, 20, 251));
      results = results.withCurve("sample-estimator", new Curve(points));
    }
    return results;
  }

  /**
   * Asserts that two sets of channels have the same axes and values, each to a relative tolerance.
   */
  public static void assertSameValues(
      List<Channel> expected, List<Channel> actual, double axisTolerance, double tolerance) {
    assertEquals(expected.size(), actual.size(), "channels");
    for (int c = 0; c < expected.size(); c++) {
      Channel want = expected.get(c);
      Channel got = actual.get(c);
      assertEquals(want.frequenciesHz().size(), got.frequenciesHz().size(), "lines");
      for (int line = 0; line < want.frequenciesHz().size(); line++) {
        String where = "channel " + (c + 1) + ", line " + (line + 1);
        double hertz = want.frequenciesHz().get(line);
        double size = Math.hypot(want.real().get(line), want.imaginary().get(line));
        double delta = Double.isNaN(size) ? 0 : tolerance * size;
        assertEquals(
            hertz, got.frequenciesHz().get(line), axisTolerance * hertz, "frequency of " + where);
        assertEquals(want.real().get(line), got.real().get(line), delta, "real part of " + where);
        assertEquals(
            want.imaginary().get(line),
            got.imaginary().get(line),
            delta,
            "imaginary part of " + where);
      }
    }
  }
}
