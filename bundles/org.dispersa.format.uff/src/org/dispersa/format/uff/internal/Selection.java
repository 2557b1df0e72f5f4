package org.dispersa.format.uff.internal;

import java.util.Comparator;
import java.util.HashMap;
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
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.uff.internal.dataset.Dof;

/**
 * Narrows functions down to those that are fitted together: one estimator for each point, and one
 * group unless the user wants all or nothing tells which is meant.
 */
final class Selection {
  private final Task task;
  private final Settings settings;
  private final Directions directions;
  private List<Response> frfs;
  private String fixedRole = "force";
  private boolean ignoresReference;

  private Selection(List<Response> found, Nodes nodes, Task task) {
    this.task = task;
    settings = task.settings();
    directions = new Directions(found, nodes, task);
    frfs = found.stream().map(directions::aligned).toList();
  }

  static List<Response> of(List<Response> found, Nodes nodes, WaveType wave, Task task) {
    Selection selection = new Selection(found, nodes, task);
    selection.byLabel();
    selection.applyReciprocity();
    selection.byReference();
    selection.byNodes();
    selection.byDirections(wave);
    selection.byEstimator();
    selection.reportSigns();
    return Groups.of(selection.frfs, selection::fixedName, selection.fixedRole, task);
  }

  private String fixedName(Response response) {
    Dof fixed = response.fixed();
    return ignoresReference ? Dof.AXES.get(fixed.axis()).toUpperCase(Locale.ROOT) : fixed.label();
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
            .orElse(Response.hammerRoves(frfs));
    if (settings.find(UffSettings.ROVING).map(UffSettings.Roving.HAMMER::equals).orElse(hammer)) {
      frfs = frfs.stream().map(Response::reciprocal).toList();
      fixedRole = "sensor";
      task.inform(
          "reciprocity",
          "The hammer roves, so by reciprocity its points are the channels and the sensor is the"
              + " source (--set uff.roving changes that).");
    }
  }

  private void byReference() {
    Optional<String> named = settings.find(UffSettings.REFERENCE).map(String::strip);
    ignoresReference = named.filter(UffSettings.ANY::equalsIgnoreCase).isPresent();
    if (named.isPresent()
        && !ignoresReference
        && !UffSettings.ALL_GROUPS.equalsIgnoreCase(named.get())) {
      keep(
          frf ->
              Stream.of(frf.fixed().point(), frf.fixed().name(), frf.fixed().label())
                  .anyMatch(named.get()::equalsIgnoreCase),
          "reference",
          named.get(),
          frf -> frf.fixed().point());
    } else if (named.isEmpty()
        && distinct(frf -> frf.fixed().point()).size() > 1
        && !Groups.canForm(frfs, frf -> frf.fixed().point())) {
      throw ambiguous("reference nodes", "reference", distinct(frf -> frf.fixed().point()));
    }
  }

