package org.dispersa.waves.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/**
 * The space that a few complex vectors span, by modified Gram-Schmidt. A vector that adds nothing,
 * as the second travelling wave does when the spacing is half a wavelength, is passed over.
 */
public final class Span {
  /** The span of no vectors. */
  public static final Span EMPTY = new Span(List.of(), List.of());

  /** A vector is passed over if less than this share of its energy is new: rounding error. */
  private static final double DEPENDENT = 1e-17;

  private final List<Phasors> units;

  /** Each given vector in terms of the units so far; one longer than the last if it added one. */
  private final List<Phasors> triangle;

  private Span(List<Phasors> units, List<Phasors> triangle) {
    this.units = units;
    this.triangle = triangle;
  }

  /** The span with further vectors, which it takes over. */
  public Span plus(List<Phasors> vectors) {
    Span wider = new Span(new ArrayList<>(units), new ArrayList<>(triangle));
    for (Phasors vector : vectors) {
      double before = vector.energy();
      Phasors column = wider.remove(vector);
      double after = vector.energy();
      if (after > DEPENDENT * before && after > Double.MIN_NORMAL) {
        column = resized(column, wider.rank() + 1);
        column.re()[wider.rank()] = Math.sqrt(after);
        wider.units.add(vector.scale(1 / Math.sqrt(after)));
      }
      wider.triangle.add(column);
    }
    return wider;
  }

  private static Phasors resized(Phasors vector, int size) {
    return new Phasors(Arrays.copyOf(vector.re(), size), Arrays.copyOf(vector.im(), size));
  }

  /** Its dimension. */
  public int rank() {
    return units.size();
  }

  /** An orthonormal basis. Not to be changed. */
  public List<Phasors> units() {
    return units;
  }

  /** Takes from a vector, in place, its part within the span; returns that part's coordinates. */
  public Phasors remove(Phasors vector) {
    Phasors coordinates = Phasors.zeros(rank());
    for (int u = 0; u < rank(); u++) {
      Complex along = units.get(u).dot(vector);
      vector.add(along.times(-1), units.get(u));
      coordinates.re()[u] = along.re();
      coordinates.im()[u] = along.im();
    }
    return coordinates;
  }

  /** The multiples of the given vectors that add up to some coordinates. */
  public Complex[] amplitudes(Phasors coordinates) {
    Complex[] amplitudes = new Complex[triangle.size()];
    Phasors rest = coordinates.times(1);
    for (int c = amplitudes.length - 1; c >= 0; c--) {
      Phasors column = triangle.get(c);
      int last = column.size() - 1;
      boolean added = last >= (c == 0 ? 0 : triangle.get(c - 1).size());
      amplitudes[c] = added ? rest.get(last).times(1 / column.re()[last]) : Complex.ZERO;
      rest.add(amplitudes[c].times(-1), resized(column, rank()));
    }
    return amplitudes;
  }

  /** The span of some of the given vectors, in this span's coordinates. */
  public Span within(IntPredicate kept) {
    return EMPTY.plus(
        IntStream.range(0, triangle.size())
            .filter(kept)
            .mapToObj(c -> resized(triangle.get(c), rank()))
            .toList());
  }

  /** For each element, the share of an error there that is left in its own residual. */
  public double[] redundancy(int elements) {
    double[] shares = new double[elements];
    Arrays.fill(shares, 1);
    for (Phasors unit : units) {
      for (int j = 0; j < elements; j++) {
        shares[j] = Math.max(0, shares[j] - unit.norm(j));
      }
    }
    return shares;
  }
}
