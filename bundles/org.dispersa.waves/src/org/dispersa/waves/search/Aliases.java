package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.Exponents;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.NearField;
import org.dispersa.waves.fit.Projection;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.fit.Spline;

/**
 * Sensors on a regular grid cannot tell k from k + 2πn / spacing. All those branches have one group
 * velocity, so only one or a few have a ratio of phase to group velocity that a wave can have. If
 * the data start at a long wavelength, it is always one.
 */
public final class Aliases {
  private static final int FARTHEST = 12;

  /** An alias that leaves this many times the misfit is no rival. */
  private static final double WORSE = 2;

  /** The aliases are compared on this many lines. */
  private static final int LINES = 12;

  private final FieldFit fit;
  private final int index;
  private final BranchCurve branch;
  private final Assumptions assumptions;
  private final List<SpectralLine> lines;

  /** The aliases of one branch. */
  public Aliases(FieldFit fit, int index, Assumptions assumptions) {
    this.fit = fit;
    this.index = index;
    this.assumptions = assumptions;
    branch = fit.branch(index);
    List<SpectralLine> all =
        LineSample.clearest(fit, LINES, i -> branch.covers(fit.frequencyHz(i)));
    // A branch is least sure at its ends.
    lines = all.size() < LINES ? all : all.subList(1, LINES - 1);
  }

  /** The branches that fit as well and that a wave could follow, the likeliest first. */
  public List<BranchCurve> plausible() {
    double period = lines.size() < 2 ? Double.POSITIVE_INFINITY : lines.getFirst().group().period();
    if (Double.isInfinite(period)) {
      return List.of(branch);
    }
    List<Double> offsets = new ArrayList<>();
    double limit = cost(0) + Math.log(WORSE);
    for (int n = -FARTHEST; n <= FARTHEST; n++) {
      if (n == 0 || isPossible(n * period) && cost(n * period) < limit) {
        offsets.add(n * period);
      }
    }
    offsets.sort(
        Comparator.comparingDouble(offset -> Math.abs(signedK(lines.size() / 2) + offset)));
    return likeliest(offsets, period).stream().map(this::offset).toList();
  }

  private List<Double> likeliest(List<Double> offsets, double period) {
    double lowHz = lines.getFirst().frequencyHz();
    if (index == 0 && assumptions.roughVelocity().isPresent()) {
      double rough = 2 * Math.PI * fit.frequencyHz(0) / assumptions.roughVelocity().get();
      double here = branch.k(fit.frequencyHz(0));
      return offsets.stream()
          .min(Comparator.comparingDouble(offset -> Math.abs(here + offset - rough)))
          .stream()
          .toList();
    }
    // Waves cut on from k = 0, so a further one lies below an earlier one that is not aliased.
    if (index > 0
        && Math.abs(signedK(0) + offsets.getFirst()) < fit.branch(0).k(lowHz)
        && fit.branch(0).k(lowHz) < period) {
      return offsets.subList(0, 1);
    }
    List<Double> rising = offsets.stream().filter(offset -> signedK(0) + offset > 0).toList();
    List<Double> forward =
        rising.stream()
            .filter(offset -> exponents(offset).min().orElse(0) > Exponents.FLATTEST)
            .toList();
    List<Double> usual =
        forward.stream()
            .filter(
                offset ->
                    exponents(offset)
                        .limit(1)
                        .allMatch(exponent -> Exponents.suits(assumptions.wave(), exponent)))
            .toList();
    if (index == 0 && assumptions.beamOrRod() && !usual.isEmpty()) {
      return usual;
    }
    if (!rising.isEmpty()
        && signedK(0) + rising.getFirst() < period / 2
        && (forward.size() < 2 || !assumptions.beamOrRod())) {
      return rising.subList(0, 1);
    }
    return forward.isEmpty() ? offsets : forward;
  }

  /** k at one of the lines, negative for a backward wave. It rises with frequency either way. */
  private double signedK(int line) {
    return (branch.backward() ? -1 : 1) * branch.k(lines.get(line).frequencyHz());
  }

  private boolean isPossible(double offset) {
    double low = signedK(0) + offset;
    return low * (signedK(lines.size() - 1) + offset) > 0
        && assumptions.admits(lines.getFirst().frequencyHz(), Math.abs(low));
  }

  /** d ln k / d ln f over the lower and the upper half. */
  private DoubleStream exponents(double offset) {
    int last = lines.size() - 1;
    return Stream.of(new int[] {0, Math.max(1, last / 2)}, new int[] {last / 2, last})
        .mapToDouble(
            ends ->
                Math.log((signedK(ends[1]) + offset) / (signedK(ends[0]) + offset))
                    / Math.log(
                        lines.get(ends[1]).frequencyHz() / lines.get(ends[0]).frequencyHz()));
  }

  private BranchCurve offset(double offset) {
    if (offset == 0) {
      return branch;
    }
    double sense = branch.backward() ? -1 : 1;
    boolean backward = signedK(0) + offset < 0;
    DoubleUnaryOperator k = f -> Math.max(1, (backward ? -1 : 1) * (sense * branch.k(f) + offset));
    DoubleUnaryOperator shrink = f -> branch.k(f) / k.applyAsDouble(f);
    return BranchCurve.along(branch.basis(), k, backward, branch.fromHz(), branch.toHz())
        .with(Spline.LOSS, f -> branch.value(Spline.LOSS, f) * shrink.applyAsDouble(f))
        .with(backward ? NearField.NONE : branch.near());
  }

  /** The mean log misfit with k offset, and with the attenuation and near field as they are. */
  private double cost(double offset) {
    double sum = 0;
    for (Projection line : FieldFit.of(fit.field().without(index), lines, fit.task()).lines()) {
      Wave wave = branch.at(line.line().frequencyHz());
      Wave alias = new Wave(wave.rate().plus(new Complex(0, offset)), wave.nearRate());
      sum += Math.log(1e-4 + line.with(line.sampling().shapes(alias)).squares() / line.energy());
    }
    return sum / lines.size();
  }
}
