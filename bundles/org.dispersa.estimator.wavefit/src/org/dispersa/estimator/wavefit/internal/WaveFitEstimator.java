package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.numerics.curve.SmoothPoint;
import org.osgi.service.component.annotations.Component;

/**
 * Estimates dispersion by fitting travelling and decaying waves to the measured lines. Reflections
 * are among the waves, so nothing is windowed, and the rational model is not used.
 */
@Component(service = Estimator.class)
public final class WaveFitEstimator implements Estimator {
  private static final Setting<Double> TOLERANCE =
      Setting.number("tolerance", "Tolerance", Dimension.RATIO)
          .withHelp(
              "A row is ok only if its 95 % band reaches no further than this to either side for"
                  + " group velocity, and half as far for wavenumber.")
          .withDefault("8 %")
          .above(0)
          .atMost(0.5);
  private static final Setting<Double> PHASE_VELOCITY =
      Setting.number("phase-velocity", "Rough phase velocity", Dimension.VELOCITY)
          .withHelp(
              "A rough phase velocity at the lowest frequency. It chooses among aliased branches"
                  + " when the data start at a wavelength below the sensor spacing.")
          .above(0)
          .advanced();
  private static final Setting<Integer> LINES =
      Setting.integer("lines-per-decade", "Lines per decade")
          .withHelp(
              "The most lines to fit in a decade. By default from 150 to 2,000, the more the"
                  + " noisier the data.")
          .atLeast(50)
          .atMost(100_000)
          .advanced();

  /** A row whose wavenumber is less sure than this carries no numbers. */
  private static final double MEANINGLESS = 0.5;

  /** The attenuation is given only if its 95 % band reaches less than this share to either side. */
  private static final double VAGUEST_LOSS = 1.0 / 3;

  @Override
  public String id() {
    return "wave-fit";
  }

  @Override
  public String name() {
    return "Wave fit";
  }

  @Override
  public String description() {
    return "Fits travelling and decaying waves to the sensors' responses. Reflections do not limit"
        + " it, and it gives attenuation, bands and a check of every sensor.";
  }

  @Override
  public boolean needsModel() {
    return false;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TOLERANCE, PHASE_VELOCITY, LINES);
  }

  @Override
  public Curve estimate(EstimatorInput input, Task task) {
    FrfSet frfs = input.frfs();
    Aperture aperture = Aperture.of(frfs.positions());
    Layout stated = layout(input, aperture);

    if (stated.spare() < 1) {
      task.warn(new Objections(input, aperture).fewSensors(stated.sensors().places().length));
      return nothing(input, Status.FEW_SENSORS);
    }
    WaveFit.Options options =
        new WaveFit.Options(
            input.wave(),
            task.settings().find(LINES),
            task.settings().find(PHASE_VELOCITY).map(c -> c / aperture.length()));
    Optional<WaveFit> found = WaveFit.of(frfs, stated, options, task);
    if (found.isEmpty()) {
      task.warn("A curve needs responses at " + WaveFit.FEWEST_LINES + " or more frequencies.");
      return nothing(input, Verdict.FEW_LINES);
    }
    WaveFit fit = found.get();
    task.progress(0.9, "Resampling the sensors");
    List<CurvePoint> rows = rows(input, fit.survey(), aperture, task);
    Curve curve =
        new Findings(input, aperture, task).review(fit, rows, task.settings().get(TOLERANCE));
    new Plots(fit.survey(), aperture, task).draw();
    return curve;
  }

  /** With too few sensors for the near field or the load, those are left out. */
  private static Layout layout(EstimatorInput input, Aperture aperture) {
    Sensors sensors =
        Sensors.at(input.frfs().positions().stream().map(aperture::fromMetres).toArray());
    Layout free = new Layout(sensors, Load.OUTSIDE, input.wave() == WaveType.FLEXURAL ? 2 : 1);
    if (free.spare() < 1) {
      free = new Layout(sensors, Load.OUTSIDE, 1);
    }
    double at = aperture.fromMetres(input.frfs().sourcePosition().orElse(Double.NaN));
    Layout loaded = free.with(new Load(free.simplestForce(), at));
    return Load.isAmongSensors(at) && free.admits(loaded.load().kind())
        ? loaded
        : free.with(new Load(Load.Kind.NONE, at));
  }

  private static List<CurvePoint> rows(
      EstimatorInput input, Survey survey, Aperture aperture, Task task) {
    Bands bands = new Bands(survey, task);
    Verdict verdict = new Verdict(task.settings().get(TOLERANCE), survey.layout().spare());
    double[] logF =
        survey.lines().stream().mapToDouble(line -> Math.log(line.frequencyHz())).toArray();
    List<CurvePoint> rows = new ArrayList<>();
    for (double f : input.frequenciesHz().toArray()) {
      SmoothPoint point = bands.at(f, aperture.length());
      Wavenumbers waves = survey.branch().at(f);
      double loss = bands.lossSpread(f) < VAGUEST_LOSS * waves.loss() ? waves.loss() : Double.NaN;
      String status = verdict.of(point, waves.k(), Evidence.at(survey, logF, f));
      rows.add(
          point.wavenumberSpread() > MEANINGLESS
              ? CurvePoint.missing(f, status)
              : point.toCurvePoint().withAttenuation(loss * point.wavenumber()).withStatus(status));
    }
    return rows;
  }

  private static Curve nothing(EstimatorInput input, String status) {
    return new Curve(
        input.frequenciesHz().stream().mapToObj(f -> CurvePoint.missing(f, status)).toList());
  }
}
