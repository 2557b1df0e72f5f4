package org.dispersa.estimator.wavefit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
  void aRulerKeepsItsVerdictWhenTheRangeIsNarrowed() throws IOException {
    Source source = Services.find(Source.class, "mat");
    SourceInput file =
        new SourceInput(List.of(Corpus.path("ruler/ruler_grid_acc_3.mat")), WaveType.FLEXURAL);
    List<Channel> all =
        source.read(file, Task.of(source, Map.of("frequency-step", "0.6103515625"))).channels();

    List<Map<Double, CurvePoint>> curves = new ArrayList<>();
    for (int[] range : new int[][] {{1, 6554}, {33, 1639}}) {
      int[] lines = IntStream.range(range[0], range[1]).toArray();
      List<Channel> channels =
          IntStream.range(0, all.size())
              .mapToObj(c -> all.get(c).select(lines).withPosition(0.1 * c))
              .toList();
      curves.add(
          Found.in(new Measurement(channels)).dispersion().curve().points().stream()
              .filter(row -> row.frequencyHz() > 105 && row.frequencyHz() < 750)
              .collect(Collectors.toMap(CurvePoint::frequencyHz, row -> row)));
    }
    List<CurvePoint> ok = curves.getFirst().values().stream().filter(CurvePoint::isOk).toList();
    List<CurvePoint> still =
        ok.stream().filter(row -> curves.getLast().get(row.frequencyHz()).isOk()).toList();
    assertTrue(ok.size() > 0.8 * curves.getFirst().size() && still.size() > 0.9 * ok.size());
    for (CurvePoint row : still) {
      // The mode at 352.78 Hz has kL = 4.5π on a free beam, and L is taken as 0.9 m.
      assertEquals(1, row.wavenumber() / (15.71 * Math.sqrt(row.frequencyHz() / 352.78)), 0.04);
      assertEquals(
          1, curves.getLast().get(row.frequencyHz()).wavenumber() / row.wavenumber(), 0.01);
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
