package org.dispersa.format.mat.internal;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Phrases;
import us.hebi.matlab.mat.types.Matrix;

/**
 * A numeric array of a MAT file.
 *
 * @param name its path, such as {@code data.H} or {@code runs(2).frf}
 * @param words the last name of its path, as lower-case words
 */
record Variable(String name, String words, Matrix matrix) {
  Variable(String name, Matrix matrix) {
    this(
        name,
        Phrases.words(name.substring(name.lastIndexOf('.') + 1).replaceAll("[({].*", "")),
        matrix);
  }

  /** The structure that holds it, with the dot after it; "" at the top of the file. */
  String parent() {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  int size() {
    return matrix.getNumElements();
  }

  /** Its dimensions without those of length 1. */
  int[] shape() {
    return IntStream.of(matrix.getDimensions()).filter(length -> length != 1).toArray();
  }

  /** Whether it is a real row or column. */
  boolean isRealVector() {
    return !matrix.isComplex() && shape().length <= 1;
  }

  /** Whether one of its dimensions has the given length. */
  boolean spans(int length) {
    return IntStream.of(matrix.getDimensions()).anyMatch(own -> own == length);
  }

  /** The real parts of all its values. */
  Values values() {
    return Values.generate(size(), matrix::getDouble);
  }

  @Override
  public String toString() {
    return Phrases.quote(name)
        + " ("
        + IntStream.of(matrix.getDimensions())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("×"))
        + (matrix.isComplex() ? " complex)" : ")");
  }
}
