package org.dispersa.format.mat.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.format.common.FormGuess;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;

/**
 * The FRFs of a set of files. The form of their unnamed pairs is judged for all of them at once.
 */
final class FrfGathering {
  private final FormGuess forms;
  private final FrfCollector collector;
  private final Limits limits = new Limits();
  private final List<FrfChannels.Raw> found = new ArrayList<>();
  private Optional<OwnFrfs.Origin> origin = Optional.empty();

  FrfGathering(String sourceId, Task task) {
    forms = new FormGuess(sourceId, task);
    collector = new FrfCollector(sourceId, task);
  }

  void add(List<FrfArray> arrays, ArrayRequest request) {
    OwnFrfs.Origin own = OwnFrfs.Origin.of(arrays.getFirst().first(), request.workspace());
    if (!origin.orElse(own).equals(own)) {
      throw new InputException(
          request.workspace().file(),
          "its values were not made as those of the files before it were: with or without a force,"
              + " or with another exponential window. Read the time records together instead");
    }
    origin = Optional.of(own);
    FrfChannels channels = new FrfChannels(arrays, request, limits);
    found.addAll(channels.channels());
    Limits.check(request.workspace().file(), found.size(), Limits.CHANNELS, "channels");
    channels.sourcePosition().ifPresent(collector::addSourcePosition);
  }

  private List<Channel> resolved() {
    return forms.resolve(found.stream().map(FrfChannels.Raw::frf).toList());
  }

  Measurement finish() {
    List<Channel> channels = resolved();
    for (int c = 0; c < channels.size(); c++) {
      FrfChannels.Raw raw = found.get(c);
      collector.add(raw.frf().file(), channels.get(c), raw.hertzPerUnit(), raw.unit());
    }
    return origin.orElseThrow().applyTo(collector.finish());
  }

  List<FileEntry> entries() {
    List<Channel> channels = resolved();
    return IntStream.range(0, channels.size())
        .mapToObj(c -> found.get(c).unit().entryOf(channels.get(c), found.get(c).hertzPerUnit()))
        .toList();
  }
}
