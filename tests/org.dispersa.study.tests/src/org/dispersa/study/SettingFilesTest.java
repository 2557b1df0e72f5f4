package org.dispersa.study;

import static org.dispersa.study.Fixtures.REGISTRY;
import static org.dispersa.study.Fixtures.smallBeam;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Exporter.Needs;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.settings.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pipeline notices a change to a file that a setting names. */
class SettingFilesTest {
  private final Pipeline pipeline = new Pipeline(REGISTRY);
  @TempDir Path folder;

  /** Reads its speed from a file. */
  private static final class Tabled extends Fixtures.Named implements Estimator {
    private static final Setting<Path> SPEED = Setting.path("speed", "Speed");

    Tabled() {
      super("tabled");
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(SPEED);
    }

    @Override
    public boolean needsModel() {
      return false;
    }

    @Override
    public Curve estimate(EstimatorInput input, Task task) {
      try {
        double speed = Double.parseDouble(Files.readString(task.settings().get(SPEED)));
        return new Curve(
            input.frequenciesHz().stream().mapToObj(f -> CurvePoint.of(f, 1, speed)).toList());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private double speed(Study study) {
    Curve curve = pipeline.run(study, Needs.CURVES, Progress.NONE).curves().get("tabled");
    return curve.points().getFirst().groupVelocity();
  }

  @Test
  void anExtensionsFileMakesItsStageStale() throws Exception {
    Path file = Files.writeString(folder.resolve("speed.txt"), "100");
    try (var tabled = Fixtures.install(Estimator.class, new Tabled())) {
      Study study = smallBeam("estimator", "tabled", "tabled.speed", file.toString());
      assertEquals(100, speed(study));
      Files.writeString(file, "2000");
      assertEquals(Set.of(Stage.ESTIMATOR), pipeline.staleStages(study));
      assertEquals(2000, speed(study));
    }
  }

  @Test
  void aTableOfPositionsIsReadAgain() throws IOException {
    Path data = Files.writeString(folder.resolve("frfs.csv"), "frequency_hz,re,im\n1,3,4\n2,5,1\n");
    Path table = folder.resolve("points.csv");
    Study study =
        Fixtures.with(Study.EMPTY, "files", data.toString(), "positions", table.toString());
    for (double metres : new double[] {0.5, 0.75}) {
      Files.writeString(table, "x_m\n" + metres + "\n");
      assertEquals(
          metres, pipeline.run(study, Needs.FRFS, Progress.NONE).frfs().positions().first());
    }
    assertEquals(List.of(table), SettingFiles.of(pipeline.resolve(study), REGISTRY));
  }
}
