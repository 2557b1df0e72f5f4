package org.dispersa.estimator.wavefit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.waves.search.WaveFitting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that must be named, and data that must not be trusted. */
class FaultsTest {
  private static final Specimen GOOD = Specimen.beam("seed=3");

  @Test
  void blamesNoSensorInAGoodTest() {
    Outcome outcome =
        GOOD.estimate().assertRight(200, 0.005).assertSays("short-aperture.*Spread them");
    assertFalse(outcome.says("Sensor|uniform|source"));
    assertEquals(Status.SHORT_APERTURE, outcome.curve().points().getFirst().status());
  }

  @ParameterizedTest
  @CsvSource({
    "0, -1, sign is reversed",
    "6, -1, sign is reversed",
    "9, 0.5, gain is 0.[45]",
    "4, 1000, gain is (9..|1.0.e\\+03)"
  })
  void namesAndCorrectsAWrongGain(int sensor, double gain, String fault) {
    GOOD.withGain(sensor, gain)
        .estimate()
        .assertRight(200, 0.005)
        .assertSays("Sensor " + (sensor + 1) + " .*" + fault);
  }

  @Test
  void correctsABankOfChannelsInAnotherUnit() {
    Specimen mixed = GOOD;
    for (int sensor = 10; sensor < 15; sensor++) {
      mixed = mixed.withGain(sensor, 9.81);
    }
    mixed
        .estimate()
        .assertRight(200, 0.005)
        .assertSays("Sensor 11 .*gain is (9|10)", "Sensor 15 .*gain is (9|10)");
  }

  @Test
  void namesAMisplacedSensor() {
    GOOD.with(5, channel -> channel.withPosition(0.47))
        .estimate()
        .assertRight(200, 0.005)
        .assertSays("Sensor 6 .*stood at 0.4(5|49)");
  }

  @Test
  void namesSwappedCables() {
    GOOD.with(3, channel -> channel.withPosition(0.7))
        .with(10, channel -> channel.withPosition(0.35))
        .estimate()
        .assertRight(200, 0.005)
        .assertSays("Sensor 4 .*stood at 0.3(5|49)", "Sensor 11 .*stood at 0.(7|69)");
  }

  @Test
  void setsAsideASensorThatRecordsOnlyNoise() {
    withNoiseOnly(GOOD, 7)
        .estimate()
        .assertRight(200, 0.005)
        .assertSays("Sensor 8 .*little weight");
  }

  @Test
  void trustsNothingInPureNoise() {
    Specimen noise = GOOD;
    for (int sensor = 0; sensor < GOOD.frfs().channelCount(); sensor++) {
      noise = withNoiseOnly(noise, sensor);
    }
    noise.estimate().assertNoneOk().assertSays("low-signal");
  }

  @Test
  void copesWithDegenerateResponses() {
    GOOD.withGain(4, 0).estimate().assertRight(200, 0.01).assertSays("Sensor 5 ");
    Specimen silent = GOOD;
    Specimen alike = GOOD;
    Specimen tiny = GOOD;
    Channel first = GOOD.frfs().channel(0);
    for (int sensor = 0; sensor < GOOD.frfs().channelCount(); sensor++) {
      silent = silent.withGain(sensor, 0);
      alike =
          alike.with(
              sensor, channel -> Specimen.withValues(channel, first.real(), first.imaginary()));
      tiny = tiny.withGain(sensor, 1e-200);
    }
    silent.estimate().assertNoneOk();
    alike.estimate().assertNoneOk();
    tiny.estimate().assertRight(200, 0.005);
  }

  private static Specimen withNoiseOnly(Specimen specimen, int sensor) {
    Random random = new Random(sensor);
    Values size = GOOD.frfs().channel(2).real();
    return specimen.with(
        sensor,
        channel ->
            Specimen.withValues(
                channel,
                Values.generate(size.size(), i -> size.get(i) * random.nextGaussian()),
                Values.generate(size.size(), i -> size.get(i) * random.nextGaussian())));
  }

  @Test
  void seesThatTheWavelengthChangesAlongTheArray() {
    // To a wave, stretching one half of the array is the same as making that half thinner.
    Specimen tapered = GOOD;
    for (int sensor = 8; sensor < GOOD.frfs().channelCount(); sensor++) {
      double position = 0.55 + 0.85 * 0.05 * (sensor - 7);
      tapered = tapered.with(sensor, channel -> channel.withPosition(position));
    }
    tapered.estimate().assertNoneOk().assertSays("uniform.* 1[5-8] % higher beyond 0.5");
  }

