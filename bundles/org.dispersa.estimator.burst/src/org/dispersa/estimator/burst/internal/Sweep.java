package org.dispersa.estimator.burst.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;

/** The method of both estimators, with the settings that they share. */
final class Sweep {
  static final Setting<Double> CYCLES =
      Setting.number("cycles", "Cycles", Dimension.NONE)
          .withHelp(
              "The length of a burst: 2 in flexure and 1 along the axis, if left out. A longer one"
                  + " meets its reflections sooner.")
          .atLeast(1)
          .atMost(50);
  static final Setting<Double> WINDOW_SCALE =
      Setting.number("window-scale", "Window scale", Dimension.NONE)
          .withHelp("Widens or narrows the windows that keep the incident wave.")
          .withDefault("1")
          .atLeast(0.5)
          .atMost(4)
          .advanced();

  private static final int BURSTS_PER_DECADE = 36;
  private static final int FEWEST_BURSTS = 24;

  /** No burst fits into a band whose ends are in a smaller ratio. */
  private static final double NARROWEST_BAND = 1.15;

  private Sweep() {}

  /** Estimates the curve, with artificial damping if a round trip is to lose some nepers. */
  static Curve estimate(EstimatorInput input, double nepers, Task task) {
    double cycles =
        task.settings().find(CYCLES).orElse(input.wave() == WaveType.FLEXURAL ? 2.0 : 1.0);
    Rig rig = new Rig(input, task, cycles, task.settings().get(WINDOW_SCALE), nepers);

    if (input.frfs().positions().stream().distinct().count() < 2) {
      return nothing(Status.FEW_SENSORS, rig);
    }
    if (rig.highHz() < NARROWEST_BAND * rig.lowHz()) {
      return nothing(Status.BEYOND_MODEL, rig);
    }

    Layout layout = LoadFinder.layout(rig);
    List<BurstPoint> points = Branch.follow(observe(rig, layout), rig);
    Curve curve = new BurstCurve(points, rig).at(input.frequenciesHz());

    Advice.onRows(curve, rig);
    Advice.onSensors(points, layout, rig);
    plotWaveforms(rig, layout, curve);
    return curve;
  }

  /** Shows bursts from the first trusted row up, or the upper part of the band if there is none. */
  private static void plotWaveforms(Rig rig, Layout layout, Curve curve) {
    List<CurvePoint> trusted = curve.okPoints();
    double low = trusted.isEmpty() ? rig.highHz() / 30 : trusted.getFirst().frequencyHz();
    Arrays.stream(WaveformPlots.frequencies(Math.max(low, rig.lowHz()), 0.95 * rig.highHz()))
        .parallel()
        .mapToObj(
            hertz -> {
              rig.task().progress(0.95, "Drawing waveforms");
              return new WaveformPlots(rig, layout, hertz).plots();
            })
        .toList()
        .forEach(plots -> plots.forEach(rig.task()::plot));
  }

  private static Curve nothing(String status, Rig rig) {
    Curve curve =
        new Curve(
            rig.input().frequenciesHz().stream()
                .mapToObj(f -> CurvePoint.missing(f, status))
                .toList());
    Advice.onRows(curve, rig);
    return curve;
  }

  private static List<Observation> observe(Rig rig, Layout layout) {
    double ratio = rig.highHz() / rig.lowHz();
    int count = Math.max(FEWEST_BURSTS, (int) Math.ceil(BURSTS_PER_DECADE * Math.log10(ratio)));
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            burst -> {
              rig.task()
                  .progress(0.05 + 0.85 * done.getAndIncrement() / count, "Sweeping tone bursts");
              double hertz = rig.lowHz() * Math.pow(ratio, (burst + 0.5) / count);
              return Observation.of(rig, layout, hertz);
            })
        .toList();
  }
}
