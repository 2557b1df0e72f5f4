package org.dispersa.format.mat.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dispersa.api.InputException;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** Finds the real arrays that are a file's responses, and the force that goes with each. */
final class RecordArrays {
  static final String FORCE =
      "(?:.* )?(?:forces?|kraft)(?: .*)?|(?:hammer|load|f)(?: (?:n|kn|lbf|v))?(?: \\d+)?";

  /** Shorter arrays are settings or coordinates. */
  private static final int SHORTEST = 16;

  private static final String RESPONSE =
      "(?:.* )?(?:acc\\w*|vel\\w*|disp\\w*|resp\\w*|signals?|data|records?|traces?|wave\\w*|scan)(?: .*)?|[auvw](?: \\d+)?";

  private final ArrayRequest request;
  private final Workspace workspace;
  private final List<Variable> chosenForces;
  private final Set<Variable> allForces;

  RecordArrays(ArrayRequest request) {
    this.request = request;
    workspace = request.workspace();
    boolean named =
        request
            .find(ArraySettings.FORCE)
            .filter(text -> !text.strip().matches("none|\\d{1,9}"))
            .isPresent();
    chosenForces = named ? request.chosen(ArraySettings.FORCE) : List.of();
    allForces =
        named
            ? Set.copyOf(chosenForces)
            : workspace.variables().stream()
                .filter(this::looksLikeForce)
                .collect(Collectors.toSet());
  }

  /** The real arrays that could be responses, whether or not the file gives their times. */
  List<Variable> candidates() {
    return workspace.variables().stream()
        .filter(array -> !array.isComplex() && array.longest() >= SHORTEST)
        .filter(
            array ->
                !isForce(array)
                    && !FrfArray.isSpectral(array)
                    && !array.words().matches(Places.ANY))
        .filter(
            array ->
                !(array.rank() == 1 || array.words().matches(TimeAxis.NAME + "|[xyz]|freq\\w*"))
                    || !isAxis(array))
        .toList();
  }

  /** An array that cannot be read is refused when it is chosen, and not before. */
  private static boolean isAxis(Variable array) {
    try {
      return array.isMonotonic() || array.rank() == 2 && ArrayAxis.fits(array, array);
    } catch (InputException unreadable) {
      return false;
    }
  }

  /**
   * Of some candidates, those most likely the responses: matrices before vectors, then those named
   * so, then the largest. More than one list means that they cannot be told apart.
   */
  static List<List<Variable>> likeliest(List<Variable> candidates) {
    List<Variable> all =
        Workspace.preferring(
            candidates, array -> array.rank() > 1 && array.size() > 3L * array.longest());
    all = Workspace.preferring(all, array -> array.words().matches(RESPONSE));
    // Numbered vectors are the channels of one test, but numbered matrices may be different tests.
    return Workspace.largest(
        all,
        array -> array.rank() == 1 ? array.path().replaceAll("\\d+", "") : array.name().family(),
        Variable::size);
  }

  /** A vector f that only rises is a frequency. */
  private boolean looksLikeForce(Variable array) {
    return !array.isComplex()
        && array.longest() >= SHORTEST
        && !array.words().matches(Places.ANY)
        && (array.words().matches(FORCE)
            || workspace
                .unitOf(array)
                .flatMap(FrfUnit::parseSignal)
                .filter(FrfUnit::isForce)
                .isPresent())
        && !isAxis(array);
  }

  boolean isForce(Variable array) {
    return allForces.contains(array);
  }

  /** The force, if there is one and it is one trace. */
  Optional<Variable> loneForce() {
    return allForces.stream()
        .filter(force -> allForces.size() == 1 && force.rank() == 1)
        .findFirst();
  }

  /** The force for an array of responses that are so many samples long. */
  Optional<Variable> forceFor(Variable responses, int samples) {
    if (allForces.isEmpty() || request.has(ArraySettings.FORCE) && chosenForces.isEmpty()) {
      return Optional.empty();
    }
    List<Variable> forces =
        workspace.near(responses, ".*", force -> allForces.contains(force) && force.spans(samples));
    if (forces.size() > 1) {
      throw workspace.fault(
          "several variables could be the force. Choose with %s=%s"
              .formatted(request.option(ArraySettings.FORCE), forces.getFirst().path()));
    }
    if (forces.isEmpty() && !chosenForces.isEmpty()) {
      throw workspace.fault(
          chosenForces.getFirst() + " is no force that is as long as " + responses);
    }
    return forces.stream().findFirst();
  }
}
