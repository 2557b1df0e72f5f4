package org.dispersa.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dispersa.api.data.Values;

/**
 * Moves the pairs of poles of sⁿH, and keeps its residues and its polynomial. A term r / (s − p) of
 * H gives sⁿH the residue r pⁿ, and besides a polynomial that stands for r p⁻ᵐ⁻¹ sᵐ in H, for each
 * m from −n to −1. With n below 0 it is the negative of that, for m from 0 to −n − 1.
 */
final class PoleShift {
  private PoleShift() {}

  static RationalModel apply(RationalModel model, double left, int n, double highHz) {
    List<Term> terms = new ArrayList<>();
    Map<Integer, Values> polynomial = new TreeMap<>(model.polynomial());
    Values zero = Values.generate(model.channelCount(), c -> 0);
    for (Term term : model.terms()) {
      if (!term.isPair() || term.poleImaginary() > 2 * Math.PI * highHz) {
        terms.add(term);
        continue;
      }
      Term scaled = times(term, term.poleReal(), n);
      Term moved = times(scaled, Math.min(term.poleReal() - left, 0), -n);
      terms.add(moved);
      for (int m = Math.min(-n, 0); m < Math.max(-n, 0); m++) {
        Values before = times(term, term.poleReal(), -m - 1).residueReal();
        Values after = times(moved, moved.poleReal(), -m - 1).residueReal();
        Values sum = polynomial.getOrDefault(m, zero);
        polynomial.put(
            m,
            Values.generate(
                sum.size(),
                c -> sum.get(c) + 2 * Integer.signum(n) * (before.get(c) - after.get(c))));
      }
    }
    return new RationalModel(model.quantity(), model.channelCount(), terms, polynomial);
  }

  /** The term with its pole's real part replaced, and its residues times a power of that pole. */
  private static Term times(Term term, double poleReal, int power) {
    double size = Math.pow(Math.hypot(poleReal, term.poleImaginary()), power);
    double angle = power * Math.atan2(term.poleImaginary(), poleReal);
    double cos = size * Math.cos(angle);
    double sin = size * Math.sin(angle);
    Values re = term.residueReal();
    Values im = term.residueImaginary();
    return new Term(
        poleReal,
        term.poleImaginary(),
        Values.generate(re.size(), c -> cos * re.get(c) - sin * im.get(c)),
        Values.generate(re.size(), c -> sin * re.get(c) + cos * im.get(c)));
  }
}
