package org.dispersa.format.mat.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Settings;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;

/**
 * An array of FRFs with its frequency vector.
 *
 * @param imaginary the imaginary parts, where they are a variable of their own
 */
record FrfArray(Variable values, Optional<Variable> imaginary, Variable frequencies) {
  private static final String FREQUENCY =
      "(?:.* )?(?:f|fr|frq|ff|w|om|omega|hz|fvec|f?axis|freq\\w*)(?: .*)?";
  private static final String FRF =
      "(?:.* )?(?:h|frfs?|tf|response|response"
          + " data|receptances?|mobility|mobilities|accelerances?|inertances?)(?: .*)?";

  /** Finds the FRFs that the settings name or, failing that, the shapes show. */
  static List<FrfArray> in(Workspace workspace, Task task) {
    Settings settings = task.settings();
    Optional<Variable> imaginary =
        settings
            .find(MatSettings.IMAGINARY)
            .map(name -> workspace.chosen("imaginary", name).getFirst());
    List<Variable> arrays =
        settings
            .find(MatSettings.FRFS)
            .map(names -> workspace.chosen("frfs", names))
            .orElse(List.of());
    if (arrays.isEmpty()) {
      List<Variable> re = workspace.named("(?:.* )?(?:re|real)(?: .*)?");
      List<Variable> im = workspace.named("(?:.* )?(?:im|imag|imaginary)(?: .*)?");
      boolean apart =
          re.size() == 1
              && im.size() == 1
              && workspace.variables().stream()
                  .noneMatch(variable -> variable.matrix().isComplex());
      imaginary = apart && imaginary.isEmpty() ? Optional.of(im.getFirst()) : imaginary;
      arrays = apart ? re : complexArrays(workspace, task);
    }
    Limits.check(workspace.file(), arrays.size(), Limits.CHANNELS, "channels");
    List<FrfArray> found = new ArrayList<>();
    for (Variable values : arrays) {
      task.checkCancelled();
      if (imaginary.isPresent()
          ? !Arrays.equals(values.shape(), imaginary.get().shape())
          : !values.matrix().isComplex()) {
        throw workspace.fault(
            imaginary.isPresent()
                ? values + " and " + imaginary.get() + " differ in shape"
                : values
                    + " is real, so it has no phase; --set mat.imaginary names the imaginary"
                    + " parts");
      }
      found.add(new FrfArray(values, imaginary, frequenciesOf(values, workspace, task)));
    }
    task.inform(
        "The FRFs are "
            + Phrases.list(arrays)
            + ", against "
            + found.getFirst().frequencies()
            + " (--set mat.frfs and mat.frequencies choose others).");
    return found;
  }

  private static List<Variable> complexArrays(Workspace workspace, Task task) {
    List<Variable> complex =
        workspace.variables().stream().filter(variable -> variable.matrix().isComplex()).toList();
    if (complex.isEmpty()) {
      throw workspace.fault(
          "no variable is complex, so there is no phase and no FRF; --set mat.frfs and"
              + " mat.imaginary name separate real and imaginary parts");
    }
    Set<Integer> lengths =
        workspace.variables().stream()
            .filter(variable -> variable.isRealVector() && variable.size() > 1)
            .map(Variable::size)
            .collect(Collectors.toSet());
    List<Variable> fitting =
        preferring(complex, variable -> IntStream.of(variable.shape()).anyMatch(lengths::contains));
    List<Variable> named = preferring(fitting, variable -> variable.words().matches(FRF));
    // The elements of one cell or structure array are the points of one test.
    if (named.stream()
            .map(variable -> variable.name().replaceAll("[({]\\d+[)}]", ""))
            .distinct()
            .count()
        > 1) {
      throw workspace.fault(
          "several variables could be the FRFs. Choose with --set mat.frfs="
              + Phrases.printable(named.getFirst().name())
              + ", or list those that make one set");
    }
    if (named.size() < fitting.size()) {
      task.warn(
          "Other complex variables are left out: "
              + Phrases.list(
                  fitting.stream().filter(variable -> !variable.words().matches(FRF)).toList())
              + ".");
    }
    return named;
  }

  private static Variable frequenciesOf(Variable values, Workspace workspace, Task task) {
    Optional<String> given = task.settings().find(MatSettings.FREQUENCIES);
    Predicate<Variable> fits =
        variable -> variable != values && variable.isRealVector() && values.spans(variable.size());
    List<Variable> fitting =
        given
            .map(name -> workspace.chosen("frequencies", name))
            .orElseGet(
                () ->
                    workspace.beside(values).stream()
                            .anyMatch(
                                fits.and(
                                    variable ->
                                        variable.size() > 1 && variable.words().matches(FREQUENCY)))
                        ? workspace.beside(values)
                        : workspace.variables())
            .stream()
            .filter(fits)
            .toList();
    fitting =
        given.isEmpty()
            ? fitting
            : preferring(fitting, variable -> variable.parent().equals(values.parent()));
    if (given.isEmpty()) {
      List<Variable> named =
          fitting.stream().filter(variable -> variable.words().matches(FREQUENCY)).toList();
      // An unnamed axis runs along the longest dimension; a shorter vector holds positions.
      int longest = IntStream.of(values.shape()).max().orElse(1);
      fitting =
          named.isEmpty()
              ? fitting.stream()
                  .filter(
                      variable ->
                          variable.size() == longest
                              && isMonotonic(variable.values())
                              && !variable.words().matches("t|time"))
                  .toList()
              : named;
      fitting = preferring(fitting, variable -> variable.size() > 1);
      fitting =
          preferring(fitting, variable -> AxisUnits.hertzPer(variable.words()).orElse(1) == 1);
    }
    if (fitting.isEmpty()) {
      throw workspace.fault(
          "there is no frequency vector as long as " + values + "; --set mat.frequencies names it");
    }
    Variable first = fitting.getFirst();
    if (fitting.stream()
        .anyMatch(other -> other != first && !other.values().equals(first.values()))) {
      throw workspace.fault(
          "several vectors could be the frequencies. Choose with --set mat.frequencies="
              + Phrases.printable(first.name()));
    }
    Limits.check(workspace.file(), first.size(), Limits.LINES, "lines");
    return first;
  }

  private static List<Variable> preferring(List<Variable> all, Predicate<Variable> better) {
    List<Variable> preferred = all.stream().filter(better).toList();
    return preferred.isEmpty() ? all : preferred;
  }

  private static boolean isMonotonic(Values values) {
    double way = values.last() - values.first();
    return way != 0
        && IntStream.range(1, values.size())
            .noneMatch(i -> (values.get(i) - values.get(i - 1)) * way < 0);
  }
}
