package org.dispersa.source.sem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/**
 * A two-node spectral element over a block of lines. Its field is a sum of exact solutions, one for
 * each entry of a state, and their amplitudes are its unknowns.
 */
sealed interface Element {
  static Element of(Span span, Waves waves) {
    return span.length() > waves.scale() ? new OfWaves(span, waves) : new OfSeries(span, waves);
  }

  /** One entry of a solution's state at node 0 or 1. It is not to be changed. */
  Phasors state(int node, int solution, int entry);

  /** Adds the reading to each of its sensors, given the amplitudes. */
  void respond(List<Phasors> amplitudes, List<Phasors> sensors);

  /** Each wave is measured from the node where it is largest, so that nothing overflows. */
  final class OfWaves implements Element {
    private final Span span;
    private final Waves waves;

    /** By wave, what multiplies it across each gap, and across the whole element. */
    private final Phasors[][] steps;

    private final Phasors[] transits;

    OfWaves(Span span, Waves waves) {
      this.span = span;
      this.waves = waves;
      double[] gaps = span.gaps();
      steps = new Phasors[waves.decays().size()][gaps.length];
      transits = new Phasors[steps.length];
      for (int wave = 0; wave < steps.length; wave++) {
        Phasors rate = waves.decays().get(wave).times(-1 / waves.scale());
        for (int i = 0; i < gaps.length; i++) {
          steps[wave][i] =
              i > 0 && gaps[i] == gaps[i - 1] ? steps[wave][i - 1] : rate.times(gaps[i]).exp();
        }
        transits[wave] = gaps.length == 1 ? steps[wave][0] : rate.times(span.length()).exp();
      }
    }

    @Override
    public Phasors state(int node, int solution, int entry) {
      Phasors shape = waves.shapes().get(solution).get(entry);
      return node == solution % 2 ? shape : shape.times(transits[solution / 2]);
    }

    @Override
    public void respond(List<Phasors> amplitudes, List<Phasors> sensors) {
      int count = span.sensors().length;
      for (int solution = 0; solution < amplitudes.size() && count > 0; solution++) {
        boolean rightwards = solution % 2 == 0;
        Phasors wave =
            amplitudes.get(solution).times(waves.reading().apply(waves.shapes().get(solution)));
        for (int passed = 0; passed < count; passed++) {
          int gap = rightwards ? passed : count - passed;
          wave = wave.times(steps[solution / 2][gap]);
          sensors.get(span.sensors()[rightwards ? gap : gap - 1]).add(Complex.ONE, wave);
        }
      }
    }
  }

  /**
   * In an element shorter than a radian the waves are too alike to tell apart. Its solutions are
   * power series that start from unit states at the left node.
   */
  final class OfSeries implements Element {
    /** 1/20! is below the rounding error. */
    private static final int TERMS = 20;

    private final Span span;
    private final Waves waves;
    private final List<List<Phasors>> left = new ArrayList<>();
    private final List<List<Phasors>> right = new ArrayList<>();

    OfSeries(Span span, Waves waves) {
      this.span = span;
      this.waves = waves;
      int size = waves.shapes().size();
      Phasors zero = Phasors.zeros(waves.lines());
      Phasors one = Phasors.generate(waves.lines(), i -> Complex.ONE);
      for (int solution = 0; solution < size; solution++) {
        int unit = solution;
        left.add(IntStream.range(0, size).mapToObj(entry -> entry == unit ? one : zero).toList());
        right.add(advance(left.getLast(), span.length()));
      }
    }

    @Override
    public Phasors state(int node, int solution, int entry) {
      return (node == 0 ? left : right).get(solution).get(entry);
    }

    @Override
    public void respond(List<Phasors> amplitudes, List<Phasors> sensors) {
      List<Phasors> state = amplitudes;
      for (int i = 0; i < span.sensors().length; i++) {
        state = advance(state, span.gaps()[i]);
        sensors.get(span.sensors()[i]).add(Complex.ONE, waves.reading().apply(state));
      }
    }

    /** The state a distance of at most ℓ further on, by Horner's rule. */
    private List<Phasors> advance(List<Phasors> state, double distance) {
      List<Phasors> sum = state;
      for (int term = TERMS; term > 0; term--) {
        List<Phasors> slope = waves.slope().apply(sum);
        double factor = distance / (waves.scale() * term);
        sum = new ArrayList<>();
        for (int entry = 0; entry < state.size(); entry++) {
          sum.add(slope.get(entry).times(factor).add(Complex.ONE, state.get(entry)));
        }
      }
      return sum;
    }
  }
}
