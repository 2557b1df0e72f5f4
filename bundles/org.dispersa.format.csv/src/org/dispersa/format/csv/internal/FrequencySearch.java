package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.csv.internal.table.Column;
import org.dispersa.format.csv.internal.table.Table;

/** Finds the frequency column of a table whose header names none, and gives it its role. */
final class FrequencySearch {
  /** A table of more columns than this, and far fewer rows, is likely to lie on its side. */
  private static final int WIDE = 12;

  private static final Pattern SECONDS =
      Pattern.compile("(?:.* )?(?<!rad |rad per |m |in )(?:[mu]?s|sec|seconds?|time)");

  private final Table table;
  private final List<Heading> headings;
  private final Preamble preamble;
  private final Task task;

  /** Prepares a search that changes the given headings. */
  FrequencySearch(Table table, List<Heading> headings, Preamble preamble, Task task) {
    this.table = table;
    this.headings = headings;
    this.preamble = preamble;
    this.task = task;
  }

  void find() {
    if (headings.size() > Math.max(WIDE, 4 * table.rows())) {
      throw new InputException(
          table.file(),
          "there are "
              + headings.size()
              + " columns and only "
              + table.rows()
              + " rows, with no frequency column named. If the frequencies run along a row,"
              + " transpose the table; if not, say what the columns hold with --set"
              + " csv.columns=frequency,real,imaginary");
    }
    List<Integer> open =
        new ArrayList<>(
            IntStream.range(0, headings.size())
                .filter(
                    column ->
                        EnumSet.of(Role.UNKNOWN, Role.POSITION, Role.TIME)
                                .contains(headings.get(column).role())
                            && table.columns().get(column).hasNumbers())
                .boxed()
                .toList());
    if (open.size() > 2 && Axes.isIndex(numbers(open.get(0))) && followsIndex(open)) {
      task.inform(
          "The first column counts the rows and is left out (--set csv.columns changes that).");
      set(open.removeFirst(), Role.SKIP);
    }
    if (open.size() > 2 && isLongForm(open.get(0), open.get(1))) {
      return;
    }
    if (open.isEmpty()
        || headings.size() == 1
        || !Axes.couldBeFrequency(table.columns().get(open.getFirst()))
        || headings.get(open.getFirst()).place().isPresent()) {
      throw new InputException(
          table.file(),
          "there is no frequency column, so the values make no FRF. Add one as the first column, or"
              + " give the axis with --set csv.frequency-step=STEP and csv.frequency-start=START");
    }
    int column = open.getFirst();
    Heading heading = headings.get(column);
    boolean timed =
        heading.role() == Role.TIME
            || SECONDS.matcher(Phrases.words(heading.text())).matches()
            || SECONDS.matcher(Phrases.words(preamble.axisUnit())).matches();
    if (timed && task.settings().find(UnitSettings.FREQUENCY).isEmpty()) {
      throw new InputException(
          table.file(),
          "the axis in "
              + heading.describe(column)
              + " is time, so this is a time record and not an FRF."
              + " If it is frequency after all, say so with --set csv.frequency-unit=Hz");
    }
    task.inform(
        "The frequencies are taken from "
            + heading.describe(column)
            + " (--set csv.columns changes that).");
    set(column, Role.FREQUENCY);
  }

  /** Frequencies in steps of 1 Hz look like an index too, so the next column must be an axis. */
  private boolean followsIndex(List<Integer> open) {
    Column next = table.columns().get(open.get(1));
    boolean literals = table.columns().get(open.getLast()).imaginary().isPresent();
    boolean fits = literals ? next.imaginary().isEmpty() : open.size() % 2 == 0;
    return Axes.couldBeFrequency(next)
        && (Axes.isRegular(next.real())
            || fits && Axes.isMonotonic(next.real())
            || open.size() > 3 && Axes.spanGrid(numbers(open.get(1)), numbers(open.get(2))));
  }

  /** Of two columns that span a grid, the one with more values is the frequency. */
  private boolean isLongForm(int first, int second) {
    if (!Axes.spanGrid(numbers(first), numbers(second))) {
      return false;
    }
    boolean inOrder = Axes.distinct(numbers(first)) >= Axes.distinct(numbers(second));
    int frequency = inOrder ? first : second;
    int position = inOrder ? second : first;
    set(frequency, Role.FREQUENCY);
    set(position, Role.POSITION);
    task.warn(
        "The table is read in long form, with frequency in column "
            + (frequency + 1)
            + " and position in column "
            + (position + 1)
            + " (--set csv.columns changes that).");
    return true;
  }

  private Values numbers(int column) {
    return table.columns().get(column).real();
  }

  private void set(int column, Role role) {
    headings.set(column, headings.get(column).with(role));
  }
}
