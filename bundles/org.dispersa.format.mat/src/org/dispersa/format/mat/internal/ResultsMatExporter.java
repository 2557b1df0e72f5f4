package org.dispersa.format.mat.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.StateSpace;
import org.dispersa.api.model.Term;
import org.osgi.service.component.annotations.Component;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Struct;

/** Writes the model, as state space and polynomial, and whatever curves there are. */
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
    return "The state-space matrices, poles, residues and dispersion curves, for MATLAB, Octave and"
        + " SciPy.";
  }

  @Override
  public Needs needs() {
    return Needs.MODEL;
  }

  @Override
  public String fileName() {
    return "results.mat";
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    MatWriter mat = new MatWriter(results.frfs(), task);
    addModel(mat, results.fit().orElseThrow().model());
    if (!results.curves().isEmpty()) {
      mat.add("dispersion", curve(mat, results.curves().values().iterator().next()));
      Struct all = Mat5.newStruct();
      results.curves().forEach((id, curve) -> all.set(id.replace('-', '_'), curve(mat, curve)));
      mat.add("curves", all);
    }
    results.reference().ifPresent(reference -> mat.add("reference", curve(mat, reference)));
    mat.writeTo(out);
  }

  private static void addModel(MatWriter mat, RationalModel model) {
    StateSpace space = model.stateSpace();
    int order = space.order();
    int channels = model.channelCount();
    mat.add("quantity", MatWriter.text(model.quantity().id()));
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
  }

  private static Struct curve(MatWriter mat, Curve curve) {
    List<String> statuses = curve.points().stream().map(CurvePoint::status).toList();
    return Mat5.newStruct()
        .set("frequency_hz", mat.column(curve.column(CurvePoint::frequencyHz)))
        .set("wavenumber_rad_m", mat.column(curve.column(CurvePoint::wavenumber)))
        .set("phase_velocity_m_s", mat.column(curve.column(CurvePoint::phaseVelocity)))
        .set("group_velocity_m_s", mat.column(curve.column(CurvePoint::groupVelocity)))
        .set("group_velocity_low_m_s", mat.column(curve.column(CurvePoint::groupVelocityLow)))
        .set("group_velocity_high_m_s", mat.column(curve.column(CurvePoint::groupVelocityHigh)))
        .set("attenuation_np_m", mat.column(curve.column(CurvePoint::attenuation)))
        .set("status", MatWriter.texts(statuses.size(), 1, statuses));
  }
}
