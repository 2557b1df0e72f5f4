package org.dispersa.estimator.wavefit.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.waves.field.Load;
import org.dispersa.waves.fit.Exponents;
import org.dispersa.waves.fit.FieldFit;

/** Tells what the chosen model says of the waves and their source. It changes no number. */
record FieldDiagnosis(EstimatorInput input, FieldFit fit, Aperture aperture) {
  void report(FoundBranches branches, Task task) {
    reportBranches(branches, task);
    reportLoad(task);
    if (fit.field().model().spreading()) {
      task.inform(
          "spreading",
          "The waves spread from a point, as on a plate. The attenuation is what they lose beyond that.");
    }
    Leg main = branches.mainLeg();
    if (input.isWaveStated()
        && input.wave() == WaveType.FLEXURAL
        && Math.abs(main.typicalExponent() - 1) < (1 - Exponents.ROD_LIKE) / 2) {
      task.warn(
          "wave-type",
          "The wave was given as flexural, but shows next to no dispersion. If it is an axial or"
              + " torsional wave, or that of a string, set the wave to longitudinal.");
    }
    if (main.rows().stream().anyMatch(row -> row.isOk() && Double.isNaN(row.attenuation()))) {
      task.inform(
          "attenuation-unresolved",
          "The attenuation is left empty where it is too small for these sensors to tell to within a third.");
    }
  }

  private static void reportBranches(FoundBranches found, Task task) {
    List<String> branches = new ArrayList<>();
    for (int b = 0; b < found.branches().size(); b++) {
      DoubleSummaryStatistics ok =
          found.branches().get(b).stream()
              .flatMap(leg -> leg.rows().stream())
              .filter(CurvePoint::isOk)
              .mapToDouble(CurvePoint::frequencyHz)
              .summaryStatistics();
      if (ok.getCount() > 0) {
        branches.add(FoundBranches.label(b) + " " + StatusAdvice.range(ok.getMin(), ok.getMax()));
      }
    }
    if (branches.size() > 1) {
      task.inform(
          "several-branches",
          "The responses hold %s branches: %s. The main curve is branch %s; wave-fit.main-branch chooses another."
              .formatted(
                  branches.size(), String.join(", ", branches), FoundBranches.label(found.main())));
    }
  }

  private void reportLoad(Task task) {
    Load load = fit.field().model().load();
    double stated = fit.firstGroup().source();
    double position = load.position(stated);
    if (load.kind() == Load.Kind.NONE || !Load.isAmongSensors(position)) {
      return;
    }
    String where = Dimension.LENGTH.format(aperture.toMetres(position));
    String found =
        load.kind() == Load.Kind.ANY
            ? "a load, support, mass or change of section near " + where
            : "a force at about " + where;
    if (Double.isNaN(stated)) {
      task.inform(
          "load-found", "The responses show " + found + ", among the sensors. It was allowed for.");
    } else if (Math.abs(stated - position) > 2.0 / fit.firstGroup().places()) {
      task.warn(
          "unexpected-load",
          "The source was said to be at %s, but the responses show %s. That was allowed for; check the positions."
              .formatted(Dimension.LENGTH.format(aperture.toMetres(stated)), found));
    }
  }
}
