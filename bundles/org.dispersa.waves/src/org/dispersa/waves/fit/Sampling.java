package org.dispersa.waves.fit;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.waves.field.Shape;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.field.WaveModel;

/**
 * How one line samples a field: where its sensors stand, and by what they multiply it.
 *
 * @param weights the factors that give each response the same noise
 * @param factors those times the sensors' gains
 */
public record Sampling(
    WaveModel model, double source, double[] positions, double[] weights, double[] factors) {
  static Sampling of(WaveField field, SensorGroup group, double[] weights) {
    double[] positions = new double[group.size()];
    double[] factors = new double[group.size()];
    for (int j = 0; j < positions.length; j++) {
      positions[j] = field.calibration().position(group.sensors()[j]);
      factors[j] = field.calibration().gain(group.sensors()[j]) * weights[j];
    }
    return new Sampling(field.model(), group.source(), positions, weights, factors);
  }

  /** The mean logarithm of the squared weights. */
  public double logWeight() {
    return 2 * meanLog(weights);
  }

  static double meanLog(double[] values) {
    double sum = 0;
    double product = 1;
    for (double value : values) {
      product *= value;
      // Logarithms are slow, so one is taken only before the product could underflow or overflow.
      if (product < 1e-100 || product > 1e100) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return (sum + Math.log(product)) / values.length;
  }

  /** A wave's shapes at the sensors. */
  public List<Shape> shapes(Wave wave) {
    return model.shapes(wave, positions, source);
  }

  /** Shapes as the sensors report them, weighted. */
  public List<Phasors> columns(List<Shape> shapes) {
    List<Phasors> columns = new ArrayList<>(shapes.size());
    for (Shape shape : shapes) {
      columns.add(shape.values().times(factors));
    }
    return columns;
  }
}
