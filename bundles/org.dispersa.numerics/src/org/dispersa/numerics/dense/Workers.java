package org.dispersa.numerics.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Spreads independent items over the fork-join pool. Each item writes its own output and nothing is
 * summed across threads, so results are the same to the last bit on any number of cores.
 *
 * @param checkpoint runs before each item, and throws to cancel the work
 */
public record Workers(Runnable checkpoint) {
  /** Workers that are never cancelled. */
  public static final Workers UNCANCELLED = new Workers(() -> {});

  /** Below this many operations, waking another thread costs more than it saves. */
  private static final double WORTH_SHARING = 1e6;

  private static final int CHUNK = 2048;

  /** Work on the indices {@code from} up to, but not including, {@code to}. */
  public interface Span {
    /** Does the work. */
    void run(int from, int to);
  }

  /** Runs the items 0 to count − 1, each of which takes roughly {@code operations}. */
  public void forEach(int count, double operations, IntConsumer item) {
    AtomicInteger next = new AtomicInteger();
    IntConsumer worker =
        unused -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            checkpoint.run();
            item.accept(i);
          }
        };
    if (count < 2 || count * operations < WORTH_SHARING) {
      worker.accept(0);
      return;
    }
    ForkJoinPool pool =
        ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool() : ForkJoinPool.commonPool();
    IntStream.range(0, Math.min(count, pool.getParallelism() + 1)).parallel().forEach(worker);
  }

  /**
   * Covers the indices 0 to size − 1 in fixed chunks; each index takes about {@code operations}.
   */
  public void forChunks(int size, double operations, Span span) {
    forEach(
        Math.ceilDiv(size, CHUNK),
        operations * CHUNK,
        i -> span.run(i * CHUNK, Math.min(size, (i + 1) * CHUNK)));
  }

  /** The results of large items, in their order. */
  public <T> List<T> map(int count, IntFunction<T> item) {
    Map<Integer, T> results = new ConcurrentHashMap<>();
    forEach(count, WORTH_SHARING, i -> results.put(i, item.apply(i)));
    return new ArrayList<>(new TreeMap<>(results).values());
  }
}
