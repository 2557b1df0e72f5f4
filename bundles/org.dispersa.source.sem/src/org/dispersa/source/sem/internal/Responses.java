package org.dispersa.source.sem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.numerics.beam.Damping;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/** FRFs under construction, by sensor and line. */
record Responses(Values frequenciesHz, double[][] real, double[][] imaginary) {
  /** Long enough for vector loops, and short enough for the processor's cache. */
  private static final int LINES_IN_BLOCK = 1024;

  private static final int VALUES_IN_BLOCK = 200_000;

  /** Solves the structure at every line. Blocks are independent, so threads change no digit. */
  static Responses of(Structure structure, Values frequenciesHz, Quantity quantity, Task task) {
    int sensors = structure.sensors().size();
    int lines = frequenciesHz.size();
    Responses responses =
        new Responses(frequenciesHz, new double[sensors][lines], new double[sensors][lines]);
    Assembly assembly = new Assembly(structure);
    boolean undamped = structure.beam().damping().equals(Damping.NONE);
    List<Integer> edges =
        blockEdges(frequenciesHz, Math.min(LINES_IN_BLOCK, VALUES_IN_BLOCK / sensors));
    AtomicInteger done = new AtomicInteger();
    IntStream.range(1, edges.size())
        .parallel()
        .forEach(
            block -> {
              task.progress((double) done.getAndIncrement() / edges.size(), "Solving the model");
              int first = edges.get(block - 1);
              double[] omegas = new double[edges.get(block) - first];
              Arrays.setAll(omegas, i -> 2 * Math.PI * frequenciesHz.get(first + i));
              List<Phasors> receptances = assembly.respond(omegas);
              if (undamped) {
                // These are real. Rounding errors would flip their phase between ±180°.
                receptances.forEach(values -> Arrays.fill(values.im(), 0));
              }
              responses.store(first, receptances, factors(omegas, quantity));
            });
    return responses;
  }

  /**
   * A block's lines share one scale and one kind of each element, so it spans an octave at most.
   */
  private static List<Integer> blockEdges(Values hertz, int mostLines) {
    List<Integer> edges = new ArrayList<>(List.of(0));
    while (edges.getLast() < hertz.size()) {
      int first = edges.getLast();
      int end = Math.min(first + mostLines, hertz.size());
      while (hertz.get(end - 1) > 2 * hertz.get(first)) {
        end--;
      }
      edges.add(end);
    }
    return edges;
  }

  private static Phasors factors(double[] omegas, Quantity quantity) {
    return Phasors.generate(
        omegas.length,
        i ->
            switch (quantity) {
              case RECEPTANCE -> Complex.ONE;
              case MOBILITY -> new Complex(0, omegas[i]);
              case ACCELERANCE -> new Complex(-omegas[i] * omegas[i], 0);
            });
  }

  private void store(int first, List<Phasors> receptances, Phasors factors) {
    for (int sensor = 0; sensor < receptances.size(); sensor++) {
      Phasors values = receptances.get(sensor).times(factors);
      if (!Double.isFinite(values.energy())) {
        throw new InputException(
            "The response near %s is not finite; move the lines off an undamped resonance, or check the units of the beam"
                .formatted(Dimension.FREQUENCY.format(frequenciesHz.get(first))));
      }
      System.arraycopy(values.re(), 0, real[sensor], first, values.size());
      System.arraycopy(values.im(), 0, imaginary[sensor], first, values.size());
    }
  }
}
