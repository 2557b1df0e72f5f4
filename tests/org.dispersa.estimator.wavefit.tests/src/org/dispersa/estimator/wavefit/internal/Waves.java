package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.numerics.complex.Complex;

/** Responses made of waves whose wavenumbers are given in closed form, from a source at x = 0. */
record Waves(Values frequenciesHz, Values positions, double echo, boolean rings, long seed) {
  private static final double NOISE = 0.01;
  private static final double GAIN_ERROR = 0.02;

  /** One wave. It is absent where k is NaN, and its phase runs backwards where k is negative. */
  record Wave(DoubleUnaryOperator k, double amplitude, double attenuation) {
    double wavenumber(double hertz) {
      return Math.abs(k.applyAsDouble(hertz));
    }

    double groupVelocity(double hertz) {
      return 2e-6 * Math.PI * hertz / (wavenumber(hertz * (1 + 1e-6)) - wavenumber(hertz));
    }
  }

  /** 400 lines up to 4 kHz at 32 points over a metre, with echoes. */
  static Waves bar() {
    return new Waves(
        Values.generate(400, i -> 10.0 * (i + 1)),
        Values.generate(32, j -> 0.2 + j / 31.0),
        0.7,
        false,
        1);
  }

  /** 300 lines from 1 to 4 kHz at 80 points over a metre, with no echo. */
  static Waves scan() {
    return new Waves(
        Values.generate(300, i -> 1000 + 10.0 * i),
        Values.generate(80, j -> 0.2 + j / 79.0),
        0,
        false,
        1);
  }

  Waves at(Values other) {
    return new Waves(frequenciesHz, other, echo, rings, seed);
  }

  Waves seeded(long other) {
    return new Waves(frequenciesHz, positions, echo, rings, other);
  }

  Waves spreading() {
    return new Waves(frequenciesHz, positions, echo, true, seed);
  }

  Measurement of(Wave... waves) {
    Random random = new Random(seed);
    double[][] re = new double[positions.size()][frequenciesHz.size()];
    double[][] im = new double[positions.size()][frequenciesHz.size()];
    double[] gains = positions.stream().map(x -> 1 + GAIN_ERROR * random.nextGaussian()).toArray();
    for (int i = 0; i < frequenciesHz.size(); i++) {
      for (Wave wave : waves) {
        Complex rate = new Complex(wave.attenuation, wave.k.applyAsDouble(frequenciesHz.get(i)));
        Complex out = Complex.polar(wave.amplitude, random.nextDouble(2 * Math.PI));
        Complex back = Complex.polar(echo * wave.amplitude, random.nextDouble(2 * Math.PI));
        for (int j = 0; j < gains.length && !Double.isNaN(rate.im()); j++) {
          double x = positions.get(j);
          Complex value = out.times(outgoing(rate, x)).plus(back.times(rate.times(x - 1.2).exp()));
          re[j][i] += gains[j] * value.re();
          im[j][i] += gains[j] * value.im();
        }
      }
      for (int j = 0; j < gains.length; j++) {
        re[j][i] += NOISE * random.nextGaussian();
        im[j][i] += NOISE * random.nextGaussian();
      }
    }
    List<Channel> channels = new ArrayList<>();
    for (int j = 0; j < gains.length; j++) {
      channels.add(
          new Channel("p" + (j + 1), frequenciesHz, Values.of(re[j]), Values.of(im[j]))
              .withPosition(positions.get(j)));
    }
    return new Measurement(channels).withSourcePosition(0);
  }

  /** Rings are the first terms of the Hankel function's series for large arguments. */
  private Complex outgoing(Complex rate, double x) {
    Complex plane = rate.times(-x).exp();
    Complex series = Complex.ONE.minus(Complex.ONE.over(rate.times(8 * x)));
    return rings ? plane.times(series).times(1 / Math.sqrt(2 * x)) : plane;
  }
}
