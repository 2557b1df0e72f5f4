package org.dispersa.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.plot.Plot;

/** Plots shown together, as one of the choices of a figure. */
public record View(String label, List<Plot> plots) {
  /**
   * Sorts plots into figures. Plots with one title are the choices of a figure, and titles that
   * have the same choices share one figure.
   */
  public static List<List<View>> figures(List<Plot> plots) {
    Map<String, List<Plot>> byTitle = new LinkedHashMap<>();
    for (Plot plot : plots) {
      byTitle.computeIfAbsent(plot.title(), title -> new ArrayList<>()).add(plot);
    }
    Map<List<String>, List<View>> byChoices = new LinkedHashMap<>();
    for (List<Plot> like : byTitle.values()) {
      List<String> labels = new ArrayList<>();
      for (Plot plot : like) {
        labels.add(
            plot.variant().isEmpty() && like.size() > 1
                ? "No. " + (labels.size() + 1)
                : plot.variant());
      }
      List<View> views = byChoices.computeIfAbsent(labels, key -> new ArrayList<>());
      for (int i = 0; i < like.size(); i++) {
        if (i == views.size()) {
          views.add(new View(labels.get(i), new ArrayList<>()));
        }
        views.get(i).plots().add(like.get(i));
      }
    }
    return List.copyOf(byChoices.values());
  }
}
