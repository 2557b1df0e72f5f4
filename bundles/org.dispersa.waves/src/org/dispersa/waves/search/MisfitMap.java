package org.dispersa.waves.search;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.waves.field.Shape;
import org.dispersa.waves.field.Span;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Misfit;
import org.dispersa.waves.fit.Projection;
import org.dispersa.waves.fit.Sampling;
import org.dispersa.waves.fit.SensorGroup;
import org.dispersa.waves.fit.SpectralLine;

/** What one more wave would gain at each line and wavenumber, by the {@link Criterion}. */
final class MisfitMap {
  /** The grid's relative step, and its longest. A ridge is 2π wide. */
  private static final double RELATIVE_STEP = 0.035;

  private static final double LONGEST_STEP = 1;
  private static final double LOWEST = 0.5;

  /** Few sensors may be aliased many times over, and many sensors not much beyond once. */
  private static final double HIGHEST = 220;

  private static final double HIGHEST_PER_SENSOR = 1.25 * Math.PI;

  /** What a true wavenumber between two rows would leave: a lower misfit is only luck. */
  private static final double COARSENESS = 0.005;

  private final FieldFit fit;
  private final Assumptions assumptions;
  private final double[] grid;
  private final float[][] gains;

  /** Maps the waves that {@code wave} makes of each wavenumber. */
  MisfitMap(FieldFit given, Function<Double, Wave> wave, Assumptions assumptions) {
    // The lines of a group then share their weights, and so the candidate's shapes.
    fit = FieldFit.of(given.field(), given.spectralLines(), given.task());
    this.assumptions = assumptions;
    int places =
        fit.lines().stream().mapToInt(line -> line.line().group().places()).max().orElse(0);
    grid =
        DoubleStream.iterate(
                LOWEST,
                k -> k < HIGHEST + HIGHEST_PER_SENSOR * places,
                k -> k + Math.min(RELATIVE_STEP * k, LONGEST_STEP))
            .toArray();
    gains = new float[fit.lines().size()][grid.length];
    for (SensorGroup group :
        fit.spectralLines().stream().map(SpectralLine::group).distinct().toList()) {
      int[] lines =
          IntStream.range(0, gains.length)
              .filter(i -> fit.lines().get(i).line().group() == group)
              .toArray();
      List<Phasors> bySensor =
          IntStream.range(0, group.size())
              .mapToObj(
                  j ->
                      Phasors.generate(
                          lines.length, n -> fit.lines().get(lines[n]).residual().get(j)))
              .toList();
      given.designEffect(0);
      IntStream.range(0, grid.length)
          .parallel()
          .forEach(g -> map(given, g, wave.apply(grid[g]), lines, bySensor));
    }
  }

  /** Whether too little is left of a line to look for a further wave in it. */
  static boolean isSpent(Projection line) {
    return line.misfit().squares() < Criterion.FAINTEST / 10 * line.energy();
  }

  /** The wavenumbers, in rising order. */
  double[] grid() {
    return grid;
  }

  /** The gain by line and wavenumber. */
  float[][] gains() {
    return gains;
  }

  private void map(FieldFit given, int g, Wave wave, int[] lines, List<Phasors> bySensor) {
    fit.task().checkCancelled();
    Sampling sampling = fit.lines().get(lines[0]).sampling();
    List<Shape> shapes = sampling.shapes(wave);
    Span span = Span.EMPTY.plus(sampling.columns(shapes));
    double[] taken = new double[lines.length];
    for (Phasors unit : span.units()) {
      Phasors along = Phasors.zeros(lines.length);
      for (int j = 0; j < unit.size(); j++) {
        along.add(new Complex(unit.re()[j], -unit.im()[j]), bySensor.get(j));
      }
      for (int n = 0; n < taken.length; n++) {
        taken[n] += along.norm(n);
      }
    }
    for (int n = 0; n < lines.length; n++) {
      Projection line = fit.lines().get(lines[n]);
      Misfit before = line.misfit();
      double nearest = line.separation(wave, line.waves());
      // Far from the other waves, the candidate overlaps them no more than any vector would.
      Misfit after =
          nearest < Wave.RIDGE && nearest > Extents.RESOLVED
              ? line.with(shapes)
              : new Misfit(before.squares() - taken[n], before.rank() + span.rank());
      boolean possible =
          nearest > Extents.RESOLVED
              && Extents.hasRoom(line, wave, line.waves().size(), after, assumptions);
      double left =
          (possible ? Math.max(0, after.squares()) : before.squares())
              + COARSENESS * before.squares();
      double faint = line.waves().isEmpty() ? 0 : Criterion.FAINTEST * line.energy();
      Misfit fair = new Misfit(left + faint, after.rank());
      before = new Misfit(before.squares() + faint, before.rank());
      gains[lines[n]][g] =
          (float)
              Math.max(
                  -Criterion.ODDS,
                  Criterion.gain(line, before, fair, given.designEffect(lines[n]))
                      - Criterion.chanceBeside(line, nearest, given.systematic(lines[n])));
    }
  }
}
