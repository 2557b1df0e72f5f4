package org.dispersa.estimator.wavefit.internal;

import static org.dispersa.api.settings.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.numerics.curve.Median;

/** Names the sensors that disagree with the others, from the calibration that the fit found. */
record SensorFindings(FrfSet frfs, Survey survey, Aperture aperture) {

  /** An error is named if it is this many standard deviations of the others', and of itself. */
  private static final double STANDS_OUT = 4;

  /** It must also be large enough to care about. */
  private static final double SMALL_GAIN_ERROR = 0.15;

  private static final double SMALL_SHIFT = 0.008;
  private static final double DISTRUSTED = 0.25;
  private static final int MOST_NAMED = 8;

  /** Warns of each faulty sensor, and tells of a wide scatter among all. */
  void report(Task task) {
    Sensors sensors = survey.layout().sensors();
    double[] gains =
        centred(
            IntStream.range(0, sensors.count())
                .mapToDouble(j -> Math.log(Math.abs(sensors.gain(j))))
                .toArray());
    double[] shifts = centred(sensors.displacements());
    double gainScatter = scatter(gains);
    double shiftScatter = scatter(shifts);
    int named = 0;
    for (int j = 0; j < gains.length; j++) {
      List<String> faults = new ArrayList<>();
      if (sensors.gain(j) < 0) {
        faults.add("its sign is reversed");
      }
      if (standsOut(gains[j], SMALL_GAIN_ERROR, gainScatter, sensors.gains().uncertainty()[j])) {
        faults.add(String.format(Locale.ROOT, "its gain is %.3g times theirs", Math.exp(gains[j])));
      }
      if (standsOut(
          shifts[j],
          Math.min(SMALL_SHIFT, 0.1 / gains.length),
          shiftScatter,
          sensors.shifts().uncertainty()[j])) {
        faults.add(
            "it responds as if it stood at "
                + LENGTH.format(aperture.toMetres(sensors.stated()[j] + shifts[j])));
      }
      String outcome = "The fit corrected for that";
      if (sensors.trust()[j] < DISTRUSTED && isUnexplained(j)) {
        Load load = survey.layout().load();
        boolean beside =
            load.kind() != Load.Kind.NONE
                && Math.abs(load.position() - sensors.stated()[j]) * gains.length < 2;
        faults =
            List.of(
                "no gain or position explains its responses"
                    + (beside ? ", though that may only be because the load is near" : ""));
        outcome = "It was given little weight";
      }
      if (!faults.isEmpty() && named++ < MOST_NAMED) {
        String name = frfs.channel(j).name();
        String place = "at " + LENGTH.format(aperture.toMetres(sensors.stated()[j]));
        task.warn(
            "Sensor %s (%s) disagrees with the others: %s. %s; check the sensor, its cable and its position."
                .formatted(
                    j + 1,
                    name.equals(place) ? name : name + ", " + place,
                    String.join(", and ", faults),
                    outcome));
      }
    }
    if (named > MOST_NAMED) {
      task.warn(named - MOST_NAMED + " more sensors disagree; the diagnostic plots show them all.");
    }
    if (gainScatter > SMALL_GAIN_ERROR / 3) {
      task.inform(
          "The sensors' gains scatter by about "
              + Math.round(100 * gainScatter)
              + " %. The fit corrected for that.");
    }
    if (shiftScatter > SMALL_SHIFT / 2) {
      task.warn(
          "The sensors respond as if they stood some %s from their given positions, which widens the bands. Measure the positions again, and check that the structure is uniform."
              .formatted(LENGTH.format(shiftScatter * aperture.length())));
    }
  }

  /** A loud sensor with the usual share of noise is distrusted too, but is not at fault. */
  private boolean isUnexplained(int sensor) {
    double[] shares = new double[survey.fits().size()];
    double[] usual = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      LineFit fit = survey.fits().get(i);
      shares[i] =
          Vectors.dotAt(fit.residual(), fit.residual(), sensor)
              / Vectors.dotAt(fit.field(), fit.field(), sensor);
      usual[i] = fit.misfit();
    }
    return Median.of(shares) > Math.max(0.01, 10 * Median.of(usual));
  }

  private static boolean standsOut(double error, double small, double scatter, double variance) {
    return Math.abs(error) > Math.max(small, STANDS_OUT * Math.max(scatter, Math.sqrt(variance)));
  }

  private static double[] centred(double[] values) {
    double median = Median.of(values);
    return Arrays.stream(values).map(value -> value - median).toArray();
  }

  /** A standard deviation about zero that a few outliers do not sway. */
  private static double scatter(double[] values) {
    return Math.sqrt(
        Median.of(Arrays.stream(values).map(value -> value * value).toArray())
            / Median.OF_SQUARED_NORMAL);
  }
}
