package org.dispersa.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.study.Pipeline;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.StageException;
import org.dispersa.study.Study;
import org.dispersa.study.results.Destination;
import org.dispersa.study.results.ResultsFolder;
import org.dispersa.study.results.Summary;

/** Brings one run's folder up to date. Whatever goes wrong becomes the run's outcome. */
final class RunFolder {
  private static final long LOCK_POLL_MILLIS = 200;

  private final Run run;
  private final Path folder;
  private final Registry registry;

  RunFolder(Run run, Path batchFolder, Registry registry) {
    this.run = run;
    this.folder = batchFolder.resolve(run.name());
    this.registry = registry;
  }

  /** How the run ended on its present inputs, without running it. */
  Outcome look() {
    return guarded(
        () ->
            RunRecord.read(folder, run, fingerprint())
                .orElse(
                    Outcome.without(
                        run, Outcome.State.MISSING, "it has not finished on its present inputs")));
  }

  /**
   * Runs it unless it has finished on its present inputs, or {@code force} is set, which also lets
   * it replace files that are not its own.
   */
  Outcome update(boolean force, MemoryBudget budget, Progress progress) {
    return guarded(
        () -> {
          String fingerprint = fingerprint();
          Path lock = Files.createDirectories(folder).resolve(".lock");
          try (FileChannel held =
              FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            awaitLock(held);
            Optional<Outcome> earlier =
                force
                    ? Optional.empty()
                    : RunRecord.read(folder, run, fingerprint).filter(Outcome::hasResults);
            if (earlier.isPresent()) {
              return earlier.get();
            }
            Outcome outcome = guarded(() -> compute(fingerprint, force, budget, progress));
            if (!outcome.hasResults()) {
              RunRecord.write(folder, outcome, fingerprint, List.of());
            }
            return outcome;
          }
        });
  }

  private String fingerprint() {
    if (!run.fault().isEmpty()) {
      throw new InputException(run.fault());
    }
    Study resolved = new Pipeline(registry).resolve(run.study());
    return Fingerprint.of(resolved, run.file().toAbsolutePath().getParent(), registry);
  }

  private Outcome compute(String fingerprint, boolean force, MemoryBudget budget, Progress progress)
      throws IOException {
    Set<String> recorded = RunRecord.files(folder);
    Destination to =
        new Destination(folder, Optional.of(run.file()), name -> force || recorded.contains(name));
    ResultsFolder.check(run.study(), Exporter.Needs.CURVES, to, registry);
    try (MemoryBudget.Share share = budget.admit()) {
      long start = System.nanoTime();
      Pipeline pipeline = new Pipeline(registry);
      List<Notice> unused =
          pipeline.unusedSettings(run.study()).stream()
              .map(remark -> new Note(Note.Level.WARNING, Study.GENERAL, remark))
              .map(note -> new Notice("unused-setting", note))
              .toList();
      Results results =
          pipeline.run(
              run.study(),
              Exporter.Needs.CURVES,
              progress.part(0, 0.95),
              (stage, soFar) -> {
                if (stage == Stage.SOURCE) {
                  share.resize((long) soFar.frfs().channelCount() * soFar.frfs().lineCount());
                }
              });
      RunRecord.remove(folder);
      ResultsFolder written =
          ResultsFolder.write(
              run.study(), results.withNotices(unused), to, registry, progress.part(0.95, 1));
      Outcome outcome =
          new Outcome(
              run,
              Outcome.State.DONE,
              String.join(" ", Summary.notes(written.results(), Note.Level.WARNING)),
              SummaryTable.figures(written.results(), (System.nanoTime() - start) / 1e9));
      RunRecord.write(folder, outcome, fingerprint, written.files());
      return outcome;
    }
  }

  /**
   * Waits for another process that is making the same run. The system frees a killed one's lock. A
   * blocking wait would not do: with several threads, POSIX reports deadlocks that are none.
   */
  private static void awaitLock(FileChannel file) {
    try {
      while (file.tryLock() == null) {
        Thread.sleep(LOCK_POLL_MILLIS);
      }
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks. Shards share no runs, so they need none.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    }
  }

  private Outcome guarded(StageException.Step<Outcome> step) {
    try {
      return step.run();
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      return Outcome.of(run, e);
    }
  }
}
