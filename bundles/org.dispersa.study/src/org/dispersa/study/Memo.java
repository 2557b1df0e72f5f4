package org.dispersa.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dispersa.api.Notice;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.plot.Plot;

/** The last few outcomes of a step, each with its notes and plots, by what it depended on. */
final class Memo<T> {
  /** What one call gave. */
  record Outcome<T>(String origin, T value, List<Notice> notices, List<Plot> plots) {
    static <T> Outcome<T> of(String origin, T value, Task... tasks) {
      return new Outcome<>(
          origin,
          value,
          Arrays.stream(tasks).flatMap(task -> task.notices().stream()).toList(),
          Arrays.stream(tasks).flatMap(task -> task.plots().stream()).toList());
    }

    Results addTo(Results results) {
      return results.withNotices(notices).withPlots(origin, plots);
    }
  }

  private final int capacity;
  private final Map<Object, Outcome<T>> outcomes = new LinkedHashMap<>();

  Memo(int capacity) {
    this.capacity = capacity;
  }

  void clear() {
    outcomes.clear();
  }

  Outcome<T> get(Object key, Supplier<Outcome<T>> step) {
    // Make room first: FRFs can be too large to hold twice.
    if (!outcomes.containsKey(key) && outcomes.size() == capacity) {
      outcomes.remove(outcomes.keySet().iterator().next());
    }
    Outcome<T> outcome = outcomes.containsKey(key) ? outcomes.remove(key) : step.get();
    outcomes.put(key, outcome);
    return outcome;
  }
}
