package org.dispersa.waves.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.curve.SplineBasis;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Masking;
import org.dispersa.waves.fit.NearField;
import org.dispersa.waves.fit.Projection;
import org.dispersa.waves.fit.Refinement;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.fit.WaveField;

/** Proposes branches: the first, a further one, or a better course for one that was found early. */
final class BranchSearch {
  /** The search for waves ends once this many that were found could not be vouched for. */
  private static final int MOST_MINOR = 2;

  /** So many of the first branches are tracked again. */
  private static final int RETRACKED = 2;

  private final SplineBasis basis;
  private final Assumptions assumptions;

  BranchSearch(SplineBasis basis, Assumptions assumptions) {
    this.basis = basis;
    this.assumptions = assumptions;
  }

  /** A fit with no branch, given its first. In flexure that has a near field from the start. */
  Optional<FieldFit> first(FieldFit empty) {
    Projection line = empty.lines().getFirst();
    Function<Double, Wave> bending =
        k -> new Wave(new Complex(0, k), Optional.of(new Complex(k, 0)));
    boolean near =
        assumptions.wave() == WaveType.FLEXURAL
            && line.sampling().shapes(bending.apply(1.0)).size() < line.line().group().places();
    MisfitMap map = new MisfitMap(empty, near ? bending : Wave::undamped, assumptions);
    return new RidgeTracker(empty, basis, map, false, assumptions.usualExponent())
        .best()
        .map(ridge -> ridge.branch().with(near ? NearField.EVERYWHERE : NearField.NONE))
        .map(branch -> Refinement.ALL.of(with(empty, branch)));
  }

  /** The fit with a branch along the best ridge in what it leaves. */
  Optional<FieldFit> further(FieldFit fit) {
    if (IntStream.range(0, fit.branchCount()).filter(b -> isMinor(fit, b)).count() >= MOST_MINOR
        || fit.lines().stream()
            .allMatch(
                line ->
                    line.waves().size() >= assumptions.mostWaves() || MisfitMap.isSpent(line))) {
      return Optional.empty();
    }
    MisfitMap forward = new MisfitMap(fit, Wave::undamped, assumptions);
    MisfitMap backward =
        fit.field().model().reflections()
            ? forward
            : new MisfitMap(fit, k -> Wave.undamped(-k), assumptions);
    return Stream.of(
            new RidgeTracker(fit, basis, forward, false, OptionalDouble.empty()),
            new RidgeTracker(fit, basis, backward, true, OptionalDouble.empty()))
        .parallel()
        .flatMap(tracker -> tracker.best().stream())
        .filter(ridge -> ridge.gain() > Criterion.odds(ridge.branch()))
        .max(Comparator.comparingDouble(ridge -> ridge.gain() / Criterion.odds(ridge.branch())))
        .map(ridge -> with(fit, ridge.branch().asRoughAsItIs()))
        .filter(wider -> isIdentifiable(wider.branch(fit.branchCount()), fit));
  }

  /** The first branches were tracked through a map that later findings have since cleared. */
  Optional<FieldFit> retracked(FieldFit fit) {
    WaveField field = fit.field();
    if (fit.branchCount() == 1) {
      return field.model().hasFreeOrigin() || field.calibration().repairs() > 0
          ? first(fit.with(field.with(List.of()).with(field.calibration().withoutSmallErrors())))
          : Optional.empty();
    }
    return IntStream.range(0, Math.min(RETRACKED, fit.branchCount()))
        .filter(b -> !fit.branch(b).backward())
        .mapToObj(b -> retracked(fit, b))
        .flatMap(Optional::stream)
        .filter(rival -> Criterion.advantage(rival, fit) > Criterion.CLEAR)
        .findFirst();
  }

  private Optional<FieldFit> retracked(FieldFit fit, int index) {
    BranchCurve old = fit.branch(index);
    FieldFit others = fit.with(fit.field().without(index));
    return new RidgeTracker(
            others,
            basis,
            new MisfitMap(others, Wave::undamped, assumptions),
            false,
            OptionalDouble.empty())
        .best()
        .map(RidgeTracker.Ridge::branch)
        .filter(
            ridge ->
                others.spectralLines().stream()
                    .mapToDouble(SpectralLine::frequencyHz)
                    .anyMatch(
                        f ->
                            ridge.covers(f)
                                && old.covers(f)
                                && Math.abs(ridge.k(f) - old.k(f)) > Extents.RESOLVED))
        .map(ridge -> Refinement.CURVES.of(fit.with(fit.field().with(index, old.rerouted(ridge)))));
  }

  /** The fit with a further branch, at its likeliest alias. */
  private FieldFit with(FieldFit fit, BranchCurve branch) {
    int index = fit.branchCount();
    FieldFit wider = Refinement.CURVES.of(fit.with(fit.field().plus(branch)));
    BranchCurve alias = new Aliases(wider, index, assumptions).plausible().getFirst();
    return alias == wider.branch(index)
        ? wider
        : Refinement.CURVES.of(wider.with(wider.field().with(index, alias)));
  }

  /** Whether the misfit that is not noise masks a branch at most of its lines. */
  private static boolean isMinor(FieldFit fit, int branch) {
    return IntStream.range(0, fit.lines().size())
            .filter(i -> fit.waveOf(branch, i) >= 0)
            .map(i -> fit.systematic(i) > 0 && Masking.of(fit, branch, i).isFarBelow() ? 1 : -1)
            .sum()
        > 0;
  }

  /** A wave that is far shorter than the spacing wherever it shows could be anything. */
  private static boolean isIdentifiable(BranchCurve branch, FieldFit others) {
    double hertz = branch.backward() ? branch.toHz() : branch.fromHz();
    double known =
        others.field().waves(hertz).stream().mapToDouble(wave -> wave.rate().abs()).max().orElse(0);
    return branch.k(hertz) < Math.max(Math.PI * others.firstGroup().places(), 2 * known);
  }
}
