package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Layer.Series;
import org.dispersa.api.plot.Layer.Style;
import org.dispersa.api.plot.Plot;
import org.dispersa.api.settings.Dimension;
import org.dispersa.numerics.complex.Complex;

/**
 * The plots by which a user can check the fit: the misfit, the sensors, and the waves themselves.
 */
record Plots(Survey survey, Aperture aperture, Task task) {
  private static final Axis POSITION = Axis.linear("Position", "m");
  private static final int MOST_POINTS = 600;
  private static final int SHAPES = 4;
  private static final int SHAPE_POINTS = 500;

  void draw() {
    misfit();
    Sensors sensors = survey.layout().sensors();
    bySensor("Sensor gains found by the wave fit", Axis.linear("Gain", ""), sensors::gain);
    bySensor(
        "Sensor position errors found by the wave fit",
        Axis.linear("Fitted minus given", "mm"),
        j -> 1000 * aperture.length() * (sensors.position(j) - sensors.stated()[j]));
    List<Line> telling =
        survey.fits().stream()
            .filter(fit -> fit.k() > 2 && fit.line().roughness() < 0.1)
            .map(LineFit::line)
            .toList();
    Lines.thin(telling, SHAPES).forEach(this::shape);
  }

  private void misfit() {
    Values frequencies = byLine(fit -> fit.line().frequencyHz());
    task.plot(
        new Plot(
            "What the fitted waves leave unexplained",
            Axis.log("Frequency", "Hz"),
            Axis.log("Share of the response", "%"),
            List.of(
                new Series(
                    "Scatter between lines",
                    Style.FAINT,
                    frequencies,
                    byLine(fit -> 100 * Math.sqrt(fit.line().roughness()))),
                new Series(
                    "Unexplained",
                    Style.POINTS,
                    frequencies,
                    byLine(fit -> 100 * Math.sqrt(fit.misfit()))))));
  }

  private Values byLine(ToDoubleFunction<LineFit> value) {
    List<LineFit> fits = survey.fits();
    int count = Math.min(fits.size(), MOST_POINTS);
    return Values.generate(count, i -> value.applyAsDouble(fits.get(i * fits.size() / count)));
  }

  private void bySensor(String title, Axis axis, IntToDoubleFunction value) {
    double[] stated = survey.layout().sensors().stated();
    task.plot(
        new Plot(
            title,
            POSITION,
            axis,
            List.of(
                new Series(
                    "", Style.POINTS, metres(stated), Values.generate(stated.length, value)))));
  }

  /** The responses at the instant when the largest of them peaks. */
  private void shape(Line line) {
    Sensors sensors = survey.layout().sensors();
    double[] between = new double[SHAPE_POINTS];
    Arrays.setAll(between, p -> p / (SHAPE_POINTS - 1.0));
    double[] measured =
        Vectors.times(
            line.responses(), Values.generate(sensors.count(), j -> 1 / sensors.gain(j)).toArray());
    int peak =
        Vectors.largest(
            Values.generate(
                    sensors.count(), j -> sensors.trust()[j] * Vectors.dotAt(measured, measured, j))
                .toArray());
    Complex scale = Complex.ONE.over(new Complex(measured[2 * peak], measured[2 * peak + 1]));
    double[] fitted =
        new WaveField(survey.layout(), survey.branch().at(line.frequencyHz()))
            .predict(line, between);
    List<Layer> layers =
        List.of(
            new Series("Fitted waves", Style.LINE, metres(between), realParts(fitted, scale)),
            new Series(
                "Measured, after calibration",
                Style.POINTS,
                metres(survey.layout().positions()),
                realParts(measured, scale)));
    task.plot(
        new Plot(
                "Fitted waves along the structure",
                POSITION,
                Axis.linear("Relative response", ""),
                layers)
            .withVariant(Dimension.FREQUENCY.format(line.frequencyHz())));
  }

  private static Values realParts(double[] vector, Complex scale) {
    double[] scaled = Vectors.times(vector, scale);
    return Values.generate(vector.length / 2, j -> scaled[2 * j]);
  }

  private Values metres(double[] positions) {
    return Values.generate(positions.length, j -> aperture.toMetres(positions[j]));
  }
}
