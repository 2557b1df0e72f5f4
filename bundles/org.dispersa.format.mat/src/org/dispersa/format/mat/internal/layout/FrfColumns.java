package org.dispersa.format.mat.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Arrangement;
import org.dispersa.format.common.ValueTraits;
import org.dispersa.format.mat.internal.container.Variable;

/**
 * Cuts one FRF array into unnamed channels, with their coherence. The two parts of each stand as
 * its real and imaginary ones, whatever their form.
 */
record FrfColumns(FrfArray array, ArrayAxis axis, Slicing slicing, ArrayRequest request) {
  private static final String COHERENCE = "(?:coh|cohe|coher|coherences?|gamma 2|cxy)(?: \\d+)?";

  /** The real or imaginary parts of an array. */
  private interface Part {
    IntToDoubleFunction along(int axis, int[] index);
  }

  /**
   * The channels.
   *
   * @param only whether no other array of the file is read, so that any coherence is its own
   */
  List<Channel> channels(boolean only) {
    Variable first = array.first();
    List<Values> firsts = columns(first::real);
    if (array.isTable()) {
      return paired(firsts);
    }
    List<Values> seconds =
        columns(array.second().<Part>map(this::secondPart).orElse(first::imaginary));
    List<Values> coherences =
        request
            .workspace()
            .near(first, COHERENCE, other -> other.hasShapeOf(first) && !other.isComplex())
            .stream()
            .limit(1)
            .filter(
                other ->
                    only
                        || other.number().equals(first.number())
                            && other.name().parent().equals(first.name().parent()))
            .flatMap(other -> columns(other::real).stream())
            .toList();
    if (coherences.isEmpty() && first.isComplex() && alternate(firsts, seconds)) {
      request
          .task()
          .inform(
              "coherence-columns",
              "Every second column of "
                  + first
                  + " is real and between 0 and 1, and is taken as coherence.");
      return IntStream.range(0, firsts.size() / 2)
          .mapToObj(
              c ->
                  channel(
                      firsts.get(2 * c),
                      seconds.get(2 * c),
                      firsts.subList(2 * c + 1, 2 * c + 2),
                      0))
          .toList();
    }
    return IntStream.range(0, firsts.size())
        .mapToObj(c -> channel(firsts.get(c), seconds.get(c), coherences, c))
        .toList();
  }

  /** A lag is the phase with the opposite sign. */
  private Part secondPart(Variable second) {
    double sign = array.isPolar() && second.words().matches(".*\\blag\\b.*") ? -1 : 1;
    return (along, index) -> {
      IntToDoubleFunction stated = second.real(along, index);
      return line -> sign * stated.applyAsDouble(line);
    };
  }

  private Channel channel(Values first, Values second, List<Values> coherences, int index) {
    Channel channel = new Channel("", axis.values(), first, second);
    return coherences.isEmpty() || coherences.get(index).stream().noneMatch(Double::isFinite)
        ? channel
        : channel.withCoherence(coherences.get(index));
  }

  /** Some loggers follow each complex column with its coherence. */
  private boolean alternate(List<Values> real, List<Values> imaginary) {
    return real.size() % 2 == 0
        && !OwnFrfs.isOurs(request.workspace())
        && IntStream.range(0, real.size())
            .allMatch(
                c ->
                    c % 2
                        == 1
                        == (imaginary.get(c).stream().noneMatch(value -> Math.abs(value) > 0)
                            && ValueTraits.isFraction(real.get(c))));
  }

  /** Beside a frequency vector, a real array is more often magnitudes alone than pairs. */
  private List<Channel> paired(List<Values> columns) {
    int count = columns.size();
    boolean meant =
        axis.kind() == ArrayAxis.Kind.COLUMN
            || array.pair().isPresent()
            || request.has(ArraySettings.COLUMNS);
    if (!meant || count < 2) {
      throw Interpretation.noPhase(array.first() + " is real, so it has no phase", request);
    }
    // A last dimension of two holds the parts, wherever flattening puts them.
    boolean lastIsPart = slicing.counts().length == 2 && slicing.counts()[1] == 2;
    Arrangement arrangement =
        request
            .find(ArraySettings.COLUMNS)
            .or(
                () ->
                    Optional.of(slicing.firstFastest() ? Arrangement.BLOCKS : Arrangement.PAIRS)
                        .filter(any -> lastIsPart))
            .or(() -> Arrangement.of(columns, request.sourceId(), request.task()))
            .filter(found -> count % (found == Arrangement.TRIPLES ? 3 : 2) == 0)
            .orElseThrow(
                () ->
                    Interpretation.noPhase(
                        "the %s columns of values in %s do not make pairs"
                            .formatted(count, array.first()),
                        request));
    List<List<Values>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    IntStream.range(0, count)
        .forEach(i -> parts.get(arrangement.placeOf(i, count)).add(columns.get(i)));
    return IntStream.range(0, parts.getFirst().size())
        .mapToObj(c -> channel(parts.get(0).get(c), parts.get(1).get(c), parts.get(2), c))
        .toList();
  }

  private List<Values> columns(Part part) {
    return IntStream.range(0, slicing.channels())
        .mapToObj(
            c -> {
              request.task().checkCancelled();
              return Values.generate(
                  axis.values().size(), part.along(slicing.along(), slicing.indexOf(c)));
            })
        .toList();
  }
}
