package org.dispersa.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.batch.Batch;
import org.dispersa.batch.Outcome;
import org.dispersa.batch.Run;
import org.dispersa.batch.Runs;
import org.dispersa.batch.Shard;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.study.results.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs many studies, or one shard of them, or merges what the shards have made. */
@Command(
    name = "batch",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Run many studies and their sweeps, in parallel.",
      "Started again, it skips the runs that finished on the same inputs. The options of 'run'"
          + " apply to every study."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  dispersa batch examples --out batch",
      "  dispersa batch a.yaml b.yaml --estimator fk --jobs 4 --memory 6g --out batch",
      "  dispersa batch studies --shard 3/8 --out batch",
      "  dispersa batch studies --merge --out batch"
    })
final class BatchCommand implements Callable<Integer> {
  /** The collector needs the rest of the heap to work in. */
  private static final double HEAP_SHARE = 0.75;

  private final Registry registry;
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "STUDY_OR_FOLDER",
      description = "Studies (.yaml), or folders of them.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      required = true,
      order = 0,
      paramLabel = "DIR",
      description = "Receives a folder for each run, summary.csv and overlay.html.")
  String out = "";

  @Option(
      names = {"-j", "--jobs"},
      order = 1,
      paramLabel = "N",
      description = "The most runs at a time; one for each core by default.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--memory",
      order = 2,
      paramLabel = "SIZE",
      description =
          "What the runs under way may need together, such as 800m or 6g; three quarters of the"
              + " Java heap by default.")
  String memory = "";

  @Option(
      names = "--shard",
      order = 3,
      paramLabel = "K/N",
      description = "Make only every N-th run, from the K-th; K counts from 1.")
  String shard = "1/1";

  @Option(
      names = "--merge",
      order = 4,
      description =
          "Run nothing, but write the summary and overlay of what the shards have made. Give it the"
              + " same studies and options.")
  boolean merge;

  @Option(
      names = "--force",
      order = 5,
      description = "Make finished runs again too, and replace files that no earlier run wrote.")
  boolean force;

  @Mixin StudyOptions options = new StudyOptions();

  BatchCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    registry.problems().forEach(terminal::warn);
    Shard share = Shard.parse(shard);
    if (merge && !share.equals(Shard.WHOLE)) {
      throw new InputException("--merge runs nothing, so it takes no --shard");
    }
    if (jobs < 1) {
      throw new InputException("--jobs must be at least 1, not " + jobs);
    }
    Batch.Limits limits = new Batch.Limits(jobs, memoryBytes());
    // A bad option is one error of usage, not a failure of every run.
    options.applyTo(Study.EMPTY, registry);
    Path folder = InputFiles.path(out);

    List<Run> runs = Runs.of(inputs, study -> options.applyTo(study, registry), registry);
    Batch batch = new Batch(share.of(runs), folder, registry);
    batch.check(share, force);
    List<Outcome> outcomes =
        merge ? batch.collect() : batch.run(limits, force, terminal, this::print);
    if (merge) {
      outcomes.stream().filter(outcome -> !outcome.hasResults()).forEach(this::print);
    }
    try {
      terminal.print(
          count(outcomes)
              + "; wrote "
              + folder
              + ": "
              + String.join(", ", batch.summarise(outcomes, share, force)));
    } catch (IOException e) {
      throw new IOException(AtomicFile.explain(folder, e), e);
    }
    List<Outcome> failed = outcomes.stream().filter(outcome -> !outcome.hasResults()).toList();
    boolean badInput =
        failed.stream().allMatch(outcome -> outcome.state() == Outcome.State.BAD_INPUT);
    return failed.isEmpty() ? Dispersa.DONE : badInput ? Dispersa.BAD_INPUT : Dispersa.FAILED;
  }

  private long memoryBytes() {
    long heap = Runtime.getRuntime().maxMemory();
    long most = (long) (HEAP_SHARE * heap);
    if (memory.isEmpty()) {
      return most;
    }
    Matcher size =
        Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?([mg])(?:i?b)?")
            .matcher(memory.toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      throw new InputException("--memory: '" + memory + "' is not a size such as 800m or 6g");
    }
    long bytes =
        (long)
            (Double.parseDouble(size.group(1)) * ("g".equals(size.group(2)) ? 1 << 30 : 1 << 20));
    if (bytes > most) {
      terminal.warn(
          "The Java heap allows a budget of "
              + (most >> 20)
              + " MB only. The environment variable DISPERSA_JAVA_OPTS=-Xmx"
              + (long) Math.ceil(bytes / HEAP_SHARE / (1 << 30))
              + "g raises it.");
    }
    return Math.min(bytes, most);
  }

  private void print(Outcome outcome) {
    String line = outcome.run().name() + ": " + outcome.brief();
    if (outcome.hasResults()) {
      terminal.print((outcome.state() == Outcome.State.DONE ? "done     " : "skipped  ") + line);
    } else {
      terminal.error(line);
    }
  }

  private String count(List<Outcome> outcomes) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Outcome outcome : outcomes) {
      boolean skipped = !merge && outcome.state() == Outcome.State.UNCHANGED;
      counts.merge(skipped ? "skipped as finished" : outcome.state().status(), 1, Integer::sum);
    }
    List<String> parts =
        new ArrayList<>(List.of(outcomes.size() + (outcomes.size() == 1 ? " run" : " runs")));
    counts.forEach((word, count) -> parts.add(count + " " + word));
    return String.join(", ", parts);
  }
}
