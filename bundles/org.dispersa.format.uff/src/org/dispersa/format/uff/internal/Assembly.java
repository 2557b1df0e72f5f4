package org.dispersa.format.uff.internal;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Channels;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.uff.internal.dataset.DataAxis;
import org.dispersa.format.uff.internal.dataset.UnitSystem;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/** Turns the chosen FRFs into channels with names, signs, units, positions and coherence. */
final class Assembly {
  private final Nodes nodes;
  private final Coherences coherences;
  private final UnitSettings units;
  private final Optional<UnitSystem> sharedSystem;
  private final Task task;

  Assembly(List<UniversalFile> files, Nodes nodes, Task task) {
    this.nodes = nodes;
    this.task = task;
    coherences = new Coherences(files);
    units = new UnitSettings("uff", task);
    sharedSystem =
        files.stream()
            .filter(file -> file.functions().isEmpty())
            .flatMap(file -> file.unitsAt(0).stream())
            .findFirst();
  }

  Measurement measurement(List<Frf> frfs) {
    Limits.check(frfs.getFirst().file().path(), frfs.size(), Limits.CHANNELS, "channels");
    boolean numbered = Nodes.identifyPoints(frfs);
    Optional<Line> line = nodes.line(frfs);
    FrfCollector collector = new FrfCollector("uff", task);
    int withoutCoherence = 0;
    for (Frf frf : frfs) {
      Channel channel = channel(frf, numbered || frfs.size() == 1 && frf.moving().node() > 1);
      Optional<Values> coherence = coherences.of(frf, numbered || frfs.size() == 1);
      withoutCoherence += coherence.isEmpty() ? 1 : 0;
      channel = coherence.map(channel::withCoherence).orElse(channel);
      channel = nodes.position(line, frf, frf.moving()).map(channel::withPosition).orElse(channel);
      collector.add(
          frf.file().path(),
          channel,
          units.hertzPer(FunctionUnits.ofAxis(frf.header())),
          units.values().orElseGet(() -> FunctionUnits.ofValues(frf.header(), system(frf), task)));
      nodes.position(line, frf, frf.fixed()).ifPresent(collector::addSourcePosition);
    }
    if (!coherences.isEmpty() && withoutCoherence > 0) {
      task.inform("No coherence matches " + withoutCoherence + " of the " + frfs.size() + " FRFs.");
    }
    List<String> reversed =
        frfs.stream().filter(Frf::isReversed).map(frf -> frf.moving().point()).toList();
    if (!reversed.isEmpty()) {
      task.inform(
          "The sign was changed at nodes "
              + Phrases.list(reversed)
              + ", where the response or the force points the negative way.");
    }
    if (!numbered && frfs.size() > 1) {
      task.inform(
          "Every FRF names the same node, so they are taken as separate points, in the order of the"
              + " files.");
    }
    return collector.finish();
  }

  private UnitSystem system(Frf frf) {
    Optional<UnitSystem> own = frf.file().unitsAt(frf.function().line());
    if (own.isEmpty() && sharedSystem.filter(system -> !system.equals(UnitSystem.SI)).isPresent()) {
      task.inform(
          "FRFs in files without units are taken to have those of the geometry file, unless their"
              + " labels say otherwise (--set uff.unit changes that).");
    }
    return own.or(() -> sharedSystem).orElse(UnitSystem.SI);
  }

  private Channel channel(Frf frf, boolean numbered) {
    Channel values = frf.function().values().orElseThrow();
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
            : numbered ? frf.moving().label() : Phrases.stem(frf.file().path());
    Channel channel = values.withName(name);
    return frf.isReversed() ? Channels.negated(channel) : channel;
  }
}