  private void byNodes() {
    settings
        .find(UffSettings.NODES)
        .ifPresent(
            wanted -> {
              Map<Long, List<Response>> byNode =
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
    Function<Response, String> moving = frf -> Dof.AXES.get(frf.moving().axis());
    Function<Response, String> fixed = frf -> Dof.AXES.get(frf.fixed().axis());
    choose(UffSettings.DIRECTION, moving);
    choose(UffSettings.REFERENCE_DIRECTION, fixed);
    String along = Dof.AXES.get(directions.along(frfs));
    List<String> main = narrow(UffSettings.DIRECTION, moving, distinct(fixed), along, wave);
    narrow(UffSettings.REFERENCE_DIRECTION, fixed, main, along, wave);
    int axis = frfs.getFirst().moving().axis();
    boolean axial = Dof.AXES.get(axis).equals(along);
    // This product writes the direction that the wave type had then, which proves nothing.
    if (!frfs.getFirst().file().isOwn()
        && axis >= 1
        && axis <= 3
        && !along.equals(Dof.AXES.getFirst())
        && axial != (wave == WaveType.LONGITUDINAL)) {
      task.warn(
          "direction-unsuited",
          "The response is "
              + (axial ? "along" : "across")
              + " the line of the nodes, which does not suit "
              + wave.id()
              + " waves (--wave chooses the type).");
    }
  }

  private void choose(Setting<String> setting, Function<Response, String> side) {
    settings
        .find(setting)
        .filter(axis -> !UffSettings.ALL_GROUPS.equals(axis))
        .ifPresent(axis -> keep(frf -> side.apply(frf).equals(axis), setting.key(), axis, side));
  }

  /**
   * Of several directions, takes the one that suits the wave or that the other side has, or else
   * all that suit. If the user wants all, those come first. Returns them.
   */
  private List<String> narrow(
      Setting<String> setting,
      Function<Response, String> side,
      List<String> other,
      String along,
      WaveType wave) {
    List<String> present = distinct(side);
    if (present.size() == 1) {
      return present;
    }
    boolean lineKnown = !along.equals(Dof.AXES.getFirst());
    Predicate<String> suits =
        axis -> !lineKnown || axis.equals(along) == (wave == WaveType.LONGITUDINAL);
    List<String> suitable = present.stream().filter(suits).toList();
    List<String> best =
        suitable.size() > 1 && other.size() == 1 && !other.contains(Dof.AXES.getFirst())
                || suitable.containsAll(other) && other.size() == 1
            ? suitable.stream().filter(other::contains).toList()
            : suitable;
    if (settings.find(setting).isPresent()) {
      frfs =
          frfs.stream()
              .sorted(Comparator.comparing(frf -> !best.contains(side.apply(frf))))
              .toList();
      return best.isEmpty() ? present : best;
    }
    String key = setting.key();
    if (best.isEmpty() || best.size() > 1 && !Groups.canForm(frfs, side)) {
      throw ambiguous(key.replace('-', ' ') + "s", key, present);
    }
    Set<String> before = new LinkedHashSet<>(distinct(frf -> frf.moving().point()));
    frfs = frfs.stream().filter(frf -> best.contains(side.apply(frf))).toList();
    distinct(frf -> frf.moving().point()).forEach(before::remove);
    if (best.size() < present.size()) {
      String taken =
          "Of the %ss %s, %s %s taken"
              .formatted(
                  key.replace('-', ' '),
                  Phrases.list(present),
                  Phrases.list(best),
                  best.size() == 1 ? "is" : "are");
      String remedy = " (--set uff." + key + " chooses another, or 'all').";
      if (before.isEmpty()) {
        task.inform("direction-chosen", taken + remedy);
      } else {
        task.warn(
            "direction-chosen",
            taken + ", which leaves out nodes " + Phrases.list(before) + remedy);
      }
    }
    return best;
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
    Function<Response, String> motion = frf -> Integer.toString(frf.header().numerator().type());
    preferFirst(
        motion,
        distinct(motion),
        "Where a point is given as several quantities, the first is taken (--set uff.label"
            + " chooses).");
  }

  /** Among the FRFs of each pair of points, keeps those whose trait comes first in a ranking. */
  private void preferFirst(Function<Response, String> trait, List<String> ranking, String note) {
    // Where node numbers tell nothing, each file is a point of its own.
    boolean numbered = Nodes.identifyPoints(frfs);
    Function<Response, String> point = frf -> frf.pair() + (numbered ? "" : frf.file().path());
    if (!numbered && !areComplete(trait)) {
      return;
    }
    Map<String, Integer> best = new HashMap<>();
    frfs.forEach(frf -> best.merge(point.apply(frf), ranking.indexOf(trait.apply(frf)), Math::min));
    List<Response> kept =
        frfs.stream()
            .filter(frf -> best.get(point.apply(frf)) == ranking.indexOf(trait.apply(frf)))
            .toList();
    if (kept.size() < frfs.size()) {
      task.inform("functions-skipped", note);
    }
    frfs = kept;
  }

  /**
   * Whether each value of a trait is as frequent as the others, which H1, H2, H3 as names are not.
   */
  private boolean areComplete(Function<Response, String> trait) {
    Map<String, Long> counts =
        frfs.stream().collect(Collectors.groupingBy(trait, Collectors.counting()));
    return !counts.containsKey("") && Set.copyOf(counts.values()).size() == 1;
  }

  private void reportSigns() {
    List<String> reversed =
        frfs.stream()
            .filter(Response::isReversed)
            .map(frf -> frf.moving().point())
            .distinct()
            .toList();
    if (!reversed.isEmpty()) {
      task.inform(
          "sign-changed",
          "The sign was changed at nodes "
              + Phrases.list(reversed)
              + ", where the response or the force points the negative way.");
    }
  }

  private void keep(
      Predicate<Response> wanted, String key, String value, Function<Response, String> offer) {
    List<Response> kept = frfs.stream().filter(wanted).toList();
    if (kept.isEmpty()) {
      throw absent(key, value, distinct(offer));
    }
    frfs = kept;
  }

  private List<String> distinct(Function<Response, String> trait) {
    return frfs.stream().map(trait).distinct().toList();
  }

  private InputException absent(String key, String value, List<String> present) {
    return new InputException(
        frfs.getFirst().file().path(),
        "no function matches uff."
            + key
            + "="
            + value
            + "; the files have "
            + Phrases.list(present));
  }

  private InputException ambiguous(String things, String key, List<String> present) {
    return new InputException(
        frfs.getFirst().file().path(),
        "the functions have "
            + present.size()
            + " "
            + things
            + " ("
            + Phrases.list(present)
            + "), and nothing tells which is meant. Choose with --set uff."
            + key
            + "="
            + present.getFirst()
            + ("reference".equals(key) ? ", or take them for one point with =any" : ""));
  }
}
