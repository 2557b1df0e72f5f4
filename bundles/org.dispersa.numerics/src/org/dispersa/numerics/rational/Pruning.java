package org.dispersa.numerics.rational;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.rational.Scatter.Caution;

/**
 * Backward elimination of poles. The inverse Gram matrix tells what the cost would rise by without
 * a pole, and is downdated after each removal, so two poles that stand in for each other are never
 * both removed.
 */
public final class Pruning {
  private final List<Pole> poles;
  private final double[][] inverse;
  private final double[][] coefficients;

  /** What a rise in cost is divided by, so that 1 is the limit of chance; NaN once removed. */
  private final double[] yardstick;

  private final double[] credits;

  private Pruning(ResidueFit fit, Caution caution) {
    poles = fit.poles();
    inverse = fit.factor().inverse();
    coefficients = new double[fit.lines().channels()][];
    for (int c = 0; c < coefficients.length; c++) {
      coefficients[c] = fit.coefficients()[c].clone();
    }
    Scatter scatter = new Scatter(fit, caution);
    yardstick = new double[poles.size()];
    credits = new double[poles.size()];
    for (int j = 0; j < yardstick.length; j++) {
      Scatter.Felt felt = scatter.feltBy(poles.get(j));
      credits[j] = Math.max(credit(fit, j, felt.energy()), 1e-12);
      yardstick[j] = felt.needed() / credits[j];
    }
  }

  /**
   * The share of a pole's gain that it earns away from the two lines around it. A pole that sits on
   * an outlier earns nothing there, or even does harm, while a mode shows in its skirts too.
   */
  private static double credit(ResidueFit fit, int index, double energy) {
    Lines lines = fit.lines();
    Pole pole = fit.poles().get(index);
    int nearest = lines.nearest(pole.im());
    int below =
        Math.clamp(lines.omega()[nearest] > pole.im() ? nearest - 1 : nearest, 0, lines.size() - 2);
    double near = 0;
    double all = Double.MIN_NORMAL;
    for (int c = 0; c < lines.channels(); c++) {
      Complex residue =
          new Complex(fit.coefficients()[c][2 * index], fit.coefficients()[c][2 * index + 1]);
      all += residue.norm() * energy;
      for (int k = below; k <= below + 1; k++) {
        Complex term = residue.over(new Complex(-pole.re(), lines.omega()[k] - pole.im()));
        Complex miss = new Complex(fit.residual().re()[c][k], fit.residual().im()[c][k]);
        near += lines.weight()[k] * (term.plus(miss).norm() - miss.norm());
      }
    }
    return pole.im() < lines.first() || pole.im() > lines.last() ? 1 : Math.min(1, 1 - near / all);
  }

  /** The fit without the poles that explain no more than chance would; itself if there are none. */
  public static ResidueFit significant(ResidueFit fit, Caution caution) {
    return new Pruning(fit, caution).reduce(fit, 1, fit.lines().mostPoles());
  }

  /** The fit without its least significant poles, down to the given order or one below it. */
  public static ResidueFit toOrder(ResidueFit fit, int order) {
    return Pole.order(fit.poles()) <= order
        ? fit
        : new Pruning(fit, Caution.LENIENT).reduce(fit, 0, order);
  }

  private ResidueFit reduce(ResidueFit fit, double leastSignificance, int mostPoles) {
    List<Pole> kept = new ArrayList<>(poles);
    // Against a large misfit nothing looks significant, so the cost may at most double.
    double allowance = fit.cost() + fit.sufficientCost();
    while (!kept.isEmpty()) {
      fit.workers().checkpoint().run();
      int weakest = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int j = 0; j < yardstick.length; j++) {
        double significance = Double.isNaN(yardstick[j]) ? Double.NaN : rise(j) / yardstick[j];
        if (significance < least) {
          least = significance;
          weakest = j;
        }
      }
      if (weakest < 0) {
        break;
      }
      allowance -= credits[weakest] * rise(weakest);
      if ((least >= leastSignificance || allowance < 0) && Pole.order(kept) <= mostPoles) {
        break;
      }
      kept.remove(poles.get(weakest));
      yardstick[weakest] = Double.NaN;
      eliminate(2 * weakest);
      eliminate(2 * weakest + 1);
    }
    return kept.size() == poles.size() ? fit : fit.with(kept);
  }

  private double rise(int pole) {
    int u = 2 * pole;
    int v = u + 1;
    double coupling = inverse[u][v] / inverse[u][u];
    double rest = inverse[v][v] - coupling * inverse[u][v];
    double sum = 0;
    for (double[] x : coefficients) {
      double y = x[v] - coupling * x[u];
      sum += x[u] * x[u] / inverse[u][u] + (rest > 0 ? y * y / rest : 0);
    }
    return Math.abs(sum);
  }

  private void eliminate(int column) {
    double[] row = inverse[column].clone();
    if (row[column] > 0) {
      for (double[] x : coefficients) {
        Kernels.add(x, -x[column] / row[column], row, 0, row.length);
      }
      for (int a = 0; a < row.length; a++) {
        Kernels.add(inverse[a], -row[a] / row[column], row, 0, row.length);
      }
    }
  }
}
