package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Settings;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.Exponents;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.rows.Bands;
import org.dispersa.waves.rows.BranchRows;

/**
 * The fitted curves as branches. They are numbered from the strongest down, and one that has no ok
 * row is left out, since it may only stand in for the others' errors.
 *
 * @param branches the legs of each, the stronger first
 * @param main the index of the main one
 */
record FoundBranches(List<List<Leg>> branches, int main, Values frequenciesHz) {
  static FoundBranches of(
      FieldFit fit, EstimatorInput input, Aperture aperture, Settings settings) {
    Bands bands = new Bands(fit);
    List<Leg> legs = new ArrayList<>();
    for (int b = 0; b < fit.branchCount(); b++) {
      BranchRows rows = new BranchRows(fit, b, bands, settings.get(WaveFitSettings.TOLERANCE));
      double decay = input.frfs().measurement().addedDecay();
      legs.add(
          new Leg(
              b,
              fit.branch(b),
              input.frequenciesHz().stream()
                  .filter(fit.branch(b)::covers)
                  .mapToObj(f -> rows.at(f, aperture.length(), decay))
                  .toList()));
    }
    legs.sort(Comparator.comparingDouble(leg -> -leg.strength()));
    List<List<Leg>> branches = new ArrayList<>();
    for (Leg leg : legs) {
      Optional<List<Leg>> fold =
          branches.stream()
              .filter(branch -> branch.size() == 1 && leg.foldsInto(branch.getFirst()))
              .findFirst();
      if (fold.isPresent()) {
        fold.get().add(leg);
      } else if (branches.isEmpty() || leg.hasOkRows()) {
        branches.add(new ArrayList<>(List.of(leg)));
      }
    }
    int main =
        settings
            .find(WaveFitSettings.MAIN_BRANCH)
            .map(label -> labelled(label, branches.size()))
            .orElse(stated(branches, input));
    return new FoundBranches(branches, main, input.frequenciesHz());
  }

  private static int labelled(String label, int count) {
    return IntStream.range(0, count)
        .filter(b -> label(b).equals(label.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "main-branch is '"
                        + label
                        + "', but "
                        + (count == 1
                            ? "only branch 1 was found"
                            : "the branches are 1 to " + count)));
  }

  /** The strongest branch that disperses as the stated wave does, or else the strongest of all. */
  private static int stated(List<List<Leg>> branches, EstimatorInput input) {
    for (int b = 0; b < branches.size() && input.isWaveStated(); b++) {
      double exponent = branches.get(b).getFirst().typicalExponent();
      if (exponent > 0 && exponent < Exponents.ROD_LIKE == (input.wave() == WaveType.FLEXURAL)) {
        return b;
      }
    }
    return 0;
  }

  static String label(int branch) {
    return Integer.toString(branch + 1);
  }

  Leg mainLeg() {
    return branches.get(main).getFirst();
  }

  Stream<Leg> legs() {
    return branches.stream().flatMap(List::stream);
  }

  boolean hasOkRows() {
    return legs().anyMatch(Leg::hasOkRows);
  }

  /** A copy in which some legs have no ok row. */
  FoundBranches doubted(Predicate<Leg> which, String status) {
    return new FoundBranches(
        branches.stream()
            .map(
                legs ->
                    legs.stream().map(leg -> which.test(leg) ? leg.doubted(status) : leg).toList())
            .toList(),
        main,
        frequenciesHz);
  }

  /** A copy without the branch of one leg, unless that is the main one. */
  FoundBranches without(Leg leg) {
    List<Leg> kept = branches.get(main);
    List<List<Leg>> rest =
        branches.stream()
            .filter(
                legs -> legs == kept || legs.stream().noneMatch(own -> own.index() == leg.index()))
            .toList();
    return new FoundBranches(rest, rest.indexOf(kept), frequenciesHz);
  }

  Dispersion toDispersion() {
    List<Branch> all = new ArrayList<>();
    for (int b = 0; b < branches.size(); b++) {
      all.add(
          b == main ? 0 : all.size(),
          new Branch(
              label(b), branches.get(b).stream().map(leg -> new Curve(leg.rows())).toList()));
    }
    Map<Double, CurvePoint> rows =
        mainLeg().rows().stream().collect(Collectors.toMap(CurvePoint::frequencyHz, row -> row));
    BranchCurve curve = mainLeg().curve();
    List<CurvePoint> points = new ArrayList<>();
    for (double hertz : frequenciesHz.toArray()) {
      boolean tooLong = hertz < curve.fromHz() && curve.k(curve.fromHz()) < Wave.RIDGE;
      points.add(
          rows.getOrDefault(
              hertz,
              CurvePoint.missing(hertz, tooLong ? Status.SHORT_APERTURE : Status.LOW_SIGNAL)));
    }
    return new Dispersion(new Curve(points), all);
  }
}
