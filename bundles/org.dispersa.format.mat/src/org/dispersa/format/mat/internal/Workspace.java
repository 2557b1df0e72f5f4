package org.dispersa.format.mat.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The numbers and texts of a MAT file, with structures and cells spread out into paths. */
final class Workspace {
  private static final String SIGNATURE = "MATLAB 5.0 MAT-file";
  private static final String HDF5_SIGNATURE = "MATLAB 7.";
  private static final int LONGEST_TEXT = 1000;

  private final Path file;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, List<Variable>> byParent = new HashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();

  private Workspace(Path file) {
    this.file = file;
  }

  static boolean recognise(Path file) throws IOException {
    String start = start(file);
    return start.startsWith(SIGNATURE) || start.startsWith(HDF5_SIGNATURE);
  }

  private static String start(Path file) throws IOException {
    return new String(Encoding.head(file), StandardCharsets.ISO_8859_1);
  }

  static Workspace read(Path file, Limits limits, Task task) throws IOException {
    String start = start(file);
    if (!start.startsWith(SIGNATURE)) {
      String cause =
          start.isEmpty()
              ? "the file is empty"
              : start.startsWith(HDF5_SIGNATURE)
                  ? "this MAT file has version 7.3, which is HDF5 and cannot be read"
                  : "this is not a MAT file of level 5";
      throw new InputException(
          file,
          cause + ". Save it in MATLAB or Octave with save('-v7', …), or with scipy.io.savemat");
    }
    new MatAudit(file, limits, task).check();
    Workspace workspace = new Workspace(file);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      Mat5File mat =
          Mat5.newReader(Sources.wrapInputStream(in, 1 << 16))
              .setBufferAllocator(new Heap())
              .disableSubsystemProcessing()
              .setEntryFilter(
                  header -> {
                    task.checkCancelled();
                    return header.getType() != MatlabType.Function
                        && header.getType() != MatlabType.Sparse;
                  })
              .readMat();
      mat.getEntries().forEach(entry -> workspace.add(entry.getName(), entry.getValue()));
    } catch (IOException | RuntimeException e) {
      // The library wraps whatever goes wrong, a cancellation too, in one kind of exception.
      task.checkCancelled();
      throw new InputException(
          file,
          "the MAT file is damaged: "
              + Phrases.printable(
                  String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())));
    }
    return workspace;
  }

  private void add(String name, Array array) {
    if (array instanceof Matrix matrix
        && !(array instanceof Sparse)
        && !matrix.isLogical()
        && matrix.getNumElements() > 0) {
      Variable variable = new Variable(name, matrix);
      variables.add(variable);
      byParent.computeIfAbsent(variable.parent(), unseen -> new ArrayList<>()).add(variable);
    } else if (array instanceof Char text
        && text.getNumDimensions() == 2
        && text.getNumCols() <= LONGEST_TEXT
        && text.getNumRows() <= Limits.CHANNELS) {
      // The texts of a cell array gather under the name of the array.
      List<String> rows =
          texts.computeIfAbsent(name.replaceFirst("\\{\\d+}$", ""), unseen -> new ArrayList<>());
      IntStream.range(0, text.getNumRows())
          .forEach(row -> rows.add(Phrases.printable(text.getRow(row))));
    } else if (array instanceof Cell cell) {
      IntStream.range(0, cell.getNumElements())
          .forEach(i -> add(name + "{" + (i + 1) + "}", cell.get(i)));
    } else if (array instanceof Struct struct) {
      for (int i = 0; i < struct.getNumElements(); i++) {
        for (String field : struct.getFieldNames()) {
          add(
              name + (struct.getNumElements() > 1 ? "(" + (i + 1) + ")." : ".") + field,
              struct.get(field, i));
        }
      }
    }
  }

  Path file() {
    return file;
  }

  List<Variable> variables() {
    return variables;
  }

  /** The variables in the same structure as one of them, or with it at the top of the file. */
  List<Variable> beside(Variable variable) {
    return byParent.getOrDefault(variable.parent(), List.of());
  }

  /** The variables whose last name, as words, matches a pattern. */
  List<Variable> named(String pattern) {
    return variables.stream().filter(variable -> variable.words().matches(pattern)).toList();
  }

  /** The rows of the text variables whose last name, as words, matches a pattern. */
  List<String> text(String pattern) {
    return texts.entrySet().stream()
        .filter(
            text ->
                Phrases.words(text.getKey().substring(text.getKey().lastIndexOf('.') + 1))
                    .matches(pattern))
        .flatMap(text -> text.getValue().stream())
        .toList();
  }

  /** The variables that a setting lists by their paths, in which * stands for anything. */
  List<Variable> chosen(String key, String paths) {
    List<Variable> found = new ArrayList<>();
    for (String path : paths.strip().split("\\s*,\\s*")) {
      Pattern pattern =
          Pattern.compile(
              Stream.of(path.split("\\*+", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*")));
      List<Variable> matching =
          variables.stream()
              .filter(variable -> pattern.matcher(variable.name()).matches())
              .toList();
      if (matching.isEmpty()) {
        throw fault(
            "mat." + key + " names " + Phrases.quote(path) + ", which is no numeric variable");
      }
      found.addAll(matching);
    }
    return found;
  }

  /** A refusal that also lists what the file holds. */
  InputException fault(String message) {
    return new InputException(
        file,
        message
            + ". The file holds "
            + (variables.isEmpty() ? "no numbers" : Phrases.list(variables)));
  }
}
