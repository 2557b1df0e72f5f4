package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dispersa.api.InputException;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.uff.internal.dataset.DataAxis;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.NodalFunction;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/** Finds the FRFs among the functions of the files, and says why if there are none. */
final class Candidates {
  private Candidates() {}

  /** Whether a function's values may be needed. */
  static Predicate<FunctionHeader> wanted(Task task) {
    Optional<Integer> chosen = task.settings().find(UffSettings.FUNCTION_TYPE);
    return header ->
        header.isCoherence()
            || header.storage().complex()
                && (isOfType(header, chosen)
                    || chosen.isEmpty() && header.type() == FunctionHeader.GENERAL);
  }

  /** This product writes spectra with no force as what they are, and reads them back. */
  private static boolean isOfType(FunctionHeader header, Optional<Integer> chosen) {
    return header.type()
        == chosen.orElse(Remarks.hasNoForce(header) ? FunctionHeader.SPECTRUM : FunctionHeader.FRF);
  }

  /**
   * Whether the files are to be read as time records: they have some, and no FRF that is wanted.
   */
  static boolean areRecords(SourceInput input, Task task) throws IOException {
    Optional<Integer> chosen = task.settings().find(UffSettings.FUNCTION_TYPE);
    boolean asked =
        chosen
            .map(type -> type == FunctionHeader.TIME)
            .orElse(
                input.sampleRateHz().isPresent()
                    || task.settings().find(UffSettings.FORCE).isPresent());
    if (chosen.isPresent() && !asked) {
      return false;
    }
    Predicate<FunctionHeader> frf = wanted(task).and(header -> !header.isCoherence());
    Set<Boolean> timed = new HashSet<>();
    for (Path file : input.files()) {
      Predicate<FunctionHeader> settles =
          header -> {
            timed.add(header.isTimeRecord());
            return asked ? header.isTimeRecord() : frf.test(header);
          };
      if (UniversalFile.holds(file, settles, task)) {
        return asked;
      }
    }
    return timed.contains(true);
  }

  static List<Response> in(List<UniversalFile> files, Task task) {
    Optional<Integer> chosen = task.settings().find(UffSettings.FUNCTION_TYPE);
    List<Response> found = Response.of(files, header -> isOfType(header, chosen));
    List<Response> frfs = found.stream().filter(Candidates::hasValues).toList();
    if (frfs.isEmpty() && !found.isEmpty()) {
      NodalFunction first = found.getFirst().function();
      throw new InputException(
          first.file(),
          first.line(),
          first.header().storage().points() == 0
              ? "the FRF has no points"
              : "the "
                  + first.header().kind()
                  + " holds real values only, a magnitude with no phase. Export it as complex"
                  + " values");
    }
    if (found.size() > frfs.size()) {
      task.warn(
          "functions-unusable",
          "Left out, as empty or without phase: the FRFs at "
              + Phrases.list(
                  found.stream().filter(frf -> !hasValues(frf)).map(Response::moving).toList())
              + ".");
    }
    if (frfs.isEmpty() && chosen.isEmpty()) {
      frfs =
          Response.of(files, header -> header.type() == FunctionHeader.GENERAL).stream()
              .filter(frf -> hasValues(frf) && frf.header().abscissa().type() != DataAxis.TIME)
              .toList();
      if (!frfs.isEmpty()) {
        task.warn(
            "function-type-assumed",
            "No function is marked as an FRF, so the complex functions of unknown type are taken as"
                + " FRFs.");
      }
    }
    if (frfs.isEmpty()) {
      throw none(files);
    }
    int type = frfs.getFirst().header().type();
    reportOthers(files, header -> header.type() == type || header.isCoherence(), "FRF", task);
    List<Response> motions =
        frfs.stream().filter(frf -> !FunctionUnits.isForceRatio(frf.header())).toList();
    if (motions.isEmpty() || motions.size() == frfs.size()) {
      return frfs;
    }
    task.inform(
        "functions-skipped",
        "Ratios of one force to another, such as the reference to itself, are left out.");
    return motions;
  }

  private static boolean hasValues(Response frf) {
    return frf.function().content().isPresent()
        && frf.header().storage().complex()
        && frf.header().storage().points() > 0;
  }

  /** Says which functions and files are not of the kind that is read. */
  static void reportOthers(
      List<UniversalFile> files, Predicate<FunctionHeader> read, String noun, Task task) {
    List<NodalFunction> others =
        files.stream()
            .flatMap(file -> file.functions().stream())
            .filter(function -> !read.test(function.header()))
            .toList();
    if (!others.isEmpty()) {
      boolean records = others.stream().anyMatch(function -> function.header().isTimeRecord());
      task.inform(
          "functions-skipped",
          "Left out, as no "
              + noun
              + "s: "
              + kinds(others)
              + (records ? " (--set uff.function-type=1 takes the time records instead)." : "."));
    }
    List<String> idle =
        files.stream()
            .filter(
                file ->
                    !file.functions().isEmpty()
                        && file.functions().stream().map(NodalFunction::header).noneMatch(read))
            .map(file -> Phrases.name(file.path()))
            .toList();
    if (!idle.isEmpty()) {
      task.warn("files-idle", "There is no " + noun + " in " + Phrases.list(idle) + ".");
    }
  }

  private static InputException none(List<UniversalFile> files) {
    List<NodalFunction> all = files.stream().flatMap(file -> file.functions().stream()).toList();
    UniversalFile first = files.getFirst();
    String holds =
        !all.isEmpty()
            ? kinds(all)
            : first.geometry().size() > 0
                ? first.geometry().size() + " nodes"
                : first.skipped().isEmpty()
                    ? "a header"
                    : "datasets " + Phrases.list(first.skipped());
    String remedy =
        all.stream()
            .filter(function -> function.header().storage().complex())
            .findFirst()
            .map(
                function ->
                    ". If these complex functions share one phase reference, --set"
                        + " uff.function-type="
                        + function.header().type()
                        + " takes them as FRFs")
            .orElse(all.isEmpty() ? ". Give the files with the measurements too" : "");
    return new InputException(
        first.path(),
        "there is no FRF (dataset 58, function type 4) "
            + (all.stream().anyMatch(function -> function.header().isTimeRecord())
                ? "in "
                : "or time record in ")
            + (files.size() > 1 ? "this or the other files" : "this file")
            + ", only "
            + holds
            + remedy);
  }

  private static String kinds(List<NodalFunction> functions) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    functions.forEach(function -> counts.merge(function.header().kind(), 1, Integer::sum));
    return Phrases.list(
        counts.entrySet().stream()
            .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
            .toList());
  }
}
