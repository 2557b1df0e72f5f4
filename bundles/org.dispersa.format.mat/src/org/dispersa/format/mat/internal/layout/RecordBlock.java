package org.dispersa.format.mat.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/**
 * One array of responses, with its times and its force.
 *
 * @param repeats its channels in each repeat
 * @param force the force, where it is a variable of its own
 * @param names those of its channels, if it has its own
 * @param forceChannel the channel that is the force, or −1
 */
record RecordBlock(
    ArrayAxis axis,
    List<Slicing> repeats,
    Optional<Variable> force,
    List<String> names,
    int forceChannel) {
  /**
   * Lays an array out along its times.
   *
   * @param only whether no other array of the file is read, so that any names are its own
   */
  static RecordBlock of(
      Variable array,
      ArrayAxis axis,
      Optional<Variable> force,
      boolean only,
      ArrayRequest request) {
    List<Slicing> repeats = repeatsOf(Slicing.of(array, axis, request), force, request);
    int channels = repeats.getFirst().channels();
    List<String> names =
        Testlab.around(array, request.workspace())
            .map(Testlab::names)
            .filter(own -> own.size() == channels)
            .orElseGet(() -> only ? request.channelNames(array, channels) : List.of());
    return new RecordBlock(
        axis,
        repeats,
        force,
        names,
        force.isPresent() ? -1 : forceChannel(repeats.getFirst(), names, request));
  }

  Variable array() {
    return repeats.getFirst().array();
  }

  /** The responses of one repeat, which are what positions are given for. */
  Slicing placed() {
    Slicing first = repeats.getFirst();
    return forceChannel < 0 ? first : first.limitedTo(first.channels() - 1);
  }

  /** The force, in words for the user. */
  String forceOrigin() {
    return forceChannel >= 0
        ? "channel " + (forceChannel + 1) + " as the force"
        : force.map(own -> "the force " + own).orElse("no force");
  }

  /**
   * Of three dimensions, one counts repeats if the user says so, or if only it has its own forces.
   */
  private static List<Slicing> repeatsOf(
      Slicing all, Optional<Variable> force, ArrayRequest request) {
    Variable array = all.array();
    int[] counts = all.counts();
    Optional<Integer> axis =
        request
            .find(ArraySettings.REPEAT_DIMENSION)
            .map(array::axisOf)
            .or(
                () ->
                    force
                        .filter(
                            each ->
                                each.rank() == 2 && counts.length == 2 && counts[0] != counts[1])
                        .map(
                            each ->
                                ArrayAxis.indexOf(
                                    array, (int) (each.size() / array.shape()[all.along()]))));
    if (axis.isPresent() && !all.across().contains(axis.get())) {
      throw request
          .workspace()
          .fault(
              "%s must name a dimension of %s that is not time"
                  .formatted(request.option(ArraySettings.REPEAT_DIMENSION), array));
    }
    if (axis.isEmpty()
        && counts.length == 2
        && !new Places(request).cover(all)
        && IntStream.of(counts).anyMatch(count -> Places.areGivenFor(count, array, request))
        && request.input().needsPositions()) {
      throw request
          .workspace()
          .fault(
              "%s has positions for only one of its dimensions. If the other counts hits or shots, name it with %s; if it is a grid, give --positions"
                  .formatted(array, request.option(ArraySettings.REPEAT_DIMENSION)));
    }
    return axis.map(
            along ->
                IntStream.range(all.start()[along], array.shape()[along])
                    .mapToObj(i -> all.at(along, i))
                    .toList())
        .orElse(List.of(all));
  }

  private static int forceChannel(Slicing slicing, List<String> names, ArrayRequest request) {
    int channels = slicing.channels();
    Optional<String> given = request.find(ArraySettings.FORCE).map(String::strip);
    if (given.isEmpty()) {
      return IntStream.range(0, channels > 1 && slicing.counts().length == 1 ? channels : 0)
          .filter(
              c ->
                  !names.isEmpty() && Phrases.words(names.get(c)).matches(RecordArrays.FORCE)
                      || new SignalUnits(request).stated(slicing.array(), c, channels).isForce())
          .findFirst()
          .orElse(-1);
    }
    int number = "none".equals(given.get()) ? 0 : Integer.parseInt(given.get());
    if (number > 0 && (number > channels || slicing.counts().length != 1)) {
      throw request
          .workspace()
          .fault(
              "%s has no channel %s that could be the force; name its variable with %s"
                  .formatted(slicing.array(), number, request.option(ArraySettings.FORCE)));
    }
    return number - 1;
  }

  /** The axis of a force that time runs along. */
  static int forceAxis(Variable force, Slicing slicing) {
    return force.hasShapeOf(slicing.array())
        ? slicing.along()
        : ArrayAxis.indexOf(force, slicing.array().shape()[slicing.along()]);
  }

  /** A force has one trace for all, one for each repeat, or one for each response. */
  static int[] forceIndex(Variable force, Slicing slicing, int[] index, ArrayRequest request) {
    Variable array = slicing.array();
    if (force.rank() == 1 || force.hasShapeOf(array)) {
      return force.rank() == 1 ? new int[1] : index;
    }
    int count = (int) (force.size() / array.shape()[slicing.along()]);
    List<Integer> axes =
        IntStream.range(0, array.rank())
            .filter(axis -> axis != slicing.along() && array.shape()[axis] == count)
            .boxed()
            .toList();
    axes = Workspace.preferring(axes, axis -> !slicing.across().contains(axis));
    if (force.rank() > 2 || axes.size() != 1) {
      throw request
          .workspace()
          .fault(
              "it is not clear which traces of %s go with those of %s. Name the dimension of the repeats with %s, or give %s=none"
                  .formatted(
                      array,
                      force,
                      request.option(ArraySettings.REPEAT_DIMENSION),
                      request.option(ArraySettings.FORCE)));
    }
    return new int[] {index[axes.getFirst()], index[axes.getFirst()]};
  }
}
