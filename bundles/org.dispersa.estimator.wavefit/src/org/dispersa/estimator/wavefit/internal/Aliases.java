package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.complex.Complex;

/**
 * Sensors on a regular grid cannot tell k from k + 2πn / spacing. All those branches have one group
 * velocity, so only one or a few have a ratio of phase to group velocity that the wave type can
 * have. If the data start at a long wavelength, it is always one.
 */
final class Aliases {

  /** The array's response to a wavenumber that it cannot tell from zero. */
  private static final double BLIND = 0.9;

  private static final int FARTHEST = 12;
  private static final double CLEAR_MISFIT = 0.3;

  /** A branch that leaves this many times the residual is no rival. */
  private static final double WORSE = 2;

  /** A band over which k grows by less than this factor is narrow. */
  private static final double NARROW = 1.5;

  private final Survey survey;
  private final List<Line> lines;
  private final List<Double> offsets = new ArrayList<>();

  Aliases(Survey survey) {
    this.survey = survey;
    lines =
        IntStream.range(0, survey.lines().size())
            .filter(i -> survey.misfit(i) < CLEAR_MISFIT)
            .mapToObj(survey.lines()::get)
            .toList();
    offsets.add(0.0);
    if (lines.size() > 1) {
      period(survey.layout().sensors().places(), 2 * k(lines.getLast())).ifPresent(this::addRivals);
    }
  }

  /** The lowest wavenumber, between the main lobe and a limit, that the array takes for zero. */
  private static Optional<Double> period(double[] places, double highest) {
    for (double k = Math.PI * places.length; k < highest; k += 0.5) {
      double trial = k;
      Complex sum =
          Arrays.stream(places)
              .mapToObj(x -> Complex.polar(1, trial * x))
              .reduce(Complex.ZERO, Complex::plus);
      if (sum.abs() > BLIND * places.length) {
        double[] phases =
            Arrays.stream(places).map(x -> Complex.polar(1, trial * x).over(sum).arg()).toArray();
        return Optional.of(k - Trend.of(places, phases).slope());
      }
    }
    return Optional.empty();
  }

  private void addRivals(double period) {
    double lowest = k(lines.getFirst());
    double present = cost(0);
    for (int n = -FARTHEST; n <= FARTHEST; n++) {
      if (n != 0 && lowest + n * period > 0 && cost(n * period) < present + Math.log(WORSE)) {
        offsets.add(n * period);
      }
    }
  }

  /** The mean log misfit with k offset, and with the attenuation and near field as they are. */
  private double cost(double offset) {
    return cost(survey.layout(), at -> at.offset(offset));
  }

  private double cost(Layout layout, UnaryOperator<Wavenumbers> change) {
    double sum = 0;
    List<Line> some = Lines.thin(lines, 12);
    for (Line line : some) {
      Wavenumbers at = change.apply(survey.branch().at(line.frequencyHz()));
      sum += Math.log(1e-4 + new WaveField(layout, at).misfit(layout.weighted(line)));
    }
    return sum / some.size();
  }

  private double k(Line line) {
    return survey.branch().at(line.frequencyHz()).k();
  }

  /**
   * Other wavenumbers, far from the fitted one, that explain the responses about as well. Over a
   * narrow band a few sensors see little more than one shape, which several wavelengths may fit.
   *
   * @return the offset to k at the first line, of the lowest such branch
   */
  Optional<Double> chanceRival() {
    if (lines.isEmpty() || k(lines.getLast()) > NARROW * k(lines.getFirst())) {
      return Optional.empty();
    }
    double first = k(lines.getFirst());
    // The calibration has grown round the fitted branch, and would flatter it.
    Layout plain = survey.layout().with(survey.layout().sensors().uncalibrated());
    double limit = cost(plain, at -> at) + Math.log(WORSE);
    return DoubleStream.iterate(1, k -> k < 4 * first + 20, k -> k + 0.5)
        .filter(
            k ->
                Math.abs(k - first) > Math.PI
                    && cost(plain, at -> new Wavenumbers(at.k() * k / first, 0, Complex.ONE))
                        < limit)
        .mapToObj(k -> (k / first - 1) * k(survey.lines().getFirst()))
        .findFirst();
  }

  /** The offsets to k that fit as well and suit the wave type, from the lowest up. */
  List<Double> plausible(WaveType wave) {
    if (offsets.size() == 1) {
      return offsets;
    }
    Line low = lines.getFirst();
    Line high = lines.get(Math.max(1, lines.size() / 3));
    double span = Math.log(high.frequencyHz() / low.frequencyHz());
    return offsets.stream()
        .filter(offset -> suits(wave, Math.log((k(high) + offset) / (k(low) + offset)) / span))
        .sorted()
        .toList();
  }

  /**
   * In flexure d ln k / d ln f runs from 1/2 (bending) to 1 (shear or tension); in a rod it is 1.
   */
  private static boolean suits(WaveType wave, double exponent) {
    return wave == WaveType.FLEXURAL
        ? exponent > 0.42 && exponent < 1.08
        : exponent > 0.88 && exponent < 1.4;
  }

  /** The offset that brings k at the lowest line nearest to a given one. */
  double nearest(double wanted) {
    Line low = survey.lines().getFirst();

    return offsets.stream()
        .min(Comparator.comparingDouble(offset -> Math.abs(k(low) + offset - wanted)))
        .orElse(0.0);
  }
}
