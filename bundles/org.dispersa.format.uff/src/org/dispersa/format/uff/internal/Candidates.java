package org.dispersa.format.uff.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.dispersa.api.InputException;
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
                && (header.type() == chosen.orElse(FunctionHeader.FRF)
                    || chosen.isEmpty() && header.type() == FunctionHeader.GENERAL);
  }

  static List<Frf> in(List<UniversalFile> files, Task task) {
    Optional<Integer> chosen = task.settings().find(UffSettings.FUNCTION_TYPE);
    int type = chosen.orElse(FunctionHeader.FRF);
    List<Frf> found = Frf.ofType(files, type);
    List<Frf> frfs = found.stream().filter(Candidates::hasValues).toList();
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
          "Left out, as empty or without phase: the FRFs at "
              + Phrases.list(
                  found.stream().filter(frf -> !hasValues(frf)).map(Frf::moving).toList())
              + ".");
    }
    if (frfs.isEmpty() && chosen.isEmpty()) {
      frfs =
          Frf.ofType(files, FunctionHeader.GENERAL).stream()
              .filter(frf -> hasValues(frf) && frf.header().abscissa().type() != DataAxis.TIME)
              .toList();
      if (!frfs.isEmpty()) {
        task.warn(
            "No function is marked as an FRF, so the complex functions of unknown type are taken as"
                + " FRFs.");
      }
    }
    if (frfs.isEmpty()) {
      throw none(files);
    }
    reportOthers(files, frfs, task);
    List<Frf> motions =
        frfs.stream().filter(frf -> !FunctionUnits.isForceRatio(frf.header())).toList();
    if (motions.isEmpty() || motions.size() == frfs.size()) {
      return frfs;
    }
    task.inform("Ratios of one force to another, such as the reference to itself, are left out.");
    return motions;
  }

  private static boolean hasValues(Frf frf) {
    return frf.function().values().isPresent()
        && frf.header().storage().complex()
        && frf.header().storage().points() > 0;
  }

  private static void reportOthers(List<UniversalFile> files, List<Frf> frfs, Task task) {
    int type = frfs.getFirst().header().type();
    List<NodalFunction> others =
        files.stream()
            .flatMap(file -> file.functions().stream())
            .filter(
                function -> function.header().type() != type && !function.header().isCoherence())
            .toList();
    if (!others.isEmpty()) {
      task.inform("Left out, as no FRFs: " + kinds(others) + ".");
    }
    List<String> idle =
        files.stream()
            .filter(
                file ->
                    !file.functions().isEmpty()
                        && file.functions().stream()
                            .noneMatch(
                                function ->
                                    function.header().type() == type
                                        || function.header().isCoherence()))
            .map(file -> String.valueOf(file.path().getFileName()))
            .toList();
    if (!idle.isEmpty()) {
      task.warn("There is no FRF in " + Phrases.list(idle) + ".");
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
            .orElse(all.isEmpty() ? ". Give the files with the FRFs too" : "");
    return new InputException(
        first.path(),
        "there is no FRF (dataset 58, function type 4) in "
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
