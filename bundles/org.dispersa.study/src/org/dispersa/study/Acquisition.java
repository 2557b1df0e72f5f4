package org.dispersa.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.SpectralProcessor;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.TestData;
import org.dispersa.figures.RecordFigures;
import org.dispersa.study.Memo.Outcome;
import org.dispersa.study.tidy.Tidy;
import org.dispersa.study.tidy.TidyRecords;

/** From a plan's source to tidy FRFs or spectra, by way of its processor for time records. */
final class Acquisition {
  private static final double READING_SHARE = 0.6;

  private final Registry registry;
  private final Memo<TestData> readings = new Memo<>(1);
  private final Memo<TidyRecords> recordSets = new Memo<>(1);
  private final Memo<Measurement> spectra = new Memo<>(1);
  private final Memo<FrfSet> frfSets = new Memo<>(1);

  Acquisition(Registry registry) {
    this.registry = registry;
  }

  /** Every channel of the input, before the general settings are applied. */
  Measurement measurement(Plan plan, Progress progress) {
    return switch (read(plan, progress.part(0, READING_SHARE)).value()) {
      case Measurement frfs -> frfs;
      case Records found ->
          process(plan, tidy(plan, found, progress).value(), progress.part(READING_SHARE, 1))
              .value();
    };
  }

  /** The tidy time records, if the input holds such. */
  Optional<Records> records(Plan plan, Progress progress) {
    return read(plan, progress).value() instanceof Records found
        ? Optional.of(tidy(plan, found, progress).value().records())
        : Optional.empty();
  }

  /** Results that hold the tidy FRFs or spectra, and the notes so far. */
  Results results(Plan plan, Progress progress) {
    Outcome<TestData> read = read(plan, progress.part(0, READING_SHARE));
    Progress rest = progress.part(READING_SHARE, 1);
    return switch (read.value()) {
      case Measurement found -> {
        Outcome<FrfSet> frfs = tidy(plan, found, Optional.empty(), rest);
        yield gather(plan, frfs.value(), read, frfs).withNotices(plan.unusedProcessor());
      }
      case Records found -> {
        Outcome<TidyRecords> records = tidy(plan, found, rest.part(0, 0.3));
        Outcome<Measurement> made = process(plan, records.value(), rest.part(0.3, 1));
        Outcome<FrfSet> frfs =
            tidy(plan, made.value(), Optional.of(records.value().records()), rest.part(1, 1));
        yield gather(plan, frfs.value(), read, records, made, frfs);
      }
    };
  }

  private Results gather(Plan plan, FrfSet frfs, Outcome<?>... steps) {
    Results results =
        new Results(plan.title(), plan.sourceInput().wave(), frfs)
            .withStudy(StudyFile.text(plan.resolved(), Path.of(""), registry))
            .withNotices(plan.noticesOnFiles());
    for (Outcome<?> step : steps) {
      results = step.addTo(results);
    }
    return results;
  }

  private Outcome<TestData> read(Plan plan, Progress progress) {
    Provider source = plan.source();
    return readings.get(
        List.of(plan.readKey(), plan.needsPositions()),
        () -> {
          recordSets.clear();
          spectra.clear();
          Task task = plan.task(source, progress);
          task.progress(0, source.isComputedSource() ? "Computing the FRFs" : "Reading the files");
          return Outcome.of(
              source.id(),
              StageException.guard(
                  source, () -> ((Source) source.extension()).acquire(plan.sourceInput(), task)),
              task);
        });
  }

  private Outcome<TidyRecords> tidy(Plan plan, Records found, Progress progress) {
    return recordSets.get(
        plan.recordsKey(),
        () -> {
          Task task = new Task(Study.GENERAL, plan.general(), progress);
          return Outcome.of(
              Study.GENERAL,
              StageException.guard(Stage.SOURCE, () -> TidyRecords.of(found, task)),
              task);
        });
  }

  private Outcome<Measurement> process(Plan plan, TidyRecords records, Progress progress) {
    Provider processor = plan.provider(Stage.PROCESSOR);
    return spectra.get(
        plan.spectraKey(),
        () -> {
          Task task = plan.task(processor, progress);
          task.progress(0, "Making spectra of the records");
          return Outcome.of(
              processor.id(),
              StageException.guard(
                  processor,
                  () ->
                      records.withEveryChannel(
                          ((SpectralProcessor) processor.extension())
                              .process(records.records(), task))),
              task);
        });
  }

  private Outcome<FrfSet> tidy(
      Plan plan, Measurement found, Optional<Records> records, Progress progress) {
    return frfSets.get(
        List.of(plan.frfKey(), plan.needsPositions()),
        () -> {
          Task task = new Task(Study.GENERAL, plan.general(), progress);
          FrfSet frfs =
              StageException.guard(Stage.SOURCE, () -> Tidy.frfs(found, plan.files(), task));
          records.ifPresent(all -> RecordFigures.of(all, frfs, found.gate()).forEach(task::plot));
          return Outcome.of(Study.GENERAL, frfs, task);
        });
  }
}
