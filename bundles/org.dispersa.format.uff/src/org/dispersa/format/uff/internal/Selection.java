package org.dispersa.format.uff.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Settings;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.uff.internal.dataset.Dof;

/** Narrows FRFs down to one for each point: one fixed point, one direction, one estimator. */
final class Selection {
  private final Task task;
  private final Settings settings;
  private final Nodes nodes;
  private List<Frf> frfs;

  private Selection(List<Frf> frfs, Nodes nodes, Task task) {
    this.frfs = frfs;
    this.nodes = nodes;
    this.task = task;
    settings = task.settings();
  }

  static List<Frf> of(List<Frf> frfs, Nodes nodes, WaveType wave, Task task) {
    Selection selection = new Selection(frfs, nodes, task);
    selection.byLabel();
    selection.applyReciprocity();
    selection.byReference();
    selection.byNodes();
    selection.byDirections(wave);
    selection.byEstimator();
    selection.warnOfRepeats();
    return selection.frfs;
  }

  private void byLabel() {
    settings
        .find(UffSettings.LABEL)
        .ifPresent(
            label ->
                keep(
                    frf ->
                        frf.header()
                            .text()
                            .toLowerCase(Locale.ROOT)
                            .contains(label.toLowerCase(Locale.ROOT)),
                    "label",
                    label,
                    frf -> Phrases.quote(frf.header().text())));
  }

  private void applyReciprocity() {
    List<String> responses = distinct(frf -> frf.moving().point());
    List<String> references = distinct(frf -> frf.fixed().point());
    Optional<String> named = settings.find(UffSettings.REFERENCE);
    // Of a full matrix, the point that the user names decides which side stays fixed.
    boolean hammer =
        named
            .filter(point -> responses.contains(point) != references.contains(point))
            .map(responses::contains)
            .orElse(Frf.hammerRoves(frfs));
    if (settings.find(UffSettings.ROVING).map(UffSettings.Roving.HAMMER::equals).orElse(hammer)) {
      frfs = frfs.stream().map(Frf::reciprocal).toList();
      task.inform(
          "The hammer roves, so by reciprocity its points are the channels and the sensor is the"
              + " source (--set uff.roving changes that).");
    }
  }

  private void byReference() {
    Optional<String> named = settings.find(UffSettings.REFERENCE).map(String::strip);
    if (named.isPresent() && !UffSettings.ANY.equalsIgnoreCase(named.get())) {
      keep(
          frf ->
              Stream.of(frf.fixed().point(), frf.fixed().name(), frf.fixed().label())
                  .anyMatch(named.get()::equalsIgnoreCase),
          "reference",
          named.get(),
          frf -> frf.fixed().point());
    } else if (named.isEmpty() && distinct(frf -> frf.fixed().point()).size() > 1) {
      throw ambiguous("reference nodes", "reference", distinct(frf -> frf.fixed().point()));
    }
  }

  private void byNodes() {
    settings
        .find(UffSettings.NODES)
        .ifPresent(
            wanted -> {
              Map<Long, List<Frf>> byNode =
                  frfs.stream().collect(Collectors.groupingBy(frf -> frf.moving().node()));
              List<String> missing =
                  wanted.stream()
                      .filter(node -> node % 1 != 0 || !byNode.containsKey((long) node))
                      .mapToObj(Decimals::plain)
                      .toList();
              if (!missing.isEmpty()) {
                throw absent("nodes", Phrases.list(missing), distinct(frf -> frf.moving().point()));
              }
              frfs =
                  wanted.stream()
                      .distinct()
                      .boxed()
                      .flatMap(node -> byNode.get(node.longValue()).stream())
                      .toList();
            });
  }

  private void byDirections(WaveType wave) {
    Function<Frf, String> moving = frf -> Dof.AXES.get(frf.moving().axis());
    Function<Frf, String> fixed = frf -> Dof.AXES.get(frf.fixed().axis());
    settings
        .find(UffSettings.DIRECTION)
        .ifPresent(axis -> keep(frf -> moving.apply(frf).equals(axis), "direction", axis, moving));
    settings
        .find(UffSettings.REFERENCE_DIRECTION)
        .ifPresent(
            axis -> keep(frf -> fixed.apply(frf).equals(axis), "reference-direction", axis, fixed));
    String along = Dof.AXES.get(nodes.axisAlong(frfs));
    narrow(moving, distinct(fixed), along, wave, "direction");
    narrow(fixed, distinct(moving), along, wave, "reference-direction");
    int axis = frfs.getFirst().moving().axis();
    boolean axial = Dof.AXES.get(axis).equals(along);
    // This product writes the direction that the wave type had then, which proves nothing.
    if (!frfs.getFirst().file().isOwn()
        && axis >= 1
        && axis <= 3
        && !along.equals(Dof.AXES.getFirst())
        && axial != (wave == WaveType.LONGITUDINAL)) {
      task.warn(
          "The response is "
              + (axial ? "along" : "across")
              + " the line of the nodes, which does not suit "
              + wave.id()
              + " waves (--wave chooses the type).");
    }
  }

