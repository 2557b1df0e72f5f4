package org.dispersa.format.mat.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.StateSpace;
import org.dispersa.api.model.Term;
import org.osgi.service.component.annotations.Component;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** Writes whatever there is of the model, as state space and polynomial, and of the curves. */
@Component(service = Exporter.class)
public final class ResultsMatExporter implements Exporter {
  @Override
  public String id() {
    return "results-mat";
  }

  @Override
  public String name() {
    return "Model and curves (MAT)";
  }

  @Override
  public String description() {
    return "The state-space matrices, poles, residues and dispersion branches, for MATLAB, Octave and"
        + " SciPy.";
  }

  @Override
  public Needs needs() {
    return Needs.MODEL;
  }

  @Override
  public boolean needsModel() {
    return false;
  }

  @Override
  public String fileName() {
    return "results.mat";
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    MatWriter mat = new MatWriter(results.frfs(), task);
    results
        .fit()
        .map(fit -> fit.model().quantity())
        .or(results.frfs().measurement()::quantity)
        .ifPresent(quantity -> mat.add("quantity", MatWriter.text(quantity.id())));
    results.fit().ifPresent(fit -> addModel(mat, fit));
    if (!results.dispersions().isEmpty()) {
      Dispersion main = results.dispersions().values().iterator().next();
      mat.add("dispersion", curve(mat, main.curve().points()));
      mat.add("branches", branches(mat, main));
      Struct all = Mat5.newStruct();
      results
          .dispersions()
          .forEach(
              (id, found) ->
                  all.set(
                      id.replace('-', '_'),
                      curve(mat, found.curve().points()).set("branches", branches(mat, found))));
      mat.add("curves", all);
    }
    results
        .referenceBranches()
        .ifPresent(
            reference ->
                mat.add(
                    "reference",
                    curve(mat, reference.curve().points())
                        .set("branches", branches(mat, reference))));
    mat.writeTo(out);
  }

  private static void addModel(MatWriter mat, FitResult fit) {
    RationalModel model = fit.model();
    StateSpace space = model.stateSpace();
    int order = space.order();
    int channels = model.channelCount();
    mat.add("A", mat.real(order, order, (row, column) -> space.a().get(row * order + column)));
    mat.add("B", mat.column(space.b()));
    mat.add("C", mat.real(channels, order, (row, column) -> space.c().get(row * order + column)));
    List<Integer> powers = List.copyOf(model.polynomial().keySet());
    List<Values> coefficients = List.copyOf(model.polynomial().values());
    mat.add("polynomial_powers", mat.real(1, powers.size(), (row, column) -> powers.get(column)));
    mat.add(
        "polynomial",
        mat.real(channels, powers.size(), (row, column) -> coefficients.get(column).get(row)));
    List<Term> terms =
        model.terms().stream()
            .flatMap(term -> Collections.nCopies(term.isPair() ? 2 : 1, term).stream())
            .toList();
    // The second of each pair is the conjugate.
    IntToDoubleFunction sign = i -> i > 0 && terms.get(i) == terms.get(i - 1) ? -1 : 1;
    mat.add(
        "poles_rad_s",
        mat.complex(
            order,
            1,
            (i, column) -> terms.get(i).poleReal(),
            (i, column) -> sign.applyAsDouble(i) * terms.get(i).poleImaginary()));
    mat.add(
        "residues",
        mat.complex(
            channels,
            order,
            (c, i) -> terms.get(i).residueReal().get(c),
            (c, i) -> sign.applyAsDouble(i) * terms.get(i).residueImaginary().get(c)));
    List<ModeKind> kinds = fit.kinds();
    mat.add(
        "pole_kinds",
        MatWriter.texts(
            order,
            1,
            terms.stream().map(term -> kinds.get(model.terms().indexOf(term)).id()).toList()));
  }

  /** A structure array, with an element for each branch. */
  private static Struct branches(MatWriter mat, Dispersion dispersion) {
    Struct all = Mat5.newStruct(dispersion.branches().size(), 1);
    for (int i = 0; i < dispersion.branches().size(); i++) {
      Branch branch = dispersion.branches().get(i);
      Struct columns = curve(mat, branch.points());
      all.set("label", i, MatWriter.text(branch.label()));
      for (String field : columns.getFieldNames()) {
        all.set(field, i, columns.get(field));
      }
    }
    return all;
  }

  private static Struct curve(MatWriter mat, List<CurvePoint> points) {
    List<String> statuses = points.stream().map(CurvePoint::status).toList();
    Function<ToDoubleFunction<CurvePoint>, Matrix> column =
        value -> mat.real(points.size(), 1, (row, any) -> value.applyAsDouble(points.get(row)));
    return Mat5.newStruct()
        .set("frequency_hz", column.apply(CurvePoint::frequencyHz))
        .set("wavenumber_rad_m", column.apply(CurvePoint::wavenumber))
        .set("phase_velocity_m_s", column.apply(CurvePoint::phaseVelocity))
        .set("group_velocity_m_s", column.apply(CurvePoint::groupVelocity))
        .set("group_velocity_low_m_s", column.apply(CurvePoint::groupVelocityLow))
        .set("group_velocity_high_m_s", column.apply(CurvePoint::groupVelocityHigh))
        .set("attenuation_np_m", column.apply(CurvePoint::attenuation))
        .set("wavenumber_low_rad_m", column.apply(CurvePoint::wavenumberLow))
        .set("wavenumber_high_rad_m", column.apply(CurvePoint::wavenumberHigh))
        .set("energy_share", column.apply(CurvePoint::energyShare))
        .set("status", MatWriter.texts(statuses.size(), 1, statuses));
  }
}
