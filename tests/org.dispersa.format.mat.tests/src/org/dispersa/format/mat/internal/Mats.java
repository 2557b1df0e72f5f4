package org.dispersa.format.mat.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dispersa.api.data.FrfSet;
import org.dispersa.testkit.Samples;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Builds MAT files around the sample FRFs. */
final class Mats {
  static final FrfSet FRFS = Samples.frfs();

  private Mats() {}

  static Matrix vector(double... values) {
    Matrix matrix = Mat5.newMatrix(1, values.length);
    IntStream.range(0, values.length).forEach(i -> matrix.setDouble(i, values[i]));
    return matrix;
  }

  static Matrix frequencies(double factor) {
    return vector(FRFS.frequenciesHz().stream().map(hertz -> factor * hertz).toArray());
  }

  /** An array with the sample's value of each line and channel at the given index. */
  static Matrix complex(
      int[] dimensions, BiFunction<Integer, Integer, int[]> index, int... channels) {
    Matrix matrix = Mat5.newComplex(dimensions);
    for (int c : channels) {
      for (int line = 0; line < FRFS.lineCount(); line++) {
        matrix.setDouble(index.apply(line, c), FRFS.channel(c).real().get(line));
        matrix.setImaginaryDouble(index.apply(line, c), FRFS.channel(c).imaginary().get(line));
      }
    }
    return matrix;
  }

  static Matrix columns() {
    return complex(new int[] {200, 3}, (line, c) -> new int[] {line, c}, 0, 1, 2);
  }

  static Matrix column(int channel) {
    return complex(new int[] {200, 1}, (line, c) -> new int[] {line, 0}, channel);
  }

  /** A file of names and arrays in turn. */
  static byte[] bytes(ByteOrder order, boolean compressed, Object... variables) {
    Mat5File file = Mat5.newMatFile();
    for (int i = 0; i < variables.length; i += 2) {
      file.addArray((String) variables[i], (Array) variables[i + 1]);
    }
    ByteBuffer buffer = ByteBuffer.allocate(100_000).order(order);
    assertDoesNotThrow(
        () ->
            Mat5.newWriter(Sinks.wrap(buffer)).setDeflateLevel(compressed ? 1 : 0).writeMat(file));
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
