package org.dispersa.format.uff.internal.dataset;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.dispersa.api.data.Values;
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
      real.add(point[1]);
      if (!storage.even()) {
        abscissa.add(last);
      }
      if (storage.complex()) {
        imaginary.add(point[2]);
      }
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

  /** The memory that the kept numbers take, counted in doubles. */
  long footprint() {
    return (long) abscissa.footprint() + real.footprint() + imaginary.footprint();
  }

  /** What was kept, with the real parts from elsewhere if they were not. */
  Content content(Optional<Supplier<Values>> onDisk) {
    int size = count;
    return new Content(
        storage.even()
            ? () -> Values.generate(size, i -> storage.start() + i * storage.step())
            : abscissa::values,
        onDisk.orElse(real::values),
        storage.complex() ? imaginary::values : () -> Values.adopt(new double[size]));
  }

  NodalFunction finish(Path file, long line, FunctionHeader header, Optional<Content> content) {
    return new NodalFunction(file, line, header, first, last, sumAbs, content);
  }
}
