package org.dispersa.format.mat.internal.layout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.Axes;
import org.dispersa.format.common.FormGuess;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;
import org.dispersa.format.mat.internal.layout.ArraySettings.Content;

/** Decides whether a file's arrays are FRFs or time records, and which of them are. */
final class Interpretation {
  private static final List<Setting<?>> OF_FRFS =
      List.of(
          ArraySettings.FRFS,
          ArraySettings.FREQUENCIES,
          ArraySettings.IMAGINARY,
          ArraySettings.PHASE,
          ArraySettings.FREQUENCY_STEP,
          ArraySettings.COLUMNS,
          FormGuess.VALUES,
          UnitSettings.FREQUENCY);
  private static final List<Setting<?>> OF_RECORDS =
      List.of(
          ArraySettings.RECORDS,
          ArraySettings.TIMES,
          ArraySettings.FORCE,
          ArraySettings.REPEAT_DIMENSION,
          UnitSettings.TIME);

  private final ArrayRequest request;
  private final Workspace workspace;

  Interpretation(ArrayRequest request) {
    this.request = request;
    workspace = request.workspace();
    OwnFrfs.check(workspace);
    if (workspace.variables().isEmpty()) {
      throw workspace.fault("there are no FRFs or time records");
    }
    if (workspace.variables().size() == 1 && workspace.variables().getFirst().isMonotonic()) {
      throw workspace.fault(
          "there is only an axis. Save it in one file with its values, as numpy.savez and MATLAB's save do");
    }
  }

  /** What the user says that the files hold, outright or by a setting that only one kind has. */
  static Optional<Content> stated(ArrayRequest request) {
    return request
        .find(ArraySettings.CONTENT)
        .or(() -> Optional.of(Content.FRFS).filter(any -> OF_FRFS.stream().anyMatch(request::has)))
        .or(
            () ->
                Optional.of(Content.RECORDS)
                    .filter(
                        any ->
                            request.input().sampleRateHz().isPresent()
                                || OF_RECORDS.stream().anyMatch(request::has)));
  }

  /** What the file holds. Refuses one that could hold either. */
  Content content() {
    return stated(request).orElseGet(this::guess);
  }

  private Content guess() {
    Optional<FrfArray> frfs = FrfArray.likeliest(request).stream().findFirst().map(List::getFirst);
    if (frfs.filter(array -> array.isNamedFrf() || array.hasStatedAxis(request)).isPresent()) {
      // Judged by shapes alone, so that no records are read.
      noteOther(
          workspace.variables().stream()
              .filter(
                  array ->
                      !array.isComplex()
                          && array.rank() > 1
                          && !array.spans(frfs.get().first().longest()))
              .filter(
                  array ->
                      !workspace
                          .near(
                              array,
                              TimeAxis.NAME,
                              times -> times.rank() == 1 && array.spans(times.size()))
                          .isEmpty())
              .toList(),
          "time records",
          Content.RECORDS);
      return Content.FRFS;
    }
    RecordArrays arrays = new RecordArrays(request);
    List<Variable> real = arrays.candidates();
    List<Variable> timed = real.stream().filter(this::isTimed).toList();
    if (frfs.isPresent() && timed.isEmpty()) {
      return Content.FRFS;
    }
    if (!timed.isEmpty()) {
      noteOther(frfs.stream().toList(), "FRFs", Content.FRFS);
      return Content.RECORDS;
    }
    if (real.isEmpty()) {
      return arrays.loneForce().isPresent() ? Content.RECORDS : Content.FRFS;
    }
    Variable largest = RecordArrays.likeliest(real).getFirst().getFirst();
    if (ArrayAxis.inFirstColumn(largest, request)
        .filter(axis -> Axes.couldBeTime(axis.values()))
        .isPresent()) {
      throw workspace.fault(
          "%s begins with an axis that could be time or frequency. Say which with %s=records or frfs"
              .formatted(largest, request.option(ArraySettings.CONTENT)));
    }
    // With no frequencies it can only be records, whose sample rate the user is then asked for.
    return FrfArray.alone(largest, request).hasStatedAxis(request) ? Content.FRFS : Content.RECORDS;
  }

  private void noteOther(List<?> arrays, String kind, Content content) {
    if (!arrays.isEmpty()) {
      request
          .task()
          .inform(
              "arrays-left-out",
              "%s could be read as %s instead, with %s=%s."
                  .formatted(
                      arrays.getFirst(),
                      kind,
                      request.option(ArraySettings.CONTENT),
                      content.name().toLowerCase(Locale.ROOT)));
    }
  }

