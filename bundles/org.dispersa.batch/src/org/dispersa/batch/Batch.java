package org.dispersa.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dispersa.api.Progress;
import org.dispersa.study.Pipeline;
import org.dispersa.study.Registry;
import org.dispersa.study.StageException;
import org.dispersa.study.results.AtomicFile;
import org.dispersa.study.results.Destination;
import org.dispersa.study.results.OwnFiles;
import org.dispersa.study.results.Staging;

/** Runs, each in its own folder inside one, and their summary. */
public final class Batch {
  private final List<Run> runs;
  private final Path folder;
  private final Registry registry;

  /**
   * How much may happen at once.
   *
   * @param jobs the most runs at a time
   * @param memoryBytes what their estimated needs may add up to
   */
  public record Limits(int jobs, long memoryBytes) {}

  /** A batch that writes into a folder. */
  public Batch(List<Run> runs, Path folder, Registry registry) {
    this.runs = List.copyOf(runs);
    this.folder = folder;
    this.registry = registry;
  }

  /**
   * Makes the runs that have not finished on their present inputs. A failure stops no other run.
   *
   * @param force whether to make finished runs again too, and replace files that are not theirs
   * @param listener told of each outcome as it comes, by one thread at a time
   * @return the outcomes in the order of the runs
   */
  public List<Outcome> run(
      Limits limits, boolean force, Progress progress, Consumer<Outcome> listener) {
    MemoryBudget budget = new MemoryBudget(limits.memoryBytes());
    Tally tally = new Tally(runs.size(), progress, listener);
    boolean shared = limits.jobs() > 1 && runs.size() > 1;
    Function<Run, Outcome> update =
        run -> new RunFolder(run, folder, registry).update(force, budget, tally.progress(run));
    Predicate<Outcome> crowded =
        outcome -> shared && outcome.state() == Outcome.State.OUT_OF_MEMORY;

    List<Outcome> outcomes = new ArrayList<>();
    try (ExecutorService workers = Executors.newFixedThreadPool(limits.jobs())) {
      List<CompletableFuture<Outcome>> pending = new ArrayList<>();
      for (Run run : runs) {
        pending.add(
            CompletableFuture.supplyAsync(() -> update.apply(run), workers)
                .thenApply(outcome -> crowded.test(outcome) ? outcome : tally.finish(outcome)));
      }
      pending.forEach(outcome -> outcomes.add(outcome.join()));
    }
    // Needs are only estimates, so a run that ran out of memory in company tries again alone.
    outcomes.replaceAll(
        outcome -> crowded.test(outcome) ? tally.finish(update.apply(outcome.run())) : outcome);
    return outcomes;
  }

  /** The outcomes that the folder holds for the present inputs, whichever process made them. */
  public List<Outcome> collect() {
    return runs.stream().map(run -> new RunFolder(run, folder, registry).look()).toList();
  }

  /**
   * Refuses a folder in which the summary would replace an input or, unless forced, a user's file.
   */
  public void check(Shard shard, boolean force) {
    AtomicFile.requireWritable(folder);
    Destination to = new Destination(folder, Optional.empty(), name -> force);
    Predicate<String> own = name -> OwnFiles.isBatchSummary(folder.resolve(name));
    if (!to.check(summaryNames(shard), own, List.of()).isEmpty()) {
      runs.forEach(run -> to.check(summaryNames(shard), own, inputs(run, to)));
    }
  }

  private List<Path> inputs(Run run, Destination to) {
    try {
      return to.inputs(new Pipeline(registry).resolve(run.study()), registry);
    } catch (StageException cannotRun) {
      return to.inputs(run.study(), registry);
    }
  }

  private static List<String> summaryNames(Shard shard) {
    return shard.equals(Shard.WHOLE)
        ? List.of(SummaryTable.NAME, Overlay.NAME)
        : List.of("summary-" + shard.number() + "-of-" + shard.count() + ".csv");
  }

  /** Writes the summary table, and the overlay unless this is one shard of several; names them. */
  public List<String> summarise(List<Outcome> outcomes, Shard shard, boolean force)
      throws IOException {
    List<String> names = summaryNames(shard);
    check(shard, force);
    if (!shard.equals(Shard.WHOLE)) {
      AtomicFile.write(folder.resolve(names.getFirst()), out -> SummaryTable.write(outcomes, out));
      return names;
    }
    try (Staging staging = new Staging(folder)) {
      staging.add(SummaryTable.NAME, out -> SummaryTable.write(outcomes, out));
      staging.add(Overlay.NAME, Overlay.of(outcomes, folder, registry)::write);
      staging.commit(List::of);
    }
    return names;
  }
}
