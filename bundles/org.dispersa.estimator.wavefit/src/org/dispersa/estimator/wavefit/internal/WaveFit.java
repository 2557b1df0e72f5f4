package org.dispersa.estimator.wavefit.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.curve.SplineBasis;

/**
 * The converged fit to all the chosen lines and sensors.
 *
 * @param rivals the offsets to k of other branches that the data cannot rule out
 */
record WaveFit(Survey survey, List<Double> rivals) {

  /** Fewer lines than this give no curve. */
  static final int FEWEST_LINES = 4;

  private static final double SEARCH_LINES_PER_DECADE = 50;
  private static final int SEARCH_SENSORS = 28;

  /** What the user may choose; the phase velocity is in apertures a second. */
  record Options(WaveType wave, Optional<Integer> linesPerDecade, Optional<Double> phaseVelocity) {

    OptionalDouble roughWavenumber(Line lowest) {
      return phaseVelocity.stream()
          .mapToDouble(speed -> 2 * Math.PI * lowest.frequencyHz() / speed)
          .findFirst();
    }
  }

  /** Fits the FRFs; empty if too few lines hold any response. */
  static Optional<WaveFit> of(FrfSet frfs, Layout stated, Options options, Task task) {
    Lines all = new Lines(frfs, stated.sensors(), task);
    List<Line> few = all.perDecade(SEARCH_LINES_PER_DECADE);
    if (few.size() < FEWEST_LINES) {
      return Optional.empty();
    }
    Layout layout = stated.with(SensorSearch.levelled(stated.sensors(), few));
    if (layout.sensors() != stated.sensors()) {
      all = new Lines(frfs, layout.sensors(), task);
      few = all.perDecade(SEARCH_LINES_PER_DECADE);
    }
    Survey found = search(frfs, layout, few, options, task);
    Aliases aliases = new Aliases(found);
    OptionalDouble rough = options.roughWavenumber(few.getFirst());
    List<Double> offsets =
        rough.isPresent()
            ? List.of(aliases.nearest(rough.getAsDouble()))
            : aliases.plausible(options.wave());
    double chosen = offsets.isEmpty() || offsets.contains(0.0) ? 0 : offsets.getFirst();
    if (chosen != 0) {
      Branch branch = found.branch().offset(chosen);
      found = Descent.rough(new Survey(found.layout(), branch, few, task), task);
    }
    task.progress(0.6, "Fitting all lines");
    List<Line> lines = all.perDecade(options.linesPerDecade().orElse(linesPerDecade(found)));
    Survey survey = Descent.thorough(found, lines, task);
    List<Double> rivals = offsets.stream().filter(o -> o != chosen).map(o -> o - chosen).toList();
    return Optional.of(
        new WaveFit(
            survey,
            rivals.isEmpty() && rough.isEmpty()
                ? aliases.chanceRival().stream().toList()
                : rivals));
  }

  /** More lines for noisier data: exact data gain nothing from them. */
  private static int linesPerDecade(Survey found) {
    return Math.clamp(Math.round(20_000 * Math.sqrt(found.typicalMisfit())), 150, 2000);
  }

  /** A large array is searched on some of its sensors, which are then joined by the rest. */
  private static Survey search(
      FrfSet frfs, Layout layout, List<Line> lines, Options options, Task task) {
    SplineBasis basis = new SplineBasis(frfs.frequenciesHz().first(), frfs.frequenciesHz().last());
    Sensors sensors = layout.sensors();
    if (sensors.count() <= NormalEquations.MOST_COUPLED) {
      return new Search(lines, basis, layout, options, task).from(layout);
    }
    int[] some = sample(sensors.stated());
    Survey part =
        new Search(
                lines.stream().map(line -> line.select(some)).toList(),
                basis,
                layout,
                options,
                task)
            .from(layout.with(sensors.select(some)));
    Survey whole = new Survey(layout.with(part.layout().load()), part.branch(), lines, task);
    return SensorRepair.improve(Descent.rough(whole, task), task);
  }

  /** Sensors from end to end, at irregular steps so as to add no aliasing. */
  private static int[] sample(double[] positions) {
    int count = SEARCH_SENSORS;
    double golden = (Math.sqrt(5) - 1) / 2;
    List<Integer> order =
        IntStream.range(0, positions.length)
            .boxed()
            .sorted((a, b) -> Double.compare(positions[a], positions[b]))
            .toList();
    return IntStream.range(0, count)
        .map(
            i ->
                i == count - 1
                    ? order.size() - 1
                    : (int) ((i + i * i * golden % 1) * order.size() / count))
        .map(order::get)
        .distinct()
        .toArray();
  }
}
