package org.dispersa.processor.spectra.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.processor.spectra.internal.Pulses.Pulse;

/**
 * A block for each hit or burst, from just before it until the next. Force and response get the
 * same exponential window, so the result is exactly H(iω + σ).
 */
final class TransientBlocks implements Blocks {
  /** The samples kept on either side of a pulse, for an anti-alias filter's ringing. */
  private static final int MARGIN = 32;

  /** Ringing at the next hit, relative to the response's start, that spoils an FRF. */
  private static final double OVERLAP = 0.1;

  /**
   * A hit or burst.
   *
   * @param room the samples from its block's start to the next one's, or to the record's end
   */
  private record Hit(Take take, Pulse pulse, int from, int room, boolean isDouble, double time) {
    String label() {
      return Dimension.TIME.format(time) + " in " + take.name();
    }
  }

  private final boolean impacts;
  private final boolean forceWindow;
  private final Map<Take, List<Hit>> hits = new IdentityHashMap<>();
  private final Transform transform;
  private final double decay;
  private final double[] window;

  TransientBlocks(Excitation excitation, List<Take> takes, Task task) {
    impacts = excitation == Excitation.IMPACT;
    forceWindow = impacts && task.settings().get(FourierProcessor.FORCE_WINDOW);
    List<Hit> used = usable(find(takes, impacts, task), task);
    used.forEach(hit -> hits.computeIfAbsent(hit.take(), take -> new ArrayList<>()).add(hit));
    int room = used.stream().mapToInt(Hit::room).min().orElseThrow();
    int length = task.settings().find(FourierProcessor.BLOCK_LENGTH).orElse(room);
    int longest = used.stream().mapToInt(hit -> hit.pulse().to() - hit.from()).max().orElseThrow();
    if (length > room || length < Math.max(16, longest)) {
      throw new InputException(
          "a block of "
              + length
              + " samples does not fit: the force lasts for up to "
              + longest
              + ", and there are "
              + room
              + " before the next hit or the record's end");
    }
    transform = new Transform(length);
    List<RingDown> ringing = ringing(takes, hits, length, task);
    if (hits.size() < used.size() && RingDown.median(ringing, RingDown::ofWhole) > OVERLAP) {
      task.warn(
          "hits-overlap",
          "The structure still rings when it is excited again, which spoils the FRFs near the"
              + " resonances. Wait longer between hits or bursts.");
    }
    double step = Gate.of(takes.subList(0, 1), task).step();
    double rate =
        RingDown.rate(
            task.settings()
                .find(FourierProcessor.EXPONENTIAL_WINDOW)
                .orElse(RingDown.windowForHits(ringing)),
            length * step,
            task);
    decay = rate;
    window = IntStream.range(0, length).mapToDouble(i -> Math.exp(-rate * i * step)).toArray();
  }

  private static List<Hit> find(List<Take> takes, boolean impacts, Task task) {
    List<Hit> all = new ArrayList<>();
    for (Take take : takes) {
      ForceRecord force = ForceRecord.of(take, task);
      Pulses pulses = force.pulses();
      if (!pulses.isTransient() && task.settings().find(FourierProcessor.EXCITATION).isEmpty()) {
        throw new InputException(
            "the force in "
                + take.name()
                + " shows no hit or burst, unlike that of other records; leave it out");
      }
      int end = force.samples().size();
      int first = all.size();
      for (Pulse pulse : pulses.all().reversed()) {
        int from = Math.max(0, pulse.from() - MARGIN - Math.min(pulse.length() / 4, 4 * MARGIN));
        double time = force.gate().start() + pulse.from() * force.gate().step();
        all.add(
            first,
            new Hit(take, pulse, from, end - from, impacts && pulses.isDoubleHit(pulse), time));
        end = from;
      }
    }
    return all;
  }

