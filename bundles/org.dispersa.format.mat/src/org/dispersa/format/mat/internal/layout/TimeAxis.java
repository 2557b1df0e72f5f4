package org.dispersa.format.mat.internal.layout;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Limits;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** Finds the times of an array: a vector, its own first column, a step or a sample rate. */
final class TimeAxis {
  static final String NAME = "(?:.* )?(?:t|tt|tv|tvec|taxis|time\\w*|zeit|temps)(?: .*)?";

  private static final String RATE =
      "(?:fs|f s|sr|fsamp\\w*|f samp\\w*|srate|rate|(?:sample|sampling|samp) ?(?:rate|freq\\w*)|abtastrate)(?: [km]?hz)?";
  private static final String INTERVAL =
      "(?:dt|d t|delta ?t|t ?step|time ?(?:step|increment)|tinterval|(?:sample|sampling) ?(?:interval|period|time))(?: (?:[mμun]?s|sec))?";
  private static final String START = "(?:t 0|t ?start|start ?time)(?: [mμun]?s)?";

  private TimeAxis() {}

  /** The times of an array that is read as records; none if nobody gives them. */
  static ArrayAxis of(Variable array, ArrayRequest request) {
    Workspace workspace = request.workspace();
    if (array.isComplex() || array.rank() == 0) {
      throw workspace.fault(array + " is no real array, so it holds no time records");
    }
    Optional<ArrayAxis> stated = stated(array, request);
    if (stated.isEmpty() && request.has(ArraySettings.TIMES)) {
      throw workspace.fault(
          "the times that "
              + request.option(ArraySettings.TIMES)
              + " names are not as long as "
              + array);
    }
    ArrayAxis axis = stated.orElseGet(() -> bare(array, request));
    Limits.check(
        workspace.file(), array.shape()[axis.along()], Limits.SAMPLES, "samples in one trace");
    return overridden(axis, array, request);
  }

  /** The axis, if the file gives one. */
  static Optional<ArrayAxis> stated(Variable array, ArrayRequest request) {
    Workspace workspace = request.workspace();
    if (request.has(ArraySettings.TIMES)) {
      List<Variable> fitting =
          request.chosen(ArraySettings.TIMES).stream()
              .filter(vector -> ArrayAxis.fits(vector, array))
              .toList();
      return ArrayAxis.of(
          Workspace.preferring(
              fitting, vector -> vector.name().parent().equals(array.name().parent())),
          array,
          ArraySettings.TIMES,
          request);
    }
    Optional<Testlab> testlab = Testlab.around(array, workspace);
    if (testlab.isPresent()) {
      return testlab.filter(Testlab::isAgainstTime).flatMap(function -> function.axis(array));
    }
    List<Variable> named =
        workspace.near(
            array,
            NAME,
            vector ->
                ArrayAxis.fits(vector, array) && (vector.rank() == 2 || vector.isMonotonic()));
    // Of t and t_ms, the one in seconds is taken.
    named =
        Workspace.preferring(
            named, vector -> AxisUnits.secondsPer(workspace.labelOf(vector)).orElse(1) == 1);
    return ArrayAxis.of(named, array, ArraySettings.TIMES, request)
        .or(() -> fromRate(array, request));
  }

  private static Optional<ArrayAxis> fromRate(Variable array, ArrayRequest request) {
    Workspace workspace = request.workspace();
    return rateNear(array, workspace)
        .filter(
            rate ->
                Interpretation.stated(request).isPresent()
                    || !hasOtherAxis(array, hertzOf(rate, request), request))
        .map(
            rate -> {
              ArrayAxis bare = bare(array, request);
              double hertz = hertzOf(rate, request);
              double start =
                  workspace
                      .scalarNear(array, START)
                      .map(first -> seconds(first, workspace))
                      .orElse(0.0);
              return new ArrayAxis(
                  ArrayAxis.even(workspace, array.shape()[bare.along()], start, 1 / hertz),
                  bare.along(),
                  "s",
                  "a sample rate of %s, from %s"
                      .formatted(Dimension.FREQUENCY.format(hertz), rate.path()),
                  bare.kind());
            });
  }

  /** FRFs are often saved with the sample rate of the records that they were made from. */
  private static boolean hasOtherAxis(Variable array, double hertz, ArrayRequest request) {
    return FrequencyAxis.vectorsFor(array, request.workspace()).stream()
            .anyMatch(vector -> vector.isMonotonic() && !vector.words().matches(Places.ANY))
        || ArrayAxis.inFirstColumn(array, request)
            .map(ArrayAxis::values)
            .filter(
                column ->
                    Math.abs((column.last() - column.first()) * hertz / (column.size() - 1) - 1)
                        > 0.01)
            .isPresent();
  }

  /** The axis of an array for which the file gives no times, unless they are its first column. */
  private static ArrayAxis bare(Variable array, ArrayRequest request) {
    return ArrayAxis.inFirstColumn(array, request)
        .orElseGet(
            () ->
                new ArrayAxis(
                    Values.EMPTY,
                    ArrayAxis.likelyAxis(array, request),
                    "s",
                    "no times",
                    ArrayAxis.Kind.INFERRED));
  }

  /** The axis at the sample rate that the user gives, which overrides the file. */
  private static ArrayAxis overridden(ArrayAxis axis, Variable array, ArrayRequest request) {
    return request.input().sampleRateHz().stream()
        .mapToObj(
            hertz ->
                new ArrayAxis(
                    ArrayAxis.even(request.workspace(), array.shape()[axis.along()], 0, 1 / hertz),
                    axis.along(),
                    "s",
                    "the given sample rate",
                    axis.kind()))
        .findFirst()
        .orElse(axis);
  }

  /**
   * A sample rate or interval. A plain "freq" may be a burst's, unless a block length goes with it.
   */
  static Optional<Variable> rateNear(Variable array, Workspace workspace) {
    return workspace
        .scalarNear(array, RATE)
        .or(() -> workspace.scalarNear(array, INTERVAL))
        .or(
            () ->
                workspace
                    .scalarNear(array, "freq")
                    .filter(any -> workspace.scalarNear(array, "npts|buflen|nfft").isPresent()));
  }

  /** The sample rate that a rate or an interval gives. */
  static double hertzOf(Variable scalar, ArrayRequest request) {
    return scalar.words().matches(INTERVAL)
        ? 1 / seconds(scalar, request.workspace())
        : scalar.first() * AxisUnits.hertzPer(request.workspace().labelOf(scalar)).orElse(1);
  }

  private static double seconds(Variable scalar, Workspace workspace) {
    return scalar.first() * AxisUnits.secondsPer(workspace.labelOf(scalar)).orElse(1);
  }
}
