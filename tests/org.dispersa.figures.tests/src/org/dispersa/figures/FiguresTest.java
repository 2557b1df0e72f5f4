package org.dispersa.figures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Results;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.junit.jupiter.api.Test;

class FiguresTest {
  private static final Values AXIS = Values.generate(400, i -> 1 + i);

  /** One mode at 100 Hz whose shape is (1, −2, 0.5), turned by 90°; the data are 1 % larger. */
  private static Results oneMode() {
    Values none = Values.of(0, 0, 0);
    Term term = new Term(-2, 200 * Math.PI, none, Values.of(1, -2, 0.5));
    Term larger = new Term(-2, 200 * Math.PI, none, Values.of(1.01, -2.02, 0.505));
    List<Channel> data = model(larger).response(AXIS, Quantity.RECEPTANCE);
    FrfSet frfs =
        new FrfSet(
            new Measurement(
                List.of(
                    data.get(0).withPosition(0.3),
                    data.get(1).withPosition(0.1),
                    data.get(2).withPosition(0.2))));
    return new Results("", WaveType.FLEXURAL, frfs)
        .withFit(FitResult.assess(model(term), frfs, Values.of(200)));
  }

  private static RationalModel model(Term term) {
    return new RationalModel(Quantity.RECEPTANCE, 3, List.of(term), Map.of());
  }

  private static Layer.Series series(Plot plot, String name, Layer.Style style) {
    return plot.layers().stream()
        .filter(Layer.Series.class::isInstance)
        .map(Layer.Series.class::cast)
        .filter(series -> series.name().equals(name) && series.style() == style)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void showsAChannelAgainstItsOwnModel() {
    FrfFigures figures = FrfFigures.channel(oneMode(), 1, 100);
    series(figures.error().orElseThrow(), "Error", Layer.Style.LINE).y().stream()
        .forEach(error -> assertEquals(0.01 / 1.01, error, 1e-12));
    Layer.Series poles = series(figures.magnitude(), "Modes", Layer.Style.POINTS);
    assertEquals(100, poles.x().first(), 1e-3);
    assertEquals(2.02 / 2, poles.y().first(), 1e-3);
    assertEquals(new Layer.Marks("Band edges", Values.of(200)), figures.phase().layers().getLast());
  }

  @Test
  void turnsAShapeRealAndOrdersItByPosition() {
    Results results = oneMode();
    Plot plot = ModeFigures.shape(results.frfs(), results.fit().orElseThrow().modes().getFirst());
    Layer.Series shape = series(plot, "In phase", Layer.Style.LINE);
    assertEquals(Values.of(0.1, 0.2, 0.3), shape.x());
    assertArrayEquals(new double[] {1, -0.25, -0.5}, shape.y().toArray(), 1e-12);
  }

  @Test
  void drawsAShapeGroupByGroup() {
    Results results = oneMode();
    List<Channel> channels = new ArrayList<>(results.frfs().channels());
    channels.replaceAll(
        c ->
            c.withPlacement(
                c.placement().withGroup(c.position().getAsDouble() == 0.2 ? "Y" : "Z")));
    FrfSet frfs = new FrfSet(results.frfs().measurement().withChannels(channels));
    Plot plot = ModeFigures.shape(frfs, results.fit().orElseThrow().modes().getFirst());
    assertEquals(Values.of(0.1, 0.3), series(plot, "In phase, Z", Layer.Style.LINE).x());
    assertEquals(-0.25, series(plot, "In phase, Y", Layer.Style.LINE).y().first(), 1e-12);
  }

  @Test
  void setsUntrustedRowsApartAndKeepsThemOffTheAxisRange() {
    Curve curve =
        new Curve(
            List.of(
                CurvePoint.of(10, 1, 9000).withStatus(Status.ALIASED),
                CurvePoint.of(40, 2, 202).withWavenumberBand(1, 4),
                CurvePoint.of(90, 3, 303)));
    Curve reference = new Curve(List.of(CurvePoint.of(10, 1, 100), CurvePoint.of(160, 4, 400)));
    Plot deviation =
        DispersionFigure.DEVIATION.plot(
            Map.of("a", Dispersion.of(curve)), Optional.of(Dispersion.of(reference)));
    assertArrayEquals(
        new double[] {Double.NaN, 1, 1},
        series(deviation, "a", Layer.Style.LINE).y().toArray(),
        1e-10);
    assertEquals(8900, series(deviation, "Not trusted", Layer.Style.FAINT).y().first(), 1e-9);
    assertTrue(Extent.y(deviation).high() < 2);

    Plot speed =
        DispersionFigure.PHASE_VELOCITY.plot(Map.of("a", Dispersion.of(curve)), Optional.empty());
    Layer.Band band = (Layer.Band) speed.layers().get(1);
    assertEquals(20 * Math.PI, band.low().get(1), 1e-10);
    assertEquals(80 * Math.PI, band.high().get(1), 1e-10);
    int[] colours = Palette.of(speed);
    assertEquals(Palette.GREY, colours[0]);
    assertEquals(colours[1], colours[2]);
    assertEquals(
        List.of(new Stretch(Status.ALIASED, 10, 10, 1), new Stretch(Status.OK, 40, 90, 2)),
        Stretch.of(curve));
  }
}
