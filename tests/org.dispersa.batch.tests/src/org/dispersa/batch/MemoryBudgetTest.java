package org.dispersa.batch;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private static final long GIGABYTE = 1L << 30;

  /** Runs a step on its own thread, and returns when that has ended or is waiting. */
  private static Thread attempt(Runnable step) {
    Thread thread = Thread.ofPlatform().daemon().start(step);
    while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
      Thread.yield();
    }
    return thread;
  }

  private static void assertEnds(Thread thread) throws InterruptedException {
    thread.join(10_000);
    assertFalse(thread.isAlive());
  }

  @Test
  void holdsOthersBackUntilTheFirstSizeIsKnown() throws InterruptedException {
    MemoryBudget budget = new MemoryBudget(GIGABYTE);
    MemoryBudget.Share first = budget.admit();
    Thread second = attempt(budget::admit);
    assertTrue(second.isAlive());
    first.resize(1000);
    assertEnds(second);
  }

  @Test
  void runsALargeRunAloneEvenBeyondTheBudget() throws InterruptedException {
    MemoryBudget budget = new MemoryBudget(GIGABYTE);
    MemoryBudget.Share small = budget.admit();
    small.resize(1000);
    MemoryBudget.Share large = budget.admit();
    Thread growing = attempt(() -> large.resize(100_000_000));
    assertTrue(growing.isAlive());
    small.close();
    assertEnds(growing);

    Thread next = attempt(budget::admit);
    assertTrue(next.isAlive());
    large.close();
    assertEnds(next);
  }
}
