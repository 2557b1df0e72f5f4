package org.dispersa.simulator.fft.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dispersa.api.Simulator;
import org.dispersa.api.Task;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.jtransforms.fft.DoubleFFT_1D;
import org.osgi.service.component.annotations.Component;

/**
 * Multiplies spectra, with an exponential window against wrap-around.
 *
 * <p>An undamped model rings for ever, so no amount of padding is enough. The load is therefore
 * weighted by exp(−σt), the model evaluated at σ + iω, and the response weighted by exp(σt). That
 * last step also amplifies whatever the load holds at the Nyquist frequency, so σ is kept small by
 * padding as well.
 */
@Component(service = Simulator.class)
public final class FftSimulator implements Simulator {
  /** The transform is at least this many times as long as the record. */
  private static final int PADDING = 3;

  /** σ times the transform's duration: what wraps around is reduced to 2e-9. */
  private static final double DECAY = 20;

  @Override
  public String id() {
    return "fft";
  }

  @Override
  public String name() {
    return "Fourier transform";
  }

  @Override
  public String description() {
    return "Multiplies the load's spectrum by the model's. An exponential window keeps undamped"
        + " responses from wrapping around.";
  }

  @Override
  public List<Signal> simulate(RationalModel model, Signal load, Task task) {
    int samples = load.samples().size();
    int size = 2 * Integer.highestOneBit(Math.max(16, Math.multiplyExact(PADDING, samples)));
    double duration = size * load.interval();
    double growth = model.terms().stream().mapToDouble(Term::poleReal).reduce(0, Math::max);
    double shift = growth + DECAY / duration;
    double[] window = new double[samples];
    Arrays.setAll(window, i -> Math.exp(-shift * i * load.interval()));

    DoubleFFT_1D transform = new DoubleFFT_1D(size);
    double[] input = new double[size];
    Arrays.setAll(input, i -> i < samples ? load.samples().get(i) * window[i] : 0);
    transform.realForward(input);
    Spectra spectra = Spectra.of(model, shift, 2 * Math.PI / duration, size / 2 + 1, task);
    List<Signal> responses = new ArrayList<>();
    for (int c = 0; c < model.channelCount(); c++) {
      task.checkCancelled();
      double[] output = product(input, spectra.re()[c], spectra.im()[c]);
      transform.realInverse(output, true);
      responses.add(
          new Signal(load.interval(), Values.generate(samples, i -> output[i] / window[i])));
    }
    return List.copyOf(responses);
  }

  /** JTransforms packs the real first and last bins into the first two places. */
  private static double[] product(double[] packed, double[] re, double[] im) {
    double[] product = new double[packed.length];
    int last = packed.length / 2;
    product[0] = packed[0] * re[0];
    product[1] = packed[1] * re[last];
    for (int bin = 1; bin < last; bin++) {
      product[2 * bin] = packed[2 * bin] * re[bin] - packed[2 * bin + 1] * im[bin];
      product[2 * bin + 1] = packed[2 * bin] * im[bin] + packed[2 * bin + 1] * re[bin];
    }
    return product;
  }
}
