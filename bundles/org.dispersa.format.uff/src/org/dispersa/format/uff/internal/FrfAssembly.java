package org.dispersa.format.uff.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Channels;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.uff.internal.dataset.DataAxis;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/** Turns the chosen FRFs into channels with names, signs, units, points and coherence. */
final class FrfAssembly {
  private final Coherences coherences;
  private final FileUnits units;
  private final Task task;

  FrfAssembly(List<UniversalFile> files, Task task) {
    this.task = task;
    coherences = new Coherences(files);
    units = new FileUnits(files, task);
  }

  Measurement measurement(List<Response> frfs, List<Placement> placements) {
    Limits.check(frfs.getFirst().file().path(), frfs.size(), Limits.CHANNELS, "channels");
    boolean numbered = Nodes.identifyPoints(frfs);
    FrfCollector collector = new FrfCollector("uff", task);
    int withoutCoherence = 0;
    for (int i = 0; i < frfs.size(); i++) {
      Response frf = frfs.get(i);
      Channel channel =
          channel(frf, numbered || frfs.size() == 1 && frf.moving().node() > 1)
              .withPlacement(placements.get(i));
      Optional<Values> coherence =
          coherences.of(frf, channel.frequenciesHz(), numbered || frfs.size() == 1);
      withoutCoherence += coherence.isEmpty() ? 1 : 0;
      collector.add(
          frf.file().path(),
          coherence.map(channel::withCoherence).orElse(channel),
          units.hertzPer(frf),
          units.ofFrf(frf));
    }
    if (!coherences.isEmpty() && withoutCoherence > 0) {
      task.inform(
          "coherence-missing",
          "No coherence matches " + withoutCoherence + " of the " + frfs.size() + " FRFs.");
    }
    if (!numbered && frfs.size() > 1) {
      task.inform(
          "nodes-alike",
          "Every FRF names the same node, so they are taken as separate points, in the order of the"
              + " files.");
    }
    warnOfRepeats(numbered ? frfs : List.of());
    Set<OptionalDouble> forces =
        placements.stream().map(Placement::sourcePosition).collect(Collectors.toSet());
    if (forces.size() == 1) {
      forces.iterator().next().ifPresent(collector::addSourcePosition);
    }
    FunctionHeader first = frfs.getFirst().header();
    Measurement measurement = collector.finish().withAddedDecay(Remarks.addedDecay(first));
    return Remarks.hasNoForce(first) ? measurement.withoutForce() : measurement;
  }

  private void warnOfRepeats(List<Response> frfs) {
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        frfs.stream()
            .filter(frf -> !seen.add(frf.pair()))
            .map(frf -> frf.moving().label())
            .distinct()
            .toList();
    if (!repeated.isEmpty()) {
      task.warn(
          "frfs-repeated",
          "There are several FRFs for "
              + Phrases.list(repeated)
              + ", and all are kept (--set uff.label or --exclude-channels chooses).");
    }
  }

  private Channel channel(Response frf, boolean numbered) {
    Channel values = frf.function().content().orElseThrow().channel();
    int axisType = frf.header().abscissa().type();
    String axisUnit = FunctionUnits.ofAxis(frf.header());
    if ((axisType == DataAxis.TIME || axisType == DataAxis.ORDER)
        && axisUnit.isEmpty()
        && task.settings().find(UnitSettings.FREQUENCY).isEmpty()) {
      throw new InputException(
          frf.file().path(),
          frf.function().line(),
          "the abscissa is typed as "
              + (axisType == DataAxis.TIME ? "time" : "order")
              + ", which makes no FRF. If it is frequency after all, say so with --set"
              + " uff.frequency-unit=Hz");
    }
    String title = frf.header().ids().getFirst();
    String name =
        frf.file().isOwn() && !title.isEmpty()
            ? title
            : frf.named(
                numbered ? frf.moving().label() : Phrases.stem(frf.file().path()), numbered);
    Channel channel = values.withName(name);
    return frf.isReversed() ? Channels.negated(channel) : channel;
  }
}
