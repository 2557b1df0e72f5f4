package org.dispersa.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.study.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

class BatchBranchesTest {
  @TempDir Path folder;

  /** One wave everywhere, and one that folds back from 1 kHz up. */
  private static final class TwoWaves implements Estimator {
    @Override
    public String id() {
      return "two-waves";
    }

    @Override
    public String name() {
      return id();
    }

    @Override
    public String description() {
      return id();
    }

    private static Curve leg(EstimatorInput input, double fromHz, double speed) {
      return new Curve(
          input.frequenciesHz().stream()
              .filter(f -> f >= fromHz)
              .mapToObj(f -> CurvePoint.of(f, 2 * Math.PI * f / Math.abs(speed), speed))
              .toList());
    }

    @Override
    public Curve estimate(EstimatorInput input, Task task) {
      return leg(input, 0, 5000);
    }

    @Override
    public Dispersion estimateBranches(EstimatorInput input, Task task) {
      Curve main = estimate(input, task);
      return new Dispersion(
          main,
          List.of(
              new Branch("=S0", List.of(main)),
              new Branch("<b>S1", List.of(leg(input, 1000, 3000), leg(input, 1000, -2000)))));
    }
  }

  @Test
  void theTableAndTheOverlayCarryEveryBranch() throws IOException {
    Files.writeString(
        folder.resolve("rod.yaml"),
        """
        wave: longitudinal
        rows-per-decade: 10
        source: {id: sem, sensors: "20:4:40 in", min-frequency: 100, max-frequency: 10000, frequency-step: 100}
        estimators: two-waves
        exporters: none
        """);
    Registry registry = Registry.installed();
    var service =
        FrameworkUtil.getBundle(Registry.class)
            .getBundleContext()
            .registerService(Estimator.class, new TwoWaves(), null);
    try {
      Batch batch =
          new Batch(Runs.of(List.of("" + folder), study -> study, registry), folder, registry);
      List<Outcome> outcomes =
          batch.run(new Batch.Limits(1, 1L << 30), false, Progress.NONE, outcome -> {});
      batch.summarise(outcomes, Shard.WHOLE, false);
      assertEquals("21 of 21 rows ok, 2 branches", outcomes.getFirst().brief());
    } finally {
      service.unregister();
    }
    String table = Files.readString(folder.resolve("summary.csv"));
    assertTrue(table.contains(",2,43,'=S0: 100 Hz to 10 kHz | <b>S1: 1 kHz to 10 kHz,"), table);
    String overlay = Files.readString(folder.resolve("overlay.html"));
    assertTrue(overlay.contains("S1") && !overlay.contains("<b>"));
  }
}
