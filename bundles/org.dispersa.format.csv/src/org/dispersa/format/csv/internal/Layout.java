package org.dispersa.format.csv.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Axes;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.csv.internal.table.Cells;
import org.dispersa.format.csv.internal.table.Table;

/** A table's columns with their roles: from the settings, else the names, else the numbers. */
final class Layout {
  private static final int KEYS_TRIED = 4;
  private static final Pattern NO_SIGNAL =
      Pattern.compile("(?:ext )?(?:trig|trigger|sync|tacho|temp|temperature)(?: [a-z]{1,4})?");

  final Table table;
  final Preamble preamble;
  final List<Column> columns;
  final Request request;
  private final Task task;
  private boolean records;

  Layout(Table table, Header header, Request request) {
    this.table = table;
    this.request = request;
    task = request.task();
    preamble = header.preamble();
    columns = Sideways.upright(table, header.columns(), request);
    Optional<String> listed = request.find(CsvSettings.COLUMNS);
    if (listed.isPresent()) {
      assign(Stream.of(listed.get().strip().split("\\s*,\\s*")).map(Role::of).toList());
    } else if (header.mismatch().isEmpty()) {
      infer();
    } else {
      throw table.refusal(
          table.firstLine(),
          "%s. The same mark may divide both cells and decimals; if the rows are right, say"
              + " what they hold with --set csv.columns=frequency,real,imaginary",
          header.mismatch());
    }
    where(role -> role != Role.SKIP && role != Role.UNKNOWN && role != Role.CHANNEL)
        .forEach(this::requireNumbers);
  }

  /** Whether it holds time records. */
  boolean isRecords() {
    return records;
  }

  int rows() {
    return columns.getFirst().cells.size();
  }

  List<Column> with(Role... roles) {
    return where(Arrays.asList(roles)::contains);
  }

  List<Column> where(Predicate<Role> which) {
    return columns.stream().filter(column -> which.test(column.role)).toList();
  }

  static void set(Stream<Column> chosen, Role role) {
    chosen.toList().forEach(column -> column.role = role);
  }

  private void assign(List<Role> roles) {
    if (roles.size() > columns.size()) {
      throw table.refusal(
          "csv.columns lists %s columns but the rows have %s", roles.size(), columns.size());
    }
    int tail =
        (int)
            roles.reversed().stream()
                .takeWhile(role -> role.isValue() || role == Role.COHERENCE)
                .count();
    for (Column column : columns) {
      boolean spare = tail == 0 || column.cells.isEmpty() && column.heading.text().isEmpty();
      column.role =
          column.index < roles.size()
              ? roles.get(column.index)
              : spare ? Role.SKIP : columns.get(column.index - tail).role;
    }
    records = !with(Role.RESPONSE, Role.FORCE).isEmpty();
    if (!with(records ? Role.FREQUENCY : Role.TIME).isEmpty()) {
      throw table.refusal(
          "csv.columns mixes FRFs and time records, which take time, force and response");
    }
  }

  private void infer() {
    // Names such as w or x mean nothing over complex numbers.
    set(
        where(role -> role.isAxis() || role.isKey()).stream()
            .filter(column -> column.cells.isComplex()),
        Role.UNKNOWN);
    records = new AxisSearch(this).findsTime();
    set(with(records ? Role.FREQUENCY : Role.TIME).stream(), Role.UNKNOWN);
    List<Column> axes = where(Role::isAxis);
    for (Column column : with(Role.UNKNOWN, Role.X)) {
      if (axes.stream().anyMatch(axis -> column.repeats(axis) || isSecondClock(column, axis))) {
        column.role = axes.getFirst().role;
      } else if (column.index == 0 && rows() > 1 && Axes.isIndex(column.values())) {
        column.role = Role.SKIP;
      }
    }
    inferKeys();
    with(Role.UNKNOWN, Role.SKIP).stream()
        .filter(column -> !column.cells.hasNumbers())
        .forEach(this::skipUnlessDead);
    if (records) {
      inferRecords();
    } else {
      new ValueSearch(this).find();
    }
    if (!with(Role.UNKNOWN).isEmpty() && !where(Role::isValue).isEmpty()) {
      task.warn(
          "columns-left-out",
          "Left out, as no part of %s: %s. --set csv.columns says what each column holds."
              .formatted(records ? "a response" : "an FRF", Phrases.list(with(Role.UNKNOWN))));
    }
  }

