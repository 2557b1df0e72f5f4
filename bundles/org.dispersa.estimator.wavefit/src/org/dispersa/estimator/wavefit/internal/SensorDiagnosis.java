package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.settings.Dimension;
import org.dispersa.numerics.curve.Median;
import org.dispersa.waves.field.Load;
import org.dispersa.waves.fit.Calibration;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Projection;

/** Names the sensors that disagree with the others, from the calibration that the fit found. */
final class SensorDiagnosis {
  /** An error is named if it is this many standard deviations of the others', and of itself. */
  private static final double STANDS_OUT = 5;

  /** It must also be large enough to care about. */
  private static final double SMALL_GAIN_ERROR = 0.15;

  private static final double SMALL_SHIFT = 0.008;
  private static final int MOST_NAMED = 8;

  /** The share of the mean energy below which an end hardly moves. */
  private static final double HELD = 0.1;

  private final FrfSet frfs;
  private final FieldFit fit;
  private final Aperture aperture;
  private final Calibration calibration;
  private final double[] gains;
  private final double[] shifts;
  private final double gainScatter;
  private final double shiftScatter;

  /** The relative size of the misfit that is not noise, some of which the gains take up. */
  private final double misfit;

  SensorDiagnosis(FrfSet frfs, FieldFit fit, Aperture aperture) {
    this.frfs = frfs;
    this.fit = fit;
    this.aperture = aperture;
    calibration = fit.field().calibration();
    gains = centred(j -> Math.log(Math.abs(calibration.gain(j))));
    shifts = centred(j -> calibration.position(j) - calibration.stated()[j]);
    gainScatter =
        Math.max(
            scatter(gains), Math.min(SMALL_GAIN_ERROR, Math.sqrt(calibration.gains().variance())));
    shiftScatter = scatter(shifts);
    misfit = Math.sqrt(fit.median(i -> fit.systematic(i) * fit.unexplained(i)));
  }

  /** How many sensors are not where they were said to be, or fit nowhere. */
  long misplaced() {
    return IntStream.range(0, gains.length)
        .filter(j -> !isHeld(j) && (isMoved(j) || isUnexplained(j)))
        .count();
  }

  /** Whether the sensors as a whole are too far from their given positions to fix the scale. */
  boolean isScattered() {
    return shiftScatter > SMALL_SHIFT;
  }

  /** Warns once of all the faulty sensors, and tells of a wide scatter among the rest. */
  void report(Task task) {
    List<String> faults =
        IntStream.range(0, gains.length)
            .filter(j -> !isHeld(j))
            .mapToObj(this::fault)
            .flatMap(Optional::stream)
            .toList();
    if (!faults.isEmpty()) {
      task.warn(
          "sensor-fault",
          String.join(" ", faults.subList(0, Math.min(MOST_NAMED, faults.size())))
              + (faults.size() > MOST_NAMED
                  ? " The diagnostic plots show " + (faults.size() - MOST_NAMED) + " more."
                  : "")
              + " The fit allowed for that; check the sensors, their cables and their positions.");
    }
    if (gainScatter > SMALL_GAIN_ERROR / 3) {
      task.inform(
          "gain-scatter",
          "The sensors' gains scatter by about "
              + Math.round(100 * gainScatter)
              + " %. The fit corrected for that.");
    }
    if (shiftScatter > SMALL_SHIFT / 2) {
      task.warn(
          "position-scatter",
          "The sensors respond as if they stood some %s from their given positions, which widens the bands. Measure the positions again, and check that the structure is uniform."
              .formatted(Dimension.LENGTH.format(shiftScatter * aperture.length())));
    }
  }

  private Optional<String> fault(int j) {
    List<String> faults = new ArrayList<>();
    if (isUnexplained(j)) {
      faults.add("no gain or position explains its responses, so it was given little weight");
    } else {
      if (calibration.gain(j) < 0) {
        faults.add("its sign is reversed");
      }
      if (standsOut(
          gains[j],
          SMALL_GAIN_ERROR + 2 * misfit,
          gainScatter,
          calibration.gains().uncertainty()[j])) {
        faults.add(
            String.format(Locale.ROOT, "its gain is %.3g times the others'", Math.exp(gains[j])));
      }
      if (isMoved(j)) {
        faults.add(
            "it responds as if it stood at "
                + Dimension.LENGTH.format(aperture.toMetres(calibration.stated()[j] + shifts[j])));
      }
    }
    String name = frfs.channel(j).name();
    String place = "at " + Dimension.LENGTH.format(aperture.toMetres(calibration.stated()[j]));
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Sensor %s (%s): %s."
                .formatted(
                    frfs.channelNumber(j),
                    name.equals(place) ? name : name + ", " + place,
                    String.join(", and ", faults)));
  }

  /**
   * An end that hardly moves is more likely held than faulty, and has no gain or position to find.
   */
  private boolean isHeld(int sensor) {
    return !Load.isAmongSensors(calibration.stated()[sensor])
        && Median.of(
                fit.spectralLines().stream()
                    .filter(line -> line.group().indexOf(sensor) >= 0)
                    .mapToDouble(
                        line ->
                            line.responses().norm(line.group().indexOf(sensor))
                                * line.group().size()
                                / line.responses().energy())
                    .toArray())
            < HELD;
  }

  private boolean isMoved(int j) {
    return standsOut(
        shifts[j],
        Math.min(SMALL_SHIFT, 0.1 / gains.length),
        shiftScatter,
        calibration.shifts().uncertainty()[j]);
  }

  /** A loud sensor with the usual share of noise is distrusted too, but is not at fault. */
  private boolean isUnexplained(int sensor) {
    if (calibration.isTrusted(sensor)) {
      return false;
    }
    DoubleStream.Builder shares = DoubleStream.builder();
    DoubleStream.Builder usual = DoubleStream.builder();
    for (int i = 0; i < fit.lines().size(); i++) {
      Projection line = fit.lines().get(i);
      int j = line.line().group().indexOf(sensor);
      if (j >= 0 && !line.waves().isEmpty()) {
        shares.add(line.residual().norm(j) / line.fitted().norm(j));
        usual.add(fit.unexplained(i));
      }
    }
    return Median.of(shares.build().toArray())
        > Math.max(0.01, 10 * Median.of(usual.build().toArray()));
  }

  private static boolean standsOut(double error, double small, double scatter, double variance) {
    return Math.abs(error) > Math.max(small, STANDS_OUT * Math.max(scatter, Math.sqrt(variance)));
  }

  private double[] centred(IntToDoubleFunction value) {
    double[] values = IntStream.range(0, calibration.count()).mapToDouble(value).toArray();
    double median = Median.of(values);
    return Arrays.stream(values).map(each -> each - median).toArray();
  }

  /** A standard deviation about zero that a few outliers do not sway. */
  private static double scatter(double[] values) {
    return Math.sqrt(
        Median.of(Arrays.stream(values).map(value -> value * value).toArray())
            / Median.OF_SQUARED_NORMAL);
  }
}