  @Test
  void trustsNothingWhenTheChannelsAreInTextOrder() {
    // The shell's order, 1, 10, 2, …, on a layout whose gaps grow, looks much like a shorter beam.
    Specimen right =
        Specimen.beam(
            "sensors=0.3,0.33,0.37,0.42,0.48,0.55,0.63,0.72,0.82,0.93; max-frequency=1000; noise=0.5 %");
    Specimen wrong = right;
    for (int channel = 1; channel < 10; channel++) {
      double position = right.frfs().positions().get(channel == 9 ? 1 : channel + 1);
      wrong = wrong.with(channel, own -> own.withPosition(position));
    }
    right.estimate().assertRight(200, 0.01);
    wrong.estimate().assertNoneOk().assertSays("positions");
  }

  @Test
  void inventsNoLoadToFreeSeveralChannelsInTextOrder() {
    Specimen right =
        Specimen.beam(
            "sensors=0.25,0.28,0.315,0.355,0.4,0.452,0.512,0.58,0.66,0.75,0.855;"
                + " max-frequency=1000; noise=0.3 %");
    Specimen wrong = right.withLoadUnknown();
    for (int channel = 1; channel < 11; channel++) {
      double position = right.frfs().positions().get(channel >= 9 ? channel - 8 : channel + 2);
      wrong = wrong.with(channel, own -> own.withPosition(position));
    }
    wrong.estimate().assertNoneOk().assertSays("positions");
  }

  @Test
  void namesAllFaultySensorsInOneNoteByTheirOwnNumbers() {
    Outcome outcome =
        GOOD.withGain(3, -1)
            .withGain(9, 0.2)
            .with(9, channel -> channel.withPlacement(channel.placement().withNumber(42)))
            .estimate();
    outcome.assertSays("Sensor 4 .*reversed.*Sensor 42 .*gain is 0.[12]");
    assertEquals(
        1,
        outcome.task().notices().stream()
            .filter(note -> note.code().equals("sensor-fault"))
            .count());
  }

  @Test
  void noticesTheWrongWaveType() {
    GOOD.calledA(WaveType.LONGITUDINAL)
        .estimate()
        .assertNoneOk()
        .assertSays("set the wave to flexural");
    Specimen.of(WaveType.LONGITUDINAL, "min-frequency=50; max-frequency=50000; frequency-step=50")
        .calledA(WaveType.FLEXURAL)
        .estimate()
        .assertRight(10_000, 0.01)
        .assertSays("set the wave to longitudinal");
  }

  @Test
  void saysWhenThereAreTooFewSensors() {
    Specimen.beam("sensors=0.4,0.5")
        .estimate()
        .assertNoneOk()
        .assertSays("5 or more positions, and there are 2");
    Specimen.beam("sensors=0.4:0.05:0.55")
        .estimate()
        .assertNoneOk()
        .assertSays("ignore near fields");
    Specimen.beam("sensors=0.3:0.1:0.7; load-position=0.45")
        .estimate()
        .assertNoneOk()
        .assertSays("force among them");
  }

  @Test
  void doesNotMistakeAnUnknownForceForAWave() {
    Specimen.of(
            WaveType.LONGITUDINAL,
            Specimen.EXACT,
            "sensors=0.1,0.5,0.9; load-position=0.83; min-frequency=20; max-frequency=15000;"
                + " frequency-step=20; loss-factor=20 %")
        .withLoadUnknown()
        .estimate()
        .assertNoneOk();
  }

  @Test
  void saysWhenThereAreTooFewLines() {
    for (int lines = 1; lines <= 6; lines++) {
      FrfSet few =
          GOOD.frfs().select(IntStream.range(0, lines).map(line -> 100 + 130 * line).toArray());
      Specimen specimen =
          Specimen.beam(
              "min-frequency=505; frequency-step=650; max-frequency="
                  + (few.frequenciesHz().last() + 1));
      Outcome outcome = new Specimen(WaveType.FLEXURAL, few, specimen.exact()).estimate();
      if (lines < WaveFitting.FEWEST_LINES) {
        outcome.assertNoneOk().assertSays("4 or more frequencies");
      } else {
        outcome.assertRight(1000, 0.02);
      }
    }
  }
}
