package org.dispersa.source.sem.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.complex.Complex;

/** A steel strip one metre long, with the constants that closed forms need. */
final class Strip {
  static final double MASS = 8000 * 0.02 * 0.01;
  static final double ROTARY = 8000 * 0.02 * 1e-6 / 12;
  static final double BENDING = 200e9 * 0.02 * 1e-6 / 12;
  static final double AXIAL = 200e9 * 0.02 * 0.01;
  static final double SHEAR = 0.85 * 80e9 * 0.02 * 0.01;

  private static final SpectralElementSource SOURCE = new SpectralElementSource();
  private static final String BASE =
      "length=1 width=0.02 thickness=0.01 youngs-modulus=200e9 shear-modulus=80e9 density=8000"
          + " shear-factor=0.85 load=point-force load-position=0.3 sensors=0.7 max-frequency=500 ";

  private Strip() {}

  /** Reads the strip with some settings changed, as {@code key=value} words. */
  static Measurement read(WaveType wave, String changes) {
    return SOURCE.read(new SourceInput(List.of(), wave), task(changes));
  }

  /** Its exact branches in flexure. */
  static List<Branch> branches(String changes, double... hertz) {
    SourceInput input = new SourceInput(List.of(), WaveType.FLEXURAL);
    return SOURCE.exactBranches(input, Values.of(hertz), task(changes)).orElseThrow().branches();
  }

  private static Task task(String changes) {
    Map<String, String> settings = new HashMap<>();
    for (String pair : (BASE + changes).split(" +")) {
      settings.put(pair.split("=")[0], pair.split("=")[1]);
    }
    return Task.of(SOURCE, settings);
  }

  /** The first sensor's response at one frequency. */
  static Complex at(WaveType wave, double hertz, String changes) {
    String line = " min-frequency=%s max-frequency=%s frequency-step=%s";
    return value(
        read(wave, changes + line.formatted(hertz, 2 * hertz, 3 * hertz)).channels().getFirst(), 0);
  }

  static Complex value(Channel channel, int line) {
    return new Complex(channel.real().get(line), channel.imaginary().get(line));
  }

  static void assertClose(Complex expected, Complex actual, double tolerance) {
    assertTrue(
        actual.minus(expected).abs() <= tolerance * expected.abs(), actual + " is not " + expected);
  }

  static void assertClose(double expected, Complex actual, double tolerance) {
    assertClose(new Complex(expected, 0), actual, tolerance);
  }
}
