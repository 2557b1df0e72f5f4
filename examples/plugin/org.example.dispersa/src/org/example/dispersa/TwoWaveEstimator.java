package org.example.dispersa;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * Finds the wavenumber k at which a·cos kx + b·sin kx best explains the sensors. It knows no near
 * field or damping, and its range ends where the sensors are half a wavelength apart.
 */
@Component(service = Estimator.class)
public final class TwoWaveEstimator implements Estimator {
  private static final Setting<Double> MISFIT =
      Setting.number("misfit", "Largest misfit", Dimension.RATIO)
          .withDefault("2 %")
          .above(0)
          .atMost(1)
          .withHelp("Rows that two waves explain less well than this are not trusted.");

  /** The group velocity is the slope between frequencies this far to either side. */
  private static final double STEP = 0.05;

  private static final int TRIALS = 200;

  private record Wave(double wavenumber, double misfit) {}

  @Override
  public String id() {
    return "two-wave";
  }

  @Override
  public String name() {
    return "Two-wave scan";
  }

  @Override
  public String description() {
    return "Fits one wave in each direction. For sensors far from the force and the ends.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MISFIT);
  }

  @Override
  public Curve estimate(EstimatorInput input, Task task) {
    double[] places = input.frfs().positions().stream().distinct().sorted().toArray();
    if (places.length < 5) {
      throw new InputException("The two-wave scan needs sensors at five places or more.");
    }
    double aperture = places[places.length - 1] - places[0];
    double nyquist = Math.PI * (places.length - 1) / aperture;
    double allowed = task.settings().get(MISFIT);
    Values fitted = input.frfs().frequenciesHz();

    List<CurvePoint> points = new ArrayList<>();
    boolean aliased = false;
    for (double f : input.frequenciesHz().toArray()) {
      task.progress((double) points.size() / input.frequenciesHz().size(), "Scanning wavenumbers");
      Wave below = scan(input, f * (1 - STEP), nyquist);
      Wave here = scan(input, f, nyquist);
      Wave above = scan(input, f * (1 + STEP), nyquist);
      double slope = 2 * Math.PI * 2 * STEP * f / (above.wavenumber - below.wavenumber);
      CurvePoint point = CurvePoint.of(f, here.wavenumber, slope);
      aliased |= above.misfit < allowed && above.wavenumber > 0.9 * nyquist;
      if (aliased) {
        point = point.withStatus(Status.ALIASED);
      } else if (f * (1 - STEP) < fitted.first() || f * (1 + STEP) > fitted.last()) {
        point = point.withStatus(Status.BEYOND_MODEL);
      } else if (here.wavenumber * aperture < 4 * Math.PI) {
        point = point.withStatus(Status.SHORT_APERTURE);
      } else if (slope <= 0
          || Math.max(here.misfit, Math.max(below.misfit, above.misfit)) > allowed) {
        point = point.withStatus(Status.POOR_FIT);
      }
      points.add(point);
    }
    Curve curve = new Curve(points);
    if (curve.okPoints().isEmpty()) {
      task.warn(
          "no-trusted-row",
          "No row can be trusted. The sensors must span two wavelengths, far from the force.");
    }
    return curve;
  }

  /** Tries evenly spaced wavenumbers, and then twice more around the best. */
  private static Wave scan(EstimatorInput input, double frequencyHz, double nyquist) {
    List<Channel> response =
        input.fit().model().response(Values.of(frequencyHz), input.frfs().quantity());
    Values x = input.frfs().positions();
    Wave best = new Wave(nyquist / 2, 1);
    for (double width = nyquist; width > 1e-5 * nyquist; width *= 2.0 / TRIALS) {
      double from = best.wavenumber - width / 2;
      for (int trial = 1; trial < TRIALS; trial++) {
        double k = from + width * trial / TRIALS;
        double misfit = misfit(k, x, response);
        best = misfit < best.misfit ? new Wave(k, misfit) : best;
      }
    }
    return best;
  }

  /** The relative residual of the least-squares fit, from its two normal equations. */
  private static double misfit(double k, Values x, List<Channel> response) {
    double cc = 0;
    double cs = 0;
    double ss = 0;
    double energy = 0;
    double[] onCos = new double[2];
    double[] onSin = new double[2];
    for (int i = 0; i < x.size(); i++) {
      double c = Math.cos(k * x.get(i));
      double s = Math.sin(k * x.get(i));
      cc += c * c;
      cs += c * s;
      ss += s * s;
      double[] parts = {response.get(i).real().first(), response.get(i).imaginary().first()};
      for (int p = 0; p < 2; p++) {
        onCos[p] += c * parts[p];
        onSin[p] += s * parts[p];
        energy += parts[p] * parts[p];
      }
    }
    double explained = 0;
    for (int p = 0; p < 2; p++) {
      explained +=
          ss * onCos[p] * onCos[p] - 2 * cs * onCos[p] * onSin[p] + cc * onSin[p] * onSin[p];
    }
    return Math.sqrt(Math.abs(1 - explained / (cc * ss - cs * cs) / energy));
  }
}
