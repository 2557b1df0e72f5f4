package org.dispersa.waves.fit;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.waves.field.Shape;
import org.dispersa.waves.field.Span;
import org.dispersa.waves.field.Wave;
import org.eclipse.jdt.annotation.Nullable;

/** The amplitudes that fit some waves to one line best, and what they leave of it. */
public final class Projection {
  private final SpectralLine line;
  private final Sampling sampling;
  private final List<Wave> waves;
  private final List<Shape> shapes = new ArrayList<>();

  /** The shapes of wave w are those from {@code starts[w]} to {@code starts[w + 1]}. */
  private final int[] starts;

  private final Span span;
  private final Phasors coordinates;
  private final Phasors residual;
  private final double energy;
  private final double squares;
  private @Nullable Linearisation linearisation;

  Projection(SpectralLine line, Sampling sampling, List<Wave> waves) {
    this.line = line;
    this.sampling = sampling;
    this.waves = waves;
    starts = new int[waves.size() + 1];
    for (int w = 0; w < waves.size(); w++) {
      shapes.addAll(sampling.shapes(waves.get(w)));
      starts[w + 1] = shapes.size();
    }
    span = Span.EMPTY.plus(sampling.columns(shapes));
    residual = line.responses().times(sampling.weights());
    energy = residual.energy();
    coordinates = span.remove(residual);
    squares = residual.energy();
  }

  /** The line. */
  public SpectralLine line() {
    return line;
  }

  /** How it was sampled. */
  public Sampling sampling() {
    return sampling;
  }

  /** The waves, in the order of their branches. */
  public List<Wave> waves() {
    return waves;
  }

  /** The space of all that the waves can explain. */
  public Span span() {
    return span;
  }

  /** What is left of the weighted responses. Not to be changed. */
  public Phasors residual() {
    return residual;
  }

  /** The fitted part of the weighted responses. */
  public Phasors fitted() {
    return line.responses().times(sampling.weights()).add(new Complex(-1, 0), residual);
  }

  /** The energy of the weighted responses. */
  public double energy() {
    return energy;
  }

  /** The number of complex equations that the amplitudes leave over; at least 1. */
  public int freedom() {
    return Math.max(1, residual.size() - span.rank());
  }

  /** How many positions there are beyond those that the amplitudes need. */
  public int spare() {
    return line.group().places() - span.rank();
  }

  /** The logarithm of what the waves leave, comparable between different weights. */
  double logMisfit() {
    return Math.log(squares + 1e-14 * energy) - sampling.logWeight();
  }

  /** What the waves leave. */
  public Misfit misfit() {
    return new Misfit(squares, span.rank());
  }

  /** What they would leave with further shapes. */
  public Misfit with(List<Shape> more) {
    Span wider = span.plus(sampling.columns(more));
    double left = squares;
    for (Phasors unit : wider.units().subList(span.rank(), wider.rank())) {
      left -= unit.dot(residual).norm();
    }
    return new Misfit(Math.max(0, left), wider.rank());
  }

  /** What they would leave without one wave, or without its near field alone. */
  public Misfit without(int wave, boolean nearFieldOnly) {
    Span narrower =
        span.within(
            s ->
                s < starts[wave]
                    || s >= starts[wave + 1]
                    || nearFieldOnly && !shapes.get(s).isNearField());
    Phasors lost = coordinates.times(1);
    narrower.remove(lost);
    return new Misfit(squares + lost.energy(), narrower.rank());
  }

