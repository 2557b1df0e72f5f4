package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Status;
import org.dispersa.api.settings.Setting;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.SensorGroup;
import org.dispersa.waves.search.Assumptions;
import org.dispersa.waves.search.WaveFitting;
import org.osgi.service.component.annotations.Component;

/**
 * Estimates dispersion by fitting travelling and decaying waves to the measured lines. Reflections
 * are among the waves, so nothing is windowed, and the rational model is not used.
 */
@Component(service = Estimator.class)
public final class WaveFitEstimator implements Estimator {
  /** Two amplitudes and a check: with fewer positions no wave can be fitted at all. */
  private static final int FEWEST_PLACES = 3;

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
    return "Finds every wave in the sensors' responses and fits them together. Reflections do not"
        + " limit it, and it gives attenuation, bands and a check of every sensor.";
  }

  @Override
  public List<Setting<?>> settings() {
    return WaveFitSettings.ALL;
  }

  @Override
  public boolean needsModel() {
    return false;
  }

  @Override
  public boolean takesGroups() {
    return true;
  }

  @Override
  public boolean removesAddedDecay() {
    return true;
  }

  @Override
  public Curve estimate(EstimatorInput input, Task task) {
    return estimateBranches(input, task).curve();
  }

  @Override
  public Dispersion estimateBranches(EstimatorInput input, Task task) {
    FrfSet frfs = input.frfs();
    Aperture aperture = Aperture.of(frfs.positions());
    Assumptions assumptions = WaveFitSettings.assumptions(task.settings(), input, aperture);
    double[] positions = frfs.positions().stream().map(aperture::fromMetres).toArray();
    List<SensorGroup> all = groups(frfs, positions, aperture);
    int places = all.stream().mapToInt(SensorGroup::places).max().orElse(0);
    if (places < FEWEST_PLACES) {
      task.warn(Status.FEW_SENSORS, ArrayVerdict.fewSensors(assumptions, places));
      return nothing(input, Status.FEW_SENSORS);
    }
    List<SensorGroup> groups =
        usable(all, Math.min(places, assumptions.fewestPlaces()), frfs, task);
    Optional<FieldFit> found =
        WaveFitting.of(
            frfs,
            positions,
            groups,
            assumptions,
            task.settings().find(WaveFitSettings.LINES),
            task);
    if (found.isEmpty()) {
      return withoutWaves(input, task);
    }
    FieldFit fit = found.get();
    task.progress(0.9, "Resampling the sensors");
    FoundBranches branches = FoundBranches.of(fit, input, aperture, task.settings());
    branches = new ArrayVerdict(fit, input, aperture, assumptions).review(branches, task);
    if (branches.hasOkRows()) {
      new SensorDiagnosis(frfs, fit, aperture).report(task);
      new FieldDiagnosis(input, fit, aperture).report(branches, task);
    }
    Dispersion dispersion = branches.toDispersion();
    new StatusAdvice(aperture).report(dispersion.curve(), task);
    new FitPlots(fit, aperture, task).draw();
    return dispersion;
  }

  private static List<SensorGroup> groups(FrfSet frfs, double[] positions, Aperture aperture) {
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (int c = 0; c < frfs.channelCount(); c++) {
      members
          .computeIfAbsent(frfs.channel(c).placement().group(), name -> new ArrayList<>())
          .add(c);
    }
    List<SensorGroup> groups = new ArrayList<>();
    for (List<Integer> channels : members.values()) {
      double source =
          frfs.channel(channels.getFirst())
              .placement()
              .sourcePosition()
              .orElse(frfs.sourcePosition().orElse(Double.NaN));
      groups.add(
          SensorGroup.of(
              channels.stream().mapToInt(c -> c), positions, aperture.fromMetres(source)));
    }
    return groups;
  }

  /** A group too small to check its own amplitudes says nothing about the waves. */
  private static List<SensorGroup> usable(
      List<SensorGroup> groups, int fewest, FrfSet frfs, Task task) {
    List<String> small =
        groups.stream()
            .filter(group -> group.places() < fewest)
            .map(group -> "'" + frfs.channel(group.sensors()[0]).placement().group() + "'")
            .toList();
    if (!small.isEmpty()) {
      task.inform(
          "small-group",
          "Left out, with fewer than "
              + fewest
              + " positions each: "
              + StatusAdvice.list(small)
              + ".");
    }
    return groups.stream().filter(group -> group.places() >= fewest).toList();
  }

  private static Dispersion withoutWaves(EstimatorInput input, Task task) {
    if (input.frfs().lineCount() < WaveFitting.FEWEST_LINES) {
      task.warn(
          Status.FEW_LINES,
          "A curve needs responses at " + WaveFitting.FEWEST_LINES + " or more frequencies.");
      return nothing(input, Status.FEW_LINES);
    }
    task.warn(
        "no-wave",
        "No wave was found, so all rows are marked low-signal. Check the positions and any limits on"
            + " the velocity, or measure with less noise.");
    return nothing(input, Status.LOW_SIGNAL);
  }

  private static Dispersion nothing(EstimatorInput input, String status) {
    return Dispersion.of(
        new Curve(
            input.frequenciesHz().stream().mapToObj(f -> CurvePoint.missing(f, status)).toList()));
  }
}
