package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.waves.field.Load;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.SensorGroup;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.fit.WaveField;

/** Looks for the kind and place of load, or the lack of one, that explains the lines best. */
public final class LoadScan {
  private static final int LINES = 24;

  /** The first scan has so many places for each sensor, up to a limit; later ones zoom in. */
  private static final int PLACES_PER_SENSOR = 4;

  private static final int MOST_PLACES = 32;
  private static final int ZOOM = 4;

  /** Where waves are first taken to come from if nobody said, in apertures before the array. */
  private static final double UNKNOWN_SOURCE = 0.2;

  /** Of what a real force explains, a slender beam's point force leaves less than this share. */
  private static final double UNLIKE_A_FORCE = 0.02;

  private final FieldFit fit;
  private final WaveField field;
  private final List<SpectralLine> lines;

  private record Trial(Load load, double cost) {}

  private LoadScan(FieldFit fit, WaveField field) {
    this.fit = fit;
    this.field = field;
    lines = LineSample.evenly(fit, LINES);
  }

  /** The source that the user stated for every group, or else one before the array. */
  static Load stated(List<SpectralLine> lines) {
    boolean known = lines.stream().noneMatch(line -> Double.isNaN(line.group().source()));
    return new Load(Load.Kind.NONE, known, known ? 0 : -UNKNOWN_SOURCE);
  }

  static boolean isStatedAmong(List<SpectralLine> lines) {
    return stated(lines).atSource()
        && lines.stream().anyMatch(line -> Load.isAmongSensors(line.group().source()));
  }

  /**
   * The field with each other load that suits the present curves better than its own. The sensors'
   * errors have taken up part of any load that was missed, so they are dropped; but if they are
   * real and large they then drown it, so they are kept if no load shows without them.
   */
  static List<WaveField> promising(FieldFit fit) {
    WaveField field = fit.field();
    List<WaveField> found =
        new LoadScan(fit, field.with(field.calibration().withoutSmallErrors()))
            .promising()
            .toList();
    return found.isEmpty() && !fit.leavesNoise()
        ? new LoadScan(fit, field).promising().toList()
        : found;
  }

  private Stream<WaveField> promising() {
    Load present = field.model().load();
    Trial held = trial(present);
    Load stated = stated(lines);
    List<Trial> trials = new ArrayList<>();
    for (Load.Kind kind : Load.Kind.values()) {
      if (isStatedAmong(lines) == (kind != Load.Kind.NONE) && kind != present.kind()) {
        trials.add(trial(stated.with(kind)));
      }
    }
    if (!(stated.atSource() && field.model().spreading())) {
      trials.addAll(anywhere());
    }
    return trials.stream()
        .filter(
            trial ->
                trial.load().kind() != present.kind()
                    || present.atSource()
                    || Math.abs(place(trial.load()) - place(present))
                        > 0.5 / lines.getFirst().group().places())
        .map(
            trial ->
                new Trial(
                    trial.load(), trial.cost() + (trial.load().isUnstated() ? Criterion.ODDS : 0)))
        .filter(trial -> trial.cost() < held.cost())
        .filter(
            trial ->
                trial.load().kind() != Load.Kind.SLENDER_FORCE
                    || with(trial.load()).spare() < ModelSearch.ROOMY
                    || !isChecked(trial.load().with(Load.Kind.FORCE)))
        .map(trial -> field.with(field.model().with(trial.load())));
  }

  /**
   * Whether the data bear out a load that nobody stated. One with too few sensors beyond it frees
   * them of any misfit, such as that of channels in the wrong order. It is believed only if a plain
   * point force does nearly as well.
   */
  public static boolean isConfirmed(FieldFit fit) {
    Load load = fit.field().model().load();
    LoadScan scan = new LoadScan(fit, fit.field());
    if (!load.isUnstated() || scan.isChecked(load)) {
      return true;
    }
    double held = Criterion.roughShare(scan.with(load));
    double none = Criterion.roughShare(scan.with(load.with(Load.Kind.NONE)));
    double plain = Criterion.roughShare(scan.with(scan.near(Load.Kind.SLENDER_FORCE, load).load()));
    return plain - held < UNLIKE_A_FORCE * (none - held) + Criterion.FAINTEST;
  }

  /** Whether each side of a load has more positions than the load has shapes. */
  private boolean isChecked(Load load) {
    SensorGroup group = lines.getFirst().group();
    long before =
        Arrays.stream(group.sensors())
            .mapToDouble(j -> field.calibration().stated()[j])
            .filter(x -> x < place(load))
            .distinct()
            .count();
    return Math.min(before, group.places() - before)
        > with(load.with(Load.Kind.NONE)).spare() - with(load).spare();
  }

  private FieldFit with(Load load) {
    return FieldFit.of(field.with(field.model().with(load)), lines, fit.task());
  }

  private double place(Load load) {
    return load.position(lines.getFirst().group().source());
  }

  /** The best place of each kind. The richest kind finds it, as it needs only the right gap. */
  private List<Trial> anywhere() {
    List<Trial> best = new ArrayList<>();
    for (Load.Kind kind : List.of(Load.Kind.ANY, Load.Kind.FORCE, Load.Kind.SLENDER_FORCE)) {
      if (!Double.isFinite(trial(new Load(kind, false, 0.5)).cost())) {
        continue;
      }
      best.add(
          best.isEmpty()
              ? zoomed(scan(kind, 0.5, 1.0 / places(), places() / 2))
              : near(kind, best.getLast().load()));
    }
    return best;
  }

  private int places() {
    return Math.min(MOST_PLACES, PLACES_PER_SENSOR * lines.getFirst().group().places());
  }

  /** The best place of one kind within two sensors of another load. */
  private Trial near(Load.Kind kind, Load other) {
    double step = 0.25 / Math.min(lines.getFirst().group().places(), MOST_PLACES);
    return zoomed(scan(kind, other.offset(), step, 2 * ZOOM));
  }

  private Trial zoomed(Trial found) {
    return scan(found.load().kind(), found.load().offset(), 1.0 / places() / ZOOM, ZOOM);
  }

  private Trial scan(Load.Kind kind, double centre, double step, int reach) {
    return IntStream.rangeClosed(-reach, reach)
        .mapToDouble(n -> centre + n * step)
        .filter(Load::isAmongSensors)
        .mapToObj(place -> trial(new Load(kind, false, place)))
        .min(Comparator.comparingDouble(Trial::cost))
        .orElseThrow();
  }

  /** A load that may send out more must leave more positions to check it. */
  private Trial trial(Load load) {
    FieldFit trial = with(load);
    int checks = load.kind() == Load.Kind.NONE ? 0 : load.kind().ordinal();
    return new Trial(
        load, trial.spare() < checks ? Double.POSITIVE_INFINITY : Criterion.roughCost(trial));
  }
}