  /** How far in k a wave, or any image of it, is from the nearest of some others. */
  public double separation(Wave wave, List<Wave> others) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Wave other : others) {
      nearest = Math.min(nearest, Math.abs(nearestImage(wave, other) - other.rate().im()));
    }
    return nearest;
  }

  /**
   * Of the signed wavenumbers that these sensors cannot tell from a wave's, that nearest another's.
   */
  public double nearestImage(Wave wave, Wave other) {
    return line.group()
        .nearestImage(wave.rate().im(), other.rate().im(), sampling.model().reflections());
  }

  /** What other waves would leave of the same line. */
  public Misfit instead(List<Wave> others) {
    return new Projection(line, sampling, others).misfit();
  }

  /** The fitted field at other positions, as a faultless sensor would see it. */
  public Phasors predict(double[] positions) {
    Complex[] amplitudes = span.amplitudes(coordinates);
    Phasors field = Phasors.zeros(positions.length);
    int s = 0;
    for (Wave wave : waves) {
      for (Shape shape : sampling.model().shapes(wave, positions, sampling.source())) {
        field.add(amplitudes[s++], shape.values());
      }
    }
    return field;
  }

  /**
   * How the weighted field changes with everything but the amplitudes (variable projection).
   *
   * @param byRate for each wave, by the logarithm of its rate, less what the amplitudes absorb
   * @param byRatio the same by the square of its near field's rate over its own; empty if it has
   *     none
   * @param byOrigin the same by the load's place
   * @param byPosition at each sensor by its position, with the amplitudes held
   * @param energies of each wave by itself
   * @param signal the share of the clearest wave's energy that is not noise
   */
  public record Linearisation(
      List<Phasors> byRate,
      List<Phasors> byRatio,
      Phasors byOrigin,
      Phasors byPosition,
      double[] energies,
      double signal) {}

  /** The derivatives, which are worked out on the first request. */
  public synchronized Linearisation linearised() {
    Linearisation known = linearisation;
    if (known == null) {
      known = linearise();
      linearisation = known;
    }
    return known;
  }

  private Linearisation linearise() {
    int size = residual.size();
    Complex[] amplitudes = span.amplitudes(coordinates);
    Phasors byPosition = Phasors.zeros(size);
    Phasors byOrigin = Phasors.zeros(size);
    List<Shape.Derivatives> sums = new ArrayList<>();
    double[] energies = new double[waves.size()];
    double[] signals = new double[waves.size()];
    double clearest = Double.MIN_NORMAL;
    for (int w = 0; w < waves.size(); w++) {
      boolean near = waves.get(w).nearRate().isPresent();
      sums.add(
          new Shape.Derivatives(
              Phasors.zeros(size), Phasors.zeros(near ? size : 0), byPosition, byOrigin));
      Phasors own = Phasors.zeros(size);
      for (int s = starts[w]; s < starts[w + 1]; s++) {
        shapes.get(s).addDerivatives(amplitudes[s], sums.get(w));
        own.add(amplitudes[s], shapes.get(s).values());
      }
      energies[w] = own.scale(sampling.factors()).energy();
      // Amplitudes that were fitted to noise would pass for information about the wave.
      double noise = (starts[w + 1] - starts[w]) * squares / freedom();
      signals[w] = Math.max(0, 1 - noise / (energies[w] + Double.MIN_NORMAL));
      clearest = Math.max(clearest, signals[w]);
    }
    List<Phasors> byRate = new ArrayList<>();
    List<Phasors> byRatio = new ArrayList<>();
    for (int w = 0; w < waves.size(); w++) {
      Phasors byNear = sums.get(w).byNearRate();
      Complex rate = waves.get(w).rate();
      Complex near = waves.get(w).nearRate().orElse(rate);
      if (byNear.size() > 0) {
        sums.get(w).byRate().add(Complex.ONE, byNear);
        byNear =
            projected(
                byNear.times(rate.times(rate).over(near.times(near))), -signals[w] / clearest / 2);
      }
      byRate.add(projected(sums.get(w).byRate(), signals[w] / clearest));
      byRatio.add(byNear);
    }
    return new Linearisation(
        byRate,
        byRatio,
        sampling.model().hasFreeOrigin() ? projected(byOrigin, 1) : byOrigin,
        byPosition.scale(sampling.factors()),
        energies,
        clearest);
  }

  /** Overwrites the derivative. */
  private Phasors projected(Phasors derivative, double factor) {
    span.remove(derivative.scale(sampling.factors()).scale(factor));
    return derivative;
  }
}
