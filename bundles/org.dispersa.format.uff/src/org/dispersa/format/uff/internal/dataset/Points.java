package org.dispersa.format.uff.internal.dataset;

import java.nio.file.Path;
import java.util.Optional;
import org.dispersa.api.data.Channel;
import org.dispersa.format.common.Channels;
import org.dispersa.format.common.DoubleList;

/** Takes the numbers of a function one by one, sums them up and, if asked, keeps them. */
final class Points {
  private final Storage storage;
  private final boolean keep;
  private final DoubleList abscissa = new DoubleList();
  private final DoubleList real = new DoubleList();
  private final DoubleList imaginary = new DoubleList();
  private final double[] point = new double[3];
  private int filled;
  private int count;
  private double first = Double.NaN;
  private double last = Double.NaN;
  private double sumAbs;

  Points(Storage storage, boolean keep) {
    this.storage = storage;
    this.keep = keep;
  }

  void add(double number) {
    point[(storage.even() ? 1 : 0) + filled++] = number;
    if (filled < storage.numbersPerPoint()) {
      return;
    }
    last = storage.even() ? storage.start() + count * storage.step() : point[0];
    first = count == 0 ? last : first;
    sumAbs += Channels.magnitude(point[1], point[2]);
    if (keep) {
      abscissa.add(last);
      real.add(point[1]);
      imaginary.add(point[2]);
    }
    filled = 0;
    count++;
  }

  boolean isComplete() {
    return count == storage.points();
  }

  /** The words for a function that ends too soon. */
  String shortfall() {
    return "the file is cut short: dataset 58 declares "
        + storage.points()
        + " points but holds "
        + count;
  }

  NodalFunction finish(Path file, long line, FunctionHeader header) {
    return new NodalFunction(
        file,
        line,
        header,
        first,
        last,
        sumAbs,
        keep
            ? Optional.of(new Channel("", abscissa.drain(), real.drain(), imaginary.drain()))
            : Optional.empty());
  }
}
