package org.dispersa.format.mat.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.settings.Dimension;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** Finds the frequencies of an array: a vector, its own first column, a step or a sample rate. */
final class FrequencyAxis {
  private static final String NAME =
      "(?:.* )?(?:f|fr|frq|ff|w|om|omega|hz|fvec|f?axis|freq\\w*)(?: .*)?";

  private static final String UNIT = "(?: [km]?hz)?";
  private static final String F = "(?:f|freq|frequency) ?";
  private static final String STEP =
      "(?:df|d f|dfreq|delta ?"
          + F
          + "|"
          + F
          + "(?:step|res|resolution|increment|inc|spacing))"
          + UNIT;
  private static final String START =
      "(?:" + F + "(?:0|start|min|first|begin)|(?:start|min|first) ?" + F + ")" + UNIT;
  private static final String END =
      "(?:" + F + "(?:end|stop|max|last)|(?:end|stop|max|last) ?" + F + ")" + UNIT;
  private static final String BLOCK =
      "nfft|n fft|npts|nperseg|(?:block|frame|fft) ?(?:size|length|len|points)";

  private final Variable array;
  private final ArrayRequest request;
  private final Workspace workspace;

  private FrequencyAxis(Variable array, ArrayRequest request) {
    this.array = array;
    this.request = request;
    workspace = request.workspace();
  }

  /** The axis, if the file or the user gives one. Refuses one that could be read in two ways. */
  static Optional<ArrayAxis> of(Variable array, ArrayRequest request) {
    FrequencyAxis search = new FrequencyAxis(array, request);
    if (request.has(ArraySettings.FREQUENCIES)) {
      return search.chosenVector();
    }
    if (array.rank() > 0 && request.has(ArraySettings.FREQUENCY_STEP)) {
      return request
          .find(ArraySettings.FREQUENCY_STEP)
          .map(
              step ->
                  search.even(
                      search.lines(),
                      search.givenStart().orElse(0.0),
                      step,
                      "the given step",
                      ArrayAxis.Kind.STATED));
    }
    Optional<Testlab> testlab = Testlab.around(array, search.workspace);
    if (testlab.isPresent()) {
      return testlab.filter(Testlab::isAgainstFrequency).flatMap(function -> function.axis(array));
    }
    return search
        .namedVector()
        .or(() -> ArrayAxis.inFirstColumn(array, request))
        .or(search::fromStep)
        .or(search::unnamedVector)
        .or(search::fromRate);
  }

  private Optional<ArrayAxis> chosenVector() {
    List<Variable> fitting =
        request.chosen(ArraySettings.FREQUENCIES).stream()
            .filter(
                vector ->
                    ArrayAxis.fits(vector, array) || vector.isRealScalar() && array.rank() <= 1)
            .toList();
    fitting =
        Workspace.preferring(
            fitting, vector -> vector.name().parent().equals(array.name().parent()));
    return vector(Workspace.preferring(fitting, vector -> vector.number().equals(array.number())));
  }

  /** The vectors that fit an array and have the name of a frequency. */
  static List<Variable> vectorsFor(Variable array, Workspace workspace) {
    boolean oneLine = OwnFrfs.isOurs(workspace);
    return workspace.near(
        array, NAME, vector -> ArrayAxis.fits(vector, array) || oneLine && vector.isRealScalar());
  }

  private Optional<ArrayAxis> namedVector() {
    List<Variable> named = vectorsFor(array, workspace);
    named = Workspace.preferring(named, vector -> vector.size() >= array.longest());
    named = Workspace.preferring(named, Variable::isMonotonic);
    return vector(
        Workspace.preferring(
            named, vector -> AxisUnits.hertzPer(workspace.labelOf(vector)).orElse(1) == 1));
  }

  /** An unnamed axis runs along the longest dimension; a shorter vector holds positions. */
  private Optional<ArrayAxis> unnamedVector() {
    return vector(
        workspace.near(
            array,
            "(?!" + TimeAxis.NAME + "$).*",
            vector -> vector.size() == array.longest() && vector.isMonotonic()));
  }

  private Optional<ArrayAxis> vector(List<Variable> candidates) {
    String unit = String.join(" ", workspace.textNear(array, "freq\\w* units?"));
    return ArrayAxis.of(candidates, array, ArraySettings.FREQUENCIES, request)
        .map(axis -> axis.with(axis.values(), (axis.label() + " " + unit).strip()));
  }