  private boolean isSecondClock(Column column, Column axis) {
    return records && !axis.isAnonymous() && column.heading.text().equals(axis.heading.text());
  }

  /** A dead channel keeps its place, since its loss would shift the positions of those after it. */
  private void skipUnlessDead(Column column) {
    Cells cells = column.cells;
    if (cells.flaw().isEmpty() && (!cells.isEmpty() || column.heading.place().isPresent())) {
      return;
    }
    String note = "There are no numbers in " + column + ", which is left out.";
    if (!cells.isEmpty()) {
      task.inform("columns-left-out", note);
    } else if (column.is(Role.UNKNOWN)
            && !column.heading.name().isEmpty()
            && !"X_Value".equals(column.heading.text())
        || column.index >= (records ? 3 : 1)
            && columns.stream().allMatch(other -> other.heading.text().isEmpty())
            && columns.stream().skip(column.index).anyMatch(other -> other.cells.hasNumbers())) {
      task.warn("columns-left-out", note);
    }
    column.role = Role.SKIP;
  }

  /** Finds the columns that tell the rows of a long table apart, whatever they are called. */
  private void inferKeys() {
    List<Column> axes = where(Role::isAxis);
    for (Column key : where(Role::isKey)) {
      if (key.cells.isEmpty() || key.heading.place().isPresent() || changesTooOften(key, axes)) {
        key.role = key.index == 0 && Axes.isIndex(key.values()) ? Role.SKIP : Role.UNKNOWN;
      } else if (key.cells.hasLabels()) {
        key.role = Role.CHANNEL;
      }
    }
    if (axes.size() == 1
        && where(Role::isKey).isEmpty()
        && !Axes.isStrictlyRising(axes.getFirst().values())) {
      Values axis = axes.getFirst().values();
      Stream<Column> tried = with(Role.UNKNOWN).stream().limit(KEYS_TRIED);
      for (Column key :
          tried.filter(column -> Axes.spanGrid(axis, column.values())).limit(1).toList()) {
        key.role = Role.CHANNEL;
        task.inform(
            "long-form",
            "The axis repeats, and "
                + key
                + " is taken to name the channels; if it holds positions, say so with --set"
                + " csv.columns.");
      }
    }
  }

  /**
   * Such a column is no coordinate, but a value called x or y. Samples may be coarsely quantised.
   */
  private boolean changesTooOften(Column key, List<Column> axes) {
    int lines = !records ? 3 : axes.isEmpty() ? rows() : Axes.distinct(axes.getFirst().values());
    return rows() > 2 && (long) Axes.distinct(key.values()) * lines > 1.5 * rows();
  }

  private void inferRecords() {
    for (Column column : where(role -> role.isValue() || role == Role.UNKNOWN)) {
      boolean second = column.is(Role.IMAGINARY, Role.PHASE);
      if (column.cells.isComplex()
          || second && column.values().stream().anyMatch(value -> Math.abs(value) > 0)) {
        throw table.refusal(
            "the axis is time, but %s belongs to a spectrum. If these are FRFs, say so with --set csv.content=frfs",
            column);
      }
      boolean other = NO_SIGNAL.matcher(Phrases.words(column.heading.name())).matches();
      column.role = second ? Role.SKIP : other ? Role.UNKNOWN : Role.RESPONSE;
    }
  }

  private void requireNumbers(Column column) {
    Optional<Cells.Flaw> flaw = column.cells.flaw();
    if (flaw.isPresent()) {
      throw table.refusal(
          flaw.get().line(),
          "%s in %s is not a number. Write plain numbers such as -1.5e-3, and leave a missing one empty",
          Phrases.quote(flaw.get().text()),
          column);
    }
    if (!column.is(Role.COMPLEX) && column.cells.isComplex()) {
      throw table.refusal(
          "%s holds complex numbers where real ones belong; --set csv.columns says what each column holds",
          column);
    }
  }
}