  /** A hit goes if it is cut short or double, as long as its channels have a better one. */
  private static List<Hit> usable(List<Hit> all, Task task) {
    double usual = Quantiles.of(all.stream().mapToDouble(hit -> -hit.room()).toArray(), 0.5);
    List<Hit> whole = without(all, hit -> hit.room() < -0.7 * usual);
    if (whole.size() < all.size()) {
      task.inform(
          "hit-cut-short",
          "Left out, as too little of the response was recorded: the excitation at "
              + labels(all.stream().filter(hit -> !whole.contains(hit)).toList())
              + ".");
    }
    List<Hit> single = without(whole, Hit::isDouble);
    List<Hit> doubles = whole.stream().filter(Hit::isDouble).toList();
    if (!doubles.isEmpty()) {
      task.warn(
          "double-hit",
          "Double hit at "
              + labels(doubles)
              + (single.stream().noneMatch(Hit::isDouble)
                  ? "; left out of the average."
                  : ". It puts notches into the force's spectrum, where the FRFs are noisy; hit"
                      + " again."));
    }
    return single;
  }

  private static List<Hit> without(List<Hit> all, Predicate<Hit> faulty) {
    Set<Integer> covered = new HashSet<>();
    all.stream().filter(faulty.negate()).forEach(hit -> covered.addAll(channels(hit)));
    return all.stream()
        .filter(hit -> !faulty.test(hit) || !covered.containsAll(channels(hit)))
        .toList();
  }

  private static List<Integer> channels(Hit hit) {
    return ChannelReading.all(List.of(hit.take())).stream().map(ChannelReading::number).toList();
  }

  private static String labels(List<Hit> hits) {
    return String.join(", ", hits.stream().limit(4).map(Hit::label).toList())
        + (hits.size() > 4 ? " and " + (hits.size() - 4) + " more" : "");
  }

  private static List<RingDown> ringing(
      List<Take> takes, Map<Take, List<Hit>> hits, int length, Task task) {
    return ChannelReading.probes(takes.stream().filter(hits::containsKey).toList()).stream()
        .map(
            probe ->
                RingDown.of(
                    probe.trace().samples(),
                    Gate.of(List.of(probe.take()), task).from(probe.take())
                        + hits.getOrDefault(probe.take(), List.of()).getFirst().from(),
                    length))
        .toList();
  }

  @Override
  public Transform transform() {
    return transform;
  }

  @Override
  public List<Block> of(ForceRecord force) {
    Pulses pulses = force.pulses();
    double baseline = pulses.baseline();
    List<Block> blocks = new ArrayList<>();
    for (Hit hit : hits.getOrDefault(force.take(), List.of())) {
      IntToDoubleFunction both = window();
      if (forceWindow) {
        // Open for as long again as the force stands out of its noise, then closing as slowly.
        int last = pulses.lastTrace(hit.pulse(), hit.from() + window.length);
        double open = 2.0 * (last - hit.from()) + MARGIN;
        both = i -> window[i] * Gate.rise(2 - i / open);
      }
      blocks.add(new Block(hit.from(), transform.of(force.samples(), hit.from(), baseline, both)));
    }
    return blocks;
  }

  @Override
  public IntToDoubleFunction window() {
    return i -> window[i];
  }

  /** Its level before the hit if it was at rest for long enough, or else late in the block. */
  @Override
  public double offset(Values response, int from) {
    int half = window.length / 2;
    double late = Transform.level(response, from + half, half);
    int lead = Math.max(0, from - half);
    if (from - lead < 2 * MARGIN) {
      return late;
    }
    double early = Pulses.mean(response, lead, from);
    return 3 * Pulses.deviation(response, lead, from, early)
            < Pulses.deviation(response, from + half, from + 2 * half, early)
        ? early
        : late;
  }

  @Override
  public double decay() {
    return decay;
  }

  @Override
  public String describe(int blocks) {
    return (impacts ? "Impacts: " + blocks + " hit" : "Bursts: " + blocks + " burst")
        + (blocks == 1 ? ", in a block of " : "s are averaged, in blocks of ")
        + window.length
        + " samples"
        + (forceWindow ? " with a force window" : "");
  }
}
