package org.dispersa.estimator.fk.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.numerics.fk.FkMap;
import org.dispersa.numerics.fk.SensorArray;
import org.osgi.service.component.annotations.Component;

/** The ridge of a frequency-wavenumber map of the measured lines, as a curve. */
@Component(service = Estimator.class)
public final class FkEstimator implements Estimator {
  private static final Setting<Double> MAX_WAVENUMBER =
      Setting.number("max-wavenumber", "Highest wavenumber", Dimension.WAVENUMBER)
          .withHelp("How far up a ridge is followed. Automatic: 6π over the mean sensor spacing.")
          .above(0)
          .advanced();

  private static final double NYQUIST_MULTIPLES = 6;

  /** Noise is the likely cause of a misfit that is no more than this many times its energy. */
  private static final double NOISE_MARGIN = 3;

  @Override
  public String id() {
    return "fk";
  }

  @Override
  public String name() {
    return "Frequency-wavenumber map";
  }

  @Override
  public String description() {
    return "Follows the ridge of an f-k map, on even or uneven sensors. It shows and separates a"
        + " second wave type, but needs the sensors to span a wavelength.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MAX_WAVENUMBER);
  }

  @Override
  public Curve estimate(EstimatorInput input, Task task) {
    task.progress(0, "Mapping frequency against wavenumber");
    FrfSet frfs = input.frfs();
    int fewest = PeakFinder.fewestSensors(input.wave());
    SensorArray array = besideTheForce(SensorArray.of(frfs), frfs.sourcePosition(), fewest, task);
    if (array.size() < fewest) {
      task.warn(
          "An f-k ridge of %s waves needs at least %d sensor positions, and there are %d. Add sensors, or use wave-fit."
              .formatted(input.wave().id(), fewest, array.size()));
      return missing(input, Status.FEW_SENSORS);
    }
    double top = task.settings().find(MAX_WAVENUMBER).orElse(NYQUIST_MULTIPLES * array.nyquist());
    RidgeSearch search =
        new RidgeSearch(array, frfs.frequenciesHz(), Math.min(top, FkMap.limit(array)), task);
    if (search.lines().isEmpty()) {
      task.warn("The sensors that the f-k map uses show no response.");
      return missing(input, Status.LOW_SIGNAL);
    }
    List<Ridge> ridges = search.find(input.wave());
    if (ridges.getFirst().likeness() != input.wave()
        && ridges.getLast().likeness() == input.wave()) {
      ridges = ridges.reversed();
    }

    Function<Peak, String> doubt = peak -> doubt(peak, input);
    Curve curve = anchored(ridges.getFirst().curve(input.frequenciesHz(), doubt), array);
    List<Branch> drawn = new ArrayList<>(List.of(new Branch("Ridge", List.of(curve))));
    if (ridges.size() > 1) {
      Ridge second = ridges.getLast();
      Curve other = second.curve(input.frequenciesHz(), doubt);
      drawn.add(new Branch("Second wave: " + Findings.name(second), List.of(other)));
      Findings.secondWave(second, task);
    }
    Findings.mainWave(ridges.getFirst(), curve, input.wave(), task);
    task.plot(FkMap.plot(array, drawn));
    return curve;
  }

  /** A force among the sensors puts a kink in the field, so one side serves alone if it can. */
  private static SensorArray besideTheForce(
      SensorArray all, OptionalDouble force, int fewest, Task task) {
    if (force.isEmpty()) {
      return all;
    }
    int left =
        (int)
            IntStream.range(0, all.size())
                .filter(i -> all.position(i) <= force.getAsDouble())
                .count();
    int right =
        (int)
            IntStream.range(0, all.size())
                .filter(i -> all.position(i) >= force.getAsDouble())
                .count();
    int used = Math.max(left, right);
    if (used == all.size() || used < fewest) {
      return all;
    }
    task.inform(
        "The force acts among the sensors, so the f-k map uses the %d of %d positions on one side of it."
            .formatted(used, all.size()));
    return left > right ? all.part(0, left) : all.part(all.size() - right, all.size());
  }

  /** Where sensors have aliases, only a ridge that comes up from below them is known to be real. */
  private static Curve anchored(Curve curve, SensorArray array) {
    double lowest =
        curve.points().stream()
            .mapToDouble(CurvePoint::wavenumber)
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    double step = 0.25 / array.length();
    for (double shift = array.nyquist(); shift < 2 * lowest; shift += step) {
      if (array.overlap(shift) > 0.8) {
        return new Curve(
            curve.points().stream().map(p -> p.isOk() ? p.withStatus(Status.ALIASED) : p).toList());
      }
    }
    return curve;
  }

  /** Tells noise from a wrong field by how far the model, which knows no positions, is off too. */
  private static String doubt(Peak peak, EstimatorInput input) {
    FrfSet frfs = input.frfs();
    List<Channel> model =
        input.fit().model().response(Values.of(peak.frequencyHz()), frfs.quantity());
    double noise = 0;
    for (int c = 0; c < model.size(); c++) {
      double re = frfs.channel(c).real().get(peak.rest().index()) - model.get(c).real().first();
      double im =
          frfs.channel(c).imaginary().get(peak.rest().index()) - model.get(c).imaginary().first();
      noise += (re * re + im * im) / model.size();
    }
    boolean noisy = peak.rest().energy() / peak.rest().real().length < NOISE_MARGIN * noise;
    return noisy ? Status.LOW_SIGNAL : Status.POOR_FIT;
  }

  private static Curve missing(EstimatorInput input, String status) {
    return new Curve(
        input.frequenciesHz().stream().mapToObj(f -> CurvePoint.missing(f, status)).toList());
  }
}
