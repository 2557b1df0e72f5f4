package org.dispersa.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.GaussNewton;
import org.dispersa.numerics.rational.Gram;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;
import org.dispersa.numerics.rational.Spectra;
import org.dispersa.numerics.rational.Zeros;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The steps of a fit at the sizes of the paper's beam: 230 poles, 2,000 cells, 23 channels. */
@State(Scope.Benchmark)
public class RationalBenchmark {
  private static final int PAIRS = 115;
  private static final int CELLS = 2000;
  private static final int CHANNELS = 23;

  private final Random random = new Random(1);
  private final List<Pole> poles =
      IntStream.rangeClosed(1, PAIRS).mapToObj(j -> new Pole(-1e-3, j / 110.0)).toList();
  private final ResidueFit fit = new ResidueFit(randomLines(), poles, Workers.UNCANCELLED);
  private final RationalModel model = fit.model();
  private final double[] sigma = random.doubles(2 * PAIRS, -1e-3, 1e-3).toArray();
  private final Values allLines = Values.generate(199_961, line -> (line + 40) / (4e5 * Math.PI));

  private Lines randomLines() {
    Spectra values = Spectra.unfilled(CHANNELS);
    for (int c = 0; c < CHANNELS; c++) {
      values.re()[c] = random.doubles(CELLS, -1, 1).toArray();
      values.im()[c] = random.doubles(CELLS, -1, 1).toArray();
    }
    double[] omega = IntStream.rangeClosed(1, CELLS).mapToDouble(k -> (double) k / CELLS).toArray();
    return new Lines(omega, random.doubles(CELLS, 1, 2).toArray(), new double[CELLS], values, -1);
  }

  /** The Gram matrix from the sums of single columns. */
  @Benchmark
  public double[][] gram() {
    return new Gram(fit.basis(), Spectra.real(fit.lines().weight())).matrix(0);
  }

  /** The residues of all channels, and their residual. */
  @Benchmark
  public ResidueFit residues() {
    return fit.with(poles);
  }

  /** One Gauss-Newton step, with the residues that follow. */
  @Benchmark
  public GaussNewton gaussNewtonStep() {
    return GaussNewton.refine(fit, 1);
  }

  /** The new poles of one relocation. */
  @Benchmark
  public Optional<List<Pole>> zeros() {
    return Zeros.of(poles, sigma, Workers.UNCANCELLED);
  }

  /** The model on all 199,961 lines. */
  @Benchmark
  public List<Channel> response() {
    return model.response(allLines, Quantity.RECEPTANCE);
  }
}
