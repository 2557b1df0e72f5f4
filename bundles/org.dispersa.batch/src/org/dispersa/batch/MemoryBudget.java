package org.dispersa.batch;

import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;

/**
 * Lets runs proceed while their estimated needs fit. A run's size is known only once its FRFs are
 * read, so until then it counts as the largest so far, and the first as the whole budget. One run
 * alone always proceeds.
 */
final class MemoryBudget {
  private static final long BYTES_PER_RUN = 100L << 20;
  private static final long BYTES_PER_VALUE = 64;

  private final long total;
  private long reserved;
  private long largest;

  MemoryBudget(long bytes) {
    total = bytes;
  }

  /** One run's share. Closing it lets others proceed. */
  final class Share implements AutoCloseable {
    private long bytes;

    /** Waits until a run on so many complex values fits. */
    void resize(long values) {
      synchronized (MemoryBudget.this) {
        long need = BYTES_PER_RUN + BYTES_PER_VALUE * values;
        largest = Math.max(largest, need);
        // Giving up the old share first means that no two runs can wait for each other.
        close();
        bytes = take(() -> need);
      }
    }

    @Override
    public void close() {
      synchronized (MemoryBudget.this) {
        reserved -= bytes;
        bytes = 0;
        MemoryBudget.this.notifyAll();
      }
    }
  }

  /** Waits until a run of unknown size may start reading. */
  synchronized Share admit() {
    Share share = new Share();
    share.bytes = take(() -> largest == 0 ? total : largest);
    return share;
  }

  private long take(LongSupplier need) {
    while (reserved > 0 && reserved + need.getAsLong() > total) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted");
      }
    }
    reserved += need.getAsLong();
    return need.getAsLong();
  }
}
