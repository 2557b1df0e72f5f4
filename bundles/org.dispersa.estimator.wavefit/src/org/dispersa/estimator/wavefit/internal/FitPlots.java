package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.api.settings.Dimension;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.waves.fit.Calibration;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Projection;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.search.LineSample;

/**
 * The plots by which a user can check the fit: the misfit, the sensors, and the waves themselves.
 */
record FitPlots(FieldFit fit, Aperture aperture, Task task) {
  private static final Axis POSITION = Axis.linear("Position", "m");
  private static final int MOST_POINTS = 600;
  private static final int SHAPES = 4;
  private static final int SHAPE_POINTS = 1000;

  void draw() {
    misfit();
    Calibration sensors = fit.field().calibration();
    bySensor("Sensor gains found by the wave fit", Axis.linear("Gain", ""), sensors::gain);
    bySensor(
        "Sensor position errors found by the wave fit",
        Axis.linear("Fitted minus given", "mm"),
        j -> 1000 * aperture.length() * (sensors.position(j) - sensors.stated()[j]));
    List<SpectralLine> clearest =
        LineSample.clearest(fit, SHAPES, i -> !fit.lines().get(i).waves().isEmpty());
    fit.lines().stream().filter(line -> clearest.contains(line.line())).forEach(this::shape);
  }

  private void misfit() {
    int count = Math.min(fit.lines().size(), MOST_POINTS);
    int[] lines = IntStream.range(0, count).map(i -> i * fit.lines().size() / count).toArray();
    task.plot(
        new Plot(
            "What the fitted waves leave unexplained",
            Axis.log("Frequency", "Hz"),
            Axis.log("Share of the response", "%"),
            List.of(
                new Layer.Series(
                    "",
                    Layer.Style.POINTS,
                    Values.generate(count, i -> fit.frequencyHz(lines[i])),
                    Values.generate(count, i -> 100 * Math.sqrt(fit.unexplained(lines[i])))))));
  }

  private void bySensor(String title, Axis axis, IntToDoubleFunction value) {
    double[] stated = fit.field().calibration().stated();
    task.plot(
        new Plot(
            title,
            POSITION,
            axis,
            List.of(
                new Layer.Series(
                    "",
                    Layer.Style.POINTS,
                    metres(stated),
                    Values.generate(stated.length, value)))));
  }

  /** The responses at the instant when the fitted field peaks. */
  private void shape(Projection line) {
    double[] between = new double[SHAPE_POINTS];
    Arrays.setAll(between, p -> p / (SHAPE_POINTS - 1.0));
    Phasors fitted = line.predict(between);
    int peak =
        IntStream.range(0, SHAPE_POINTS)
            .boxed()
            .max(Comparator.comparingDouble(fitted::norm))
            .orElse(0);
    Complex scale = Complex.ONE.over(fitted.get(peak));
    Phasors measured =
        line.line()
            .responses()
            .times(
                Arrays.stream(line.line().group().sensors())
                    .mapToDouble(j -> 1 / fit.field().calibration().gain(j))
                    .toArray());
    List<Layer> layers =
        List.of(
            new Layer.Series(
                "Fitted waves",
                Layer.Style.LINE,
                metres(between),
                Values.of(fitted.times(scale).re())),
            new Layer.Series(
                "Measured, after calibration",
                Layer.Style.POINTS,
                metres(line.sampling().positions()),
                Values.of(measured.times(scale).re())));
    task.plot(
        new Plot(
                "Fitted waves along the structure",
                POSITION,
                Axis.linear("Relative response", ""),
                layers)
            .withVariant(Dimension.FREQUENCY.format(line.line().frequencyHz())));
  }

  private Values metres(double[] positions) {
    return Values.generate(positions.length, j -> aperture.toMetres(positions[j]));
  }
}
