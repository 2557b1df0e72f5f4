package org.dispersa.api.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;

/**
 * Tells physical modes from poles that only serve the fit. No one sign settles that: true modes can
 * be weak, complex or close together. So each sign adds to the log-odds that a pole is auxiliary.
 * It reads nothing but the fit's result, and so treats every fitter alike.
 *
 * <p>The weights are those of a logistic regression, on the data that docs/fitting.md names.
 */
final class ModeScreening {
  /** The sum of the signs at which a pole is as likely auxiliary as physical. */
  private static final double EVEN_ODDS = 7.1;

  /** The log of physical to auxiliary poles in the data that the weights were chosen on. */
  private static final double USUAL_MAJORITY = 1;

  /** How many poles, the nearest in frequency, show what damping is usual. */
  private static final int NEIGHBOURS = 6;

  /** Damping ratios below this are all as good as none. */
  private static final double UNDAMPED = 1e-5;

  private final FitResult fit;
  private final List<Candidate> candidates;

  /** The plain modes so far. Poles are judged from the highest down, so all these are stronger. */
  private final List<Candidate> stronger = new ArrayList<>();

  /**
   * A mode as the lines show it.
   *
   * @param reach its half-width in rad/s, or half the lines' spacing if that is more
   * @param height the size of its residues over that
   */
  private record Candidate(Mode mode, double reach, double height) {
    Term term() {
      return mode.term();
    }

    double distanceTo(double poleReal, double poleImaginary) {
      return Math.hypot(term().poleReal() - poleReal, term().poleImaginary() - poleImaginary);
    }

    double damping() {
      return Math.abs(term().dampingRatio()) + UNDAMPED;
    }

    /** Just off the resonance, where the response of an undamped pole is finite. */
    double probeHz() {
      return term().frequencyHz() * (1 + 1e-9);
    }
  }

  private ModeScreening(FitResult fit) {
    this.fit = fit;
    candidates = fit.modes().stream().map(mode -> candidate(mode, fit)).toList();
  }

  /** The kind of each of the model's terms. */
  static List<ModeKind> kinds(FitResult fit) {
    Set<Term> physical = new ModeScreening(fit).physical();
    return fit.model().terms().stream()
        .map(term -> physical.contains(term) ? ModeKind.PHYSICAL : ModeKind.AUXILIARY)
        .toList();
  }

  private static Candidate candidate(Mode mode, FitResult fit) {
    FitError band =
        fit.bands().stream()
            .filter(each -> each.lowHz() <= mode.term().frequencyHz())
            .reduce(fit.error(), (lower, higher) -> higher);
    double spacing = 2 * Math.PI * (band.highHz() - band.lowHz()) / band.lines();
    double reach = Math.max(-mode.term().poleReal(), spacing / 2);
    return new Candidate(mode, reach, ModeShape.of(mode.term()).norm() / reach);
  }

