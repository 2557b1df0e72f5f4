package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Refinement;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.fit.WaveField;

/**
 * Where two branches come close, the tracker may have gone on along the wrong one, or may have
 * found one branch in two pieces. Exchanging their tails there mends both, and tells a crossing
 * from a veering.
 */
final class Junctions {
  /** Branches further apart than this are resolved, and are not mistaken for each other. */
  private static final double CLOSE = 1.5 * Wave.RIDGE;

  /** How many knot intervals a branch is continued to meet another, and how many are refitted. */
  private static final int CONTINUED = 2;

  private static final int REFITTED = 5;

  /** The junctions that have been tried and kept as they were. */
  private final Set<List<Long>> tried = new HashSet<>();

  /** The field with the first exchange that is an improvement. */
  Optional<WaveField> mended(FieldFit fit) {
    for (int a = 0; a < fit.branchCount(); a++) {
      for (int b = a + 1; b < fit.branchCount(); b++) {
        for (double hertz : approaches(fit, fit.branch(a), fit.branch(b))) {
          WaveField exchanged = exchanged(fit.field(), a, b, hertz);
          if (tried.add(key(fit.branch(a), fit.branch(b), hertz))) {
            double advantage =
                Criterion.advantage(near(fit, exchanged, hertz), near(fit, fit.field(), hertz));
            if (advantage > 0) {
              return Optional.of(exchanged);
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<Long> key(BranchCurve one, BranchCurve other, double hertz) {
    return DoubleStream.of(hertz, one.fromHz(), one.toHz(), other.fromHz(), other.toHz())
        .mapToObj(f -> Math.round(Math.log(f) / one.basis().step() / CONTINUED))
        .toList();
  }

  /** The frequency of the closest approach in each stretch over which two branches are close. */
  private static List<Double> approaches(FieldFit fit, BranchCurve one, BranchCurve other) {
    double margin = Math.exp(CONTINUED * one.basis().step());
    double from = Math.max(one.fromHz(), other.fromHz()) / margin;
    double to = Math.min(one.toHz(), other.toHz()) * margin;
    List<Double> approaches = new ArrayList<>();
    double closest = CLOSE;
    for (int i = 0; i < fit.lines().size() && one.backward() == other.backward(); i++) {
      double hertz = fit.frequencyHz(i);
      double distance =
          hertz < from || hertz > to ? CLOSE : Math.abs(one.k(hertz) - other.k(hertz));
      if (distance >= CLOSE) {
        closest = CLOSE;
      } else if (distance < closest) {
        if (closest < CLOSE) {
          approaches.removeLast();
        }
        approaches.add(hertz);
        closest = distance;
      }
    }
    // Where both start or both end, an exchange would change nothing but their names.
    approaches.removeIf(
        hertz ->
            hertz < Math.min(one.fromHz(), other.fromHz()) * margin
                || hertz > Math.max(one.toHz(), other.toHz()) / margin);
    return approaches;
  }

  private static WaveField exchanged(WaveField field, int a, int b, double hertz) {
    List<BranchCurve> branches = new ArrayList<>(field.branches());
    BranchCurve other = branches.remove(b);
    BranchCurve one = branches.remove(a);
    branches.addAll(
        a, Stream.concat(spliced(one, other, hertz), spliced(other, one, hertz)).toList());
    return field.with(branches);
  }

  /** One branch's head with another's tail, or whichever of the two there is. */
  private static Stream<BranchCurve> spliced(BranchCurve head, BranchCurve tail, double hertz) {
    double margin = Math.exp(CONTINUED * head.basis().step());
    boolean hasHead = head.fromHz() * margin < hertz || head.toHz() < tail.fromHz();
    boolean hasTail = tail.toHz() / margin > hertz || head.toHz() < tail.fromHz();
    if (hasHead && hasTail) {
      return Stream.of(head.splicedTo(tail, hertz));
    }
    return hasHead
        ? Stream.of(head.between(head.fromHz(), Math.min(hertz, head.toHz())))
        : hasTail
            ? Stream.of(tail.between(Math.max(hertz, tail.fromHz()), tail.toHz()))
            : Stream.empty();
  }

  /** A field fitted to the lines near a frequency alone. */
  private static FieldFit near(FieldFit fit, WaveField field, double hertz) {
    double margin = Math.exp(REFITTED * fit.branch(0).basis().step());
    double from = hertz / margin;
    double to = hertz * margin;
    List<BranchCurve> clipped =
        field.branches().stream()
            .filter(branch -> branch.fromHz() < to && branch.toHz() > from)
            .map(
                branch ->
                    branch.between(Math.max(from, branch.fromHz()), Math.min(to, branch.toHz())))
            .toList();
    List<SpectralLine> lines =
        fit.spectralLines().stream()
            .filter(line -> line.frequencyHz() >= from && line.frequencyHz() <= to)
            .toList();
    return Refinement.CURVES.of(FieldFit.of(field.with(clipped), lines, fit.task()));
  }
}
