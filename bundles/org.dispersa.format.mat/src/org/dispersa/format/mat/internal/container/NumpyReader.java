package org.dispersa.format.mat.internal.container;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dispersa.api.InputException;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Phrases;

/** Reads NumPy's .npy and .npz files. Pickles can run code, and are never opened. */
public final class NumpyReader {
  private static final String SIGNATURE = "\u0093NUMPY";
  private static final int LONGEST_HEADER = 1 << 20;
  private static final String TYPE = "'([<>|=]?)([a-zA-Z])(\\d{0,6})(?:\\[\\w+])?'";
  private static final Pattern PLAIN = Pattern.compile("'descr': *()" + TYPE);
  private static final Pattern FIELD = Pattern.compile("\\('([^']*)', *" + TYPE + "\\)");
  private static final Pattern FIELDS = Pattern.compile("'descr': *\\[(.*)]");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\d, L]*)\\)");

  /** One field of a structured array, or the unnamed one of a plain array. */
  private record Field(String name, ByteOrder order, char kind, int bytes) {
    static Field of(MatchResult match) {
      char kind = match.group(3).charAt(0);
      return new Field(
          match.group(1),
          ">".equals(match.group(2)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
          kind,
          Integer.parseInt("0" + match.group(4)) * (kind == 'U' ? 4 : 1));
    }
  }

  /** What precedes the numbers, and its length in bytes. */
  private record Preface(List<Field> fields, int[] shape, boolean columnMajor, int length) {
    int stride() {
      return fields.stream().mapToInt(Field::bytes).reduce(0, Math::addExact);
    }

    long dataBytes() {
      return Math.multiplyExact(new Variable.Form(shape, false, false).size(), stride());
    }
  }

  private NumpyReader() {}

  public static boolean isArray(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE);
  }

  /** Whether it is a zip file whose first entry is an array. */
  public static boolean isArchive(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    return start.length() > 30
        && start.startsWith("PK\3\4")
        && start.startsWith(".npy", 30 + start.charAt(26) + 256 * start.charAt(27) - 4);
  }

  public static Workspace read(Contents contents) throws IOException {
    Path file = contents.file();
    byte[] head = Encoding.head(file);
    if (isArray(head)) {
      contents.attempt("its array", () -> single(contents));
    } else if (head.length > 1 && head[0] == 'P' && head[1] == 'K') {
      archive(contents);
    } else {
      throw new InputException(
          file,
          "this is not a NumPy file. Save the arrays with numpy.savez; pickles can run code, and"
              + " are never opened");
    }
    return contents.finish(false);
  }

  private static void single(Contents contents) throws IOException {
    Path file = contents.file();
    try (InputStream in = Files.newInputStream(file)) {
      Preface preface = preface(in);
      add(
          contents,
          Name.ROOT.member('.', Phrases.stem(file)),
          preface,
          () -> contents.storage().read(file, preface.length(), preface.dataBytes()));
    }
  }

  private static void archive(Contents contents) throws IOException {
    try (ZipFile zip = new ZipFile(contents.file().toFile())) {
      for (ZipEntry entry :
          zip.stream()
              .map(ZipEntry.class::cast)
              .filter(each -> each.getName().endsWith(".npy"))
              .toList()) {
        Name name = Name.ROOT.member('.', entry.getName().replaceFirst("\\.npy$", ""));
        contents.enter(0);
        contents.attempt(
            Phrases.quote(name.path()),
            () -> {
              try (InputStream in = zip.getInputStream(entry)) {
                Preface preface = preface(in);
                add(contents, name, preface, () -> unpack(contents, entry, preface));
              }
            });
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new InputException(contents.file(), "the .npz archive is cut short or damaged");
    }
  }

  private static Bytes unpack(Contents contents, ZipEntry entry, Preface preface)
      throws IOException {
    if (preface.dataBytes() != entry.getSize() - preface.length()) {
      throw new EOFException();
    }
    try (ZipFile zip = new ZipFile(contents.file().toFile());
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      in.skipNBytes(preface.length());
      Bytes bytes = contents.storage().unpack(contents.file(), in, preface.dataBytes());
      if (bytes.size() < preface.dataBytes() || in.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException("its checksum is wrong");
      }
      return bytes;
    }
  }

  private static Preface preface(InputStream in) throws IOException {
    byte[] start = in.readNBytes(8);
    if (!isArray(start) || start[6] < 1 || start[6] > 3) {
      throw new IOException("it is no array of NumPy's versions 1 to 3");
    }
    int sizeBytes = start[6] == 1 ? 2 : 4;
    int size =
        ByteBuffer.allocate(4)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(in.readNBytes(sizeBytes))
            .getInt(0);
    String text =
        new String(in.readNBytes(Math.clamp(size, 0, LONGEST_HEADER)), StandardCharsets.UTF_8);
    Matcher shape = SHAPE.matcher(text);
    Matcher structured = FIELDS.matcher(text);
    if (!shape.find() || !text.contains("'fortran_order'") || !text.endsWith("\n")) {
      throw new IOException("its header is damaged");
    }
    boolean hasFields = structured.find();
    if (hasFields && !FIELD.matcher(structured.group(1)).replaceAll("").matches("[, ]*")) {
      throw new IOException("its fields are nested, or are arrays themselves");
    }
    return new Preface(
        (hasFields ? FIELD : PLAIN).matcher(text).results().map(Field::of).toList(),
        Pattern.compile("\\d+")
            .matcher(shape.group(1))
            .results()
            .mapToInt(length -> Integer.parseInt(length.group()))
            .toArray(),
        text.contains("'fortran_order': True"),
        start.length + sizeBytes + size);
  }

  private static void add(
      Contents contents, Name array, Preface preface, Deferred.Reading<Bytes> reading)
      throws IOException {
    if (preface.fields().stream().anyMatch(field -> field.kind() == 'O')) {
      contents.passOver(
          array, "a pickle, which could run code; save plain arrays with numpy.savez");
      return;
    }
    Deferred<Bytes> bytes = new Deferred<>(reading);
    int stride = preface.stride();
    int next = 0;
    for (Field field : preface.fields()) {
      int offset = next;
      next += field.bytes();
      Name name = field.name().isEmpty() ? array : array.member('.', field.name());
      boolean complex = field.kind() == 'c';
      Variable.Form form = new Variable.Form(preface.shape(), preface.columnMajor(), complex);
      Optional<NumberType> type =
          complex
              ? NumberType.of('f', field.bytes() / 2)
              : NumberType.of(field.kind(), field.bytes());
      if (type.isPresent()) {
        contents.add(
            name,
            form,
            () -> {
              Bytes all = bytes.get().in(field.order());
              return new Variable.Numbers(
                  Variable.Numbers.part(all, type.get(), offset, stride),
                  complex
                      ? Optional.of(
                          Variable.Numbers.part(
                              all, type.get(), offset + type.get().bytes(), stride))
                      : Optional.empty());
            });
      } else if (field.kind() != 'U' && field.kind() != 'S') {
        contents.passOver(name, "of type " + field.kind() + field.bytes());
      } else if (form.size() * (1.0 + field.bytes()) <= Contents.MOST_CHARACTERS) {
        Charset charset =
            Charset.forName(
                field.kind() == 'S'
                    ? "UTF-8"
                    : field.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
        Bytes all = bytes.get();
        contents.add(
            name,
            IntStream.range(0, (int) form.size())
                .mapToObj(
                    i -> new String(all.get(offset + (long) i * stride, field.bytes()), charset))
                .toList());
      }
    }
  }
}
