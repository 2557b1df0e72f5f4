package org.dispersa.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.plot.Plot;
import org.dispersa.figures.DispersionFigure;

/** One HTML file that holds its styles, scripts and data, and that asks no server for anything. */
public final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="generator" content="Dispersa">
      """;

  private final String title;
  private final String subtitle;
  private final List<Html> links = new ArrayList<>();
  private final List<Html> sections = new ArrayList<>();
  private final List<List<View>> figures = new ArrayList<>();

  /** Starts a page. */
  public Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Adds a section with its entry in the menu, unless it would be empty. */
  public void section(String heading, List<Html> content) {
    if (!content.isEmpty()) {
      String id = heading.toLowerCase(Locale.ROOT).replace(' ', '-');
      links.add(Html.element("a", heading).with("href", "#" + id));
      sections.add(
          Html.element("section", Html.element("h2", heading), Html.join(content)).with("id", id));
    }
  }

  /** The place of a figure that shows one of these views at a time, for use in a section. */
  public Html figure(List<View> views) {
    figures.add(views);
    return Html.element("figure", Html.element("noscript", "Charts need JavaScript."))
        .with("data-figure", Integer.toString(figures.size() - 1));
  }

  /** A figure of dispersion branches by origin, in each way that has something to show. */
  public List<Html> curves(Map<String, Dispersion> curves, Optional<Dispersion> reference) {
    List<View> views = new ArrayList<>();
    for (DispersionFigure kind : DispersionFigure.values()) {
      if (kind.isAvailable(curves, reference)) {
        Plot plot = kind.plot(curves, reference);
        if (kind == DispersionFigure.DEVIATION) {
          views.getFirst().plots().add(plot);
        } else {
          views.add(new View(kind.label(), new ArrayList<>(List.of(plot))));
        }
      }
    }
    String hint =
        "Shading is the 95 % band. Drag to zoom, double-click to reset, and click a name in the"
            + " legend to hide it.";
    return views.isEmpty()
        ? List.of(Html.element("p.hint", "No row has an estimate."))
        : List.of(figure(views), Html.element("p.hint", hint));
  }

  /** Writes the page in UTF-8. */
  public void write(OutputStream out) throws IOException {
    Html header =
        Html.element(
            "header",
            Html.element("p.brand", "Dispersa"),
            Html.element("h1", title),
            Html.element("p", subtitle));
    write(out, FRAME + Html.element("title", title) + "\n<style>\n");
    copy(out, "/lib/uPlot.min.css", "page.css");
    write(out, "</style>\n</head>\n<body>\n" + header + Html.element("nav", links) + "\n");
    write(out, Html.element("main", sections) + "\n<script type=\"application/json\" id=\"data\">");
    ChartData.write(figures, out);
    write(out, "</script>\n<script>\n/* uPlot\n");
    copy(out, "/lib/LICENSE");
    write(out, "*/\n");
    copy(out, "/lib/uPlot.iife.min.js");
    write(out, "</script>\n<script>\n\"use strict\";\n");
    copy(out, "axes.js", "layers.js", "chart.js", "page.js");
    write(out, "</script>\n</body>\n</html>\n");
  }

  private static void write(OutputStream out, String markup) throws IOException {
    out.write(markup.getBytes(StandardCharsets.UTF_8));
  }

  private static void copy(OutputStream out, String... resources) throws IOException {
    for (String resource : resources) {
      try (InputStream in = Page.class.getResourceAsStream(resource)) {
        if (in == null) {
          throw new IOException("The report's " + resource + " is missing from the installation");
        }
        in.transferTo(out);
      }
    }
  }
}
