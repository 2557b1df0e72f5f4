package org.dispersa.format.mat.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** Finds where the channels of a file stand: along a line, at points in space, or on a grid. */
final class Places {
  static final String LENGTH = "(?: (?:" + AxisUnits.LENGTH + "|μm))?";
  private static final String PLACE = "(?:pos|positions?|locations?|locs?|coords?|coordinates)";
  private static final String X =
      "(?:sensor |x )?(?:xs?|"
          + PLACE
          + "|sensors?|distances?|xyz?|points)"
          + LENGTH
          + "|"
          + named('x');
  private static final List<String> COORDINATES = List.of(X, named('y'), named('z'));
  private static final List<String> SPACINGS =
      List.of(
          "(?:dx|d x|delta ?x|x ?step|spacing|pitch)" + LENGTH,
          "(?:dy|d y|delta ?y|y ?step|spacing|pitch)" + LENGTH);
  static final String SOURCE = "(?:source|force|excitation)";

  /** The names of everything that places channels, and so is no channel itself. */
  static final String ANY =
      "(?![xyz]$)(?:"
          + String.join("|", COORDINATES)
          + "|"
          + SOURCE
          + " (?:"
          + PLACE
          + "|points?)"
          + LENGTH
          + ")";

  /**
   * Channels that are placed together.
   *
   * @param counts how many there are along each of their axes
   * @param placeOf a channel's index along those
   */
  private record Lot(Variable anchor, int[] counts, IntFunction<int[]> placeOf) {
    int size() {
      return IntStream.of(counts).reduce(1, (a, b) -> a * b);
    }
  }

  /** Up to three coordinates for each channel, in metres, and the variables that give them. */
  private record Found(List<Variable> variables, IntToDoubleFunction[] metres, int count) {}

  private final ArrayRequest request;
  private final Workspace workspace;
  private final List<Variable> given;

  Places(ArrayRequest request) {
    this.request = request;
    workspace = request.workspace();
    given = request.chosen(ArraySettings.POSITIONS);
  }

  private static String named(char axis) {
    return "(?:sensor |%2$s ?)?%1$s(?:s|%1$s| ?(?:%2$s|axis|vec|grid))?%3$s"
        .formatted(axis, PLACE, LENGTH);
  }

  /** Whether the file has positions for an axis of this length. */
  static boolean areGivenFor(int length, Variable array, ArrayRequest request) {
    return COORDINATES.stream()
        .anyMatch(
            pattern ->
                !request
                    .workspace()
                    .near(
                        array,
                        pattern,
                        place ->
                            place.rank() == 1 && place.size() == length
                                || !place.words().matches("[xyz]")
                                    && place.rank() == 2
                                    && place.spans(length)
                                    && place.size() / length <= 3)
                    .isEmpty());
  }

  /** Whether the file places the channels of an array. */
  boolean cover(Slicing slicing) {
    return find(lotOf(slicing)).isPresent();
  }

  private static Lot lotOf(Slicing slicing) {
    return new Lot(slicing.array(), slicing.counts(), slicing::placeOf);
  }

  /** The placements of the arrays' channels in turn. One vector holds all, or each has its own. */
  List<Placement> of(List<Slicing> arrays) {
    int total = arrays.stream().mapToInt(Slicing::channels).sum();
    Variable first = arrays.getFirst().array();
    List<Found> found =
        arrays.size() == 1
            ? List.of()
            : find(new Lot(first, new int[] {total}, c -> new int[] {c})).stream().toList();
    if (found.isEmpty()) {
      found = arrays.stream().flatMap(slicing -> find(lotOf(slicing)).stream()).toList();
      boolean shared =
          total == arrays.size()
              && total > 1
              && found.stream().map(Found::variables).distinct().count() == 1;
      found = found.size() < arrays.size() || shared ? List.of() : found;
    }
    Placement common = Placement.UNKNOWN.withFile(Phrases.name(workspace.file()));
    if (found.isEmpty()) {
      if (!given.isEmpty() && request.input().needsPositions()) {
        throw workspace.fault(
            given.getFirst()
                + " does not have one position for each of the "
                + total
                + " channels");
      }
      return Collections.nCopies(total, common);
    }
    if (given.isEmpty() && !OwnFrfs.isOurs(workspace)) {
      request
          .task()
          .inform(
              "positions-found",
              "The positions are from %s (--positions or %s overrides them)."
                  .formatted(
                      Phrases.list(found.getFirst().variables()),
                      request.option(ArraySettings.POSITIONS)));
    }
    return found.stream()
        .flatMap(
            lot -> IntStream.range(0, lot.count()).mapToObj(c -> placed(common, lot.metres(), c)))
        .toList();
  }

  private static Placement placed(Placement placement, IntToDoubleFunction[] metres, int channel) {
    double[] at = new double[3];
    IntStream.range(0, metres.length).forEach(i -> at[i] = metres[i].applyAsDouble(channel));
    return !Double.isFinite(at[0] + at[1] + at[2])
        ? placement
        : metres.length == 1
            ? placement.withPosition(at[0])
            : placement.withPoint(new Point(at[0], at[1], at[2]));
  }

  private Optional<Found> find(Lot lot) {
    return perChannel(lot).or(() -> table(lot)).or(() -> grid(lot)).or(() -> spaced(lot));
  }

