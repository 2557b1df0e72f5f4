package org.dispersa.api.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;

/**
 * H(s) = Σ residue / (s − pole) + Σ c·sⁿ, real in the time domain, with poles common to all
 * channels. It says nothing about frequencies outside the band it was fitted to.
 */
public final class RationalModel {
  private final Quantity quantity;
  private final int channelCount;
  private final List<Term> terms;
  private final SortedMap<Integer, Values> polynomial;

  /**
   * Builds a model.
   *
   * @param polynomial from a power n of s, which may be negative, to one real c for each channel
   */
  public RationalModel(
      Quantity quantity, int channelCount, List<Term> terms, Map<Integer, Values> polynomial) {
    this.quantity = quantity;
    this.channelCount = channelCount;
    this.terms = List.copyOf(terms);
    this.polynomial = Collections.unmodifiableSortedMap(new TreeMap<>(polynomial));
    if (terms.stream().anyMatch(term -> term.residueReal().size() != channelCount)
        || polynomial.values().stream()
            .anyMatch(c -> c.size() != channelCount || !c.stream().allMatch(Double::isFinite))) {
      throw new IllegalArgumentException(
          "Each term needs one finite value for each of " + channelCount + " channels");
    }
  }

  /** What H measures. It need not be the quantity of the FRFs it was fitted to. */
  public Quantity quantity() {
    return quantity;
  }

  /** How many channels it has. */
  public int channelCount() {
    return channelCount;
  }

  /** The real poles and conjugate pairs, with their residues. */
  public List<Term> terms() {
    return terms;
  }

  /** From each power of s to its coefficient in every channel. */
  public SortedMap<Integer, Values> polynomial() {
    return polynomial;
  }

  /** The number of poles, counting both of each pair. */
  public int order() {
    return terms.stream().mapToInt(term -> term.isPair() ? 2 : 1).sum();
  }

  /** The response of every channel at the given frequencies, as the given quantity. */
  public List<Channel> response(Values frequenciesHz, Quantity as) {
    int lines = frequenciesHz.size();
    double[][] real = new double[channelCount][lines];
    double[][] imaginary = new double[channelCount][lines];
    new Evaluation(terms, polynomial, channelCount)
        .evaluate(frequenciesHz, as.power() - quantity.power(), real, imaginary);
    return IntStream.range(0, channelCount)
        .mapToObj(
            c ->
                new Channel(
                    "model " + (c + 1),
                    frequenciesHz,
                    Values.adopt(real[c]),
                    Values.adopt(imaginary[c])))
        .toList();
  }

  /** The model of only the given channels, in that order. */
  public RationalModel select(int[] channels) {
    Map<Integer, Values> coefficients = new TreeMap<>();
    polynomial.forEach((power, all) -> coefficients.put(power, all.select(channels)));
    return new RationalModel(
        quantity,
        channels.length,
        terms.stream()
            .map(
                term ->
                    new Term(
                        term.poleReal(),
                        term.poleImaginary(),
                        term.residueReal().select(channels),
                        term.residueImaginary().select(channels)))
            .toList(),
        coefficients);
  }

  /**
   * The model under an exponential window exp(−rate·t) on the response in the given quantity; a
   * negative rate takes a window off. Each pair of poles moves left by the rate and keeps its
   * residues in that quantity, but none becomes unstable. The rest of the model stays, which is
   * right to within rate / ω.
   *
   * @param highHz the top of the fitted band. Poles above it stay: their large terms may cancel
   *     each other, and would not if only the stable ones moved
   */
  public RationalModel withDecay(double rate, Quantity windowed, double highHz) {
    return rate == 0
        ? this
        : PoleShift.apply(this, rate, windowed.power() - quantity.power(), highHz);
  }

  /** The real state-space form of the poles and residues. The polynomial is not part of it. */
  public StateSpace stateSpace() {
    int order = order();
    double[] a = new double[order * order];
    double[] b = new double[order];
    double[] c = new double[channelCount * order];
    int i = 0;
    for (Term term : terms) {
      a[i * order + i] = term.poleReal();
      b[i] = term.isPair() ? 2 : 1;
      for (int channel = 0; channel < channelCount; channel++) {
        c[channel * order + i] = term.residueReal().get(channel);
      }
      if (term.isPair()) {
        a[i * order + i + 1] = term.poleImaginary();
        a[(i + 1) * order + i] = -term.poleImaginary();
        i++;
        a[i * order + i] = term.poleReal();
        for (int channel = 0; channel < channelCount; channel++) {
          c[channel * order + i] = term.residueImaginary().get(channel);
        }
      }
      i++;
    }
    return new StateSpace(order, channelCount, Values.adopt(a), Values.adopt(b), Values.adopt(c));
  }
}
