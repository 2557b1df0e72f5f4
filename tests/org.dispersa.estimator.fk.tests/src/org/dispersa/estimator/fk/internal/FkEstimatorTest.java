package org.dispersa.estimator.fk.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.plot.Layer;
import org.junit.jupiter.api.Test;

/** Variations on the 48 in strip with 23 sensors 1 in apart, which alias from 11 kHz. */
class FkEstimatorTest {
  private final Task task = Specimen.task();

  private static Specimen strip(WaveType wave, String... more) throws IOException {
    Map<String, String> settings =
        new HashMap<>(Map.of("frequency-step", "25", "loss-factor", "0.01"));
    for (int i = 0; i < more.length; i += 2) {
      settings.put(more[i], more[i + 1]);
    }
    return Specimen.of(wave, settings);
  }

  /** On each line, {@code other} is added with so many times the amplitude of {@code main}. */
  private static Specimen mixed(Specimen main, Specimen other, double ratio) {
    Values axis = main.frfs().frequenciesHz();
    Values gain = Values.generate(axis.size(), i -> ratio * size(main, i) / size(other, i));
    List<Channel> channels = new ArrayList<>();
    for (int c = 0; c < main.frfs().channelCount(); c++) {
      Channel a = main.frfs().channel(c);
      Channel b = other.frfs().channel(c);
      channels.add(
          new Channel(
                  a.name(),
                  axis,
                  Values.generate(
                      axis.size(), i -> a.real().get(i) + gain.get(i) * b.real().get(i)),
                  Values.generate(
                      axis.size(), i -> a.imaginary().get(i) + gain.get(i) * b.imaginary().get(i)))
              .withPosition(a.position().orElseThrow()));
    }
    return main.with(main.frfs().measurement().withChannels(channels));
  }

  private static double size(Specimen specimen, int line) {
    return specimen.frfs().channels().stream()
        .mapToDouble(c -> Math.hypot(c.real().get(line), c.imaginary().get(line)))
        .sum();
  }

  private void assertTrusted(Specimen specimen, double lowHz, double highHz, double tolerance) {
    Curve curve = specimen.estimate(task);
    for (CurvePoint row : curve.points()) {
      boolean inside = row.frequencyHz() >= lowHz && row.frequencyHz() <= highHz;
      assertTrue(row.isOk() || !inside, row.status() + " at " + row.frequencyHz());
    }
    assertEquals(0, specimen.errors(curve).max().orElseThrow(), tolerance);
  }

  private void assertSaid(String words) {
    assertTrue(task.notes().toString().contains(words), task.notes().toString());
  }

  @Test
  void followsTheRidgeThroughAliasing() throws IOException {
    assertTrusted(strip(WaveType.FLEXURAL), 500, 47_000, 0.002);
    assertSaid("span too little");
    assertFalse(task.notes().toString().contains("second wave"));
  }

  @Test
  void mapsTheRidgeAtTheExactWavenumberOnUnevenSensors() throws IOException {
    Specimen uneven =
        strip(
            WaveType.FLEXURAL,
            "sensors",
            "20,21.3,21.9,23.8,25,27.1,27.8,30,31.1,33.4,34,36.5,37.3,39.8 in");
    uneven.estimate(task);
    Layer.HeatMap map = (Layer.HeatMap) task.plots().getFirst().layers().getFirst();
    int columns = map.x().size();
    for (int column = 10; column < columns; column += 20) {
      int i = column;
      int peak =
          IntStream.range(0, map.y().size())
              .boxed()
              .max(Comparator.comparingDouble(row -> map.z().get(row * columns + i)))
              .orElseThrow();
      CurvePoint near =
          uneven.exact().points().stream()
              .min(Comparator.comparingDouble(p -> Math.abs(p.frequencyHz() - map.x().get(i))))
              .orElseThrow();
      double k =
          near.wavenumber()
              + 2 * Math.PI * (map.x().get(i) - near.frequencyHz()) / near.groupVelocity();
      assertEquals(k, map.y().get(peak), 2, "at " + map.x().get(i) + " Hz");
    }
  }

  @Test
  void namesAWeakerSecondWaveAndIsNotMisledByIt() throws IOException {
    Specimen beam = strip(WaveType.FLEXURAL, "noise", "1 %");
    assertTrusted(mixed(beam, strip(WaveType.LONGITUDINAL), 0.3), 2000, 20_000, 0.02);
    assertSaid("second wave type");
    assertSaid("longitudinal or torsional, with a phase velocity of 50");
    assertEquals(
        "Second wave: longitudinal or torsional",
        task.plots().getFirst().layers().getLast().name());
  }

  @Test
  void givesTheWaveAskedForThoughTheOtherIsStronger() throws IOException {
    Specimen rod = strip(WaveType.LONGITUDINAL, "noise", "1 %");
    assertTrusted(mixed(rod, strip(WaveType.FLEXURAL), 2), 10_000, 20_000, 0.02);
    assertSaid(": flexural, with");
  }

  @Test
  void warnsOfTheWrongWaveType() throws IOException {
    Specimen beam = strip(WaveType.FLEXURAL);
    new Specimen(WaveType.LONGITUDINAL, beam.frfs(), beam.exact()).estimate(task);
    assertSaid("has the slope of a flexural wave");
  }

  @Test
  void trustsNothingWhenTheDataStartAboveTheNyquistWavenumber() throws IOException {
    Curve curve = strip(WaveType.FLEXURAL, "min-frequency", "15 kHz").estimate(task);
    assertEquals(List.of(), curve.okPoints());
    assertSaid("alias");
  }

  @Test
  void findsNoRidgeInNoise() throws IOException {
    Specimen beam = strip(WaveType.FLEXURAL);
    Values axis = beam.frfs().frequenciesHz();
    Random random = new Random(5);
    for (int sensors : new int[] {8, 12, 23}) {
      List<Channel> channels = new ArrayList<>();
      for (int c = 0; c < sensors; c++) {
        Values noise = Values.generate(axis.size(), i -> random.nextGaussian());
        channels.add(new Channel("", axis, noise, noise).withPosition(0.03 * c));
      }
      assertEquals(List.of(), beam.with(new Measurement(channels)).estimate(task).okPoints());
    }
    assertFalse(task.notes().toString().contains("second wave"));
  }

  @Test
  void takesADenseScan() throws IOException {
    Specimen scan =
        strip(
            WaveType.FLEXURAL, "sensors", "19:0.05:41 in", "frequency-step", "100", "noise", "2 %");
    assertTrusted(scan, 1000, 45_000, 0.01);
  }
}
