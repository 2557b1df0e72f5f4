package org.dispersa.processor.spectra.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Values;
import org.dispersa.processor.spectra.internal.Blocks.Block;

/** FRFs and coherence from records of a force and its responses. */
final class ForcedResponse {
  /** More lines than this are merged with their neighbours, unless the user sets the block. */
  private static final int MOST_LINES = 1 << 16;

  /** With no coherence to go by, the band ends where the force has fallen by 30 dB. */
  private static final double WEAK_FORCE = 1e-3;

  /** Below −60 dB, what the force and a response share is leakage. */
  private static final double NO_FORCE = 1e-6;

  /** The coherence, beyond what chance gives, of lines that are worth keeping. */
  private static final double COHERENT = 0.3;

  private final List<Take> takes;
  private final Task task;
  private final Blocks blocks;
  private final LineRange lines;
  private final int merged;
  private final double spacingHz;
  private final Map<Integer, CrossSpectra> sums = new TreeMap<>();
  private Values firstBlocks = Values.EMPTY;

  ForcedResponse(List<Take> takes, Task task) {
    this.takes = takes;
    this.task = task;
    blocks = blocks(takes, task);
    lines = new LineRange(blocks.canLeak() ? 2 : 1, blocks.transform().lines());
    spacingHz = 1 / (blocks.transform().length() * Gate.of(takes.subList(0, 1), task).step());
    long values = (long) lines.size() * ChannelReading.byChannel(takes).size();
    merged =
        (int)
            Math.max(
                Math.ceilDiv(2 * values, ResponseSpectra.MOST_VALUES),
                task.settings().find(FourierProcessor.BLOCK_LENGTH).isPresent()
                    ? 1
                    : Math.ceilDiv(lines.size(), MOST_LINES));
  }

  private static Blocks blocks(List<Take> takes, Task task) {
    Excitation excitation =
        task.settings().find(FourierProcessor.EXCITATION).orElseGet(() -> excitation(takes, task));
    if (excitation.isTransient()) {
      return new TransientBlocks(excitation, takes, task);
    }
    int shortest =
        takes.stream().mapToInt(take -> Gate.of(List.of(take), task).length()).min().orElseThrow();
    Optional<Integer> given = task.settings().find(FourierProcessor.BLOCK_LENGTH);
    if (task.settings().find(FourierProcessor.EXPONENTIAL_WINDOW).orElse(1.0) < 1) {
      task.warn("unused-setting", "The exponential window is not used: it is for hits and bursts.");
    }
    if (given.isPresent() && task.settings().find(FourierProcessor.EXCITATION).isEmpty()) {
      excitation = Excitation.CONTINUOUS;
    }
    int length =
        given.isPresent()
            ? given.get()
            : switch (excitation) {
              case PERIODIC -> ForceRecord.of(takes.getFirst(), task).period();
              case CONTINUOUS -> WelchLength.choose(takes, shortest, task);
              default -> shortest;
            };
    if (length == 0) {
      throw new InputException(
          "the force does not repeat itself; give its period as spectra.block-length");
    }
    if (length > shortest) {
      throw new InputException(
          "a block of " + length + " samples is longer than the shortest record, of " + shortest);
    }
    return new SteadyBlocks(excitation, length);
  }

  /** That of most of a few takes. */
  private static Excitation excitation(List<Take> takes, Task task) {
    List<Excitation> kinds =
        ChannelReading.probes(takes, 3).stream()
            .map(ChannelReading::take)
            .distinct()
            .map(take -> ForceRecord.of(take, task).excitation())
            .sorted()
            .toList();
    return kinds.get((kinds.size() - 1) / 2);
  }

