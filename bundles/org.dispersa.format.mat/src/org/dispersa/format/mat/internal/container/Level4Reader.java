package org.dispersa.format.mat.internal.container;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.dispersa.api.InputException;

/** Reads MAT files of level 4, which many analysers and oscilloscopes still write. */
public final class Level4Reader {
  private static final int HEADER_BYTES = 20;
  private static final int LONGEST_NAME = 256;
  private static final int TEXT = 1;
  private static final List<NumberType> TYPES =
      List.of(
          NumberType.FLOAT64,
          NumberType.FLOAT32,
          NumberType.INT32,
          NumberType.INT16,
          NumberType.UINT16,
          NumberType.UINT8);

  private Level4Reader() {}

  /** The format has no signature, so this judges the first variable's header. */
  public static Optional<ByteOrder> orderOf(byte[] head) {
    Bytes bytes = Bytes.of(ByteBuffer.wrap(head));
    return List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN).stream()
        .filter(order -> isHeader(bytes.in(order), 0, order))
        .findFirst();
  }

  /** The digits of the first number give the byte order, 0, the type of numbers and their use. */
  private static boolean isHeader(Bytes bytes, long at, ByteOrder order) {
    if (at + HEADER_BYTES > bytes.size()) {
      return false;
    }
    int digits = bytes.integer(at) - (order == ByteOrder.BIG_ENDIAN ? 1000 : 0);
    int nameLength = bytes.integer(at + 16);
    return digits >= 0
        && digits / 10 < TYPES.size()
        && digits % 10 <= 2
        && (bytes.integer(at + 4) | bytes.integer(at + 8)) >= 0
        && bytes.integer(at + 12) >>> 1 == 0
        && nameLength > 1
        && nameLength <= LONGEST_NAME;
  }

  public static Workspace read(Contents contents, ByteOrder order) throws IOException {
    Bytes bytes =
        contents.storage().read(contents.file(), 0, Files.size(contents.file())).in(order);
    for (long at = 0; at < bytes.size(); ) {
      contents.enter(0);
      if (!isHeader(bytes, at, order)) {
        throw new InputException(contents.file(), "the MAT file is damaged at byte " + at);
      }
      int digits = bytes.integer(at) % 100;
      NumberType type = TYPES.get(digits / 10);
      int[] dimensions = {bytes.integer(at + 4), bytes.integer(at + 8)};
      Variable.Form form = new Variable.Form(dimensions, true, bytes.integer(at + 12) == 1);
      int nameLength = bytes.integer(at + 16);
      long start = at + HEADER_BYTES + nameLength;
      long partBytes = Math.min(form.size(), bytes.size()) * type.bytes();
      long end = start + (form.complex() ? 2 : 1) * partBytes;
      if (end > bytes.size()) {
        throw new InputException(
            contents.file(), "the file is cut short: it ends inside a variable");
      }
      String padded = new String(bytes.get(at + HEADER_BYTES, nameLength), StandardCharsets.UTF_8);
      Name name = Name.ROOT.member('.', padded.split("\0", 2)[0]);
      LongToDoubleFunction real = Variable.Numbers.part(bytes, type, start, type.bytes());
      LongToDoubleFunction imaginary =
          Variable.Numbers.part(bytes, type, start + partBytes, type.bytes());
      if (digits % 10 == 0) {
        contents.add(
            name,
            form,
            () ->
                new Variable.Numbers(
                    real, form.complex() ? Optional.of(imaginary) : Optional.empty()));
      } else if (digits % 10 == TEXT) {
        contents.addCharacters(name, form, real);
      }
      at = end;
    }
    return contents.finish(true);
  }
}
