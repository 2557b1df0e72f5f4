package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.numerics.curve.Median;
import org.dispersa.waves.fit.Calibration;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Projection;
import org.dispersa.waves.fit.SensorGroup;
import org.dispersa.waves.fit.SensorWeights;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.fit.WaveField;

/** Looks for a gross fault: a sensor with another sign, gain or position than was said. */
final class SensorRepair {
  private static final int LINES = 40;

  /** So many of the sensors with the largest residuals are examined. */
  private static final int SUSPECTS = 2;

  /** In an array no larger than this, a fault spreads its residual over the sound sensors. */
  private static final int SMALL = 12;

  /** A level this many times above or below the usual one may be a wrong unit. */
  private static final double GROSS_LEVEL = 3;

  private static final double IGNORED = 1e-10;

  private final FieldFit fit;
  private final Calibration calibration;
  private final List<SpectralLine> lines;

  SensorRepair(FieldFit fit) {
    this.fit = fit;
    calibration = fit.field().calibration();
    lines = LineSample.clearest(fit, LINES, i -> true);
  }

  /**
   * A calibration in which sensors whose level is far from the usual one have that as their gain.
   */
  static Optional<Calibration> levelled(Calibration given, List<SpectralLine> lines) {
    Calibration levelled = given;
    for (SensorGroup group : lines.stream().map(SpectralLine::group).distinct().toList()) {
      List<SpectralLine> own = lines.stream().filter(line -> line.group() == group).toList();
      double[] levels = new double[group.size()];
      Arrays.setAll(
          levels,
          j ->
              Math.sqrt(
                  Median.of(own.stream().mapToDouble(line -> line.responses().norm(j)).toArray())));
      double usual = Median.of(levels);
      for (int j = 0; j < levels.length; j++) {
        double gain = levels[j] / usual;
        // An end that hardly moves is more likely held than faulty.
        boolean held = gain < 1 && (j == 0 || j == levels.length - 1);
        if (gain > 0
            && Double.isFinite(gain)
            && !held
            && Math.abs(Math.log(gain)) > Math.log(GROSS_LEVEL)) {
          levelled =
              levelled.repaired(group.sensors()[j], gain, given.stated()[group.sensors()[j]]);
        }
      }
    }
    return levelled == given ? Optional.empty() : Optional.of(levelled);
  }

  /** The field with the one repair that helps most, if any does. */
  Optional<WaveField> best() {
    double[] variances = SensorWeights.variances(fit);
    List<Calibration> repairs = new ArrayList<>();
    IntStream.range(0, variances.length)
        .filter(j -> variances[j] > 2 * Median.of(variances))
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -variances[j]))
        .limit(SUSPECTS)
        .forEach(j -> relocated(j).ifPresent(repairs::add));
    for (int j = 0; j < calibration.count(); j++) {
      if (calibration.isRepaired(j)) {
        repairs.add(calibration.repaired(j, 1, calibration.stated()[j]));
      }
      if (calibration.count() <= SMALL) {
        repairs.add(calibration.repaired(j, -calibration.scale()[j], calibration.place()[j]));
      }
    }
    double held = cost(calibration);
    return repairs.stream()
        .map(repair -> Map.entry(repair, cost(repair)))
        .filter(entry -> entry.getValue() < held)
        .min(Map.Entry.comparingByValue())
        .map(entry -> fit.field().with(entry.getKey()));
  }

  private double cost(Calibration trial) {
    return Criterion.roughCost(FieldFit.of(fit.field().with(trial), lines, fit.task()))
        + Criterion.ODDS * trial.repairs();
  }

  /** The gain and position at which a sensor agrees best with the field that the others give. */
  private Optional<Calibration> relocated(int sensor) {
    double[] trust = calibration.trust().clone();
    trust[sensor] = IGNORED;
    FieldFit others =
        FieldFit.of(fit.field().with(calibration.withTrust(trust)), lines, fit.task());
    double highest =
        fit.field().branches().stream()
            .mapToDouble(branch -> branch.k(branch.toHz()))
            .max()
            .orElse(0);
    int steps = (int) Math.clamp(3 * highest, 200, 2000);
    double[] places = new double[steps + 2];
    Arrays.setAll(places, p -> p == 0 ? calibration.stated()[sensor] : (p - 1.0) / steps);
    double[] products = new double[places.length];
    double[] energies = new double[places.length];
    double measured = 0;
    for (Projection line : others.lines()) {
      int j = line.line().group().indexOf(sensor);
      if (j >= 0) {
        Phasors predicted = line.predict(places);
        Complex response = line.line().responses().get(j);
        // A line at which the others cannot predict this sensor must not count for more than one.
        double weight = 1 / (line.energy() / line.residual().size() + predicted.norm(0));
        measured += weight * response.norm();
        for (int p = 0; p < places.length; p++) {
          products[p] +=
              weight * (predicted.re()[p] * response.re() + predicted.im()[p] * response.im());
          energies[p] += weight * predicted.norm(p);
        }
      }
    }
    double[] left = new double[places.length];
    int best = 0;
    for (int p = 0; p < places.length; p++) {
      // Another position must halve the misfit of the stated one.
      left[p] = (1 - products[p] * products[p] / energies[p] / measured) * (p == 0 ? 0.5 : 1);
      best = left[p] < left[best] ? p : best;
    }
    double gain = products[best] / energies[best];
    boolean gross = best > 0 || gain < 1 / GROSS_LEVEL || gain > GROSS_LEVEL;
    return gross && left[best] < 0.5 && Double.isFinite(1 / gain)
        ? Optional.of(calibration.repaired(sensor, gain, places[best]))
        : Optional.empty();
  }
}
