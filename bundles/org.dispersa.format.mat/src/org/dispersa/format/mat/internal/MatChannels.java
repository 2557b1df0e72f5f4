package org.dispersa.format.mat.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import us.hebi.matlab.mat.types.Matrix;

/** The channels of one MAT file, with whatever its other variables say of them. */
final class MatChannels {
  /** A channel whose axis and values are still in the file's units. */
  record Raw(Channel channel, double hertzPerUnit, FrfUnit unit) {}

  private static final String LENGTH = "(?: " + AxisUnits.LENGTH + ")?";

  private static final Pattern COHERENCE = Pattern.compile("coh|coherences?|gamma 2|cxy");

  private final Workspace workspace;
  private final UnitSettings units;
  private final Task task;
  private final boolean own;

  MatChannels(Workspace workspace, Task task) {
    this.workspace = workspace;
    this.task = task;
    units = new UnitSettings("mat", task);
    List<Variable> version = workspace.named(Phrases.words(MatWriter.VERSION_NAME));
    own = !version.isEmpty();
    if (own && !(version.getFirst().matrix().getDouble(0) <= MatWriter.VERSION)) {
      throw new InputException(
          workspace.file(), "this file has a format version that needs a later Dispersa");
    }
  }

  /** Its channels. Among several files, those that have no name take their file's. */
  List<Raw> channels(boolean amongOthers) {
    List<FrfArray> arrays = FrfArray.in(workspace, task);
    String axisUnit = String.join(" ", workspace.text("freq\\w* units?"));
    FrfUnit stated = statedUnit();
    Optional<Quantity> quantity =
        FrfUnit.quantityIn(String.join(" ", workspace.text("quantity|frf type")));
    List<Raw> found = new ArrayList<>();
    for (FrfArray array : arrays) {
      Slicing slicing = Slicing.of(array.values(), array.frequencies().size(), workspace, task);
      Limits.check(
          workspace.file(), found.size() + slicing.channels(), Limits.CHANNELS, "channels");
      Values axis = array.frequencies().values();
      double hertz = units.hertzPer((array.frequencies().words() + " " + axisUnit).strip());
      Matrix matrix = array.values().matrix();
      IntToDoubleFunction imaginary =
          array
              .imaginary()
              .<IntToDoubleFunction>map(parts -> parts.matrix()::getDouble)
              .orElse(matrix::getImaginaryDouble);
      Optional<Variable> coherence =
          workspace.beside(array.values()).stream()
              .filter(
                  other ->
                      COHERENCE.matcher(other.words()).matches()
                          && Arrays.equals(other.shape(), array.values().shape()))
              .findFirst();
      FrfUnit unit =
          units
              .values()
              .orElseGet(
                  () ->
                      stated.named(
                          quantity.or(() -> FrfUnit.quantityIn(array.values().words())), task));
      String stem =
          amongOthers ? Phrases.stem(workspace.file()) : Phrases.printable(array.values().name());
      for (int c = 0; c < slicing.channels(); c++) {
        task.checkCancelled();
        Channel channel =
            new Channel(
                slicing.channels() > 1 ? stem + " " + (c + 1) : stem,
                axis,
                slicing.take(c, matrix::getDouble),
                slicing.take(c, imaginary));
        int index = c;
        Optional<Values> measured =
            coherence
                .map(all -> slicing.take(index, all.matrix()::getDouble))
                .filter(all -> all.stream().anyMatch(Double::isFinite));
        found.add(new Raw(measured.map(channel::withCoherence).orElse(channel), hertz, unit));
      }
    }
    return described(found);
  }

  private List<Raw> described(List<Raw> found) {
    List<String> names = workspace.text("(?:channel |sensor )?(?:names|labels)|channels");
    Optional<String> given = task.settings().find(MatSettings.POSITIONS);
    List<Variable> places =
        given
            .map(name -> workspace.chosen("position-variable", name))
            .orElseGet(
                () ->
                    workspace.named(
                        "(?:sensor |x"
                            + " )?(?:x|xs|pos|positions?|locations?|locs?|sensors?|distances?)"
                            + LENGTH));
    // One vector holds them all, or each element of a structure array has its own.
    List<Variable> whole =
        places.stream()
            .filter(place -> place.isRealVector() && place.size() == found.size())
            .limit(1)
            .toList();
    List<Variable> used =
        !whole.isEmpty()
            ? whole
            : places.size() == found.size() && places.stream().allMatch(place -> place.size() == 1)
                ? places
                : List.of();
    if (used.isEmpty() && given.isPresent()) {
      throw workspace.fault(
          places.getFirst()
              + " does not have one position for each of the "
              + found.size()
              + " channels");
    }
    if (!used.isEmpty() && given.isEmpty() && !own) {
      task.inform("The positions are " + used.getFirst() + " (--positions overrides them).");
    }
    return IntStream.range(0, found.size())
        .mapToObj(
            c -> {
              Raw raw = found.get(c);
              Channel channel =
                  names.size() == found.size() && !names.get(c).isEmpty()
                      ? raw.channel().withName(names.get(c))
                      : raw.channel();
              Optional<Double> metres =
                  used.isEmpty()
                      ? Optional.empty()
                      : used.size() == 1 ? metres(used.getFirst(), c) : metres(used.get(c), 0);
              return new Raw(
                  metres.map(channel::withPosition).orElse(channel),
                  raw.hertzPerUnit(),
                  raw.unit());
            })
        .toList();
  }

  /** Where the file says that the force acts, in metres. */
  Optional<Double> sourcePosition() {
    return workspace
        .named("(?:source|force|excitation) (?:pos|position|location|x)" + LENGTH)
        .stream()
        .filter(place -> place.size() == 1)
        .findFirst()
        .flatMap(place -> metres(place, 0));
  }

  private Optional<Double> metres(Variable variable, int index) {
    return Optional.of(
            units.metres(variable.matrix().getDouble(index), AxisUnits.lengthIn(variable.words())))
        .filter(Double::isFinite);
  }

  private FrfUnit statedUnit() {
    Optional<String> stated =
        workspace.text("(?:frf )?units?").stream().filter(text -> !text.isEmpty()).findFirst();
    return own
        ? FrfUnit.labelled(stated.orElse(""))
        : stated.flatMap(FrfUnit::parse).orElse(FrfUnit.UNKNOWN);
  }
}