  /** Of several directions, takes the one that suits the wave or that the other side has. */
  private void narrow(
      Function<Frf, String> side, List<String> other, String along, WaveType wave, String key) {
    List<String> present = distinct(side);
    if (present.size() == 1) {
      return;
    }
    boolean lineKnown = !along.equals(Dof.AXES.getFirst());
    List<String> suitable =
        present.stream()
            .filter(axis -> !lineKnown || axis.equals(along) == (wave == WaveType.LONGITUDINAL))
            .toList();
    List<String> best =
        suitable.size() > 1 && other.size() == 1
            ? suitable.stream().filter(other::contains).toList()
            : suitable;
    if (best.size() != 1) {
      throw ambiguous(key.replace('-', ' ') + "s", key, present);
    }
    Set<String> before = new LinkedHashSet<>(distinct(frf -> frf.moving().point()));
    frfs = frfs.stream().filter(frf -> side.apply(frf).equals(best.getFirst())).toList();
    distinct(frf -> frf.moving().point()).forEach(before::remove);
    task.warn(
        "Of the "
            + key.replace('-', ' ')
            + "s "
            + Phrases.list(present)
            + ", "
            + best.getFirst()
            + " is taken"
            + (before.isEmpty() ? "" : ", which leaves out nodes " + Phrases.list(before))
            + " (--set uff."
            + key
            + " chooses).");
  }

  private void byEstimator() {
    Optional<String> chosen = settings.find(UffSettings.ESTIMATOR);
    if (chosen.isPresent()) {
      keep(
          frf -> frf.estimator().equalsIgnoreCase(chosen.get()),
          "estimator",
          chosen.get(),
          frf ->
              frf.estimator().isEmpty() ? "none named" : frf.estimator().toUpperCase(Locale.ROOT));
    }
    preferFirst(
        frf -> frf.estimator(),
        List.of("h1", "hv", "", "h2"),
        "Where a point has several estimators, H1 is preferred (--set uff.estimator chooses).");
    Function<Frf, String> motion = frf -> Integer.toString(frf.header().numerator().type());
    preferFirst(
        motion,
        distinct(motion),
        "Where a point is given as several quantities, the first is taken (--set uff.label"
            + " chooses).");
  }

  /** Among the FRFs of each pair of points, keeps those whose trait comes first in a ranking. */
  private void preferFirst(Function<Frf, String> trait, List<String> ranking, String note) {
    // Where node numbers tell nothing, each file is a point of its own.
    boolean numbered = Nodes.identifyPoints(frfs);
    Function<Frf, String> point = frf -> frf.pair() + (numbered ? "" : frf.file().path());
    if (!numbered && !areComplete(trait)) {
      return;
    }
    Map<String, Integer> best = new HashMap<>();
    frfs.forEach(frf -> best.merge(point.apply(frf), ranking.indexOf(trait.apply(frf)), Math::min));
    List<Frf> kept =
        frfs.stream()
            .filter(frf -> best.get(point.apply(frf)) == ranking.indexOf(trait.apply(frf)))
            .toList();
    if (kept.size() < frfs.size()) {
      task.inform(note);
    }
    frfs = kept;
  }

  /**
   * Whether each value of a trait is as frequent as the others, which H1, H2, H3 as names are not.
   */
  private boolean areComplete(Function<Frf, String> trait) {
    Map<String, Long> counts =
        frfs.stream().collect(Collectors.groupingBy(trait, Collectors.counting()));
    return !counts.containsKey("") && Set.copyOf(counts.values()).size() == 1;
  }

  private void warnOfRepeats() {
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        frfs.stream()
            .filter(frf -> !seen.add(frf.pair()))
            .map(frf -> frf.moving().label())
            .distinct()
            .toList();
    if (!repeated.isEmpty() && Nodes.identifyPoints(frfs)) {
      task.warn(
          "There are several FRFs for "
              + Phrases.list(repeated)
              + ", and all are kept (--set uff.label or --exclude-channels chooses).");
    }
  }

  private void keep(Predicate<Frf> wanted, String key, String value, Function<Frf, String> offer) {
    List<Frf> kept = frfs.stream().filter(wanted).toList();
    if (kept.isEmpty()) {
      throw absent(key, value, distinct(offer));
    }
    frfs = kept;
  }

  private List<String> distinct(Function<Frf, String> trait) {
    return frfs.stream().map(trait).distinct().toList();
  }

  private InputException absent(String key, String value, List<String> present) {
    return new InputException(
        frfs.getFirst().file().path(),
        "no FRF matches uff." + key + "=" + value + "; the files have " + Phrases.list(present));
  }

  private InputException ambiguous(String things, String key, List<String> present) {
    return new InputException(
        frfs.getFirst().file().path(),
        "the FRFs have "
            + present.size()
            + " "
            + things
            + " ("
            + Phrases.list(present)
            + "), and one set has only one. Choose with --set uff."
            + key
            + "="
            + present.getFirst());
  }
}
