package org.dispersa.format.uff.internal.dataset;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Lines;

/** The datasets of one file that bear on FRFs. All others are skipped. */
public final class UniversalFile {
  /** The name under which this product signs the files that it writes. */
  public static final String PROGRAM = "Dispersa";

  private static final int MOST_FUNCTIONS = 100_000;

  private final Path path;
  private final List<NodalFunction> functions = new ArrayList<>();
  private final Geometry geometry = new Geometry();
  private final NavigableMap<Long, UnitSystem> units = new TreeMap<>();
  private final Set<Integer> skipped = new TreeSet<>();
  private long geometryLine;
  private boolean own;

  private UniversalFile(Path path) {
    this.path = path;
  }

  /** Whether a file starts as a universal file does. */
  public static boolean recognise(Path file) throws IOException {
    byte[] head = Encoding.head(file);
    return Datasets.isStart(new String(head, charsetOf(head)));
  }

  /** One character for each byte, which keeps binary data whole, unless the file is UTF-16. */
  private static Charset charsetOf(byte[] head) {
    Charset charset = Encoding.of(head);
    return charset.name().matches("UTF-(16|32).*") ? charset : StandardCharsets.ISO_8859_1;
  }

  /** Reads a file, and keeps the values of the functions that are wanted. */
  public static UniversalFile read(
      Path file, Predicate<FunctionHeader> wanted, Limits limits, Task task) throws IOException {
    UniversalFile found = new UniversalFile(file);
    try (Lines lines = new Lines(file, charsetOf(Encoding.head(file)))) {
      Datasets in = new Datasets(lines, task);
      while (in.advance()) {
        found.take(in, wanted, limits);
      }
      if (in.number() == 0) {
        throw new InputException(
            file,
            lines.number() == 0
                ? "the file is empty"
                : "there is no dataset between lines of -1, so this is not a universal file");
      }
    }
    return found;
  }

  private void take(Datasets in, Predicate<FunctionHeader> wanted, Limits limits)
      throws IOException {
    switch (in.binary().length == 0 || in.number() == 58 ? in.number() : 0) {
      case 58 -> readFunction(in, wanted, limits);
      case 15, 2411 -> {
        geometryLine = in.lines().number();
        geometry.readNodes(in);
      }
      case 18 -> geometry.readFramesByPoints(in);
      case 2420 -> geometry.readFramesByAxes(in);
      case 164 -> units.put(in.lines().number(), UnitSystem.read(in));
      case 151 -> {
        for (Optional<String> line = in.record(); line.isPresent(); line = in.record()) {
          own |= PROGRAM.equals(line.get().strip());
        }
      }
      default -> {
        skipped.add(in.number());
        in.skip();
      }
    }
  }

  private void readFunction(Datasets in, Predicate<FunctionHeader> wanted, Limits limits)
      throws IOException {
    long line = in.lines().number();
    FunctionHeader header = FunctionHeader.read(in, in.binary().length > 0);
    Storage storage = header.storage();
    boolean keep = wanted.test(header);
    if (keep && storage.points() > Limits.LINES) {
      throw new InputException(
          path,
          line,
          "dataset 58 declares "
              + storage.points()
              + " points: "
              + Limits.exceeded(Limits.LINES, "lines"));
    }
    Points points = new Points(storage, keep);
    if (in.binary().length > 0) {
      Payload.readBinary(in, in.binary(), storage, points);
    } else {
      Payload.readText(in, storage, points);
    }
    limits.countValues(path, keep ? 2L * storage.points() : 0);
    functions.add(points.finish(path, line, header));
    Limits.check(path, functions.size(), MOST_FUNCTIONS, "functions");
  }

  /** Where it was read from. */
  public Path path() {
    return path;
  }

  /** Its datasets 58, in order. */
  public List<NodalFunction> functions() {
    return functions;
  }

  /** Its nodes. */
  public Geometry geometry() {
    return geometry;
  }

  /** The units in force at a line: the last that were given before it, else the file's first. */
  public Optional<UnitSystem> unitsAt(long line) {
    return units.isEmpty()
        ? Optional.empty()
        : Optional.of(units.floorEntry(Math.max(line, units.firstKey())).getValue());
  }

  /** The units of its nodes. */
  public Optional<UnitSystem> geometryUnits() {
    return unitsAt(geometryLine);
  }

  /** The numbers of the datasets that were skipped. */
  public Set<Integer> skipped() {
    return skipped;
  }

  /** Whether this product wrote it, so that each function's first line is its channel's name. */
  public boolean isOwn() {
    return own;
  }
}
