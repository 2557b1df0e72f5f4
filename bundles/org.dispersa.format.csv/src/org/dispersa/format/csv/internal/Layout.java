package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.csv.internal.table.Column;
import org.dispersa.format.csv.internal.table.Table;

/** Settles the role of every column: from the settings, else the names, else the numbers. */
final class Layout {
  private static final Pattern ANONYMOUS =
      Pattern.compile(
          "(?i)(?:var|v|col|column|spalte|untitled|unnamed|y|data|value|c)?[ _:]*\\d*(?:_\\d+)?");

  private final Table table;
  private final Header header;
  private final Task task;
  private final List<Heading> headings;

  private Layout(Table table, Header header, Task task) {
    this.table = table;
    this.header = header;
    this.task = task;
    headings = new ArrayList<>(header.columns());
  }

  /** The headings, each with its final role. */
  static List<Heading> of(Table table, Header header, Task task) {
    Layout layout = new Layout(table, header, task);
    Optional<String> listed = task.settings().find(CsvSettings.COLUMNS);
    if (listed.isPresent()) {
      layout.assign(listed.get());
    } else {
      layout.infer();
    }
    return layout.headings;
  }

  private void assign(String list) {
    Setting<String> word = Setting.choice("role", "Role", Role.choices());
    List<Role> roles = new ArrayList<>();
    for (String item : list.strip().split("\\s*,\\s*")) {
      String full =
          "re".equalsIgnoreCase(item) ? "real" : "im".equalsIgnoreCase(item) ? "imaginary" : item;
      try {
        roles.add(
            word.parse(full)
                .map(name -> Role.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(Role.SKIP));
      } catch (InputException e) {
        throw new InputException("csv.columns: " + e.getMessage());
      }
    }
    if (roles.size() > headings.size()) {
      throw new InputException(
          table.file(),
          "csv.columns lists " + roles.size() + " columns but the rows have " + headings.size());
    }
    int tail =
        (int)
            roles.reversed().stream()
                .takeWhile(role -> role.isValue() || role == Role.COHERENCE)
                .count();
    for (int column = 0; column < headings.size(); column++) {
      if (column == roles.size()) {
        roles.add(
            tail == 0
                    || !table.columns().get(column).hasNumbers()
                        && headings.get(column).text().isEmpty()
                ? Role.SKIP
                : roles.get(column - tail));
      }
      set(column, roles.get(column));
    }
  }

  private void infer() {
    if (!header.mismatch().isEmpty()) {
      throw new InputException(
          table.file(),
          table.firstLine(),
          header.mismatch()
              + ". The same mark may divide both cells and decimals; if the rows are right, say"
              + " what they hold with --set csv.columns=frequency,real,imaginary");
    }
    for (int column :
        with(role -> role != Role.CHANNEL && !role.isValue() && role != Role.FREQUENCY)) {
      if (!table.columns().get(column).hasNumbers() && headings.get(column).place().isEmpty()) {
        skipWithoutNumbers(column);
      }
    }
    if (with(Role.FREQUENCY::equals).isEmpty()
        && task.settings().find(CsvSettings.FREQUENCY_STEP).isEmpty()) {
      new FrequencySearch(table, headings, header.preamble(), task).find();
    }
    for (int column : with(Role.UNKNOWN::equals)) {
      Values numbers = table.columns().get(column).real();
      if (with(Role.FREQUENCY::equals).stream()
          .anyMatch(axis -> table.columns().get(axis).real().equals(numbers))) {
        set(column, Role.FREQUENCY);
      } else if (column == 0 && table.rows() > 1 && Axes.isIndex(numbers)) {
        set(column, Role.SKIP);
      }
    }
    // A coordinate that changes with every row is no position, but a value called x or y.
    with(role -> role == Role.POSITION || role == Role.CHANNEL).stream()
        .filter(
            column ->
                table.rows() > 2
                    && Axes.distinct(table.columns().get(column).real()) > table.rows() / 2)
        .forEach(
            column ->
                set(
                    column,
                    column == 0 && Axes.isIndex(table.columns().get(0).real())
                        ? Role.SKIP
                        : Role.UNKNOWN));
    inferValues();
    List<Integer> left =
        with(role -> role == Role.UNKNOWN || role == Role.TIME).stream()
            .filter(column -> table.columns().get(column).hasNumbers())
            .toList();
    if (!left.isEmpty() && !with(Role::isValue).isEmpty()) {
      task.warn(
          "Left out, as no part of an FRF: "
              + Phrases.list(
                  left.stream().map(column -> headings.get(column).describe(column)).toList())
              + ". --set csv.columns says what each column holds.");
    }
  }

  private void skipWithoutNumbers(int column) {
    boolean between =
        column > 0
            && table.columns().subList(column, headings.size()).stream()
                .anyMatch(Column::hasNumbers);
    if (!table.columns().get(column).isEmpty() || between) {
      String note =
          "There are no numbers in "
              + headings.get(column).describe(column)
              + ", which is left out.";
      if (table.columns().get(column).isEmpty()) {
        task.warn(note);
      } else {
        task.inform(note);
      }
    }
    set(column, Role.SKIP);
  }

  private void inferValues() {
    List<Integer> literal =
        with(role -> role == Role.UNKNOWN || role.isValue() || role == Role.CHANNEL).stream()
            .filter(column -> table.columns().get(column).imaginary().isPresent())
            .toList();
    literal.forEach(column -> set(column, Role.COMPLEX));
    if (!literal.isEmpty()) {
      // A dead channel among complex ones is written as plain zeros, or not at all.
      with(Role.UNKNOWN::equals).stream()
          .filter(
              column ->
                  table.columns().get(column).real().stream()
                      .noneMatch(value -> Math.abs(value) > 0))
          .forEach(column -> set(column, Role.COMPLEX));
      return;
    }
    Optional<CsvSettings.Form> form = task.settings().find(CsvSettings.VALUES);
    List<Integer> unknown = with(Role.UNKNOWN::equals);
    List<Integer> named = with(Role::isValue);
    if (form.isPresent()) {
      boolean paired =
          !named.isEmpty()
              && named.stream().map(column -> headings.get(column).role()).distinct().count() > 1;
      List<Integer> halves = paired ? named : with(role -> role.isValue() || role == Role.UNKNOWN);
      for (int i = 0; i < halves.size(); i++) {
        Role shown = headings.get(halves.get(i)).role();
        set(
            halves.get(i),
            (paired ? shown == Role.PHASE || shown == Role.IMAGINARY : i % 2 == 1)
                ? form.get().second
                : form.get().first);
      }
    } else if (named.isEmpty()
        && unknown.size() % 2 == 0
        && IntStream.range(0, unknown.size() / 2)
            .allMatch(pair -> belongTogether(unknown.get(2 * pair), unknown.get(2 * pair + 1)))) {
      unknown.forEach(column -> set(column, Role.HALF));
    } else if (named.stream().allMatch(column -> headings.get(column).role() == Role.PHASE)) {
      unknown.stream()
          .filter(column -> named.contains(column + 1))
          .forEach(column -> set(column, Role.MAGNITUDE));
    }
  }

  /** Whether two columns with no role in their names could be the halves of one channel. */
  private boolean belongTogether(int first, int second) {
    Heading left = headings.get(first);
    Heading right = headings.get(second);
    return right.text().isEmpty()
        || left.key().equals(right.key())
        || right.text().equals(left.text() + ".1")
        || isAnonymous(left) && isAnonymous(right);
  }

  /** Whether a heading is one that programs make up, such as Var1 or Untitled 2. */
  static boolean isAnonymous(Heading heading) {
    return ANONYMOUS.matcher(heading.text()).matches();
  }

  private List<Integer> with(Predicate<Role> which) {
    return IntStream.range(0, headings.size())
        .filter(column -> which.test(headings.get(column).role()))
        .boxed()
        .toList();
  }

  private void set(int column, Role role) {
    headings.set(column, headings.get(column).with(role));
  }
}
