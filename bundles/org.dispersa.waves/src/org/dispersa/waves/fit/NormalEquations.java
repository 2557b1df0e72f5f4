package org.dispersa.waves.fit;

import java.util.List;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.numerics.curve.ProfileMatrix;

/**
 * The Gauss-Newton equations of a fit, without priors. The unknowns are the curves' coefficients,
 * the load's place and, if asked for, each sensor's gain and shift.
 */
public final class NormalEquations {
  /**
   * The errors of more sensors than this are solved for one by one. They then hardly disturb each
   * other or k, and the cost stays linear.
   */
  private static final int MOST_COUPLED = 40;

  private final FieldFit fit;
  private final CurveUnknowns curves;
  private final int sensors;
  private final boolean coupled;
  private final ProfileMatrix matrix;
  private final double[] rightSide;

  /** Sums the equations over the lines. */
  public NormalEquations(FieldFit fit, boolean calibrate) {
    this.fit = fit;
    curves = new CurveUnknowns(fit.field().branches());
    sensors = calibrate ? fit.field().calibration().count() : 0;
    coupled = sensors <= MOST_COUPLED;
    rightSide = new double[gain(sensors)];
    matrix =
        new ProfileMatrix(
            rightSide.length,
            i -> i < origin() ? curves.firstColumn(i) : coupled || i == origin() ? 0 : i);
    for (int i = 0; i < fit.lines().size(); i++) {
      fit.task().checkCancelled();
      if (!fit.lines().get(i).waves().isEmpty()) {
        addLine(i);
      }
    }
  }

  /** The unknowns of the curves, which come first. */
  public CurveUnknowns curves() {
    return curves;
  }

  /** The unknown of the load's place. */
  int origin() {
    return curves.count();
  }

  /** The unknown of a sensor's gain; that of its shift is the next. */
  int gain(int sensor) {
    return origin() + 1 + 2 * sensor;
  }

  /** How many sensors are among the unknowns. */
  int sensors() {
    return sensors;
  }

  /** Whether the equations know how the sensors' errors trade against the curves. */
  boolean isCoupled() {
    return coupled;
  }

  /** A copy of the matrix, for the first so many unknowns. */
  ProfileMatrix matrix(int size) {
    return matrix.leading(size);
  }

  /** A copy of the right-hand side. */
  double[] rightSide() {
    return rightSide.clone();
  }

  private void addLine(int i) {
    Projection line = fit.lines().get(i);
    double weight = fit.weight(i);
    List<Sensitivity> all = Sensitivity.all(fit, i, curves);
    if (fit.field().model().hasFreeOrigin()) {
      all.add(
          new Sensitivity(
              line.linearised().byOrigin(), Complex.ONE, new int[] {origin()}, new double[] {1}));
    }
    Complex[] products = new Complex[all.size()];
    for (int a = 0; a < all.size(); a++) {
      Sensitivity one = all.get(a);
      one.spread(weight * one.along(one.direction().dot(line.residual())), rightSide);
      boolean repeats = a > 0 && one.direction() == all.get(a - 1).direction();
      for (int b = 0; b <= a; b++) {
        Sensitivity other = all.get(b);
        if (b > 0 && other.direction() == all.get(b - 1).direction()) {
          products[b] = products[b - 1];
        } else if (!repeats) {
          products[b] = one.direction().dot(other.direction());
        }
        addProduct(one, other, weight * one.along(products[b].times(other.factor())));
      }
    }
    if (sensors > 0) {
      addSensors(line, all, weight);
    }
  }

  private void addProduct(Sensitivity one, Sensitivity other, double product) {
    for (int a = 0; a < one.unknowns().length; a++) {
      for (int b = 0; b < (one == other ? a + 1 : other.unknowns().length); b++) {
        int i = one.unknowns()[a];
        int j = other.unknowns()[b];
        matrix.add(Math.max(i, j), Math.min(i, j), product * one.basis()[a] * other.basis()[b]);
      }
    }
  }

  /** An error of one sensor changes the field there alone, less what the amplitudes absorb. */
  private void addSensors(Projection line, List<Sensitivity> all, double weight) {
    int[] members = line.line().group().sensors();
    Phasors[] changes = {line.fitted(), line.linearised().byPosition()};
    double[] redundancy = coupled ? new double[0] : line.span().redundancy(members.length);
    for (int j = 0; j < members.length; j++) {
      for (int kind = 0; kind < 2; kind++) {
        int unknown = gain(members[j]) + kind;
        rightSide[unknown] += weight * changes[kind].dot(line.residual(), j);
        matrix.add(
            unknown, unknown, weight * changes[kind].norm(j) * (coupled ? 1 : redundancy[j]));
      }
    }
    if (coupled) {
      couple(line, all, changes, weight);
    }
  }

  private void couple(Projection line, List<Sensitivity> all, Phasors[] changes, double weight) {
    int[] members = line.line().group().sensors();
    for (int j = 0; j < members.length; j++) {
      matrix.add(gain(members[j]) + 1, gain(members[j]), weight * changes[0].dot(changes[1], j));
    }
    for (Sensitivity one : all) {
      Phasors products = products(one.direction(), changes, members);
      for (int u = 0; u < products.size(); u++) {
        double product =
            weight * (one.factor().re() * products.re()[u] + one.factor().im() * products.im()[u]);
        for (int a = 0; a < one.unknowns().length; a++) {
          matrix.add(gain(0) + u, one.unknowns()[a], product * one.basis()[a]);
        }
      }
    }
    for (Phasors unit : line.span().units()) {
      Phasors absorbed = products(unit, changes, members);
      for (int u = 0; u < absorbed.size(); u++) {
        matrix.addToRow(gain(0) + u, gain(0), -weight * absorbed.re()[u], absorbed.re());
        matrix.addToRow(gain(0) + u, gain(0), -weight * absorbed.im()[u], absorbed.im());
      }
    }
  }

  /** The product of a vector with the change that each sensor's gain and shift make. */
  private Phasors products(Phasors vector, Phasors[] changes, int[] members) {
    Phasors products = Phasors.zeros(2 * sensors);
    for (int kind = 0; kind < 2; kind++) {
      Phasors change = changes[kind];
      for (int j = 0; j < members.length; j++) {
        products.re()[2 * members[j] + kind] = vector.dot(change, j);
        products.im()[2 * members[j] + kind] =
            vector.re()[j] * change.im()[j] - vector.im()[j] * change.re()[j];
      }
    }
    return products;
  }
}
