package org.dispersa.workbench.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.junit.jupiter.api.Test;

class SceneTest {
  private static final int LINES = 200_000;
  private static final Values HERTZ = Values.generate(LINES, i -> 10 + 0.25 * i);

  /** Flat but for one peak a single line wide, at 30010 Hz. */
  private static final Plot SPIKE =
      new Plot(
          "Magnitude",
          Axis.log("Frequency", "Hz"),
          Axis.log("Magnitude", "m/N"),
          List.of(
              new Layer.Series(
                  "FRF",
                  Layer.Style.LINE,
                  HERTZ,
                  Values.generate(LINES, i -> i == 120_000 ? 1e3 : 1 + i % 2))));

  @Test
  void theCursorFindsAPeakOneLineWide() {
    Scene scene = Scene.fitted(SPIKE, Set.of(), Scene.wholeX(List.of(SPIKE)));
    assertEquals(
        Optional.of(new Traces.Sample("FRF", 30_010, 1e3)),
        new Traces(scene, 800, 400).nearest(scene.x().fraction(30_500), scene.y().fraction(900)));
  }

  @Test
  void extremeAndMissingValuesStillGiveAxesWithTicks() {
    for (Values values :
        List.of(
            Values.of(Double.MIN_VALUE, 1),
            Values.of(-1e308, 1e308),
            Values.of(0, 0),
            Values.of(Double.NaN),
            Values.EMPTY)) {
      for (Axis axis : List.of(Axis.log("", ""), Axis.linear("", ""))) {
        Plot plot =
            new Plot(
                "", axis, axis, List.of(new Layer.Series("", Layer.Style.LINE, values, values)));
        Scene scene = Scene.fitted(plot, Set.of(), Scene.wholeX(List.of(plot)));
        assertTrue(Ticks.of(scene.x(), 8).size() > 1, scene.x().toString());
        assertTrue(Ticks.of(scene.y(), 8).size() > 1, scene.y().toString());
      }
    }
  }

  @Test
  void theVerticalAxisFollowsAZoom() {
    Span y = Scene.fitted(SPIKE, Set.of(), new Span(100, 20_000, true)).y();
    assertEquals(1, y.low(), 0.1);
    assertEquals(2, y.high(), 0.1);
  }

  @Test
  void aZoomKeepsTheValueUnderTheCursorInPlace() {
    Span zoomed = new Span(10, 1e5, true).zoom(2, 0.75);
    assertEquals(1e4, zoomed.valueAt(0.75), 1e-8);
    assertEquals(100, zoomed.high() / zoomed.low(), 1e-10);
  }
}