  private Optional<ArrayAxis> fromStep() {
    Optional<Variable> step = workspace.scalarNear(array, STEP);
    if (step.isEmpty() || array.rank() == 0) {
      return Optional.empty();
    }
    double hertz = hertz(step.get());
    Optional<Variable> start = workspace.scalarNear(array, START);
    double first = givenStart().or(() -> start.map(this::hertz)).orElse(0.0);
    Optional<Variable> end = workspace.scalarNear(array, END).filter(any -> givenStart().isEmpty());
    int lines =
        end.map(last -> (int) Math.round((hertz(last) - first) / hertz) + 1).orElse(lines());
    if (!array.spans(lines)) {
      throw workspace.fault(
          "steps of %s do not lead from %s to %s in as many lines as %s has. Give the first frequency with %s"
              .formatted(
                  step.get(),
                  Dimension.FREQUENCY.format(first),
                  end.orElseThrow(),
                  array,
                  request.option(ArraySettings.FREQUENCY_START)));
    }
    return Optional.of(
        even(
            lines,
            first,
            hertz,
            "steps of " + step.get().path() + " from " + Dimension.FREQUENCY.format(first),
            ArrayAxis.Kind.STATED));
  }

  /**
   * The lines of a transform of N samples are the rate over N apart. Analysers keep any number of
   * them, so N must be given, or be shown by a mirrored half or a line at half the rate.
   */
  private Optional<ArrayAxis> fromRate() {
    Optional<Variable> rate = TimeAxis.rateNear(array, workspace);
    if (rate.isEmpty() || array.rank() == 0) {
      return Optional.empty();
    }
    int lines = lines();
    Optional<Integer> block =
        isMirrored(lines)
            ? Optional.of(lines)
            : workspace
                .scalarNear(array, BLOCK)
                .map(samples -> (int) samples.first())
                .filter(samples -> samples > lines)
                .or(
                    () ->
                        workspace
                            .near(
                                array,
                                "n|l|ns|n ?samples|samples",
                                samples ->
                                    samples.isRealScalar()
                                        && (int) samples.first() / 2 + 1 == lines)
                            .stream()
                            .findFirst()
                            .map(samples -> (int) samples.first()))
                .or(() -> Optional.of(2 * (lines - 1)).filter(samples -> endsAtHalfTheRate(lines)));
    if (block.isEmpty()) {
      throw workspace.fault(
          "%s could be a sample rate, but nothing says from how many samples %s was made. Give the step of its frequencies with %s"
              .formatted(rate.get(), array, request.option(ArraySettings.FREQUENCY_STEP)));
    }
    double step = TimeAxis.hertzOf(rate.get(), request) / block.get();
    String origin =
        "steps of %s from 0 Hz, as in a transform of %s samples at the rate that %s gives"
            .formatted(Dimension.FREQUENCY.format(step), block.get(), rate.get().path());
    ArrayAxis axis = even(lines, 0, step, origin, ArrayAxis.Kind.INFERRED);
    return Optional.of(
        axis.with(ArrayAxis.even(workspace, Math.min(lines, block.get() / 2 + 1), 0, step), "Hz"));
  }

  private boolean isMirrored(int lines) {
    int along = ArrayAxis.likelyAxis(array, request);
    IntToDoubleFunction re = array.real(along, new int[array.rank()]);
    IntToDoubleFunction im = array.imaginary(along, new int[array.rank()]);
    return array.isComplex()
        && IntStream.range(1, lines / 2)
            .allMatch(
                k ->
                    Math.hypot(
                            re.applyAsDouble(k) - re.applyAsDouble(lines - k),
                            im.applyAsDouble(k) + im.applyAsDouble(lines - k))
                        < 1e-3 * Math.hypot(re.applyAsDouble(k), im.applyAsDouble(k)));
  }

  /** A transform of real samples is real there, and usually has a power of two of them. */
  private boolean endsAtHalfTheRate(int lines) {
    int along = ArrayAxis.likelyAxis(array, request);
    int[] first = new int[array.rank()];
    return Integer.bitCount(lines - 1) == 1
        || array.isComplex()
            && Math.abs(array.imaginary(along, first).applyAsDouble(lines - 1))
                < 1e-12 * Math.abs(array.real(along, first).applyAsDouble(lines - 1))
            && array.imaginary(along, first).applyAsDouble(lines - 2) != 0;
  }

  private int lines() {
    return array.shape()[ArrayAxis.likelyAxis(array, request)];
  }

  private Optional<Double> givenStart() {
    return request.find(ArraySettings.FREQUENCY_START);
  }

  private double hertz(Variable scalar) {
    return scalar.first() * AxisUnits.hertzPer(workspace.labelOf(scalar)).orElse(1);
  }

  private ArrayAxis even(int lines, double start, double step, String origin, ArrayAxis.Kind kind) {
    int along =
        lines == lines() ? ArrayAxis.likelyAxis(array, request) : ArrayAxis.indexOf(array, lines);
    return new ArrayAxis(ArrayAxis.even(workspace, lines, start, step), along, "Hz", origin, kind);
  }
}
