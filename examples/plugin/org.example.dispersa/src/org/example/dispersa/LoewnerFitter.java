package org.example.dispersa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dispersa.api.Fitter;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.osgi.service.component.annotations.Component;

/** Finds poles with no iteration, as the eigenvalues of the Loewner pencil of some of the lines. */
@Component(service = Fitter.class)
public final class LoewnerFitter implements Fitter {
  private static final Setting<Integer> LINES =
      Setting.integer("lines", "Lines used")
          .withDefault("200")
          .atLeast(8)
          .atMost(1000)
          .withHelp("Use twice as many as there are poles, or more.");
  private static final Setting<Double> TOLERANCE =
      Setting.number("tolerance", "Rank tolerance", Dimension.NONE)
          .withDefault("1e-11")
          .above(0)
          .advanced()
          .withHelp("Singular values below this fraction of the largest count as noise.");

  @Override
  public String id() {
    return "loewner";
  }

  @Override
  public String name() {
    return "Loewner pencil";
  }

  @Override
  public String description() {
    return "Finds the poles from a few lines in one step. For FRFs with little noise.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LINES, TOLERANCE);
  }

  @Override
  public FitResult fit(FrfSet frfs, Task task) {
    if (frfs.lineCount() < 8) {
      throw new InputException("The Loewner fitter needs 8 lines or more.");
    }
    int count = Math.min(task.settings().get(LINES), frfs.lineCount()) / 2 * 2;
    FrfSet few =
        frfs.select(
            IntStream.range(0, count)
                .map(i -> (int) ((frfs.lineCount() - 1L) * i / (count - 1)))
                .toArray());
    task.progress(0, "Finding poles");
    List<Complex_F64> poles = poles(few, task.settings().get(TOLERANCE));
    task.progress(0.8, "Solving for residues");
    FitResult result = FitResult.assess(model(few, poles), frfs, Values.EMPTY);
    if (!(result.error().relativeL2() < 0.01)) {
      task.warn(
          "poor-fit",
          "The Loewner model misses the FRFs by more than 1 %. Use more lines, or 'vf'.");
    }
    return result;
  }

  /** Stable poles in rad/s, with one member of each pair. */
  private static List<Complex_F64> poles(FrfSet frfs, double tolerance) {
    // Odd lines give rows and even lines columns. With s in units of the top frequency, the matrix
    // of divided differences of (s − 1)·H is regular even where H has a constant term.
    DMatrixRMaj loewner = dividedDifferences(frfs, false);
    var svd = DecompositionFactory_DDRM.svd(true, true, true);
    svd.decompose(dividedDifferences(frfs, true));
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj w = svd.getW(null);
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(u, false, w, v, false);
    // Noise shows as a plateau of singular values, which the last quarter is taken to lie on.
    int plateau = 3 * w.numRows / 4;
    double floor = Math.max(tolerance * w.get(0, 0), 10 * w.get(plateau, plateau));
    int rank = 0;
    while (w.get(rank, rank) > floor) {
      rank++;
    }
    if (rank == 0) {
      throw new InputException(
          "No pole stands out from the noise. Use more lines, or the fitter vf.");
    }
    DMatrixRMaj projected =
        CommonOps_DDRM.mult(CommonOps_DDRM.multTransA(u, loewner, null), v, null);
    DMatrixRMaj pencil = CommonOps_DDRM.extract(projected, 0, rank, 0, rank);
    CommonOps_DDRM.divideRows(
        IntStream.range(0, rank).mapToDouble(i -> w.get(i, i)).toArray(), pencil);
    var eigen = DecompositionFactory_DDRM.eig(false, false);
    eigen.decompose(pencil);

    double top = 2 * Math.PI * frfs.frequenciesHz().last();
    List<Complex_F64> poles = new ArrayList<>();
    for (int i = 0; i < rank; i++) {
      // An eigenvalue is 1/(pole − 1), so zero stands for the constant term.
      Complex_F64 p = new Complex_F64(1, 0).divide(eigen.getEigenvalue(i));
      if (p.getMagnitude() < 1e4 && p.imaginary >= 0) {
        poles.add(new Complex_F64(-Math.abs(1 + p.real) * top, Math.abs(p.imaginary) * top));
      }
    }
    return poles;
  }

