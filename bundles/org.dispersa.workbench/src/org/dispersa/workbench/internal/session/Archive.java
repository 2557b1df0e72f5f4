package org.dispersa.workbench.internal.session;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.Dispersion;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;

/** The curves of the latest runs, kept so that they can be laid over newer ones. */
public final class Archive {
  private static final int MOST_KEPT = 20;
  private static final int MOST_DIFFERENCES = 2;

  private final List<Entry> entries = new ArrayList<>();
  private int runs;

  /** One estimator's branches from a run, counted from 1. */
  public record Entry(int run, String estimator, Study study, Dispersion dispersion) {
    /** The main branch. */
    public Curve curve() {
      return dispersion.curve();
    }

    /** Its name in a legend, with what sets it apart from the given study. */
    public String label(Study other) {
      List<String> differences = differences(other);
      String listed = String.join(", ", differences.stream().limit(MOST_DIFFERENCES).toList());
      return "Run %d: %s%s"
          .formatted(
              run,
              estimator,
              differences.isEmpty()
                  ? ""
                  : " (" + listed + (differences.size() > MOST_DIFFERENCES ? ", …)" : ")"));
    }

    private List<String> differences(Study other) {
      if (!study.title().equals(other.title()) && !study.title().isBlank()) {
        return List.of(study.title());
      }
      Set<String> differences = new LinkedHashSet<>();
      for (Stage stage : List.of(Stage.FITTER, Stage.SIMULATOR)) {
        if (!study.ids(stage).equals(other.ids(stage))) {
          differences.addAll(study.ids(stage));
        }
      }
      Set<String> ids = new TreeSet<>(study.values().keySet());
      ids.addAll(other.values().keySet());
      ids.removeIf(id -> other.ids(Stage.ESTIMATOR).contains(id) && !id.equals(estimator));
      for (String id : ids) {
        Set<String> keys = new TreeSet<>(study.settings(id).keySet());
        keys.addAll(other.settings(id).keySet());
        keys.removeIf(
            key -> Objects.equals(study.settings(id).get(key), other.settings(id).get(key)));
        keys.forEach(
            key -> differences.add(key + " " + study.settings(id).getOrDefault(key, "default")));
      }
      return List.copyOf(differences);
    }
  }

  /** Keeps those of a run's curves that are new. */
  void add(Study study, Results results) {
    int run = runs + 1;
    results
        .dispersions()
        .forEach(
            (estimator, found) -> {
              if (entries.stream().noneMatch(entry -> entry.curve().equals(found.curve()))) {
                entries.addFirst(new Entry(run, estimator, study, found));
                runs = run;
              }
            });
    while (entries.size() > MOST_KEPT) {
      entries.removeLast();
    }
  }

  /** The curves that are not among the given results, newest first. */
  public List<Entry> besides(Results results) {
    return entries.stream().filter(e -> !results.curves().containsValue(e.curve())).toList();
  }
}
