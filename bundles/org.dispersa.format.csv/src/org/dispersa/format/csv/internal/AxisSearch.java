package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.format.common.Axes;
import org.dispersa.format.common.FormGuess;
import org.dispersa.format.common.Phrases;

/** Finds a table's axis, gives it its role, and tells whether it is frequency or time. */
final class AxisSearch {
  /** A table of more columns than this, and far fewer rows, is likely to lie on its side. */
  private static final int WIDE = 12;

  private static final Pattern SECONDS =
      Pattern.compile("(?:.* )?(?<!rad |rad per |m |in )(?:[mnuμ]?s|sec|seconds?|time)");

  private final Layout layout;
  private final Request request;
  private final List<Column> open = new ArrayList<>();
  private final boolean frfsSaid;

  /** Whether the names or the cells show that the values have phases. */
  private final boolean paired;

  AxisSearch(Layout layout) {
    this.layout = layout;
    request = layout.request;
    frfsSaid = request.says(CsvSettings.Content.FRFS);
    paired =
        layout.columns.stream()
            .anyMatch(column -> column.is(Role.IMAGINARY, Role.PHASE) || column.cells.isComplex());
  }

  boolean findsTime() {
    boolean recordsSaid = request.says(CsvSettings.Content.RECORDS);
    // Beside the first time column, T may be a temperature.
    Layout.set(
        layout.with(Role.TIME).stream().skip(1).filter(column -> !rises(column)), Role.UNKNOWN);
    Layout.set(
        layout.with(Role.TIME).stream().filter(column -> !column.cells.hasNumbers()), Role.SKIP);
    boolean clocked = !paired && !layout.with(Role.TIME).isEmpty();
    boolean timed = recordsSaid || !frfsSaid && (clocked || inSeconds(layout.preamble.axis.unit));
    if (timed && !paired) {
      // In time records, F is a force and w a deflection.
      Layout.set(
          layout.with(Role.FREQUENCY).stream().filter(column -> !rises(column)), Role.UNKNOWN);
    }
    List<Column> frequencies = layout.with(Role.FREQUENCY);
    if (!frequencies.isEmpty() && recordsSaid && !clocked) {
      throw layout.table.refusal(
          "%s is a frequency axis, but the settings ask for time records. Leave out --sample-rate,"
              + " or say what the columns hold with --set csv.columns=time,response",
          frequencies.getFirst());
    }
    if (!frequencies.isEmpty() || request.has(CsvSettings.FREQUENCY_STEP)) {
      return recordsSaid;
    }
    if (clocked && timed) {
      return true;
    }
    layout.with(Role.UNKNOWN, Role.POSITION, Role.X, Role.Y, Role.Z, Role.TIME).stream()
        .filter(column -> column.cells.hasNumbers())
        .forEach(open::add);
    return search(timed || !frfsSaid && !open.isEmpty() && isNamedTime(open.getFirst()));
  }

  /** Takes the first column that is no row index, where it can be an axis at all. */
  private boolean search(boolean timed) {
    requireUpright(timed);
    if (open.size() > 1
        && Axes.isIndex(open.getFirst().values())
        && (timed ? hasOtherClock() : followsIndex())) {
      request
          .task()
          .inform(
              "index-left-out",
              "The first column counts the rows and is left out (--set csv.columns changes that).");
      open.removeFirst().role = Role.SKIP;
    }
    if (!timed && open.size() > 2 && isLongForm(open.get(0), open.get(1))) {
      return false;
    }
    // LabVIEW leaves the column of the axis empty where its header gives the steps.
    boolean omitted =
        layout.preamble.axis.steps.isPresent()
            && "X_Value".equals(layout.columns.getFirst().heading.text())
            && layout.columns.getFirst().cells.isEmpty();
    if (omitted
        || open.isEmpty()
        || layout.columns.size() == 1
        || !couldBeAxis(open.getFirst(), timed)) {
      boolean stepped =
          layout.preamble.axis.steps.isPresent() && layout.preamble.axis.isFrequency();
      return timed || !paired && !frfsSaid && !stepped;
    }
    Column axis = open.getFirst();
    boolean time = timed || isTimeByItsSteps(axis);
    axis.role = time ? Role.TIME : Role.FREQUENCY;
    request
        .task()
        .inform(
            "axis-assumed",
            "The %s are taken from %s (--set csv.columns changes that)."
                .formatted(time ? "times" : "frequencies", axis));
    return time;
  }

