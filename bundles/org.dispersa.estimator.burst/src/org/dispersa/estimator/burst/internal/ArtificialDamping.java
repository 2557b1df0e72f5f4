package org.dispersa.estimator.burst.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.numerics.complex.Complex;

/** Turns H(s) into H(s + α), which multiplies every impulse response by exp(−αt). */
final class ArtificialDamping {
  /** The relative error allowed for a repeated pole, which a model cannot hold exactly. */
  private static final double SPLIT = 1e-8;

  private ArtificialDamping() {}

  /** The model with every pole, those at zero too, moved left by a positive α in 1/s. */
  static RationalModel apply(RationalModel model, double alpha) {
    List<Term> terms = new ArrayList<>();
    for (Term term : model.terms()) {
      terms.add(
          new Term(
              term.poleReal() - alpha,
              term.poleImaginary(),
              term.residueReal(),
              term.residueImaginary()));
    }
    Map<Integer, Values> polynomial = new HashMap<>();
    model
        .polynomial()
        .forEach(
            (power, coefficients) -> {
              if (power < 0) {
                terms.addAll(repeatedPole(-power, alpha, coefficients));
              }
              double binomial = 1;
              for (int n = power; n >= 0; n--) {
                polynomial.merge(n, scaled(coefficients, binomial), ArtificialDamping::sum);
                binomial *= alpha * n / (power - n + 1);
              }
            });
    return new RationalModel(model.quantity(), model.channelCount(), terms, polynomial);
  }

  /** 1/(s + α)ⁿ as 1/((s + α)ⁿ − δⁿ), whose n simple poles lie on a small circle around −α. */
  private static List<Term> repeatedPole(int order, double alpha, Values coefficients) {
    double radius = alpha * Math.pow(SPLIT, 1.0 / order);
    List<Term> terms = new ArrayList<>();
    for (int root = 0; 2 * root <= order; root++) {
      Complex offset = Complex.polar(radius, 2 * Math.PI * root / order);
      double imaginary = root == 0 || 2 * root == order ? 0 : offset.im();
      double scale = 1 / (order * Math.pow(radius, order));
      terms.add(
          new Term(
              offset.re() - alpha,
              imaginary,
              scaled(coefficients, scale * offset.re()),
              scaled(coefficients, scale * imaginary)));
    }
    return terms;
  }

  private static Values scaled(Values values, double factor) {
    return Values.generate(values.size(), i -> factor * values.get(i));
  }

  private static Values sum(Values a, Values b) {
    return Values.generate(a.size(), i -> a.get(i) + b.get(i));
  }
}
