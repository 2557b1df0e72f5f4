package org.dispersa.estimator.burst.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.WaveType;
import org.dispersa.estimator.burst.internal.Template.Match;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.numerics.curve.Median;

/**
 * Extracts the incident wave of one shot. Each response is moved back by its delay and freed of its
 * dispersion before it is windowed, and both are refined until all sensors show the same waveform.
 *
 * <p>A window on the raw response would cut each sensor's spreading wave differently, most of all
 * where the echo from behind the load follows close upon it. Aligned, all that travels outwards is
 * cut alike, and so leaves the ratio between sensors exact.
 *
 * <p>Across the burst's band the wavenumber is taken as a + bω + c√ω, with b and c free.
 */
final class Alignment {
  private static final Complex TURN = new Complex(0, 2 * Math.PI);
  private static final int ITERATIONS = 8;

  /** The iteration has settled once the slowness changes by less than this share. */
  private static final double SETTLED = 1e-4;

  /** Sensors that match this well are all as good as each other. */
  private static final double LEAST_MISFIT = 1e-3;

  /** How far a first peak typically lies from the line of the others, in cycles. */
  private static final double PEAK_ERROR = 0.25;

  /**
   * The √ω term's share of the slowness to start from: 1 in a slender beam, less in a thick one.
   */
  private static final double FLEXURAL_SHARE = 0.8;

  /** How far that share may move from its start. */
  private static final double FREEDOM = 1.2;

  private final Task task;
  private final Layout layout;
  private final double[] offsets;
  private final List<Phasors> spectra;

  /** Across the band, the exponents that undo a unit of delay and a unit of dispersion. */
  private final Phasors byDelay;

  private final Phasors byDispersion;

  /** By side, the distance about which the sensors are aligned, and the arrival time there. */
  private final double[] pivots = new double[Layout.SIDES];

  private final double[] arrivals = new double[Layout.SIDES];
  private final double usualShare;
  private final double[] weights;
  private Complex slowness;
  private Complex share;

  /** Starts from the line through the first dominant peaks. */
  Alignment(Shot shot, Layout layout, Rig rig) {
    task = rig.task();
    this.layout = layout;
    offsets = shot.offsets();
    spectra = shot.spectra();
    Complex centre = new Complex(1, -shot.damping());
    byDelay = Phasors.generate(offsets.length, bin -> TURN.times(offsets[bin]));
    byDispersion =
        Phasors.generate(
            offsets.length,
            bin -> {
              Complex root = centre.plus(offsets[bin]).over(centre).sqrt();
              return root.plus(-1).times(centre).times(2).plus(-offsets[bin]).times(TURN);
            });
    double[] peaks = new double[layout.size()];
    Arrays.setAll(peaks, shot::firstPeak);
    PairFit line = PairFit.median(layout, peaks);
    for (int side = 0; side < Layout.SIDES; side++) {
      pivots[side] =
          Median.of(Arrays.stream(layout.outwards(side)).mapToDouble(layout::distance).toArray());
      arrivals[side] = line.offsets()[side] + line.slope() * pivots[side];
    }
    usualShare = rig.input().wave() == WaveType.FLEXURAL ? FLEXURAL_SHARE : 0;
    slowness = new Complex(line.slope(), 0);
    share = new Complex(usualShare, 0);
    weights = new double[layout.size()];
    Arrays.setAll(weights, i -> Reading.weight((peaks[i] - line.at(i)) / PEAK_ERROR));
  }

  /** Goes on from the present state until it settles. */
  Reading refine(Window window) {
    for (int iteration = 1; ; iteration++) {
      task.checkCancelled();
      Complex before = slowness;
      Reading reading = step(window);
      if (iteration == ITERATIONS || !(slowness.over(before).plus(-1).abs() > SETTLED)) {
        return reading;
      }
    }
  }

  /** When the incident wave reaches a sensor, in cycles; NaN if no wave was found. */
  double arrival(int sensor) {
    int side = layout.side(sensor);
    return arrivals[side] + slowness.re() * (layout.distance(sensor) - pivots[side]);
  }

  /** The spectrum of the part of a sensor's response that a window keeps. */
  Phasors incident(int sensor, Window window) {
    return window.kept(aligned(sensor)).times(advance(sensor).times(-1).exp());
  }

  private Phasors aligned(int sensor) {
    return spectra.get(sensor).times(advance(sensor).exp());
  }

  /** Across the band, the exponent that takes a sensor's incident wave back to time zero. */
  private Phasors advance(int sensor) {
    int side = layout.side(sensor);
    Complex delay = slowness.times(layout.distance(sensor) - pivots[side]);
    return byDelay
        .times(delay.plus(arrivals[side]))
        .add(delay.times(share).plus(arrivals[side] * share.re()), byDispersion);
  }

  private Reading step(Window window) {
    Match[] matches = new Match[layout.size()];
    for (int side = 0; side < Layout.SIDES; side++) {
      match(layout.outwards(side), window, matches);
    }
    double[] misfits = Arrays.stream(matches).mapToDouble(Match::misfit).toArray();
    double typical = Math.max(LEAST_MISFIT, Median.of(misfits));

    Arrays.setAll(weights, i -> Reading.weight(Math.hypot(misfits[i], nearField(i)) / typical));
    Phasors delays =
        Phasors.generate(
            matches.length, i -> matches[i].delay().plus(slowness.times(layout.distance(i))));
    Complex dispersion = slowness.times(share).plus(slope(column(matches, Match::dispersion)));
    slowness = slope(delays);
    Complex departure = dispersion.over(slowness).plus(-usualShare);
    share = departure.times(Math.min(1, FREEDOM / departure.abs())).plus(usualShare);
    return new Reading(
        layout,
        column(matches, match -> match.amplitude().log()),
        delays,
        weights.clone(),
        slowness,
        typical);
  }

  /** The decaying wave's share at a sensor, exp(−kd). In flexure kd is 1 to 2 times ω × delay. */
  private double nearField(int sensor) {
    return usualShare > 0 ? Math.exp(-1.5 * 2 * Math.PI * Math.max(0, arrival(sensor))) : 0;
  }

  /** Matches the sensors of one side against their weighted mean. */
  private void match(int[] sensors, Window window, Match[] matches) {
    List<Phasors> aligned = IntStream.of(sensors).mapToObj(this::aligned).toList();
    List<Phasors> waveforms = aligned.stream().map(window::waveform).toList();
    Phasors mean = Phasors.zeros(offsets.length);
    Phasors sum = window.waveform(mean);
    for (int at = 0; at < sensors.length; at++) {
      Phasors waveform = waveforms.get(at);
      double size = weights[sensors[at]] / Math.sqrt(waveform.energy());
      if (size > 0 && Double.isFinite(size)) {
        // Each is turned into phase with the sum so far, so no wavenumber is needed yet.
        Complex factor = Complex.polar(size, waveform.dot(sum).arg());
        mean.add(factor, aligned.get(at));
        sum.add(factor, waveform);
      }
    }
    Phasors lagging = mean.times(-1);
    Template template =
        new Template(
            sum,
            window.waveform(lagging.times(byDelay)),
            window.waveform(lagging.times(byDispersion)));
    for (int at = 0; at < sensors.length; at++) {
      matches[sensors[at]] = template.match(waveforms.get(at));
    }
  }

  private static Phasors column(Match[] matches, Function<Match, Complex> value) {
    return Phasors.generate(matches.length, i -> value.apply(matches[i]));
  }

  private Complex slope(Phasors values) {
    return new Complex(
        PairFit.mean(layout, values.re(), weights).slope(),
        PairFit.mean(layout, values.im(), weights).slope());
  }
}
