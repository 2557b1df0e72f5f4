package org.dispersa.estimator.wavefit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.estimator.wavefit.internal.Waves.Wave;
import org.junit.jupiter.api.Test;

/** Several waves at once, whose wavenumbers are known in closed form. */
class BranchesTest {
  private static final Wave BENDING = new Wave(f -> Math.sqrt(f), 0.6, 0.3);
  private static final Wave TORSION = new Wave(f -> f / 40, 1, 0.1);
  private static final Measurement CROSSING = Waves.bar().of(BENDING, TORSION);

  @Test
  void keepsLabelsThroughACrossingAndThroughAliasing() {
    // They cross at 1.6 kHz, and torsion passes half the sampling wavenumber at 3.9 kHz.
    Found found = Found.in(CROSSING).assertOnly(BENDING, TORSION);
    assertEquals("1", found.following(TORSION, 400, 4000).label());
    assertEquals("2", found.following(BENDING, 400, 4000).label());
    assertEquals(2, found.dispersion().branches().size());
  }

  @Test
  void givesEachWaveItsAttenuationAndShareOfTheEnergy() {
    Found found = Found.in(CROSSING);
    CurvePoint bending = at(found.following(BENDING, 400, 4000), 3000);
    CurvePoint torsion = at(found.following(TORSION, 400, 4000), 3000);
    assertEquals(0.3, bending.attenuation(), 0.03);
    assertEquals(0.1, torsion.attenuation(), 0.02);
    // Amplitudes of 0.6 and 1, of which the first decays by about 0.12 Np more on average.
    assertEquals(0.22, bending.energyShare(), 0.03);
    assertEquals(1, bending.energyShare() + torsion.energyShare(), 0.01);
  }

  @Test
  void tellsAVeeringFromACrossingOnUnevenSensors() {
    Wave upper = new Wave(f -> coupled(f, 1), 1, 0.2);
    Wave lower = new Wave(f -> coupled(f, -1), 0.8, 0.2);
    Random random = new Random(3);
    Values uneven = Values.generate(32, j -> 0.2 + (j + random.nextDouble(-0.4, 0.4)) / 31);
    Found found = Found.in(Waves.bar().at(uneven).of(upper, lower)).assertOnly(upper, lower);
    assertNotEquals(found.following(upper, 500, 4000), found.following(lower, 500, 4000));
  }

  private static double coupled(double hertz, int side) {
    double mean = (Math.sqrt(hertz) + hertz / 40) / 2;
    return mean + side * Math.hypot(Math.sqrt(hertz) - mean, 0.08 * mean);
  }

  @Test
  void theMainBranchIsTheStatedWaveOrTheChosenOne() {
    assertEquals("1", Found.in(CROSSING).dispersion().branches().getFirst().label());
    Found flexural = Found.in(CROSSING, WaveType.FLEXURAL);
    assertEquals(flexural.following(BENDING, 400, 4000), flexural.dispersion().branches().get(0));
    Found chosen = Found.in(CROSSING, Map.of("main-branch", "2"));
    assertEquals(chosen.dispersion().curve().okPoints(), okRows(chosen, BENDING));
    InputException refusal =
        assertThrows(InputException.class, () -> Found.in(CROSSING, Map.of("main-branch", "7")));
    assertTrue(refusal.getMessage().contains("1 to 2"), refusal.getMessage());
  }

  private static List<CurvePoint> okRows(Found found, Wave wave) {
    return found.following(wave, 400, 4000).legs().getFirst().okPoints();
  }

  @Test
  void looksNoFurtherThanTheUserAllows() {
    Wave slow = new Wave(f -> f / 25, 1, 0.1);
    Wave fast = new Wave(f -> f / 100, 0.3, 0.1);
    Measurement both = Waves.scan().of(slow, fast);
    Found.in(both, Map.of("waves", "1")).assertOnly(slow).following(slow, 1100, 3900);
    Found.in(both, Map.of("max-velocity", "300")).assertOnly(slow).following(slow, 1100, 3900);
    Found.in(both, Map.of("min-velocity", "300")).assertOnly(fast);
    assertThrows(
        InputException.class,
        () -> Found.in(both, Map.of("min-velocity", "300", "max-velocity", "200")));
  }

  @Test
  void startsABranchAtItsCutOnAndEndsOneThatFades() {
    Wave lowest = new Wave(f -> f < 3000 ? f / 25 : Double.NaN, 1, 0.1);
    Wave higher = new Wave(f -> Math.sqrt(f * f - 2000 * 2000) / 40, 0.5, 0.1);
    Found found = Found.in(Waves.scan().of(lowest, higher)).assertOnly(lowest, higher);
    assertEquals(3000, found.following(lowest, 1000, 2800).points().getLast().frequencyHz(), 100);
    assertEquals(2000, found.following(higher, 2250, 3900).points().getFirst().frequencyHz(), 100);
  }

