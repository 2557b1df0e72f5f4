package org.dispersa.workbench.internal.window;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;

/** An estimator as a plug-in would bring it. It gives a flat curve, or misbehaves as it is set. */
final class Probe implements Estimator {
  private static final Setting<Double> SPEED =
      Setting.number("speed", "Assumed speed", Dimension.VELOCITY)
          .withDefault("2 km/s")
          .above(0)
          .withHelp("Of every row.");
  private static final Setting<String> CONDUCT =
      Setting.choice("conduct", "Conduct", List.of("finish", "linger", "throw"))
          .withDefault("finish")
          .advanced();

  final CountDownLatch stopped = new CountDownLatch(1);
  final List<FitResult> fitsSeen = new CopyOnWriteArrayList<>();

  @Override
  public String id() {
    return "probe";
  }

  @Override
  public String name() {
    return "R&D probe";
  }

  @Override
  public String description() {
    return "For tests.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SPEED, CONDUCT);
  }

  @Override
  public Curve estimate(EstimatorInput input, Task task) {
    fitsSeen.add(input.fit());
    switch (task.settings().get(CONDUCT)) {
      case "linger" -> linger(task);
      case "throw" -> throw new IllegalStateException("out of order");
      default -> task.warn("This is only a guess; --set probe.speed changes it.");
    }
    Values x = Values.of(1, 2);
    task.plot(
        new Plot(
            "Probe map",
            Axis.linear("x", "m"),
            Axis.linear("t", "s"),
            List.of(new Layer.HeatMap("Level", x, x, Values.of(1, 2, 3, Double.NaN)))));
    double speed = task.settings().get(SPEED);
    return new Curve(
        input.frequenciesHz().stream()
            .mapToObj(hertz -> CurvePoint.of(hertz, 2 * Math.PI * hertz / speed, speed))
            .toList());
  }

  private void linger(Task task) {
    try {
      while (true) {
        task.progress(0.5, "Lingering");

        LockSupport.parkNanos(20_000_000);
      }
    } finally {
      stopped.countDown();
    }
  }
}
