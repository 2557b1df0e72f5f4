package org.dispersa.format.mat.internal.container;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;

/**
 * Gathers what a format's reader finds in one file. A variable that cannot be read is passed over
 * and named, since it may have nothing to do with the test.
 */
public final class Contents {
  /** Longer texts are no names or units, and are not read. */
  static final int MOST_CHARACTERS = 1_000_000;

  static final int MOST_ARRAYS = 200_000;
  private static final int MOST_LEVELS = 32;
  private static final int MOST_DAMAGED = 100;

  /** The reading of one variable. */
  interface Step {
    void run() throws IOException;
  }

  private final Path file;
  private final ArrayStore storage;
  private final Task task;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<Name, List<String>> texts = new LinkedHashMap<>();
  private final List<String> damaged = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private int arrays;

  public Contents(Path file, ArrayStore storage, Task task) {
    this.file = file;
    this.storage = storage;
    this.task = task;
  }

  public Path file() {
    return file;
  }

  ArrayStore storage() {
    return storage;
  }

  Task task() {
    return task;
  }

  /** Counts an array of any kind, at a depth of structures and cells. */
  void enter(int level) {
    task.checkCancelled();
    Limits.check(file, ++arrays, MOST_ARRAYS, "arrays");
    Limits.check(file, level, MOST_LEVELS, "levels of structures and cells");
  }

  void add(Name name, Variable.Form form, Deferred.Reading<Variable.Numbers> reading) {
    Deferred<Variable.Numbers> numbers = new Deferred<>(reading);
    if (form.size() > 0) {
      variables.add(
          new Variable(
              name,
              form,
              () -> {
                try {
                  return numbers.get();
                } catch (InputException | CancellationException e) {
                  throw e;
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                  throw new InputException(
                      file, Phrases.quote(name.path()) + " cannot be read: " + causeOf(e));
                }
              }));
    }
  }

  /** Adds rows of text. Those of a cell array gather under the name of the array. */
  void add(Name name, List<String> rows) {
    Name whole =
        new Name(
            name.path().replaceFirst("\\{\\d+}$", ""),
            name.words(),
            name.scopes(),
            name.attribute());
    // Testlab writes some of its texts down a column.
    boolean upright =
        name.path().matches(".*(?:function_record|_values)\\..*")
            && rows.stream().allMatch(row -> row.length() == 1);
    (upright ? List.of(String.join("", rows)) : rows)
        .forEach(
            row ->
                texts
                    .computeIfAbsent(whole, unseen -> new ArrayList<>())
                    .add(Phrases.printable(row)));
  }

  /** Adds a matrix of characters that are stored as numbers. */
  void addCharacters(Name name, Variable.Form form, LongToDoubleFunction codes) {
    if (form.dimensions().length == 2 && form.size() <= MOST_CHARACTERS) {
      StringBuilder columns = new StringBuilder();
      LongStream.range(0, form.size()).forEach(i -> columns.append((char) codes.applyAsDouble(i)));
      add(name, rowsOf(columns.toString(), form.dimensions()[0]));
    }
  }

  /** The rows of a matrix of characters that is stored column by column. */
  static List<String> rowsOf(String columns, int rows) {
    List<String> found = new ArrayList<>();
    for (int row = 0; row < Math.min(rows, Math.max(1, columns.length())); row++) {
      StringBuilder text = new StringBuilder();
      for (int at = row; at < columns.length(); at += rows) {
        text.append(columns.charAt(at));
      }
      found.add(text.toString());
    }
    return found.isEmpty() ? List.of("") : found;
  }

  /** Names something of a kind that is never read, for a refusal to mention. */
  void passOver(Name name, String kind) {
    unread.add(Phrases.quote(name.path()) + " (" + kind + ")");
  }

  /** Reads a variable whole or not at all, so that no set of channels lacks some unnoticed. */
  void attempt(String what, Step step) {
    int variablesBefore = variables.size();
    int arraysBefore = arrays;
    try {
      step.run();
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      variables.subList(variablesBefore, variables.size()).clear();
      arrays = arraysBefore;
      Limits.check(file, damaged.size() + 1L, MOST_DAMAGED, "parts that cannot be read");
      damaged.add(what + " (" + causeOf(e).replace(file + ": ", "") + ")");
    }
  }

  /** Why a part of a file could not be read, in words for its user. */
  static String causeOf(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause != null
        ? causeOf(cause)
        : failure instanceof EOFException || failure instanceof IndexOutOfBoundsException
            ? "it is cut short, or holds less than it declares"
            : failure instanceof OutOfMemoryError
                ? "it is damaged, or a part of it is too large for the memory"
                : failure.getMessage() == null
                    ? "it is damaged"
                    : Phrases.printable(String.valueOf(failure.getMessage()));
  }

  /**
   * All that was found.
   *
   * @param matlab whether its users count elements with the first index running fastest
   */
  Workspace finish(boolean matlab) {
    if (!damaged.isEmpty()) {
      task.warn(
          "variable-unreadable",
          Phrases.name(file)
              + " has parts that cannot be read, and are left out: "
              + Phrases.list(damaged)
              + ". Save it again if they belong to the test.");
    }
    unread.addAll(0, damaged);
    return new Workspace(file, matlab, variables, texts, unread);
  }
}
