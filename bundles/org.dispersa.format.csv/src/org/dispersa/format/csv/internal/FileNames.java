package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;

/** Completes the names and positions of channels from the names of their files. */
final class FileNames {
  private FileNames() {}

  static List<Trace> apply(List<Trace> traces, int files, Task task) {
    boolean onePointEach = files > 1 && traces.size() == files;
    List<Place> places =
        traces.stream().flatMap(trace -> Place.in(Phrases.stem(trace.file())).stream()).toList();
    // A length that all files share, as in beam_500mm_2.csv, describes the specimen instead.
    boolean placed =
        onePointEach
            && places.size() == files
            && places.stream().map(Place::value).distinct().count() > 1
            && traces.stream().allMatch(trace -> trace.raw().position().isEmpty());
    if (placed) {
      task.inform("The positions are taken from the file names (--positions overrides them).");
    }
    UnitSettings units = new UnitSettings("csv", task);
    List<Trace> named = new ArrayList<>();
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      Channel raw = placed ? trace.raw().withPosition(places.get(i).metres(units)) : trace.raw();
      String stem = Phrases.stem(trace.file());
      String own = raw.name().isEmpty() ? FrfTable.NUMBERED + (i + 1) : raw.name();
      String name =
          onePointEach && trace.raw().position().isEmpty()
              ? stem
              : files > 1 && raw.position().isEmpty() ? stem + " " + own : own;
      named.add(trace.with(raw.withName(name)));
    }
    return named;
  }
}
