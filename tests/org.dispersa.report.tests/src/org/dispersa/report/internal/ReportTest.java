package org.dispersa.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.Exporter;
import org.dispersa.api.Note;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String MARKUP = "</script><!-- \"><img src=x> & <b>";

  /** One mode at five sensors, with markup in every text that a user or plug-in supplies. */
  private static Results fitted() {
    Values shape = Values.of(1, 2, 0.5, -1, -2);
    RationalModel model =
        new RationalModel(
            Quantity.RECEPTANCE, 5, List.of(new Term(-20, 200 * Math.PI, shape, shape)), Map.of());
    List<Channel> channels = new ArrayList<>();
    for (Channel c : model.response(Values.generate(300, i -> 1 + i), Quantity.RECEPTANCE)) {
      channels.add(
          new Channel(MARKUP, c.frequenciesHz(), c.real(), c.imaginary())
              .withPosition(0.1 * channels.size()));
    }
    FrfSet frfs = new FrfSet(new Measurement(channels).withUnit(MARKUP));
    return new Results(MARKUP, WaveType.FLEXURAL, frfs)
        .withFit(FitResult.assess(model, frfs, Values.of(150)))
        .withNotes(List.of(new Note(Note.Level.WARNING, MARKUP, MARKUP)))
        .withStudy("title: " + MARKUP);
  }

  private static Curve curve(String... statuses) {
    return new Curve(
        IntStream.range(0, statuses.length)
            .mapToObj(i -> CurvePoint.of(10 * (i + 1), i + 1, 101).withStatus(statuses[i]))
            .toList());
  }

  private static String report(Results results, Map<String, String> settings) throws IOException {
    Exporter exporter = Services.find(Exporter.class, "report");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    exporter.write(results, out, Task.of(exporter, settings));
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Every string in the chart data. */
  private static List<String> chartTexts(String page) throws IOException {
    int start = page.indexOf("id=\"data\">") + "id=\"data\">".length();
    String data = page.substring(start, page.indexOf("</script>", start));
    List<String> texts = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(data)) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.VALUE_STRING) {
          texts.add(json.getText());
        }
      }
    }
    return texts;
  }

  @Test
  void keepsUsersTextAsTextAndFetchesNothing() throws IOException {
    Axis axis = Axis.linear(MARKUP, MARKUP);
    Plot plot = new Plot(MARKUP, axis, axis, List.of(new Layer.Marks(MARKUP, Values.of(1))));
    Results results =
        fitted()
            .withCurve(MARKUP, curve("ok", "aliased"))
            .withPlots(MARKUP, List.of(plot.withVariant(MARKUP)));
    String page = report(results, Map.of());
    assertFalse(page.contains("<img") || page.contains("<!--"));
    assertEquals(3, page.split("</script>").length - 1);
    assertTrue(page.contains("<h1>&lt;/script&gt;&lt;!-- &quot;&gt;&lt;img src=x&gt; &amp; &lt;b"));
    assertTrue(chartTexts(page).contains(MARKUP));
    assertFalse(Pattern.compile("innerHTML|<link|<script src|href=\"[^#]").matcher(page).find());
  }

  @Test
  void leadsWithTheTrustedRangeAndTheWarnings() throws IOException {
    Curve reference = new Curve(List.of(CurvePoint.of(1, 1, 100), CurvePoint.of(99, 9, 100)));
    Results results = fitted().withReference(reference);
    String page = report(results.withCurve("a", curve("aliased", "ok", "ok")), Map.of());
    assertTrue(page.contains("can be trusted from 20 Hz to 30 Hz"));
    assertTrue(page.contains("<b>1.0\u00a0%</b>median deviation"));
    assertTrue(page.indexOf("Warning from") < page.indexOf("<figure"));
    assertTrue(
        report(results.withCurve("a", curve("ok", "aliased", "ok")), Map.of())
            .contains("in 2 stretches between 10 Hz and 30 Hz"));
    assertTrue(
        report(results.withCurve("a", curve("aliased")), Map.of())
            .contains("No part of the curve can be trusted"));
  }

  @Test
  void showsEveryKindOfFigureAndThePlotsOfEveryTopic() throws IOException {
    Axis axis = Axis.linear("x", "");
    Values one = Values.of(1);
    List<Plot> plots = new ArrayList<>();
    for (Plot.Topic topic : Plot.Topic.values()) {
      List<Layer> layers = List.of(new Layer.HeatMap("z", one, one, Values.of(Double.NaN)));
      plots.add(new Plot(topic.name(), axis, axis, layers).withTopic(topic));
    }
    List<String> texts =
        chartTexts(report(fitted().withCurve("a", curve("ok")).withPlots("a", plots), Map.of()));
    assertTrue(texts.containsAll(plots.stream().map(Plot::title).toList()));
    assertTrue(
        texts.containsAll(
            List.of(
                "Group velocity",
                "Frequency–wavenumber map",
                "Magnitude",
                "Phase",
                "Error",
                "Mode shape")));
  }

  @Test
  void reportsAFitAloneAndSaysWhichChannelsItLeavesOut() throws IOException {
    String page = report(fitted(), Map.of("channels", "2"));
    assertTrue(page.contains("A model of 2 poles was fitted"));
    assertTrue(page.contains("2 of the 5 channels"));
    assertFalse(page.contains("#dispersion"));
    assertEquals(2, Collections.frequency(chartTexts(page), "Phase"));
  }
}