  /** The Loewner matrix of H or of (s − 1)·H, made real by adding the conjugate lines. */
  private static DMatrixRMaj dividedDifferences(FrfSet frfs, boolean shifted) {
    int half = frfs.lineCount() / 2;
    Values f = frfs.frequenciesHz();
    DMatrixRMaj matrix = new DMatrixRMaj(2 * half * frfs.channelCount(), 2 * half);
    int row = 0;
    for (Channel channel : frfs.channels()) {
      Complex_F64[] h = new Complex_F64[f.size()];
      for (int i = 0; i < h.length; i++) {
        h[i] = new Complex_F64(channel.real().get(i), channel.imaginary().get(i));
        h[i] = shifted ? h[i].times(new Complex_F64(-1, f.get(i) / f.last())) : h[i];
      }
      for (int i = 1; i < h.length; i += 2, row += 2) {
        for (int j = 0; j < h.length; j += 2) {
          Complex_F64 mirrored = new Complex_F64(h[j].real, -h[j].imaginary);
          Complex_F64 a =
              h[i].minus(h[j]).divide(new Complex_F64(0, (f.get(i) - f.get(j)) / f.last()));
          Complex_F64 b =
              h[i].minus(mirrored).divide(new Complex_F64(0, (f.get(i) + f.get(j)) / f.last()));
          matrix.set(row, j, a.real + b.real);
          matrix.set(row + 1, j, a.imaginary + b.imaginary);
          matrix.set(row, j + 1, b.imaginary - a.imaginary);
          matrix.set(row + 1, j + 1, a.real - b.real);
        }
      }
    }
    return matrix;
  }

  /** Solves for the residues and a constant by least squares. */
  private static RationalModel model(FrfSet frfs, List<Complex_F64> poles) {
    int channels = frfs.channelCount();
    int constant = 2 * poles.size();
    DMatrixRMaj basis = new DMatrixRMaj(2 * frfs.lineCount(), constant + 1);
    DMatrixRMaj data = new DMatrixRMaj(basis.numRows, channels);
    for (int line = 0; line < frfs.lineCount(); line++) {
      double omega = 2 * Math.PI * frfs.frequenciesHz().get(line);
      for (int k = 0; k < poles.size(); k++) {
        Complex_F64 p = poles.get(k);
        // The unknowns are residue/|p|, which keeps the columns comparable.
        Complex_F64 size = new Complex_F64(p.getMagnitude(), 0);
        Complex_F64 a = size.divide(new Complex_F64(-p.real, omega - p.imaginary));
        Complex_F64 b = size.divide(new Complex_F64(-p.real, omega + p.imaginary));
        basis.set(2 * line, 2 * k, a.real + b.real);
        basis.set(2 * line + 1, 2 * k, a.imaginary + b.imaginary);
        basis.set(2 * line, 2 * k + 1, b.imaginary - a.imaginary);
        basis.set(2 * line + 1, 2 * k + 1, a.real - b.real);
      }
      basis.set(2 * line, constant, 1);
      for (int c = 0; c < channels; c++) {
        data.set(2 * line, c, frfs.channel(c).real().get(line));
        data.set(2 * line + 1, c, frfs.channel(c).imaginary().get(line));
      }
    }
    DMatrixRMaj x = new DMatrixRMaj(basis.numCols, channels);
    var solver = LinearSolverFactory_DDRM.pseudoInverse(true);
    solver.setA(basis);
    solver.solve(data, x);

    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < poles.size(); k++) {
      Complex_F64 p = poles.get(k);
      int row = 2 * k;
      // A real pole was counted as its own conjugate.
      double real = p.getMagnitude() * (p.isReal() ? 2 : 1);
      double imaginary = p.isReal() ? 0 : p.getMagnitude();
      terms.add(
          new Term(
              p.real,
              p.imaginary,
              Values.generate(channels, c -> real * x.get(row, c)),
              Values.generate(channels, c -> imaginary * x.get(row + 1, c))));
    }
    Values constants = Values.generate(channels, c -> x.get(constant, c));
    return new RationalModel(frfs.quantity(), channels, terms, Map.of(0, constants));
  }
}