  private Set<Term> physical() {
    int count = candidates.size();
    Values probes = Values.generate(count, i -> candidates.get(i).probeHz());
    List<Channel> response = fit.model().response(probes, fit.model().quantity());
    double[] doubts = new double[count];
    List<Integer> byHeight =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -candidates.get(i).height()))
            .toList();
    for (int i : byHeight) {
      doubts[i] = doubt(candidates.get(i), line(response, i));
      if (doubts[i] < EVEN_ODDS) {
        stronger.add(candidates.get(i));
      }
    }

    // Where nearly every pole is plainly a mode, a doubtful one probably is too.
    int plain = stronger.size();
    double majority = Math.log((plain + 1.0) / (count - plain + 1));
    double limit = EVEN_ODDS + Math.max(0, majority - USUAL_MAJORITY);
    return IntStream.range(0, count)
        .filter(i -> doubts[i] < limit && candidates.get(i).term().poleReal() <= 0)
        .mapToObj(i -> candidates.get(i).term())
        .collect(Collectors.toSet());
  }

  private static ModeShape line(List<Channel> response, int line) {
    return new ModeShape(
        Values.generate(response.size(), c -> response.get(c).real().get(line)),
        Values.generate(response.size(), c -> response.get(c).imaginary().get(line)));
  }

  /** The sum of the signs against a pole, given the whole response at its frequency. */
  private double doubt(Candidate pole, ModeShape response) {
    ModeShape shape = ModeShape.of(pole.term());
    // The pole's own part of the response is its shape over x + iy.
    double x = -pole.term().poleReal();
    double y = 2 * Math.PI * pole.probeHz() - pole.term().poleImaginary();
    double own = shape.norm() / Math.hypot(x, y);
    ModeShape rest = response.plus(shape, -x / (x * x + y * y), y / (x * x + y * y));
    double echo = shape.assurance(rest) * Math.pow(Math.min(1, rest.norm() / own), 2);
    // In a few channels, unrelated shapes are alike by chance.
    double likeness =
        Math.max(echo, likenessToStronger(pole)) * Math.min(1, (shape.re().size() - 1) / 4.0);

    double dampingExcess = Math.log(pole.damping() / usual(pole, Candidate::damping));
    double widthExcess = Math.log(pole.reach() / usual(pole, Candidate::reach));
    return 0.4 * logAbove(0.02, movementOverOrders(pole))
        + 0.35 * logAbove(0.003, uncertainty(pole))
        + 0.4 * logAbove(0.003, shape.complexity())
        + 3.6 * likeness
        + 3.1 * maskingByStronger(pole)
        + 0.8 * Math.min(Math.abs(Math.log(own / response.norm())), 2.5)
        + 2.0 * Math.clamp(Math.min(dampingExcess, widthExcess) - 0.5, 0, 2)
        + 1.7 * Math.clamp(-dampingExcess - 2.5, 0, 3);
  }

  /** A share on a log scale, from 0 at a floor up to its value at 1. */
  private static double logAbove(double floor, double share) {
    return Math.log(Math.clamp(share, floor, 1) / floor);
  }

  /** The distance to the nearest pole of a trial order, in reaches; middling without trials. */
  private double movementOverOrders(Candidate pole) {
    double nearest = fit.stabilisation().isEmpty() ? 0.1 : Double.POSITIVE_INFINITY;
    for (StabilisationPoint trial : fit.stabilisation()) {
      double omega = 2 * Math.PI * trial.frequencyHz();
      double ratio = trial.dampingRatio();
      double distance = pole.distanceTo(-ratio * omega, omega * Math.sqrt(1 - ratio * ratio));
      nearest = distance / pole.reach() < nearest ? distance / pole.reach() : nearest;
    }
    return nearest;
  }

  /** The standard deviation of its frequency, in reaches; middling if it is not known. */
  private static double uncertainty(Candidate pole) {
    double deviation = 2 * Math.PI * pole.mode().uncertainty().frequencyHz() / pole.reach();
    return Double.isNaN(deviation) ? 0.02 : deviation;
  }

  /** How like its shape is to that of a stronger mode in the same peak. */
  private double likenessToStronger(Candidate pole) {
    return overStronger(
        pole,
        other ->
            apart(pole, other) < 3 * (pole.reach() + other.reach())
                ? ModeShape.of(pole.term()).assurance(ModeShape.of(other.term()))
                : 0);
  }

  /** From 0 for a pole that stands alone, to 1 for one beneath a stronger mode of like width. */
  private double maskingByStronger(Candidate pole) {
    return overStronger(
        pole,
        other -> {
          double skirt = other.height() / Math.hypot(1, apart(pole, other) / other.reach());
          double distance = pole.distanceTo(other.term().poleReal(), other.term().poleImaginary());
          double overlap = Math.min(1, (pole.reach() + other.reach()) / distance);
          return Math.min(1, skirt / pole.height()) * overlap * overlap;
        });
  }

  private double overStronger(Candidate pole, ToDoubleFunction<Candidate> measure) {
    return stronger.stream().mapToDouble(measure).max().orElse(0);
  }

  /** The median over its neighbours, or its own value if it has none. */
  private double usual(Candidate pole, ToDoubleFunction<Candidate> value) {
    int place = candidates.indexOf(pole);
    double[] values =
        IntStream.rangeClosed(place - NEIGHBOURS, place + NEIGHBOURS)
            .filter(i -> i != place && i >= 0 && i < candidates.size())
            .mapToObj(candidates::get)
            .sorted(Comparator.comparingDouble(other -> apart(pole, other)))
            .limit(NEIGHBOURS)
            .mapToDouble(value)
            .sorted()
            .toArray();
    return values.length == 0
        ? value.applyAsDouble(pole)
        : (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
  }

  private static double apart(Candidate one, Candidate other) {
    return Math.abs(one.term().poleImaginary() - other.term().poleImaginary());
  }
}
