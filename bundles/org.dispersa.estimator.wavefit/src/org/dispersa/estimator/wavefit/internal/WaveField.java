package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dispersa.numerics.complex.Complex;

/**
 * All the waves that may be present at given wavenumbers; their amplitudes are left to the data.
 */
final class WaveField {
  private final Layout layout;
  private final Wavenumbers wavenumbers;
  private final List<Wave> waves;
  private final Span span;

  WaveField(Layout layout, Wavenumbers wavenumbers) {
    this.layout = layout;
    this.wavenumbers = wavenumbers;
    waves = wavesAt(layout.positions(), layout.fieldFactors());
    List<double[]> columns = new ArrayList<>();
    for (Wave wave : waves) {
      columns.addAll(wave.free());
    }
    Load.Kind kind = layout.load().kind();
    if (kind == Load.Kind.SLENDER_FORCE) {
      double[] smooth = waves.getLast().even().clone();
      Vectors.add(smooth, Complex.ONE.times(-1), waves.getFirst().even());
      columns.add(smooth);
    } else if (kind != Load.Kind.NONE) {
      waves.forEach(wave -> columns.add(wave.even()));
      if (kind == Load.Kind.ANY) {
        waves.forEach(wave -> columns.add(wave.odd()));
      }
    }
    span = new Span(columns);
  }

  private List<Wave> wavesAt(double[] positions, double[] factors) {
    List<Wave> sampled = new ArrayList<>();
    for (int w = 0; w < layout.waves(); w++) {
      sampled.add(new Wave(wavenumbers.rate(w), positions, factors, layout.load()));
    }
    return sampled;
  }

  /** The share of the energy of weighted responses that the waves leave unexplained. */
  double misfit(double[] weighted) {
    return Math.max(0, 1 - span.energyWithin(weighted) / Vectors.dot(weighted, weighted));
  }

  /** The number of complex equations that the amplitudes leave over. */
  int freedom() {
    return layout.positions().length - span.rank();
  }

  /** Fits the amplitudes, and linearises what is left in all else (variable projection). */
  LineFit fit(Line line) {
    double[] residual = layout.weighted(line);
    double energy = Vectors.dot(residual, residual);
    Complex[] amplitudes = span.amplitudes(span.remove(residual));
    Wave.Sum total = sum(waves, 0, amplitudes);
    List<double[]> derivatives = new ArrayList<>();
    double[] byRatio = new double[0];
    if (waves.size() > 1) {
      Wave.Sum near = sum(waves, 1, amplitudes);
      Vectors.add(total.value(), Complex.ONE, near.value());
      Vectors.add(total.byLogRate(), Complex.ONE, near.byLogRate());
      Vectors.add(total.byPosition(), Complex.ONE, near.byPosition());
      Vectors.add(total.byLoad(), Complex.ONE, near.byLoad());
      byRatio = Vectors.times(near.byLogRate(), Complex.ONE.over(wavenumbers.ratio().times(2)));
      span.remove(byRatio);
    }
    span.remove(total.byLogRate());
    span.remove(total.byLoad());
    derivatives.add(total.byLogRate());
    derivatives.add(
        Vectors.times(total.byLogRate(), Complex.ONE.over(new Complex(wavenumbers.loss(), 1))));
    if (waves.size() > 1) {
      derivatives.add(byRatio);
      derivatives.add(Vectors.times(byRatio, Complex.ONE.timesI()));
    }
    return new LineFit(
        line,
        wavenumbers.k(),
        energy,
        residual,
        derivatives,
        total.byLoad(),
        total.value(),
        total.byPosition(),
        span);
  }

  /** The fitted field at other positions, as a faultless sensor would see it. */
  double[] predict(Line line, double[] positions) {
    double[] ones = new double[positions.length];
    Arrays.fill(ones, 1);
    List<Wave> sampled = wavesAt(positions, ones);
    Complex[] amplitudes = span.amplitudes(span.remove(layout.weighted(line)));
    double[] field = new double[2 * positions.length];
    for (int w = 0; w < sampled.size(); w++) {
      Vectors.add(field, Complex.ONE, sum(sampled, w, amplitudes).value());
    }
    return field;
  }

  private Wave.Sum sum(List<Wave> sampled, int wave, Complex[] amplitudes) {
    int count = sampled.size();
    Complex even =
        switch (layout.load().kind()) {
          case NONE -> Complex.ZERO;
          case SLENDER_FORCE -> amplitudes[2 * count].times(wave == 0 ? -1 : 1);
          case FORCE, ANY -> amplitudes[2 * count + wave];
        };
    Complex odd =
        layout.load().kind() == Load.Kind.ANY ? amplitudes[3 * count + wave] : Complex.ZERO;
    return sampled.get(wave).sum(amplitudes[2 * wave], amplitudes[2 * wave + 1], even, odd);
  }
}
