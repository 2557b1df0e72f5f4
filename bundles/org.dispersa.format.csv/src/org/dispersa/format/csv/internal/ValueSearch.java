package org.dispersa.format.csv.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.format.common.Arrangement;
import org.dispersa.format.common.FormGuess;
import org.dispersa.format.common.RawFrf;
import org.dispersa.format.common.ValueTraits;

/** Finds which columns of a table of spectra hold which part of the values. */
final class ValueSearch {
  private final Layout layout;
  private final Task task;

  ValueSearch(Layout layout) {
    this.layout = layout;
    task = layout.request.task();
  }

  void find() {
    List<Column> open = open();
    if (isCoherence(open)) {
      open.forEach(column -> column.role = isZero(column) ? Role.SKIP : Role.COHERENCE);
      return;
    }
    if (open.stream().anyMatch(column -> column.cells.isWrittenComplex())) {
      // A dead channel among complex ones is written as plain zeros, or not at all.
      Layout.set(
          open.stream()
              .filter(
                  column ->
                      column.cells.isWrittenComplex() || column.is(Role.UNKNOWN) && isZero(column)),
          Role.COMPLEX);
      return;
    }
    skipDerived(open, 1);
    skipDerived(open(), open.size() / 4);
    List<Column> named = layout.where(Role::isValue);
    if (named.isEmpty()) {
      arrange(layout.with(Role.UNKNOWN));
    } else if (named.stream().allMatch(column -> column.is(Role.PHASE))) {
      Stream<Column> before =
          named.stream().map(phase -> layout.columns.get(Math.max(0, phase.index - 1)));
      Layout.set(before.filter(column -> column.is(Role.UNKNOWN)), Role.MAGNITUDE);
    }
    if (layout.preamble.statesDecibels()) {
      Layout.set(
          layout.with(Role.MAGNITUDE).stream().filter(column -> column.heading.unit().isEmpty()),
          Role.DB);
    }
    layout.request.find(FormGuess.VALUES).ifPresent(this::impose);
  }

  private List<Column> open() {
    return layout.where(role -> role.isValue() || role == Role.UNKNOWN);
  }

  private static boolean isZero(Column column) {
    return column.values().stream().noneMatch(value -> Math.abs(value) > 0);
  }

  /**
   * Analysers save coherence like any function, and name it only in the title or the file's name.
   */
  private boolean isCoherence(List<Column> open) {
    return RoleWords.mentionsCoherence(layout.table.name() + " " + layout.preamble.words())
        && open.stream()
            .allMatch(
                column -> !column.cells.isComplex() && ValueTraits.isFraction(column.values()))
        && open.stream()
            .filter(column -> column.is(Role.IMAGINARY, Role.PHASE))
            .allMatch(ValueSearch::isZero);
  }

  /**
   * Leaves out magnitudes and phases that repeat a real and an imaginary part {@code step} apart.
   */
  private void skipDerived(List<Column> open, int step) {
    for (int i = 0; step > 0 && i + step < open.size(); i++) {
      Column real = open.get(i);
      Column imaginary = open.get(i + step);
      if (!real.is(Role.UNKNOWN, Role.REAL) || !imaginary.is(Role.UNKNOWN, Role.IMAGINARY)) {
        continue;
      }
      task.checkCancelled();
      for (int other = i - 3 * step; other <= i + 4 * step; other += step) {
        Column column = open.get(Math.clamp(other, 0, open.size() - 1));
        if (column != real
            && column != imaginary
            && column.is(Role.UNKNOWN, Role.MAGNITUDE, Role.DB, Role.PHASE)
            && ValueTraits.isDerived(
                column.cells::get, real.cells::get, imaginary.cells::get, layout.rows())) {
          column.role = Role.SKIP;
          task.inform("forms-repeated", Pairing.BOTH_FORMS);
        }
      }
    }
  }

  /** Gives roles to columns of which none has a role in its name. */
  private void arrange(List<Column> columns) {
    Optional<Arrangement> arrangement = Optional.empty();
    if (columns.stream().allMatch(Column::isAnonymous)) {
      arrangement = Arrangement.of(columns.stream().map(Column::values).toList(), "csv", task);
    } else if (columns.size() % 2 == 0
        && IntStream.range(0, columns.size() / 2)
            .allMatch(
                i -> belongTogether(columns.get(2 * i).heading, columns.get(2 * i + 1).heading))) {
      arrangement = Optional.of(Arrangement.PAIRS);
    }
    List<Role> roles = List.of(Role.FIRST_HALF, Role.SECOND_HALF, Role.COHERENCE);
    for (int i = 0; arrangement.isPresent() && i < columns.size(); i++) {
      columns.get(i).role = roles.get(arrangement.get().placeOf(i, columns.size()));
    }
  }

  /** Whether two columns with no role in their names could be the halves of one channel. */
  private static boolean belongTogether(Heading left, Heading right) {
    return right.text().isEmpty()
        || left.key().equals(right.key())
        || right.text().equals(left.text() + ".1");
  }

  /** Gives the pairs the form that the user names. Where there are none, neighbours make them. */
  private void impose(RawFrf.Form form) {
    Set<Column> seconds = Set.copyOf(layout.with(Role.PHASE, Role.IMAGINARY, Role.SECOND_HALF));
    List<Column> halves = seconds.isEmpty() ? open() : layout.where(Role::isValue);
    Role first = List.of(Role.REAL, Role.MAGNITUDE, Role.DB).get(form.ordinal());
    for (int i = 0; i < halves.size(); i++) {
      boolean second = seconds.isEmpty() ? i % 2 == 1 : seconds.contains(halves.get(i));
      halves.get(i).role = !second ? first : first == Role.REAL ? Role.IMAGINARY : Role.PHASE;
    }
  }
}
