package org.dispersa.estimator.wavefit.internal;

import java.util.function.IntToDoubleFunction;

/** The sensors, the load and the kinds of wave: all that the fits at different lines share. */
final class Layout {
  private static final int PLENTY = 8;

  private final Sensors sensors;
  private final Load load;
  private final int waves;
  private final double[] positions;
  private final double[] dataFactors;
  private final double[] fieldFactors;

  /** With two kinds of wave, the second is the near field of flexure. */
  Layout(Sensors sensors, Load load, int waves) {
    this(sensors, load, waves, j -> 1);
  }

  private Layout(Sensors sensors, Load load, int waves, IntToDoubleFunction weights) {
    this.sensors = sensors;
    this.load = load;
    this.waves = waves;
    positions = new double[sensors.count()];
    dataFactors = new double[sensors.count()];
    fieldFactors = new double[sensors.count()];
    for (int j = 0; j < positions.length; j++) {
      positions[j] = sensors.position(j);
      dataFactors[j] =
          weights.applyAsDouble(j) * Math.sqrt(sensors.trust()[j]) / sensors.scale()[j];
      fieldFactors[j] = dataFactors[j] * sensors.gain(j);
    }
  }

  Sensors sensors() {
    return sensors;
  }

  Load load() {
    return load;
  }

  int waves() {
    return waves;
  }

  /** The best estimates of where the sensors stand. */
  double[] positions() {
    return positions;
  }

  /** What the field at each sensor is multiplied by, to compare with {@link #weighted} data. */
  double[] fieldFactors() {
    return fieldFactors;
  }

  /** A line's responses, freed of gross gains and weighted by trust. */
  double[] weighted(Line line) {
    return Vectors.times(line.responses(), dataFactors);
  }

  /** How many more distinct positions there are than amplitudes. */
  int spare() {
    return sensors.places().length - load.kind().amplitudes(waves);
  }

  /** Whether a few more amplitudes would cost the fit little. */
  boolean hasPlentyToSpare() {
    return sensors.places().length - 2 * waves >= PLENTY;
  }

  /**
   * The first kind of force to try. Only a small array needs to assume that the beam is slender.
   */
  Load.Kind simplestForce() {
    return waves > 1 && !hasPlentyToSpare() ? Load.Kind.SLENDER_FORCE : Load.Kind.FORCE;
  }

  /** Whether a kind of load suits the waves, and would leave enough sensors to check it by. */
  boolean admits(Load.Kind kind) {
    int amplitudes = kind.amplitudes(waves);
    return (kind != Load.Kind.SLENDER_FORCE || kind == simplestForce())
        && sensors.places().length - amplitudes >= (amplitudes > 2 * waves + 1 ? 2 : 1);
  }

  /** The layout for one line alone, which also weighs the sensors by their noise there. */
  Layout at(Line line) {
    return new Layout(sensors, load, waves, j -> line.weights()[j]);
  }

  Layout with(Sensors value) {
    return new Layout(value, load, waves);
  }

  Layout with(Load value) {
    return new Layout(sensors, value, waves);
  }
}
