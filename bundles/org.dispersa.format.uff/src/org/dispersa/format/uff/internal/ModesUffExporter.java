package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.model.Term;
import org.dispersa.format.uff.internal.dataset.DataAxis;
import org.osgi.service.component.annotations.Component;

/**
 * Writes each mode as a dataset 55 of complex eigenvalue type. The shape is the residue at each
 * sensor, modal A is 1 and modal B is −λ, so that the mode adds shape / (A·s + B) and its conjugate
 * to the response. The physical modes come first, and the auxiliary poles after them are named so.
 */
@Component(service = Exporter.class)
public final class ModesUffExporter implements Exporter {
  @Override
  public String id() {
    return "modes-uff";
  }

  @Override
  public String name() {
    return "Modes (UFF 55)";
  }

  @Override
  public String description() {
    return "The poles and complex shapes of the modes, with the sensors' nodes, for modal analysis"
        + " programs.";
  }

  @Override
  public Needs needs() {
    return Needs.MODEL;
  }

  @Override
  public String fileName() {
    return "modes.uff";
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    FitResult fit = results.fit().orElseThrow();
    UffText text = new UffText(out);
    text.preface(results);
    int direction = UffText.direction(results.wave());
    List<Mode> modes = new ArrayList<>(fit.modes(ModeKind.PHYSICAL));
    int physical = modes.size();
    modes.addAll(fit.modes(ModeKind.AUXILIARY));
    for (int number = 1; number <= modes.size(); number++) {
      task.progress((number - 1.0) / modes.size(), "Writing the modes");
      Term term = modes.get(number - 1).term();
      text.begin(55);
      text.line(
          "%s %d: %.9g Hz, damping ratio %.6g%nShape: residues of the %s%nNONE%nNONE%nNONE",
          number <= physical ? "Mode" : "Auxiliary pole",
          number,
          term.frequencyHz(),
          term.dampingRatio(),
          fit.model().quantity().id());
      // Structural model, complex eigenvalue, three translations, the motion, complex, 3 a node.
      text.line(
          "%10d%10d%10d%10d%10d%10d",
          1, 3, 2, DataAxis.MOTIONS.get(fit.model().quantity().power()), 5, 3);
      text.line("%10d%10d%10d%10d", 2, 6, 1, number);
      text.write(
          reals(
              term.poleReal(),
              term.poleImaginary(),
              1,
              0,
              -term.poleReal(),
              -term.poleImaginary()));
      for (int channel = 0; channel < term.residueReal().size(); channel++) {
        double[] motion = new double[6];
        motion[2 * direction - 2] = term.residueReal().get(channel);
        motion[2 * direction - 1] = term.residueImaginary().get(channel);
        text.line("%10d", results.frfs().channelNumber(channel));
        text.write(reals(motion));
      }
      text.end();
    }
  }

  private static StringBuilder reals(double... values) {
    StringBuilder line = new StringBuilder();
    for (double value : values) {
      UffText.append(line, value, 13, 5);
    }
    return line.append('\n');
  }
}
