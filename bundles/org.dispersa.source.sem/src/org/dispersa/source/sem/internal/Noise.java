package org.dispersa.source.sem.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;

/**
 * Gaussian measurement errors, each as a root-mean-square fraction.
 *
 * @param perLine of each value itself
 * @param floor of the typical response around that frequency, the same for all sensors
 * @param gain of each sensor's calibration, the same at all frequencies
 */
record Noise(double perLine, double floor, double gain, int seed) {
  /** The typical response is taken from this factor below a line to this factor above it. */
  private static final double NEIGHBOURHOOD = Math.sqrt(2);

  /** Overwrites the responses. Each sensor has its own generator, so threads change no digit. */
  void addTo(Responses responses, Task task) {
    if (perLine == 0 && floor == 0 && gain == 0) {
      return;
    }
    double[] level = typicalLevel(responses);
    int sensors = responses.real().length;
    List<SplittableRandom> generators =
        Stream.generate(new SplittableRandom(seed)::split).limit(sensors).toList();
    IntStream.range(0, sensors)
        .parallel()
        .forEach(
            i -> {
              task.checkCancelled();
              spoil(responses.real()[i], responses.imaginary()[i], level, generators.get(i));
            });
  }

  private void spoil(double[] re, double[] im, double[] level, SplittableRandom random) {
    double calibration = 1 + gain * random.nextGaussian();
    double half = Math.sqrt(0.5);
    for (int line = 0; line < re.length; line++) {
      double factorRe = calibration * (1 + perLine * half * random.nextGaussian());
      double factorIm = calibration * perLine * half * random.nextGaussian();
      double size = floor * half * level[line];
      double real = re[line] * factorRe - im[line] * factorIm + size * random.nextGaussian();
      im[line] = re[line] * factorIm + im[line] * factorRe + size * random.nextGaussian();
      re[line] = real;
    }
  }

  /** The geometric mean, over an octave, of the mean magnitude: peaks hardly raise it. */
  private static double[] typicalLevel(Responses responses) {
    Values hertz = responses.frequenciesHz();
    int lines = hertz.size();
    int sensors = responses.real().length;
    double[] level = new double[lines];
    for (int sensor = 0; sensor < sensors; sensor++) {
      double[] re = responses.real()[sensor];
      double[] im = responses.imaginary()[sensor];
      for (int line = 0; line < lines; line++) {
        level[line] += Math.sqrt(re[line] * re[line] + im[line] * im[line]) / sensors;
      }
    }
    double[] logSum = new double[lines + 1];
    for (int line = 0; line < lines; line++) {
      logSum[line + 1] = logSum[line] + Math.log(Math.max(level[line], Double.MIN_NORMAL));
    }
    int from = 0;
    int to = 0;
    for (int line = 0; line < lines; line++) {
      while (hertz.get(from) < hertz.get(line) / NEIGHBOURHOOD) {
        from++;
      }
      while (to < lines && hertz.get(to) <= hertz.get(line) * NEIGHBOURHOOD) {
        to++;
      }
      level[line] = Math.exp((logSum[to] - logSum[from]) / (to - from));
    }
    return level;
  }
}
