package org.dispersa.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.Values;
import org.dispersa.report.page.Html;
import org.dispersa.report.page.Page;
import org.dispersa.study.Registry;
import org.dispersa.study.results.ResultsFolder;

/**
 * A page with the main estimator's branches of every run in one figure, and links to the runs'
 * reports.
 */
final class Overlay {
  static final String NAME = "overlay.html";

  private static final int MOST_CURVES = 200;

  private Overlay() {}

  static Page of(List<Outcome> outcomes, Path folder, Registry registry) {
    List<Outcome> done = outcomes.stream().filter(Outcome::hasResults).toList();
    Page page = new Page("Batch", done.size() + " of " + outcomes.size() + " runs have results");
    page.section("Curves", done.isEmpty() ? List.of() : curves(page, done, folder, registry));
    List<Html> rows = outcomes.stream().map(outcome -> row(outcome, folder)).toList();
    page.section("Runs", List.of(Html.table(List.of("Run", "Title", "Status", "Result"), rows)));
    return page;
  }

  private static List<Html> curves(Page page, List<Outcome> done, Path folder, Registry registry) {
    Map<String, Dispersion> curves = new LinkedHashMap<>();
    Map<Values, Optional<Dispersion>> references = new HashMap<>();
    List<Html> remarks = new ArrayList<>();
    int shown = Math.min(done.size(), MOST_CURVES);
    for (int i = 0; i < shown; i++) {
      String name = done.get(i * done.size() / shown).run().name();
      try {
        Results results = ResultsFolder.read(folder.resolve(name), registry).results();
        results.dispersions().values().stream().limit(1).forEach(main -> curves.put(name, main));
        Curve exact = results.reference().orElse(new Curve(List.of()));
        references.put(exact.column(CurvePoint::groupVelocity), results.referenceBranches());
      } catch (InputException unreadable) {
        remarks.add(Html.element("p.hint", "Left out: " + unreadable.getMessage()));
      }
    }
    if (shown < done.size()) {
      remarks.add(
          Html.element("p.hint", shown + " curves are shown, spread evenly over the runs."));
    }
    // A reference is drawn only if it is that of every run.
    Optional<Dispersion> reference =
        references.size() == 1 ? references.values().iterator().next() : Optional.empty();
    return Stream.concat(page.curves(curves, reference).stream(), remarks.stream()).toList();
  }

  private static Html row(Outcome outcome, Path folder) {
    String name = outcome.run().name();
    String report = name + "/report.html";
    boolean linked = outcome.hasResults() && Files.isRegularFile(folder.resolve(report));
    return Html.element(
        outcome.hasResults() ? "tr" : "tr.bad",
        Html.element("td", linked ? Html.element("a", name).with("href", report) : Html.text(name)),
        Html.element("td", outcome.run().study().title()),
        Html.element("td", outcome.state().status()),
        Html.element("td", outcome.brief()));
  }
}