  @Test
  void followsABranchThatFoldsBackAtZeroGroupVelocity() {
    Wave forward = new Wave(f -> 70 + Math.sqrt(f - 2000), 1, 0.2);
    Wave backward = new Wave(f -> Math.sqrt(f - 2000) - 70, 0.7, 0.2);
    Found found = Found.in(Waves.scan().of(forward, backward)).assertOnly(forward, backward);
    Branch fold = found.following(forward, 2300, 3900);
    assertEquals(fold, found.following(backward, 2300, 3900));
    assertEquals(2, fold.legs().size());
    assertTrue(fold.legs().getLast().okPoints().stream().allMatch(row -> row.groupVelocity() < 0));
  }

  @Test
  void takesSpreadingForNeitherAttenuationNorGains() {
    Wave wave = new Wave(f -> f / 25, 1, 0.5);
    Found plate = Found.in(Waves.scan().spreading().of(wave)).assertOnly(wave);
    assertTrue(plate.codes().contains("spreading"));
    assertEquals(0.5, at(plate.following(wave, 1000, 3900), 2000).attenuation(), 0.03);
    Found beam = Found.in(Waves.scan().of(wave)).assertOnly(wave);
    assertFalse(beam.codes().contains("spreading"));
    assertEquals(0.5, at(beam.following(wave, 1000, 3900), 2000).attenuation(), 0.03);
    Found told = Found.in(Waves.scan().spreading().of(wave), Map.of("spreading", "false"));
    assertTrue(at(told.following(wave, 1000, 3900), 2000).attenuation() > 1.1);
  }

  @Test
  void takesAWindowsDecayOutOfTheAttenuation() {
    Wave wave = new Wave(f -> f / 25, 1, 0.8);
    double decay = 0.5 * wave.groupVelocity(2000);
    Found found = Found.in(Waves.scan().of(wave).withAddedDecay(decay));
    assertEquals(0.3, at(found.following(wave, 1000, 3900), 2000).attenuation(), 0.03);
  }

  @Test
  void fitsGroupsThatShareTheirWavenumbersButNotTheirAmplitudes() {
    List<Channel> channels = new ArrayList<>();
    Waves points = Waves.bar().at(Values.generate(14, j -> 0.2 + Math.pow(j / 13.0, 1.3)));
    Wave weakTorsion = new Wave(TORSION.k(), 0.2, TORSION.attenuation());
    for (String direction : List.of("Y", "Z")) {
      Measurement one =
          direction.equals("Y") ? points.of(TORSION) : points.seeded(2).of(BENDING, weakTorsion);
      one.channels()
          .forEach(own -> channels.add(own.withPlacement(own.placement().withGroup(direction))));
    }
    Found found = Found.in(new Measurement(channels).withSourcePosition(0));
    found.assertOnly(BENDING, TORSION).following(BENDING, 500, 4000);
    found.following(TORSION, 500, 4000);
  }

  @Test
  void followsAChainOfMassesAlmostToItsCutOff() {
    Wave chain = new Wave(f -> 62 * Math.asin(f / 4100), 1, 0.2);
    Found.in(Waves.bar().of(chain), WaveType.LONGITUDINAL)
        .assertOnly(chain)
        .following(chain, 500, 3700);
  }

  @Test
  void doesNotTakeTheCubeOfAShapeForAWave() {
    Wave wave = new Wave(f -> 0.5 * Math.sqrt(f), 1, 0.05);
    Measurement linear = Waves.bar().of(wave);
    Found found =
        Found.in(linear.withChannels(linear.channels().stream().map(this::squashed).toList()));
    found.assertOnly(wave).following(wave, 300, 4000);
    assertTrue(found.codes().contains("harmonic"), found.codes().toString());
  }

  private Channel squashed(Channel channel) {
    Values re = channel.real();
    Values im = channel.imaginary();
    Values gain = Values.generate(re.size(), i -> 1 / (1 + 0.7 * Math.hypot(re.get(i), im.get(i))));
    return channel.withValues(
        Values.generate(re.size(), i -> gain.get(i) * gain.get(i) * re.get(i)),
        Values.generate(re.size(), i -> gain.get(i) * gain.get(i) * im.get(i)));
  }

  @Test
  void findsBendingAndTorsionAlongTheEdgeOfAFlatBar() {
    // Euler-Bernoulli and St Venant waves of 30 × 3 mm steel; shear adds under 1 % to the first.
    Wave bending = new Wave(f -> Math.sqrt(2 * Math.PI * f / 4.479), 1, 0);
    Wave torsion = new Wave(f -> 2 * Math.PI * f / 617.9, 1, 0);
    Specimen bar =
        Specimen.beam(
            "width=30 mm; thickness=3 mm; shear-modulus=80.8 GPa; load-offset=15 mm;"
                + " sensor-offset=15 mm; sensors=0.2:0.025:0.9; frequency-step=2");
    Found found = Found.in(bar.frfs().measurement()).assertOnly(bending, torsion);
    found.following(bending, 200, 4000);
    found.following(torsion, 1000, 4000);
  }

  private static CurvePoint at(Branch branch, double hertz) {
    return branch.points().stream().filter(row -> row.frequencyHz() >= hertz).findFirst().get();
  }
}
