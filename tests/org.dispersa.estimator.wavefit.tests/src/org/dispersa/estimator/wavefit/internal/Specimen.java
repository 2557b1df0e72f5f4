package org.dispersa.estimator.wavefit.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Services;

/** Simulated FRFs with their exact curve, and the ways in which a test may spoil them. */
record Specimen(WaveType wave, FrfSet frfs, Curve exact) {

  /** A steel bar 1 m long, struck to the left of 15 sensors, with a laboratory's noise. */
  private static final String USUAL =
      "length=1; width=20 mm; thickness=5 mm; youngs-modulus=210 GPa; density=7850;"
          + " load=point-force; load-position=0.11; sensors=0.2:0.05:0.9; loss-factor=0.5 %;"
          + " min-frequency=5; max-frequency=4000; frequency-step=5;"
          + " noise=1 %; noise-floor=0.5 %; gain-error=2 %";

  static final String EXACT = "noise=0; noise-floor=0; gain-error=0";

  static Specimen beam(String... changes) {
    return of(WaveType.FLEXURAL, changes);
  }

  /** The usual bar with some of the model's settings changed, each as {@code key=value; ...}. */
  static Specimen of(WaveType wave, String... changes) {
    Map<String, String> settings = new HashMap<>();
    for (String pair : (USUAL + ";" + String.join(";", changes)).split(";")) {
      settings.put(pair.split("=")[0].strip(), pair.split("=")[1]);
    }
    Source source = Services.find(Source.class, "sem");
    SourceInput input = new SourceInput(List.of(), wave);
    try {
      FrfSet frfs = new FrfSet(source.read(input, Task.of(source, settings)));
      return new Specimen(
          wave,
          frfs,
          source.exactCurve(input, Outcome.rows(frfs), Task.of(source, settings)).orElseThrow());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Specimen withLoadUnknown() {
    return new Specimen(wave, new FrfSet(new Measurement(frfs.channels())), exact);
  }

  Specimen calledA(WaveType other) {
    return new Specimen(other, frfs, exact);
  }

  Specimen with(int sensor, UnaryOperator<Channel> change) {
    List<Channel> channels = new ArrayList<>(frfs.channels());
    channels.set(sensor, change.apply(channels.get(sensor)));
    return new Specimen(wave, new FrfSet(frfs.measurement().withChannels(channels)), exact);
  }

  Specimen withGain(int sensor, double gain) {
    return with(
        sensor,
        channel ->
            withValues(channel, times(channel.real(), gain), times(channel.imaginary(), gain)));
  }

  static Channel withValues(Channel channel, Values real, Values imaginary) {
    return new Channel(channel.name(), channel.frequenciesHz(), real, imaginary)
        .withPosition(channel.position().orElseThrow());
  }

  private static Values times(Values values, double factor) {
    return Values.generate(values.size(), i -> factor * values.get(i));
  }

  Outcome estimate() {
    return estimate(Map.of());
  }

  Outcome estimate(Map<String, String> settings) {
    return Outcome.of(frfs, wave, settings, exact);
  }
}
