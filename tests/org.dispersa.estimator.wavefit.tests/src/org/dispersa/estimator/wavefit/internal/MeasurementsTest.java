package org.dispersa.estimator.wavefit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Corpus;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;

/** Public measurements of real structures. */
class MeasurementsTest {

  @Test
  void aPinnedBeamHasWholeHalfWavesAtItsResonances() throws IOException {
    List<Channel> channels = new ArrayList<>();
    for (int point = 0; point < 9; point++) {
      channels.add(
          read("uff", "pinned-beam/" + (point + 1) + ".uff").getFirst().withPosition(point / 8.0));
    }
    Curve curve = estimate(channels).curve();
    double[] resonances = {43.75, 176.25, 385, 682.5};
    for (int mode = 1; mode <= resonances.length; mode++) {
      double f = resonances[mode - 1];
      CurvePoint row =
          curve.points().stream()
              .min(Comparator.comparingDouble(p -> Math.abs(p.frequencyHz() - f)))
              .orElseThrow();
      assertTrue(row.isOk(), row.status() + " at " + f + " Hz");
      assertEquals(1, row.wavenumber() * Math.sqrt(f / row.frequencyHz()) / (mode * Math.PI), 0.05);
    }
  }

  @Test
  void aTaperedBarIsNotTrusted() throws IOException {
    estimate(read("csv", "tapered-bar/flexural_wavenumber_est.txt"))
        .assertNoneOk()
        .assertSays("uniform");
  }

  private static List<Channel> read(String format, String file) throws IOException {
    Source source = Services.find(Source.class, format);
    return source
        .read(
            new SourceInput(List.of(Corpus.path(file)), WaveType.FLEXURAL),
            Task.of(source, Map.of()))
        .channels();
  }

  /** Leaves out the line at 0 Hz. */
  private static Outcome estimate(List<Channel> channels) {
    int[] lines = IntStream.range(1, channels.getFirst().frequenciesHz().size()).toArray();
    FrfSet frfs =
        new FrfSet(
            new Measurement(channels.stream().map(channel -> channel.select(lines)).toList()));
    return Outcome.of(frfs, WaveType.FLEXURAL, Map.of(), new Curve(List.of()));
  }
}
