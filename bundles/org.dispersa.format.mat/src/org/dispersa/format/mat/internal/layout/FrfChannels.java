package org.dispersa.format.mat.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Quantity;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.RawFrf;
import org.dispersa.format.common.RawFrf.PhaseUnit;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** The channels of one file's FRF arrays, with whatever its other variables say of them. */
final class FrfChannels {
  /** A channel whose axis and values are still in the file's units. */
  record Raw(RawFrf frf, double hertzPerUnit, FrfUnit unit) {
    Raw with(Channel channel) {
      return new Raw(
          new RawFrf(frf.file(), channel, frf.form(), frf.label(), frf.phaseUnit()),
          hertzPerUnit,
          unit);
    }
  }

  private final ArrayRequest request;
  private final Workspace workspace;
  private final Limits limits;
  private final Places places;
  private final List<Raw> found = new ArrayList<>();
  private final List<Slicing> slicings = new ArrayList<>();
  private final Optional<Double> sourcePosition;

  FrfChannels(List<FrfArray> arrays, ArrayRequest request, Limits limits) {
    this.request = request;
    this.limits = limits;
    workspace = request.workspace();
    places = new Places(request);
    Limits.check(workspace.file(), arrays.size(), Limits.CHANNELS, "channels");
    List<ArrayAxis> axes = arrays.stream().map(array -> add(array, arrays.size() == 1)).toList();
    SourcePlace.Placed placed = SourcePlace.around(slicings, places.of(slicings), request);
    List<Placement> placements = OwnFrfs.completed(placed.placements(), workspace);
    List<String> names = request.channelNames(arrays.getFirst().first(), found.size());
    for (int c = 0; c < found.size(); c++) {
      Raw raw = found.get(c);
      Channel channel = raw.frf().raw().withPlacement(placements.get(c));
      found.set(
          c,
          raw.with(
              names.isEmpty() || names.get(c).isEmpty()
                  ? channel
                  : channel.withName(names.get(c))));
    }
    sourcePosition = placed.position();
    if (!OwnFrfs.isOurs(workspace)) {
      request
          .task()
          .inform(
              "arrays-chosen",
              "The FRFs are %s, against %s (%s and %s.frequencies choose others)."
                  .formatted(
                      Phrases.list(arrays),
                      axes.getFirst().origin(),
                      request.option(ArraySettings.FRFS),
                      request.sourceId()));
    }
  }

  List<Raw> channels() {
    return found;
  }

  /** Where the file says that the force acts, in metres. */
  Optional<Double> sourcePosition() {
    return sourcePosition;
  }

  private ArrayAxis add(FrfArray array, boolean only) {
    Variable first = array.first();
    ArrayAxis axis =
        FrequencyAxis.of(first, request)
            .orElseThrow(
                () ->
                    workspace.fault(
                        "there is no frequency vector as long as %s; %s names it, or %s makes one"
                            .formatted(
                                first,
                                request.option(ArraySettings.FREQUENCIES),
                                request.option(ArraySettings.FREQUENCY_STEP))));
    int lines = axis.values().size();
    Limits.check(workspace.file(), lines, Limits.LINES, "lines");
    Slicing all = Slicing.of(first, axis, request);
    Slicing slicing = array.isTable() ? all : oneInput(all);
    limits.countValues(workspace.file(), (array.isTable() ? 1L : 2L) * lines * slicing.channels());
    List<Channel> channels = new FrfColumns(array, axis, slicing, request).channels(only);
    Limits.check(workspace.file(), found.size() + channels.size(), Limits.CHANNELS, "channels");
    double hertz = request.units().hertzPer(axis.label());
    FrfUnit unit = request.units().values().orElseGet(() -> unitOf(first));
    List<String> names = Testlab.around(first, workspace).map(Testlab::names).orElse(List.of());
    String stem = request.stemOf(first, only);
    for (int c = 0; c < channels.size(); c++) {
      String name =
          names.size() == channels.size()
              ? names.get(c)
              : channels.size() > 1 ? stem + " " + (c + 1) : stem;
      found.add(
          new Raw(
              new RawFrf(
                  workspace.file(),
                  channels.get(c).withName(name),
                  array.pair(),
                  first.toString(),
                  array.second().flatMap(this::phaseUnitOf)),
              hertz,
              unit));
    }
    slicings.add(
        channels.size() == slicing.channels() ? slicing : slicing.limitedTo(channels.size()));
    return axis;
  }

  /** A third dimension counts inputs, unless the file places the channels on a grid. */
  private Slicing oneInput(Slicing all) {
    Optional<Integer> input = request.find(ArraySettings.INPUT);
    int inputs = all.counts().length == 2 ? all.counts()[1] : 1;
    if (input.isEmpty() && (inputs == 1 || places.cover(all))) {
      return all;
    }
    if (input.isEmpty() || input.get() > inputs) {
      throw workspace.fault(
          "%s has %s %s, and one set has only one. Choose with %s=1"
              .formatted(
                  all.array(),
                  inputs,
                  inputs > 1 ? "inputs" : "input",
                  request.option(ArraySettings.INPUT)));
    }
    return inputs == 1 ? all : all.at(all.across().getLast(), input.get() - 1);
  }

  private Optional<PhaseUnit> phaseUnitOf(Variable phase) {
    String label = Phrases.words(workspace.labelOf(phase).replace("°", "deg"));
    return label.matches(".*\\bdeg.*")
        ? Optional.of(PhaseUnit.DEGREES)
        : Optional.of(PhaseUnit.RADIANS).filter(any -> label.matches(".*\\brad.*"));
  }

  private FrfUnit unitOf(Variable array) {
    Optional<Testlab> testlab = Testlab.around(array, workspace);
    Optional<String> label =
        workspace
            .unitOf(array)
            .or(
                () ->
                    workspace.textNear(array, "(?:frf )?units?").stream()
                        .filter(text -> !text.isEmpty())
                        .findFirst());
    FrfUnit stated =
        OwnFrfs.isOurs(workspace)
            ? FrfUnit.labelled(label.orElse(""))
            : label.flatMap(FrfUnit::parse).orElse(FrfUnit.UNKNOWN);
    Optional<Quantity> quantity =
        FrfUnit.quantityIn(String.join(" ", workspace.textNear(array, "quantity|frf type")))
            .or(() -> FrfUnit.quantityIn(array.words()));
    return (testlab.isPresent() ? Testlab.inSi(stated) : stated).named(quantity, request.task());
  }
}
