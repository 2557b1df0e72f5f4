package org.dispersa.format.mat.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.Source;
import org.dispersa.api.data.FrfSet;
import org.dispersa.testkit.Samples;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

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

  /** A real array with a function of each element's index. */
  static Matrix real(ToDoubleFunction<int[]> value, int... dimensions) {
    Matrix matrix = Mat5.newMatrix(dimensions);
    for (int place = 0; place < matrix.getNumElements(); place++) {
      int[] index = new int[dimensions.length];
      for (int axis = 0, left = place; axis < index.length; left /= dimensions[axis++]) {
        index[axis] = left % dimensions[axis];
      }
      matrix.setDouble(place, value.applyAsDouble(index));
    }
    return matrix;
  }

  /** Writes names and values in turn; a value may also be a number, a text or a list of texts. */
  static Path write(Path file, Object... variables) {
    Object[] arrays = variables.clone();
    for (int i = 1; i < arrays.length; i += 2) {
      arrays[i] =
          switch (arrays[i]) {
            case Number number -> Mat5.newScalar(number.doubleValue());
            case String text -> Mat5.newString(text);
            case String[] texts -> MatWriter.texts(1, texts.length, List.of(texts));
            default -> arrays[i];
          };
    }
    return assertDoesNotThrow(
        () -> Files.write(file, bytes(ByteOrder.LITTLE_ENDIAN, true, arrays)));
  }

  /** Testlab's structure around some values. */
  static Struct testlab(Matrix values, double start, double step, String axisUnit, String unit) {
    return Mat5.newStruct()
        .set(
            "x_values",
            Mat5.newStruct()
                .set("start_value", Mat5.newScalar(start))
                .set("increment", Mat5.newScalar(step))
                .set("quantity", Mat5.newStruct().set("label", Mat5.newString(axisUnit))))
        .set(
            "y_values",
            Mat5.newStruct()
                .set("values", values)
                .set("quantity", Mat5.newStruct().set("label", Mat5.newString(unit))));
  }

  /** The bytes of one of the files that other programs wrote. */
  static byte[] sample(String name) {
    return assertDoesNotThrow(
        () -> {
          try (InputStream in = Mats.class.getResourceAsStream("samples/" + name)) {
            return in.readAllBytes();
          }
        });
  }

  static Path copy(String name, Path folder) {
    return assertDoesNotThrow(() -> Files.write(folder.resolve(name), sample(name)));
  }

  /** The source for a file's extension. */
  static Source sourceOf(Path file) {
    String name = file.toString();
    return name.endsWith(".mat")
        ? new MatSource()
        : name.endsWith(".h5") ? new Hdf5Source() : new NumpySource();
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