  Measurement frfs() {
    for (int i = 0; i < takes.size(); i++) {
      task.progress((double) i / takes.size(), "Making FRFs of the records");
      add(takes.get(i));
    }
    List<CrossSpectra> all = List.copyOf(sums.values());
    FrfEstimate estimate = task.settings().get(FourierProcessor.FRF);
    int fewest = all.stream().mapToInt(CrossSpectra::blocks).min().orElseThrow();
    task.inform(
        "excitation",
        blocks.describe(fewest)
            + (all.stream().anyMatch(one -> one.blocks() > fewest)
                ? " (more in some channels)"
                : "")
            + (merged > 1 ? "; every " + merged + " lines are averaged into one" : "")
            + (fewest * merged > 1
                ? ". The FRFs are " + estimate.name().replace('V', 'v') + "."
                : ". One block gives no coherence."));
    LineRange band = band(all);
    Values axis = Values.generate(band.size(), i -> hertz(band.from() + i));
    List<Channel> channels = new ArrayList<>();
    for (List<ChannelReading> repeats : ChannelReading.byChannel(takes)) {
      ChannelReading first = repeats.getFirst();
      channels.add(sums(first).frf(first.trace(), estimate, axis, band.from() - 1));
    }
    if (blocks.canLeak() && 2 * all.stream().filter(CrossSpectra::leaks).count() > all.size()) {
      task.warn(
          "leakage",
          "The blocks are short for so lightly damped a structure, so resonances come out too low"
              + " and too damped. Record for longer, or use bursts or a periodic signal.");
    } else {
      Coherence.warnIfLow(
          channels,
          "Look for noise, rattles or a loose sensor, and check that repeats are of the same points.",
          task);
    }
    return new Measurement(channels).withAddedDecay(blocks.decay()).withGate(firstBlocks);
  }

  /** The frequency of a sum, counted from 1. */
  private double hertz(int sum) {
    return (lines.from() + (sum - 1) * merged + (merged - 1) / 2.0) * spacingHz;
  }

  private CrossSpectra sums(ChannelReading reading) {
    return sums.computeIfAbsent(reading.number(), number -> new CrossSpectra(lines, merged));
  }

  private void add(Take take) {
    ForceRecord force = ForceRecord.of(take, task);
    List<Block> cut = blocks.of(force);
    Gate gate = force.gate();
    if (take == takes.getFirst() && !cut.isEmpty()) {
      int end = cut.getLast().from() + blocks.transform().length() - 1;
      firstBlocks =
          Values.of(
              gate.start() + cut.getFirst().from() * gate.step(), gate.start() + end * gate.step());
    }
    Map<ChannelReading, CrossSpectra> targets =
        ChannelReading.all(List.of(take)).stream()
            .collect(Collectors.toMap(one -> one, this::sums));
    ChannelReading.stream(
        List.copyOf(targets.entrySet()),
        gate.length(),
        target -> {
          task.checkCancelled();
          target.getValue().add(blocks, cut, gate.cut(take, target.getKey().trace().samples()));
          return target;
        },
        done -> {});
  }

  /** The sums to keep, counted from 1: where there is force and, if it can be told, coherence. */
  private LineRange band(List<CrossSpectra> all) {
    LineRange whole = new LineRange(1, all.getFirst().size() + 1);
    int[] edges = whole.cellEdges();
    List<CrossSpectra> averaged = all.stream().filter(one -> one.averages() > 2).toList();
    double[] force = new double[edges.length - 1];
    double[] coherence = new double[force.length];
    for (int cell = 0; cell < force.length; cell++) {
      int[] inside = IntStream.range(edges[cell] - 1, edges[cell + 1] - 1).toArray();
      for (CrossSpectra one : all) {
        force[cell] += IntStream.of(inside).mapToDouble(one::forcePower).average().orElse(0);
      }
      for (CrossSpectra one : averaged) {
        double mean = IntStream.of(inside).mapToDouble(one::coherence).average().orElse(0);
        coherence[cell] += (one.averages() * mean - 1) / (one.averages() - 1) / averaged.size();
      }
    }
    double peak = Quantiles.of(force, 1);
    return whole.narrowed(
        cell ->
            averaged.isEmpty()
                ? force[cell] > WEAK_FORCE * peak
                : force[cell] > NO_FORCE * peak && coherence[cell] > COHERENT,
        this::hertz,
        "the force is too weak there",
        task);
  }
}