  /** A variable for each coordinate, with a value for each channel. */
  private Optional<Found> perChannel(Lot lot) {
    Predicate<Variable> each =
        place ->
            place.rank() <= 1
                ? place.size() == lot.size()
                    && (!given.isEmpty() || !place.words().startsWith("points"))
                : Arrays.equals(place.shape(), lot.counts());
    List<Variable> found = coordinates(lot, each, each.or(Variable::isRealScalar));
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            found(
                found,
                lot,
                i ->
                    c ->
                        found.get(i).rank() <= 1
                            ? found.get(i).at(c)
                            : found.get(i).at(lot.placeOf().apply(c))));
  }

  /** A row or column of two or three coordinates for each channel. */
  private Optional<Found> table(Lot lot) {
    int count = lot.size();
    return coordinates(
            lot,
            place ->
                !place.words().matches(named('x'))
                    && place.rank() == (count == 1 ? 1 : 2)
                    && (count == 1 || place.spans(count))
                    && place.size() <= 3L * count,
            place -> false)
        .stream()
        .findFirst()
        .map(
            table -> {
              IntToDoubleFunction[] metres = new IntToDoubleFunction[(int) (table.size() / count)];
              double scale = metresPer(table, request);
              Arrays.setAll(
                  metres,
                  i ->
                      c ->
                          Decimals.times(
                              table.shape()[0] == count ? table.at(c, i) : table.at(i, c), scale));
              return new Found(List.of(table), metres, count);
            });
  }

  /** A vector for each axis of a grid. */
  private Optional<Found> grid(Lot lot) {
    int[] counts = lot.counts();
    Predicate<Variable> axis =
        place -> place.rank() == 1 && IntStream.of(counts).anyMatch(count -> count == place.size());
    List<Variable> found = counts.length == 2 ? coordinates(lot, axis, axis) : List.of();
    if (found.size() < 2 || found.get(0).size() * found.get(1).size() != lot.size()) {
      return Optional.empty();
    }
    if (counts[0] == counts[1] && given.isEmpty()) {
      request
          .task()
          .warn(
              "grid-orientation",
              "The grid is square, and its first dimension is taken to run along %2$s. If it was made by meshgrid, give %1$s=%3$s,%2$s."
                  .formatted(
                      request.option(ArraySettings.POSITIONS),
                      found.get(0).path(),
                      found.get(1).path()));
    }
    int first = found.getFirst().size() == counts[0] ? 0 : 1;
    return Optional.of(
        found(
            found.subList(0, 2),
            lot,
            i -> c -> found.get(i).at(lot.placeOf().apply(c)[first ^ i])));
  }

  /** A step for each axis, from 0. */
  private Optional<Found> spaced(Lot lot) {
    List<Variable> steps =
        given.isEmpty()
            ? SPACINGS.stream()
                .limit(lot.counts().length)
                .flatMap(pattern -> workspace.scalarNear(lot.anchor(), pattern).stream())
                .toList()
            : given.stream().filter(Variable::isRealScalar).toList();
    return steps.isEmpty() || steps.size() != lot.counts().length
        ? Optional.empty()
        : Optional.of(
            found(steps, lot, i -> c -> steps.get(i).first() * lot.placeOf().apply(c)[i]));
  }

  /** The variable for x, and those for y and z if there are any; or those that the user lists. */
  private List<Variable> coordinates(
      Lot lot, Predicate<Variable> forX, Predicate<Variable> forOthers) {
    if (!given.isEmpty()) {
      List<Variable> own =
          Workspace.preferring(
              given, place -> place.name().parent().equals(lot.anchor().name().parent()));
      own =
          Workspace.preferring(
              own,
              place -> !place.number().isEmpty() && place.number().equals(lot.anchor().number()));
      return own.size() <= 3
              && forX.test(own.getFirst())
              && own.stream().skip(1).allMatch(forOthers)
          ? own
          : List.of();
    }
    List<Variable> found = new ArrayList<>();
    workspace.near(lot.anchor(), X, forX.and(place -> !place.isComplex())).stream()
        .limit(1)
        .forEach(found::add);
    for (int i = 1; i < 3 && !found.isEmpty(); i++) {
      Variable x = found.getFirst();
      workspace
          .near(
              x,
              COORDINATES.get(i),
              forOthers.and(
                  place ->
                      !place.isComplex()
                          && place != lot.anchor()
                          && place.name().parent().equals(x.name().parent())))
          .stream()
          .limit(1)
          .forEach(found::add);
    }
    return found;
  }

  /** Sorts variables into x, y and z by their names, or else takes them in that order. */
  private Found found(List<Variable> variables, Lot lot, IntFunction<IntToDoubleFunction> values) {
    int[] roles =
        variables.stream()
            .mapToInt(
                place ->
                    place.words().matches(named('z'))
                        ? 2
                        : place.words().matches(named('y')) ? 1 : 0)
            .toArray();
    if (variables.size() == 1 || IntStream.of(roles).distinct().count() < roles.length) {
      Arrays.setAll(roles, i -> i);
    }
    IntToDoubleFunction[] metres = new IntToDoubleFunction[variables.size() == 1 ? 1 : 3];
    Arrays.fill(metres, (IntToDoubleFunction) c -> 0);
    for (int i = 0; i < roles.length; i++) {
      double scale = metresPer(variables.get(i), request);
      IntToDoubleFunction stated = values.apply(i);
      metres[roles[i]] = c -> Decimals.times(stated.applyAsDouble(c), scale);
    }
    return new Found(variables, metres, lot.size());
  }

  static double metresPer(Variable place, ArrayRequest request) {
    return request.units().metres(1, AxisUnits.lengthIn(request.workspace().labelOf(place)));
  }
}
