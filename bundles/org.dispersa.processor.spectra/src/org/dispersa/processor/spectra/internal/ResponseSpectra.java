package org.dispersa.processor.spectra.internal;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;

/**
 * The spectra of records with no force, with repeats averaged. Every trace gets the same linear
 * operation, and its phase counts from time zero, so wavenumbers are untouched. There is no
 * padding: the lines are independent.
 */
final class ResponseSpectra {
  /** The most complex values that are returned: 256 MB. */
  static final int MOST_VALUES = 1 << 24;

  private final List<List<ChannelReading>> channels;
  private final Task task;
  private final Gate gate;
  private final Transform transform;
  private final double[] window;
  private final double decay;
  private final double spacingHz;

  /**
   * The mean of a channel's repeats.
   *
   * @param power their mean power at each line
   * @param cut the largest step with which one of them ends
   */
  private record Mean(
      List<ChannelReading> repeats, double[] spectrum, double[] power, double cut) {}

  ResponseSpectra(List<Take> takes, Task task) {
    this.task = task;
    channels = ChannelReading.byChannel(takes);
    gate = Gate.of(takes, task);
    transform = new Transform(gate.length());
    spacingHz = 1 / (gate.length() * gate.step());
    decay = RingDown.rate(windowEnd(takes, gate, task), 1 / spacingHz, task);
    window = gate.window(task.settings().get(FourierProcessor.GATE_TAPER));
    for (int i = 0; i < window.length; i++) {
      window[i] *= gate.step() * Math.exp(-decay * i * gate.step());
    }
  }

  private static double windowEnd(List<Take> takes, Gate gate, Task task) {
    return task.settings()
        .find(FourierProcessor.EXPONENTIAL_WINDOW)
        .orElseGet(
            () ->
                gate.closes()
                    ? 1
                    : RingDown.windowForScan(
                        ChannelReading.probes(takes).stream()
                            .map(
                                probe ->
                                    RingDown.of(
                                        probe.trace().samples(),
                                        gate.from(probe.take()),
                                        gate.length()))
                            .toList()));
  }

  Measurement spectra() {
    task.inform(
        "no-force",
        "With no force, the spectra of the responses from "
            + Dimension.TIME.format(gate.start())
            + " to "
            + Dimension.TIME.format(gate.end())
            + " are used. They give wavenumbers if every record has the same trigger.");
    SignalBand search = new SignalBand(transform, window);
    ChannelReading.stream(
        channels, gate.length(), this::mean, mean -> search.add(mean.spectrum(), mean.cut()));
    LineRange band = search.find(spacingHz, task);
    int stride = (int) Math.ceilDiv((long) band.size() * channels.size(), MOST_VALUES);
    if (stride > 1) {
      task.warn(
          "lines-thinned",
          "Only one line in "
              + stride
              + " is kept, to bound the memory. A shorter gate would use all of the signal.");
    }
    Values axis =
        Values.generate(
            Math.ceilDiv(band.size(), stride), i -> (band.from() + i * stride) * spacingHz);
    List<Channel> made = new ArrayList<>();
    ChannelReading.stream(
        channels,
        gate.length(),
        repeats -> channel(mean(repeats), axis, band.from(), stride),
        channel -> {
          made.add(channel);
          task.progress((double) made.size() / channels.size(), "Making spectra of the records");
        });
    Coherence.warnIfLow(
        made, "Check that the repeats have the same trigger, and are of the same points.", task);
    Measurement spectra = new Measurement(made).withoutForce().withAddedDecay(decay);
    return spectra.withGate(Values.of(gate.start(), gate.end()));
  }

  private Mean mean(List<ChannelReading> repeats) {
    double[] sum = new double[gate.length()];
    double[] power = new double[transform.lines()];
    double cut = 0;
    for (ChannelReading repeat : repeats) {
      task.checkCancelled();
      Values samples = repeat.trace().samples();
      int from = gate.from(repeat.take());
      int last = gate.length() - 1;
      double offset = Transform.level(samples, from, gate.length());
      double[] x = transform.of(samples, from, offset, i -> window[i]);
      double end = (samples.get(from + last) - offset) * window[last];
      cut = Math.max(cut, Math.abs(end - (samples.get(from) - offset) * window[0]));
      delay(x, repeat.take().times().get(from) - origin());
      for (int k = 1; k < power.length; k++) {
        sum[2 * k] += x[2 * k] / repeats.size();
        sum[2 * k + 1] += x[2 * k + 1] / repeats.size();
        power[k] += Transform.power(x, k) / repeats.size();
      }
    }
    return new Mean(repeats, sum, power, cut);
  }

  /** Time zero, unless the stamps tell the time of day. */
  private double origin() {
    return Math.abs(gate.start()) * spacingHz < 100 ? 0 : gate.start();
  }

  private void delay(double[] x, double seconds) {
    for (int k = 1; seconds != 0 && k < transform.lines(); k++) {
      double angle = -2 * Math.PI * k * spacingHz * seconds;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double real = x[2 * k] * cos - x[2 * k + 1] * sin;
      x[2 * k + 1] = x[2 * k] * sin + x[2 * k + 1] * cos;
      x[2 * k] = real;
    }
  }

  /** The coherence of repeats is that with a force which is the same each time. */
  private static Channel channel(Mean mean, Values axis, int from, int stride) {
    Trace trace = mean.repeats().getFirst().trace();
    double[] x = mean.spectrum();
    Channel channel =
        new Channel(
                trace.name(),
                axis,
                Values.generate(axis.size(), i -> x[2 * (from + i * stride)]),
                Values.generate(axis.size(), i -> x[2 * (from + i * stride) + 1]))
            .withPlacement(trace.placement());
    return mean.repeats().size() == 1
        ? channel
        : channel.withCoherence(
            Values.generate(
                axis.size(),
                i ->
                    Coherence.of(
                        Transform.power(x, from + i * stride), mean.power()[from + i * stride])));
  }
}
