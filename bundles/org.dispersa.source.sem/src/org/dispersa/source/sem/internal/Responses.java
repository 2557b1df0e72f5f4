package org.dispersa.source.sem.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.numerics.beam.Damping;

/** FRFs under construction, by sensor and line. */
record Responses(Values frequenciesHz, double[][] real, double[][] imaginary) {
  private static final int LINES_IN_BLOCK = 2048;

  /** Solves the structure at every line. Lines are independent, so threads change no digit. */
  static Responses of(Structure structure, Values frequenciesHz, Quantity quantity, Task task) {
    int sensors = structure.sensors().size();
    int lines = frequenciesHz.size();
    Responses responses =
        new Responses(frequenciesHz, new double[sensors][lines], new double[sensors][lines]);
    int blocks = Math.ceilDiv(lines, LINES_IN_BLOCK);
    AtomicInteger done = new AtomicInteger();
    IntStream.range(0, blocks)
        .parallel()
        .forEach(
            block -> {
              task.progress((double) done.getAndIncrement() / blocks, "Solving the beam model");
              Assembly assembly = new Assembly(structure);
              boolean undamped = structure.beam().damping().equals(Damping.NONE);
              double[] re = new double[sensors];
              double[] im = new double[sensors];
              int end = Math.min(lines, (block + 1) * LINES_IN_BLOCK);
              for (int line = block * LINES_IN_BLOCK; line < end; line++) {
                assembly.respond(2 * Math.PI * frequenciesHz.get(line), re, im);
                responses.store(line, re, im, undamped, quantity);
              }
            });
    return responses;
  }

  private void store(int line, double[] re, double[] im, boolean undamped, Quantity quantity) {
    double omega = 2 * Math.PI * frequenciesHz.get(line);
    double factorRe = quantity == Quantity.ACCELERANCE ? -omega * omega : 1 - quantity.power();
    double factorIm = quantity == Quantity.MOBILITY ? omega : 0;
    for (int sensor = 0; sensor < re.length; sensor++) {
      if (!Double.isFinite(re[sensor] + im[sensor])) {
        throw new InputException(
            "The response at %s is not finite; move the lines off an undamped resonance, or check the units of the beam"
                .formatted(Dimension.FREQUENCY.format(frequenciesHz.get(line))));
      }
      // An undamped receptance is real. Rounding errors would flip its phase between ±180°.
      double lag = undamped ? 0 : im[sensor];
      real[sensor][line] = re[sensor] * factorRe - lag * factorIm + 0.0;
      imaginary[sensor][line] = re[sensor] * factorIm + lag * factorRe + 0.0;
    }
  }
}
