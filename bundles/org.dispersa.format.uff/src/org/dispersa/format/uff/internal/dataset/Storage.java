package org.dispersa.format.uff.internal.dataset;

import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;

/**
 * Record 7 of dataset 58: how the values are laid out.
 *
 * @param points how many points the file declares, which is not to be trusted
 * @param even whether the abscissa is given by start and step rather than with each point
 */
public record Storage(
    boolean complex, boolean doublePrecision, int points, boolean even, double start, double step) {
  static Storage parse(Lines lines, String line) {
    double[] fields = Fields.of(lines, line, 3, 10, 10, 10, 13, 13, 13);
    int type = (int) fields[0];
    boolean even = fields[2] == 1;
    if (!List.of(2.0, 4.0, 5.0, 6.0).contains(fields[0])
        || !(fields[1] >= 0)
        || fields[1] % 1 != 0
        || !even && fields[2] != 0
        || even && (fields.length < 5 || !Double.isFinite(fields[3] + fields[4]))) {
      throw lines.fault(
          Phrases.quote(line)
              + " should give the data type, count and spacing of dataset 58; the file is damaged");
    }
    return new Storage(
        type >= 5,
        type == 4 || type == 6,
        (int) fields[1],
        even,
        even ? fields[3] : 0,
        even ? fields[4] : 0);
  }

  /** How many numbers each point has. */
  int numbersPerPoint() {
    return (even ? 0 : 1) + (complex ? 2 : 1);
  }

  /** The widths of one point's numbers as text. */
  int[] widths() {
    return IntStream.range(0, numbersPerPoint())
        .map(i -> doublePrecision && (even || i > 0) ? 20 : 13)
        .toArray();
  }
}
