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
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Lines;

/** The datasets of one file that bear on FRFs and time records. All others are skipped. */
public final class UniversalFile {
  /** The name under which this product signs the files that it writes. */
  public static final String PROGRAM = "Dispersa";

  /** The version of what this product puts into its universal files. */
  public static final int VERSION = 1;

  private static final Pattern STATED_VERSION = Pattern.compile("Format version (\\d{1,9})");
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

  /** Whether a file has a function of some kind. It reads no values, and stops at the first. */
  public static boolean holds(Path file, Predicate<FunctionHeader> kind, Task task)
      throws IOException {
    try (Lines lines = new Lines(file, charsetOf(Encoding.head(file)))) {
      Datasets in = new Datasets(lines, task);
      while (in.advance()) {
        if (in.number() != 58) {
          in.skip();
        } else if (kind.test(FunctionHeader.read(in, in.binary().length > 0))) {
          return true;
        } else {
          in.skipData();
        }
      }
    }
    return false;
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
      if (in.hasRemarks()) {
        task.inform(
            "remarks-skipped", "Text between the datasets is taken as remarks and skipped.");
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
      case 151 -> readHeader(in);
      default -> {
        skipped.add(in.number());
        in.skip();
      }
    }
  }

  private void readHeader(Datasets in) throws IOException {
    List<String> records = new ArrayList<>();
    for (Optional<String> line = in.record(); line.isPresent(); line = in.record()) {
      records.add(line.get().strip());
    }
    if (records.contains(PROGRAM)) {
      own = true;
      Matcher version = STATED_VERSION.matcher(records.size() > 1 ? records.get(1) : "");
      if (version.matches() && Integer.parseInt(version.group(1)) > VERSION) {
        throw new InputException(
            path,
            "this release reads its universal files up to format version "
                + VERSION
                + ", not "
                + version.group(1)
                + "; a later format needs a later Dispersa");
      }
    }
  }

  private void readFunction(Datasets in, Predicate<FunctionHeader> wanted, Limits limits)
      throws IOException {
    long line = in.lines().number();
    FunctionHeader header = FunctionHeader.read(in, in.binary().length > 0);
    Storage storage = header.storage();
    boolean keep = wanted.test(header);
    boolean time = header.isTimeRecord();
    int most = time ? Limits.SAMPLES : Limits.LINES;
    if (keep && storage.points() > most) {
      throw new InputException(
          path,
          line,
          "dataset 58 declares "
              + storage.points()
              + " points: "
              + Limits.exceeded(most, time ? "samples" : "lines"));
    }
    boolean binary = in.binary().length > 0;
    Optional<Supplier<Values>> onDisk =
        binary && time && storage.even()
            ? Optional.of(Payload.onDisk(in, storage))
            : Optional.empty();
    Points points = new Points(storage, keep && onDisk.isEmpty());
    if (binary) {
      Payload.readBinary(in, in.binary(), storage, points);
    } else {
      Payload.readText(in, storage, points);
    }
    limits.countValues(path, time || !keep ? points.footprint() : 2L * storage.points());
    functions.add(
        points.finish(
            path, line, header, keep ? Optional.of(points.content(onDisk)) : Optional.empty()));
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
