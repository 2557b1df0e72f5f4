package org.dispersa.estimator.burst.internal;

import static org.dispersa.api.plot.Layer.Style.DASHED;
import static org.dispersa.api.plot.Layer.Style.LINE;
import static org.dispersa.api.settings.Dimension.FREQUENCY;
import static org.dispersa.api.settings.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/** Shows one burst: the responses, what the window keeps of them, and the wave's progress. */
final class WaveformPlots {
  private static final int MOST_BURSTS = 10;
  private static final int MOST_TRACES = 12;
  private static final int MOST_VALUES = 12_000;

  /** Round frequencies within a decade, from the finest choice to the coarsest. */
  private static final double[][] SERIES = {
    {1, 2, 3, 4, 5, 6, 7, 8, 9}, {1, 1.5, 2, 3, 5, 7}, {1, 2, 3, 5}, {1, 2, 5}, {1}
  };

  private static final Axis TIME = Axis.linear("Time from the middle of the burst", "ms");
  private static final Axis VELOCITY = Axis.linear("Velocity, relative to the peak", "");

  private final Shot shot;
  private final Layout layout;
  private final Alignment alignment;
  private final Window window;
  private final int first;
  private final Values times;

  WaveformPlots(Rig rig, Layout layout, double frequencyHz) {
    this.layout = layout;
    shot = rig.fire(frequencyHz);
    alignment = new Alignment(shot, layout, rig);
    window = new Window(rig.halfWidth(shot.burst()), shot.offsets());
    alignment.refine(window);
    double latest =
        IntStream.range(0, layout.size())
            .mapToDouble(alignment::arrival)
            .filter(Double::isFinite)
            .reduce(0, Math::max);
    int perCycle = ToneBurst.SAMPLES_PER_CYCLE;
    first = shot.burst().middle() - (int) ((rig.cycles() / 2 + 1.5) * perCycle);
    double end = shot.burst().middle() + (3 * latest + 3 * rig.cycles() + 2) * perCycle;
    times =
        Values.generate(
            (int) Math.min(end, shot.samples()) - first,
            i -> milliseconds(shot.burst().time(first + i)));
  }

  /** A few round frequencies between two others, or one in the middle if there is none. */
  static double[] frequencies(double lowHz, double highHz) {
    double[] round = {};
    for (int at = 0; at < SERIES.length && (at == 0 || round.length > MOST_BURSTS); at++) {
      double[] series = SERIES[at];
      round =
          IntStream.rangeClosed((int) Math.log10(lowHz) - 1, (int) Math.log10(highHz))
              .asDoubleStream()
              .flatMap(decade -> Arrays.stream(series).map(step -> step * Math.pow(10, decade)))
              .filter(hertz -> hertz >= lowHz && hertz <= highHz)
              .toArray();
    }
    return round.length > 0 ? round : new double[] {Math.sqrt(lowHz * highHz)};
  }

  List<Plot> plots() {
    int[] side = layout.outwards(layout.outwards(0).length > layout.outwards(1).length ? 0 : 1);
    List<Plot> plots = new ArrayList<>(List.of(waterfall()));
    if (Double.isFinite(alignment.arrival(side[0]))) {
      int far = side[Math.max(side.length / 2, Math.min(1, side.length - 1))];
      plots.addAll(0, List.of(extraction(far), comparison(side[side.length / 10], far)));
    }
    String variant = FREQUENCY.format(shot.burst().frequencyHz());
    return plots.stream().map(p -> p.withTopic(Plot.Topic.WAVEFORMS).withVariant(variant)).toList();
  }

  private Plot extraction(int sensor) {
    double[] simulated = shot.responses().get(sensor);
    double[] processed = processed(sensor);
    double peak = peak(simulated);
    double arrival = alignment.arrival(sensor);
    return new Plot(
        "Simulated and processed response",
        TIME,
        VELOCITY,
        List.of(
            series("Simulated at " + place(sensor), LINE, i -> simulated[i] / peak),
            series("Processed", LINE, i -> processed[i] / peak),
            series("Window", DASHED, i -> window.at(shot.burst().time(i) - arrival))));
  }

  private Plot comparison(int near, int far) {
    double[] earlier = processed(near);
    double[] later = processed(far);
    double peak = Math.max(peak(earlier), peak(later));
    return new Plot(
        "Processed responses at two distances",
        TIME,
        VELOCITY,
        List.of(
            series("At " + place(near), LINE, i -> earlier[i] / peak),
            series("At " + place(far), LINE, i -> later[i] / peak)));
  }

  /** Each trace stands at its sensor's position, and is scaled to its own peak. */
  private Plot waterfall() {
    List<Integer> sensors =
        IntStream.range(0, layout.size())
            .boxed()
            .sorted(Comparator.comparingDouble(layout::position))
            .toList();
    int stride =
        Math.ceilDiv(sensors.size(), Math.clamp(MOST_VALUES / times.size(), 4, MOST_TRACES));
    double span = layout.position(sensors.getLast()) - layout.position(sensors.getFirst());
    double height = 0.8 * span / Math.ceilDiv(sensors.size(), stride);
    List<Layer> layers = new ArrayList<>();
    for (int at = 0; at < sensors.size(); at += stride) {
      double[] response = shot.responses().get(sensors.get(at));
      double position = layout.position(sensors.get(at));
      double scale = height / peak(response);
      layers.add(series("Simulated", LINE, i -> position + scale * response[i]));
    }
    layers.add(
        new Layer.Series(
            "Incident wave",
            DASHED,
            Values.generate(sensors.size(), i -> milliseconds(alignment.arrival(sensors.get(i)))),
            Values.generate(sensors.size(), i -> layout.position(sensors.get(i)))));
    return new Plot("Distance-time waterfall", TIME, Axis.linear("Position", "m"), layers);
  }

  private double[] processed(int sensor) {
    return shot.response(alignment.incident(sensor, window));
  }

  private Layer series(String name, Layer.Style style, IntToDoubleFunction atSample) {
    return new Layer.Series(
        name, style, times, Values.generate(times.size(), i -> atSample.applyAsDouble(first + i)));
  }

  private double peak(double[] response) {
    return Arrays.stream(response, first, first + times.size())
        .map(Math::abs)
        .reduce(Double.MIN_NORMAL, Math::max);
  }

  private String place(int sensor) {
    return LENGTH.format(layout.position(sensor));
  }

  private double milliseconds(double cycles) {
    return 1000 * cycles / shot.burst().frequencyHz();
  }
}
