package org.example.dispersa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dispersa.api.SpectralProcessor;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * Transforms whole records at s = σ + iω. For a structure that starts at rest the ratio of response
 * to force is then H(s), whatever the force. The records must be free of offsets.
 */
@Component(service = SpectralProcessor.class)
public final class LaplaceProcessor implements SpectralProcessor {
  private static final Setting<Double> REMAINDER =
      Setting.number("remainder", "Window at the end", Dimension.RATIO)
          .withDefault("0.1 %")
          .above(0)
          .atMost(1)
          .withHelp("What the exponential window leaves of the last sample.");

  private static final int LINES = 1000;

  /** Analysers keep this share of the sample rate free of aliases. */
  private static final double BAND = 1 / 2.56;

  @Override
  public String id() {
    return "laplace";
  }

  @Override
  public String name() {
    return "Laplace transform";
  }

  @Override
  public String description() {
    return "Spectra of whole records that start at rest, under an exponential window.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(REMAINDER);
  }

  /** A response's spectrum in one take, and that of its force. */
  private record Repeat(Trace trace, Spectrum response, Spectrum force) {}

  private record Spectrum(double[] real, double[] imaginary) {}

  @Override
  public Measurement process(Records records, Task task) {
    Take first = records.takes().getFirst();
    double duration = first.times().last() - first.times().first();
    double decay = -Math.log(task.settings().get(REMAINDER)) / duration;
    double top = BAND * (first.times().size() - 1) / duration;
    Values hertz = Values.generate(LINES, line -> top * (line + 1) / LINES);
    Spectrum unit = new Spectrum(Values.generate(LINES, line -> 1).toArray(), new double[LINES]);

    Map<Integer, List<Repeat>> repeats = new TreeMap<>();
    for (Take take : records.takes()) {
      // With no force to divide by, all takes must count time from the same instant.
      double origin = (take.force().isPresent() ? take : first).times().first();
      Values times = Values.generate(take.times().size(), i -> take.times().get(i) - origin);
      Spectrum force =
          take.force().map(trace -> transform(trace, times, decay, hertz, task)).orElse(unit);
      for (Trace trace : take.responses()) {
        repeats
            .computeIfAbsent(trace.placement().number().orElseThrow(), number -> new ArrayList<>())
            .add(new Repeat(trace, transform(trace, times, decay, hertz, task), force));
      }
    }
    Measurement result =
        new Measurement(repeats.values().stream().map(all -> average(all, hertz)).toList())
            .withAddedDecay(decay);
    return first.force().isPresent() ? result : result.withoutForce();
  }

  /** The sum of x·exp(−s·t) over the samples, by Horner's rule. */
  private static Spectrum transform(
      Trace trace, Values times, double decay, Values hertz, Task task) {
    double[] samples = trace.samples().toArray();
    double step = (times.last() - times.first()) / (times.size() - 1);
    Spectrum spectrum = new Spectrum(new double[LINES], new double[LINES]);
    for (int line = 0; line < LINES; line++) {
      task.checkCancelled();
      double omega = 2 * Math.PI * hertz.get(line);
      double turnRe = Math.exp(-decay * step) * Math.cos(omega * step);
      double turnIm = -Math.exp(-decay * step) * Math.sin(omega * step);
      double re = 0;
      double im = 0;
      for (int i = samples.length - 1; i >= 0; i--) {
        double next = re * turnRe - im * turnIm + samples[i];
        im = re * turnIm + im * turnRe;
        re = next;
      }
      double scale = step * Math.exp(-decay * times.first());
      double lag = omega * times.first();
      spectrum.real()[line] = scale * (re * Math.cos(lag) + im * Math.sin(lag));
      spectrum.imaginary()[line] = scale * (im * Math.cos(lag) - re * Math.sin(lag));
    }
    return spectrum;
  }

  /** H1 and the coherence over a channel's repeats. With one repeat the coherence is always 1. */
  private static Channel average(List<Repeat> repeats, Values hertz) {
    double[] real = new double[LINES];
    double[] imaginary = new double[LINES];
    double[] coherence = new double[LINES];
    for (int line = 0; line < LINES; line++) {
      double crossRe = 0;
      double crossIm = 0;
      double forcePower = 0;
      double responsePower = 0;
      for (Repeat repeat : repeats) {
        double forceRe = repeat.force().real()[line];
        double forceIm = repeat.force().imaginary()[line];
        double re = repeat.response().real()[line];
        double im = repeat.response().imaginary()[line];
        crossRe += forceRe * re + forceIm * im;
        crossIm += forceRe * im - forceIm * re;
        forcePower += forceRe * forceRe + forceIm * forceIm;
        responsePower += re * re + im * im;
      }
      real[line] = crossRe / forcePower;
      imaginary[line] = crossIm / forcePower;
      coherence[line] =
          Math.min(1, (real[line] * crossRe + imaginary[line] * crossIm) / responsePower);
    }
    Trace trace = repeats.getFirst().trace();
    return new Channel(trace.name(), hertz, Values.of(real), Values.of(imaginary))
        .withPlacement(trace.placement())
        .withCoherence(Values.of(coherence));
  }
}