  /** An axis that is in doubt counts: its refusal is raised when the array is read. */
  private boolean isTimed(Variable array) {
    try {
      return TimeAxis.stated(array, request).isPresent();
    } catch (InputException doubt) {
      return true;
    }
  }

  /** The arrays to read as FRFs. */
  List<FrfArray> frfs() {
    List<FrfArray> chosen = FrfArray.chosen(request);
    if (!chosen.isEmpty()) {
      return chosen;
    }
    List<List<FrfArray>> families = FrfArray.likeliest(request);
    if (families.isEmpty()) {
      return tables();
    }
    List<FrfArray> found =
        only(families, array -> array.first().path(), "FRFs", ArraySettings.FRFS);
    int lines = found.getFirst().first().longest();
    warnOfOthers(
        FrfArray.candidates(request).stream()
            .filter(other -> other.second().isEmpty() && other.first().spans(lines))
            .map(FrfArray::first),
        found.stream().map(FrfArray::first).toList(),
        "complex variables");
    return found;
  }

  private List<FrfArray> tables() {
    List<Variable> matrices =
        workspace.variables().stream().filter(array -> array.rank() > 1).toList();
    matrices =
        Workspace.preferring(
            matrices, array -> FrfArray.alone(array, request).hasStatedAxis(request));
    if (matrices.isEmpty()) {
      throw noPhase("no variable is complex, so there is no phase and no FRF", request);
    }
    return only(RecordArrays.likeliest(matrices), Variable::path, "FRFs", ArraySettings.FRFS)
        .stream()
        .map(table -> FrfArray.alone(table, request))
        .toList();
  }

  /** The refusal of real values as FRFs. */
  static InputException noPhase(String cause, ArrayRequest request) {
    return request
        .workspace()
        .fault(
            "%1$s. %2$s.frfs with %3$s.imaginary or %3$s.phase names two real arrays, %3$s.values=real-imaginary pairs the columns of one, and %3$s.content=records reads time records"
                .formatted(cause, "--set " + request.sourceId(), request.sourceId()));
  }

  /** The takes in the arrays that are records. */
  List<RecordTakes.RawTake> records() {
    RecordArrays arrays = new RecordArrays(request);
    List<Variable> chosen = request.chosen(ArraySettings.RECORDS);
    if (!chosen.isEmpty()) {
      return new RecordTakes(
              Workspace.preferring(chosen, array -> !arrays.isForce(array)), arrays, request)
          .takes();
    }
    List<Variable> candidates = Workspace.preferring(arrays.candidates(), this::isTimed);
    if (candidates.isEmpty() && arrays.loneForce().isPresent()) {
      return RecordTakes.ofForce(arrays.loneForce().get(), request);
    }
    if (candidates.isEmpty()) {
      throw workspace.fault(
          "no real array has enough samples to be a time record of a response; "
              + request.option(ArraySettings.RECORDS)
              + " names one");
    }
    List<Variable> found =
        only(
            RecordArrays.likeliest(candidates),
            Variable::path,
            "time records",
            ArraySettings.RECORDS);
    warnOfOthers(
        candidates.stream()
            .filter(
                other ->
                    other.rank() >= found.getFirst().rank()
                        && other.spans(found.getFirst().longest())),
        found,
        "real arrays");
    return new RecordTakes(found, arrays, request).takes();
  }

  private <T> List<T> only(
      List<List<T>> families, Function<T, String> path, String what, Setting<String> setting) {
    if (families.size() > 1) {
      throw workspace.fault(
          "several variables could be the %s. Choose with %s=%s, or list those that make one set; * stands for anything"
              .formatted(
                  what, request.option(setting), path.apply(families.getFirst().getFirst())));
    }
    return request.input().inChannelOrder(families.getFirst(), path, "variables", request.task());
  }

  private void warnOfOthers(Stream<Variable> similar, List<Variable> taken, String kind) {
    Set<Variable> used = Set.copyOf(taken);
    List<Variable> others = similar.filter(other -> !used.contains(other)).toList();
    if (!others.isEmpty()) {
      request
          .task()
          .warn(
              "arrays-left-out",
              "Other " + kind + " of the same length are left out: " + Phrases.list(others) + ".");
    }
  }
}
