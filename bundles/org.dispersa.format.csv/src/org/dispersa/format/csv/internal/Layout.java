package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.csv.internal.table.Column;
import org.dispersa.format.csv.internal.table.Table;

/** Settles the role of every column: from the settings, else the names, else the numbers. */
final class Layout {
  private static final Pattern ANONYMOUS =
      Pattern.compile(
          "(?i)(?:var|v|col|column|spalte|untitled|unnamed|y|data|value|c)?[ _:]*\\d*(?:_\\d+)?");

  private static final int KEYS_TRIED = 4;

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
    Optional<String> listed = task.settings().find(CsvSettings.COLUMNS);
    if (listed.isPresent()) {
      return ColumnList.apply(listed.get(), table, header.columns());
    }
    Layout layout = new Layout(table, header, task);
    layout.infer();
    return layout.headings;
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
    inferKeys();
    with(role -> role == Role.UNKNOWN || role == Role.SKIP).stream()
        .filter(column -> !table.columns().get(column).hasNumbers() && !isDeadChannel(column))
        .forEach(this::skipWithoutNumbers);
    inferValues();
    List<Integer> left = with(role -> role == Role.UNKNOWN || role == Role.TIME).stream().toList();
    if (!left.isEmpty() && !with(Role::isValue).isEmpty()) {
      task.warn(
          "Left out, as no part of an FRF: "
              + Phrases.list(
                  left.stream().map(column -> headings.get(column).describe(column)).toList())
              + ". --set csv.columns says what each column holds.");
    }
  }

  private boolean isDeadChannel(int column) {
    Column cells = table.columns().get(column);
    return cells.flaw().isEmpty() && (!cells.isEmpty() || headings.get(column).place().isPresent());
  }

  private void skipWithoutNumbers(int column) {
    String note =
        "There are no numbers in " + headings.get(column).describe(column) + ", which is left out.";
    boolean between =
        column > 0
            && table.columns().subList(column, headings.size()).stream()
                .anyMatch(Column::hasNumbers);
    if (!table.columns().get(column).isEmpty()) {
      task.inform(note);
    } else if (headings.get(column).role() == Role.UNKNOWN && !headings.get(column).name().isEmpty()
        || between && headings.stream().allMatch(heading -> heading.text().isEmpty())) {
      // It may be a dead channel, whose loss shifts the positions of those after it.
      task.warn(note);
    }
    set(column, Role.SKIP);
  }

  /** Finds the columns that tell the rows of a long table apart, whatever they are called. */
  private void inferKeys() {
    for (int column : with(role -> role == Role.POSITION || role == Role.CHANNEL)) {
      Column key = table.columns().get(column);
      if (table.rows() > 2 && Axes.distinct(key.real()) > table.rows() / 2 || key.isEmpty()) {
        // A coordinate that changes with every row is no position, but a value called x or y.
        set(column, column == 0 && Axes.isIndex(key.real()) ? Role.SKIP : Role.UNKNOWN);
      } else if (!key.labels().isEmpty()) {
        set(column, Role.CHANNEL);
      }
    }
    List<Integer> axes = with(Role.FREQUENCY::equals);
    if (axes.size() == 1 && with(role -> role == Role.POSITION || role == Role.CHANNEL).isEmpty()) {
      Values axis = table.columns().get(axes.getFirst()).real();
      with(Role.UNKNOWN::equals).stream()
          .limit(KEYS_TRIED)
          .filter(column -> Axes.spanGrid(axis, table.columns().get(column).real()))
          .findFirst()
          .ifPresent(
              column -> {
                set(column, Role.CHANNEL);
                task.inform(
                    "The frequencies repeat, and "
                        + headings.get(column).describe(column)
                        + " is taken to name the channels; if it holds positions, say so with --set"
                        + " csv.columns.");
              });
    }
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
    List<Integer> unknown = with(Role.UNKNOWN::equals);
    List<Integer> named = with(Role::isValue);
    if (named.isEmpty()) {
      arrange(unknown);
    } else if (named.stream().allMatch(column -> headings.get(column).role() == Role.PHASE)) {
      unknown.stream()
          .filter(column -> named.contains(column + 1))
          .forEach(column -> set(column, Role.MAGNITUDE));
    }
    if (header.preamble().statesDecibels()) {
      with(Role.MAGNITUDE::equals).stream()
          .filter(column -> headings.get(column).unit().isEmpty())
          .forEach(column -> set(column, Role.DB));
    }
    task.settings().find(CsvSettings.VALUES).ifPresent(this::impose);
  }

  /** Gives roles to columns of which none has a role in its name. */
  private void arrange(List<Integer> columns) {
    Optional<Arrangement> arrangement = Optional.empty();
    if (columns.stream().allMatch(column -> isAnonymous(headings.get(column)))) {
      arrangement =
          Arrangement.of(
              columns.stream().map(column -> table.columns().get(column).real()).toList(), task);
    } else if (columns.size() % 2 == 0
        && IntStream.range(0, columns.size() / 2)
            .allMatch(pair -> belongTogether(columns.get(2 * pair), columns.get(2 * pair + 1)))) {
      arrangement = Optional.of(Arrangement.PAIRS);
    }
    arrangement.ifPresent(
        found ->
            IntStream.range(0, columns.size())
                .forEach(i -> set(columns.get(i), found.roleAt(i, columns.size()))));
  }

  /**
   * Gives the pairs the form that the user names. Where there are none yet, neighbours make them.
   */
  private void impose(CsvSettings.Form form) {
    List<Integer> seconds =
        with(role -> role == Role.PHASE || role == Role.IMAGINARY || role == Role.SECOND_HALF);
    List<Integer> halves =
        with(role -> role.isValue() || role == Role.UNKNOWN && seconds.isEmpty());
    for (int i = 0; i < halves.size(); i++) {
      set(
          halves.get(i),
          (seconds.isEmpty() ? i % 2 == 1 : seconds.contains(halves.get(i)))
              ? form.second
              : form.first);
    }
  }

  /** Whether two columns with no role in their names could be the halves of one channel. */
  private boolean belongTogether(int first, int second) {
    Heading left = headings.get(first);
    Heading right = headings.get(second);
    return right.text().isEmpty()
        || left.key().equals(right.key())
        || right.text().equals(left.text() + ".1");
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
