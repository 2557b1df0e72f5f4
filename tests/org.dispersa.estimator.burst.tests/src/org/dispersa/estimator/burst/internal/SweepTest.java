package org.dispersa.estimator.burst.internal;

import static org.dispersa.api.data.WaveType.FLEXURAL;
import static org.dispersa.api.data.WaveType.LONGITUDINAL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.estimator.burst.internal.Specimen.Outcome;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static final Specimen STRIP = Specimen.beam("");
  private static final Outcome PLAIN = STRIP.estimate("tone-burst");

  private static Measurement moved(Measurement measurement, DoubleUnaryOperator place) {
    return new Measurement(
        measurement.channels().stream()
            .map(channel -> channel.withPosition(place.applyAsDouble(position(channel))))
            .toList());
  }

  private static double position(Channel channel) {
    return channel.position().orElseThrow();
  }

  private static Channel scaled(Channel channel, double gain) {
    return filtered(channel, hertz -> new Complex(gain, 0));
  }

  private static Channel delayed(Channel channel, double seconds) {
    return filtered(channel, hertz -> Complex.polar(1, -2 * Math.PI * hertz * seconds));
  }

  private static Channel filtered(Channel channel, DoubleFunction<Complex> filter) {
    Values axis = channel.frequenciesHz();
    Phasors values =
        new Phasors(channel.real().toArray(), channel.imaginary().toArray())
            .times(Phasors.generate(axis.size(), i -> filter.apply(axis.get(i))));
    return new Channel(channel.name(), axis, Values.of(values.re()), Values.of(values.im()))
        .withPosition(position(channel));
  }

  @Test
  void marksWhatReflectionsAndTheBandEdgeSpoil() {
    PLAIN.assertRight(0.01, 1200, 11_000);
    assertEquals(Status.REFLECTIONS, PLAIN.statusAt(200));
    assertEquals(Status.BEYOND_MODEL, PLAIN.statusAt(12_000));
    assertEquals(1, PLAIN.notesWith("damped-burst").size());
    assertEquals(List.of(), PLAIN.notesWith("disagrees"));
  }

  @Test
  void dampingReachesLowerAndBothSimulatorsAgree() {
    Outcome modal = STRIP.estimate("damped-burst").assertRight(0.01, 500, 11_000);
    assertArrayEquals(
        modal.curve().okPoints().stream().mapToDouble(CurvePoint::groupVelocity).toArray(),
        STRIP.estimate("damped-burst", "fft", Map.of()).curve().okPoints().stream()
            .mapToDouble(CurvePoint::groupVelocity)
            .toArray(),
        0.05);
  }

  @Test
  void aLongerBurstMeetsItsReflectionsSooner() {
    Outcome longer = STRIP.estimate("tone-burst", "modal", Map.of("cycles", "6"));
    longer.assertRight(0.02, 6000, 10_000);
    assertEquals(Status.REFLECTIONS, longer.statusAt(1200));
  }

  @Test
  void anEchoFromBehindTheLoadDoesNoHarm() {
    Specimen.beam("load=point-force load-position=6in left-end=clamped")
        .estimate("tone-burst")
        .assertRight(0.015, 1200, 11_000);
  }

  @Test
  void findsAnUnstatedLoadAmongSensorsThatReachBothEnds() {
    Outcome outcome =
        Specimen.beam("load=point-force sensors=0:2:48in")
            .described(measurement -> moved(measurement, x -> x))
            .estimate("tone-burst")
            .assertRight(0.015, 1500, 11_000);
    assertEquals(1, outcome.notesWith("put the load near 0.4").size());
  }

  @Test
  void correctsALoadThatIsStatedOnTheWrongSide() {
    Outcome outcome = STRIP.described(m -> m.withSourcePosition(1.2)).estimate("tone-burst");
    outcome.assertRight(0.01, 1200, 11_000);
    assertEquals(1, outcome.notesWith("is said to act at 1.2 m").size());
  }

  @Test
  void namesSensorsWithTheWrongSignGainOrPosition() {
    Outcome outcome =
        Specimen.of(
                FLEXURAL,
                Specimen.STRIP + "noise=2% quantity=accelerance",
                measurement -> {
                  List<Channel> channels = new ArrayList<>(measurement.channels());
                  channels.set(7, scaled(channels.get(7), -1));
                  channels.set(11, scaled(channels.get(11), 2));
                  channels.set(
                      15, channels.get(15).withPosition(position(channels.get(15)) + 0.01));
                  return measurement.withChannels(channels);
                })
            .estimate("tone-burst")
            .assertRight(0.02, 1500, 11_000);
    List<String> notes = outcome.notesWith("disagrees");
    assertEquals(3, notes.size(), notes.toString());
    assertTrue(notes.get(0).matches(".*'sensor 8'.*sign.*"), notes.get(0));
    assertTrue(notes.get(1).matches(".*'sensor 12'.* 2.0 times.*"), notes.get(1));
    assertTrue(notes.get(2).matches(".*'sensor 16'.*position.*"), notes.get(2));
  }

  @Test
  void followsTheBranchThroughAliasingUnderEitherWaveTypeButDoesNotGuessIt() {
    Specimen sparse = Specimen.beam("sensors=19:5:44in");
    sparse.estimate("tone-burst").assertRight(0.02, 2500, 11_000);
    new Specimen(LONGITUDINAL, sparse.frfs(), sparse.fit(), sparse.exact())
        .estimate("tone-burst")
        .assertRight(0.04, 4000, 10_000);
    Outcome blind =
        Specimen.beam("sensors=22:5:42in min-frequency=15e3 max-frequency=5e4 frequency-step=20")
            .estimate("tone-burst");
    assertEquals(List.of(), blind.curve().okPoints());
    assertEquals(Status.ALIASED, blind.statusAt(25_000));
  }

  @Test
  void aBurstThatPassesByChanceDoesNotMisleadTheBranch() {
    // Near its third mode, this beam's reflections mimic one clean wave of the wrong speed.
    Specimen.beam(
            "length=3.9024 thickness=0.015975 youngs-modulus=67.28e9 density=4194 left-end=pinned"
                + " right-end=clamped load=point-force load-position=0.2987"
                + " sensors=0.76077:0.071063:1.9 mass-damping=18.5 min-frequency=2.62"
                + " max-frequency=10483 frequency-step=1.31")
        .estimate("damped-burst")
        .assertRight(0.04, 200, 9000);
  }

  @Test
  void aDelayInTheAnalyserChangesNothing() {
    Specimen.of(
            FLEXURAL,
            Specimen.STRIP,
            m -> m.withChannels(m.channels().stream().map(c -> delayed(c, 1e-4)).toList()))
        .estimate("tone-burst")
        .assertRight(0.02, 1500, 11_000);
  }

  @Test
  void trustsNothingWhereTheWavenumberChangesAlongTheSensors() {
    Outcome outcome =
        STRIP
            .described(measurement -> moved(measurement, x -> x + x * x / 4))
            .estimate("tone-burst");
    assertEquals(List.of(), outcome.curve().okPoints());
    assertEquals(Status.POOR_FIT, outcome.statusAt(6000));
  }

  @Test
  void neverReportsTheSecondWaveOfAThickBeam() {
    Specimen.beam("thickness=0.05 max-frequency=90e3 frequency-step=25")
        .estimate("tone-burst")
        .assertRight(0.04, 12_000, 28_000);
  }

  @Test
  void twoSensorsGiveValuesThatCannotBeChecked() {
    Outcome outcome = Specimen.beam("sensors=25,26in").estimate("tone-burst");
    int row = outcome.curve().points().size() - 15;
    CurvePoint point = outcome.curve().points().get(row);
    assertEquals(Status.FEW_SENSORS, point.status());
    assertEquals(
        1, point.groupVelocity() / outcome.exact().points().get(row).groupVelocity(), 0.02);
  }

  @Test
  void givesTheAttenuationOfADampedRodWithoutTheArtificialPart() {
    String words = "max-frequency=1e5 frequency-step=40 stiffness-damping=2e-7";
    Specimen rod = Specimen.of(LONGITUDINAL, words, measurement -> measurement);
    for (String id : List.of("tone-burst", "damped-burst")) {
      Outcome outcome = rod.estimate(id).assertRight(0.02, 15_000, 80_000);
      int row = outcome.curve().points().size() - 15;
      double exact = outcome.exact().points().get(row).attenuation();
      assertEquals(1, outcome.curve().points().get(row).attenuation() / exact, 0.03, id);
    }
  }

  @Test
  void plotsShowTheIncidentWaveAtItsArrivalTime() {
    List<Plot> plots =
        PLAIN.task().plots().stream().filter(plot -> "5 kHz".equals(plot.variant())).toList();
    assertEquals(3, plots.size());
    assertTrue(plots.stream().allMatch(plot -> plot.topic() == Plot.Topic.WAVEFORMS));
    Layer.Series processed = (Layer.Series) plots.getFirst().layers().get(1);
    double energy = 0;
    double moment = 0;
    for (int i = 0; i < processed.x().size(); i++) {
      energy += processed.y().get(i) * processed.y().get(i);
      moment += processed.y().get(i) * processed.y().get(i) * processed.x().get(i);
    }
    // The middle sensor is 11.25 in from the actuators' centre, and the wave travels at 750 m/s.
    assertEquals(1000 * 11.25 * 0.0254 / 750, moment / energy, 0.05);
  }
}
