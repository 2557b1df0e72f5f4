package org.dispersa.waves.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.waves.field.Load;
import org.dispersa.waves.field.WaveModel;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Refinement;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.fit.WaveField;

/** Proposes other ways for the waves to reach the sensors. */
final class ModelSearch {
  /** With this many positions to spare, nothing is assumed of how the beam takes a force. */
  static final int ROOMY = 6;

  /** The share of the energy that echoes may have where the waves are still taken to spread. */
  private static final double STRONGEST_ECHO = 0.2;

  /** Noise with less than this share of the energy hides no load that matters. */
  private static final double QUIET = 0.003;

  private ModelSearch() {}

  /** What the user has said, with reflections. */
  static WaveModel stated(List<SpectralLine> lines, Assumptions assumptions) {
    int room =
        lines.stream().mapToInt(line -> line.group().places()).min().orElse(0)
            - assumptions.fewestPlaces();
    Load.Kind kind =
        !LoadScan.isStatedAmong(lines) || room < 1
            ? Load.Kind.NONE
            : room < ROOMY ? Load.Kind.SLENDER_FORCE : Load.Kind.FORCE;
    return new WaveModel(
        LoadScan.stated(lines).with(kind), true, assumptions.spreading().orElse(false));
  }

  /** The fit without reflections, or with them again. */
  static Optional<FieldFit> otherReflections(FieldFit fit) {
    boolean had = fit.field().model().reflections();
    FieldFit trial =
        had ? oneWay(fit) : fit.with(fit.field().with(fit.field().model().withReflections(true)));
    return Optional.of(trial)
        .filter(rough -> Criterion.roughCost(rough) < Criterion.roughCost(fit) + fit.lines().size())
        .map(Refinement.CURVES::of)
        .filter(rival -> had || Criterion.isDecisive(rival, fit));
  }

  /** The fit with rings in place of plane waves, or the reverse. */
  static Optional<FieldFit> otherSpreading(FieldFit fit) {
    WaveField field = fit.field();
    WaveModel model = field.model();
    if (!model.load().atSource() && LoadScan.stated(fit.spectralLines()).atSource()) {
      return Optional.empty();
    }
    if (model.reflections()) {
      // Echoes as strong as the outgoing waves are those of a beam.
      FieldFit outgoing = oneWay(fit);
      if (Criterion.roughShare(outgoing) > Criterion.roughShare(fit) + STRONGEST_ECHO) {
        return Optional.empty();
      }
      model = outgoing.field().model().withReflections(true);
    }
    FieldFit rival =
        Refinement.afresh(
            fit,
            field
                .with(model.withSpreading(!model.spreading()))
                .with(field.calibration().withoutSmallErrors()));
    // Gains can mimic spreading, or undo it. So they must come out smaller.
    return Optional.of(rival)
        .filter(
            any ->
                rival.field().calibration().gains().surprise()
                    < field.calibration().gains().surprise());
  }

  /** The fit with the near fields' rates among the unknowns, if the misfit may be theirs. */
  static Optional<FieldFit> freeNearField(FieldFit fit) {
    return fit.field().branches().stream()
                .anyMatch(branch -> branch.hasNearField() && !branch.near().free())
            && IntStream.range(0, fit.lines().size()).anyMatch(i -> fit.systematic(i) > 0)
        ? Optional.of(Refinement.CURVES.of(fit.with(fit.field().withFreeNearFields())))
        : Optional.empty();
  }

  /** The fit with another load, or with none. */
  static Optional<FieldFit> otherLoad(FieldFit fit) {
    Load before = fit.field().model().load();
    if (fit.spare() >= ROOMY
        && fit.leavesNoise()
        && fit.field().calibration().isPlain()
        && (before.kind() == Load.Kind.NONE
            ? Criterion.roughShare(fit) < QUIET
            : before.atSource())) {
      return Optional.empty();
    }
    return LoadScan.promising(fit).stream()
        .map(field -> Refinement.afresh(fit, field))
        .filter(
            rival ->
                isNoRicher(rival.field().model().load(), before)
                    || Criterion.isDecisive(rival, fit))
        .reduce(Criterion::better);
  }

  private static boolean isNoRicher(Load load, Load before) {
    return !load.isUnstated() || !before.atSource() && load.kind().compareTo(before.kind()) <= 0;
  }

  /** The fit without reflections; from whichever end suits, if nobody said where the source is. */
  private static FieldFit oneWay(FieldFit fit) {
    WaveModel model = fit.field().model().withReflections(false);
    Load load = model.load();
    FieldFit trial = fit.with(fit.field().with(model));
    if (load.atSource() || load.kind() != Load.Kind.NONE) {
      return trial;
    }
    FieldFit mirrored = fit.with(fit.field().with(model.with(load.movedBy(1 - 2 * load.offset()))));
    return Criterion.roughCost(mirrored) < Criterion.roughCost(trial) ? mirrored : trial;
  }
}