  private void requireUpright(boolean timed) {
    boolean bare = open.stream().allMatch(Column::isAnonymous);
    if (!request.has(CsvSettings.ROWS)
        && layout.columns.size() > Math.max(WIDE, (timed && bare ? 1L : 4L) * layout.rows())) {
      throw layout.table.refusal(
          "there are %s columns and only %s rows, with no axis named. If each row is a channel, transpose"
              + " the table with --set csv.rows=channels; if not, say so with csv.rows=lines",
          layout.columns.size(), layout.rows());
    }
  }

  private static boolean isNamedTime(Column column) {
    return column.is(Role.TIME) || inSeconds(column.heading.text());
  }

  private static boolean inSeconds(String label) {
    return SECONDS.matcher(Phrases.words(label)).matches();
  }

  private static boolean rises(Column column) {
    Values values = column.values();
    return column.cells.hasNumbers()
        && Axes.isMonotonic(values)
        && !(values.last() < values.first());
  }

  private boolean couldBeAxis(Column column, boolean timed) {
    return !column.cells.isComplex()
        && column.heading.place().isEmpty()
        && (timed
            ? isNamedTime(column) || Axes.isEven(column.values())
            : Axes.couldBeFrequency(column.values()));
  }

  private boolean hasOtherClock() {
    return !isNamedTime(open.getFirst())
        && (request.sampleRateHz().isPresent()
            || layout.preamble.axis.steps.isPresent()
            || Axes.isEven(open.get(1).values()));
  }

  /** Frequencies in steps of 1 Hz look like an index too, so the next column must be an axis. */
  private boolean followsIndex() {
    Column next = open.get(1);
    boolean fits =
        open.getLast().cells.isWrittenComplex()
            ? !next.cells.isWrittenComplex()
            : open.size() % 2 == 0;
    return open.size() > 2
        && !next.cells.isComplex()
        && (Axes.isRegular(next.values())
            || (fits || Axes.couldBeTime(next.values())) && Axes.isMonotonic(next.values())
            || open.size() > 3 && Axes.spanGrid(next.values(), open.get(2).values()));
  }

  /**
   * Whether an axis that nothing names has the header's time step. Refuses one that is in doubt.
   */
  private boolean isTimeByItsSteps(Column axis) {
    Values values = axis.values();
    boolean named =
        frfsSaid || paired || request.has(FormGuess.VALUES) || layout.preamble.axis.isFrequency();
    if (named || !Axes.couldBeTime(values)) {
      return false;
    }
    double step = (values.last() - values.first()) / (values.size() - 1);
    if (layout
        .preamble
        .axis
        .steps
        .filter(stated -> Math.abs(stated.step() / step - 1) < 0.01)
        .isEmpty()) {
      throw layout.table.refusal(
          "nothing says whether %s, with its steps of %s, is time or frequency. For time records say"
              + " --set csv.content=records, and for FRFs csv.content=frfs",
          axis, Dimension.NONE.format(step));
    }
    return true;
  }

  /** Of two columns that span a grid, the one with more values is the frequency. */
  private boolean isLongForm(Column first, Column second) {
    if (!Axes.isMonotonic(first.values()) && !Axes.isMonotonic(second.values())
        || !Axes.spanGrid(first.values(), second.values())) {
      return false;
    }
    boolean inOrder = Axes.distinct(first.values()) >= Axes.distinct(second.values());
    Column frequency = inOrder ? first : second;
    Column position = inOrder ? second : first;
    frequency.role = Role.FREQUENCY;
    position.role = Role.POSITION;
    request
        .task()
        .warn(
            "long-form",
            "The table is read in long form, with frequency in %s and position in %s (--set csv.columns changes that)."
                .formatted(frequency, position));
    return true;
  }
}
