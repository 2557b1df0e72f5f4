package org.dispersa.numerics.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.numerics.dense.Cholesky;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Workers;

/**
 * The best residues for fixed poles. All channels share one factorisation of the normal equations.
 * Those square the condition number, so the solution is corrected from its own true residual.
 */
public final class ResidueFit {
  private static final double RIDGE = 3e-15;

  /** Below this relative cost, the first solution's rounding error may show in the residual. */
  private static final double NEARLY_EXACT = 1e-6;

  private final Basis basis;
  private final Cholesky factor;
  private final double[][] coefficients;
  private final Spectra residual;
  private final double[] power;
  private final double cost;
  private final double plainCost;

  /** Solves for the given poles, which it sorts by frequency. */
  public ResidueFit(Lines lines, List<Pole> poles, Workers workers) {
    List<Pole> sorted = new ArrayList<>(poles);
    Collections.sort(sorted);
    basis = new Basis(lines, List.copyOf(sorted), workers);
    double[][] gram = new Gram(basis, Spectra.real(lines.weight())).matrix(0);
    factor = new Cholesky(gram, Gram.ridge(gram, basis.poleColumns(), RIDGE), workers);
    coefficients = new double[lines.channels()][basis.size()];
    residual = new Spectra(lines.channels(), lines.size());
    plainCost = total(lines.values().power(workers));
    double[] left = correct(lines.values());
    if (total(left) < NEARLY_EXACT * plainCost && total(left) > sufficientCost(lines) / 10) {
      left = correct(residual);
    }
    power = left;
    cost = total(left);
  }

  private double total(double[] linePower) {
    return 2 * lines().channels() * Kernels.dot(linePower, lines().weight(), 0, linePower.length);
  }

  private double[] correct(Spectra miss) {
    double[][] products = basis.project(miss.times(lines().weight()));
    int size = basis.size();
    workers()
        .forEach(
            products.length,
            4.0 * size * size,
            c -> Kernels.add(coefficients[c], 1, factor.solve(products[c]), 0, size));
    subtractFrom(lines(), residual);
    return residual.power(workers());
  }

  /** Overwrites {@code target} with what the model leaves of the values on any lines. */
  public void subtractFrom(Lines other, Spectra target) {
    RationalModel model = model();
    workers()
        .forChunks(
            other.size(),
            4.0 * basis.size() * other.channels(),
            (from, to) -> {
              double[] hertz = new double[to - from];
              Kernels.add(
                  hertz,
                  1 / (2 * Math.PI),
                  Arrays.copyOfRange(other.omega(), from, to),
                  0,
                  hertz.length);
              List<Channel> response = model.response(Values.adopt(hertz), model.quantity());
              for (int c = 0; c < response.size(); c++) {
                subtract(other.values().re()[c], response.get(c).real(), target.re()[c], from);
                subtract(other.values().im()[c], response.get(c).imaginary(), target.im()[c], from);
              }
            });
  }

  private static void subtract(double[] values, Values model, double[] target, int from) {
    model.copyTo(0, target, from, model.size());
    for (int k = from, to = from + model.size(); k < to; k++) {
      target[k] = values[k] - target[k];
    }
  }

  /** The fit of other poles to the same lines. */
  public ResidueFit with(List<Pole> poles) {
    return new ResidueFit(lines(), poles, workers());
  }

  /** The model, in the lines' units. */
  public RationalModel model() {
    return basis.model(coefficients);
  }

  /** The functions that it combines. */
  public Basis basis() {
    return basis;
  }

  /** The lines that it was fitted to. */
  public Lines lines() {
    return basis.lines();
  }

  /** The poles, by ascending frequency. */
  public List<Pole> poles() {
    return basis.poles();
  }

  /** Who does the work. */
  public Workers workers() {
    return basis.workers();
  }

  /** The factored Gram matrix of the basis. */
  public Cholesky factor() {
    return factor;
  }

  /** The values less the model, unweighted. */
  public Spectra residual() {
    return residual;
  }

  /** The weighted sum of squared errors. */
  public double cost() {
    return cost;
  }

  /** The cost of having no model at all. */
  public double plainCost() {
    return plainCost;
  }

  /** The cost of a fit that is as good as the lines' floor asks. */
  public double sufficientCost() {
    return sufficientCost(lines());
  }

  private static double sufficientCost(Lines lines) {
    double sum = 0;
    for (double floor : lines.floor()) {
      sum += floor;
    }
    return 2 * lines.channels() * sum;
  }

  double[] power() {
    return power;
  }

  double[][] coefficients() {
    return coefficients;
  }
}
