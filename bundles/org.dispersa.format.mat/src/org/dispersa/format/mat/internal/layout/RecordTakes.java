package org.dispersa.format.mat.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** The takes in one file's real arrays. Their traces fetch samples from storage on request. */
final class RecordTakes {
  /** A trace that is still in the file's unit. */
  record Signal(Trace trace, FrfUnit unit) {}

  /** A take that is still in the file's units. */
  record RawTake(
      Values times,
      double secondsPerUnit,
      Optional<Signal> force,
      List<Signal> responses,
      Optional<Double> sourcePosition) {}

  private final ArrayRequest request;
  private final Workspace workspace;
  private final SignalUnits units;
  private final Map<List<Object>, RawTake> takes = new LinkedHashMap<>();
  private final Map<Values, Integer> clocks = new IdentityHashMap<>();
  private final Optional<Double> sourcePosition;

  RecordTakes(List<Variable> responses, RecordArrays arrays, ArrayRequest request) {
    this.request = request;
    workspace = request.workspace();
    units = new SignalUnits(request);
    List<RecordBlock> blocks = new ArrayList<>();
    for (Variable array : responses) {
      ArrayAxis axis = TimeAxis.of(array, request);
      // Thousands of arrays on one clock must not each keep their own times.
      axis =
          blocks.isEmpty() || !blocks.getLast().axis().values().equals(axis.values())
              ? axis
              : axis.with(blocks.getLast().axis().values(), axis.label());
      Optional<Variable> force = arrays.forceFor(array, array.shape()[axis.along()]);
      blocks.add(RecordBlock.of(array, axis, force, responses.size() == 1, request));
    }
    List<Slicing> slicings = blocks.stream().map(RecordBlock::placed).toList();
    SourcePlace.Placed placed =
        SourcePlace.around(slicings, new Places(request).of(slicings), request);
    List<Placement> placements = placed.placements();
    List<String> names = request.channelNames(responses.getFirst(), placements.size());
    sourcePosition = placed.position();
    int first = 0;
    for (RecordBlock block : blocks) {
      int end = first + block.placed().channels();
      add(
          block,
          placements.subList(first, end),
          names.isEmpty() ? names : names.subList(first, end),
          blocks.size() == 1);
      first = end;
    }
    RecordBlock block = blocks.getFirst();
    request
        .task()
        .inform(
            "arrays-chosen",
            "The time records are %s, with %s and %s (%s and %s.force choose others)."
                .formatted(
                    Phrases.list(responses),
                    block.axis().kind() == ArrayAxis.Kind.STATED
                            && request.input().sampleRateHz().isEmpty()
                        ? "times from " + block.axis().origin()
                        : block.axis().origin(),
                    block.forceOrigin(),
                    request.option(ArraySettings.RECORDS),
                    request.sourceId()));
  }

  List<RawTake> takes() {
    return List.copyOf(takes.values());
  }

  /** The take of a file that holds the force for the others. */
  static List<RawTake> ofForce(Variable force, ArrayRequest request) {
    ArrayAxis axis = TimeAxis.of(force, request);
    Signal signal =
        new Signal(
            trace(force.path(), force, 0, new int[1]),
            new SignalUnits(request).own(force).orElse(FrfUnit.UNKNOWN));
    return List.of(
        new RawTake(
            axis.values(),
            secondsPer(axis, request),
            Optional.of(signal),
            List.of(),
            Optional.empty()));
  }

  private static double secondsPer(ArrayAxis axis, ArrayRequest request) {
    return "s".equals(axis.label()) ? 1 : request.units().secondsPer(axis.label());
  }

  private void add(
      RecordBlock block, List<Placement> placements, List<String> listed, boolean only) {
    Variable array = block.array();
    int channels = block.repeats().getFirst().channels();
    double seconds = secondsPer(block.axis(), request);
    int clock = clocks.computeIfAbsent(block.axis().values(), unseen -> clocks.size());
    // A matrix has the same channels as its like in other files or cells, which so repeat them.
    String stem =
        placements.size() == 1
            ? request.stemOf(array, only)
            : array.path().equals(Phrases.stem(workspace.file()))
                ? "channel"
                : array.name().family().replace(Testlab.VALUES, "");
    for (Slicing slicing : block.repeats()) {
      for (int c = 0, kept = 0; c < channels; c++) {
        if (c == block.forceChannel()) {
          continue;
        }
        request.task().checkCancelled();
        int[] index = slicing.indexOf(c);
        String name =
            !block.names().isEmpty()
                ? block.names().get(c)
                : !listed.isEmpty()
                    ? listed.get(kept)
                    : placements.size() == 1 ? stem : stem + " " + (c + 1);
        int[] forceIndex =
            block
                .force()
                .map(force -> RecordBlock.forceIndex(force, slicing, index, request))
                .orElse(new int[0]);
        // Vectors with one clock and one force were recorded together; each matrix is its own take.
        List<Object> key =
            List.of(
                clock + " " + array.longest(),
                block.force().map(Variable::path).orElse("") + Arrays.toString(forceIndex),
                array.rank() == 1 ? "" : array.path() + Arrays.toString(slicing.start()));
        RawTake take =
            takes.computeIfAbsent(
                key,
                unseen ->
                    new RawTake(
                        block.axis().values(),
                        seconds,
                        forceOf(block, slicing, forceIndex),
                        new ArrayList<>(),
                        sourcePosition));
        take.responses()
            .add(
                new Signal(
                    trace(name, array, slicing.along(), index)
                        .withPlacement(placements.get(kept++)),
                    units.ofResponse(array, c, channels)));
      }
    }
  }

  private Optional<Signal> forceOf(RecordBlock block, Slicing slicing, int[] index) {
    Variable array = slicing.array();
    int channel = block.forceChannel();
    if (channel >= 0) {
      // A unit that is given for the whole array is the responses'.
      FrfUnit unit = units.stated(array, channel, slicing.channels());
      return Optional.of(
          new Signal(
              trace("force", array, slicing.along(), slicing.indexOf(channel)),
              unit.quantity().isPresent() ? FrfUnit.UNKNOWN : unit));
    }
    return block
        .force()
        .map(
            force ->
                new Signal(
                    trace(
                        force.path().replace(Testlab.VALUES, ""),
                        force,
                        RecordBlock.forceAxis(force, slicing),
                        index),
                    units.own(force).orElse(FrfUnit.UNKNOWN)));
  }

  private static Trace trace(String name, Variable array, int along, int[] index) {
    int size = array.shape()[along];
    IntToDoubleFunction samples = array.real(along, index);
    return new Trace(name, size, () -> Values.generate(size, samples));
  }
}
