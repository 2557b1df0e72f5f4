package org.dispersa.study;

import java.util.List;
import java.util.function.Function;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Exporter;
import org.dispersa.api.Extension;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.osgi.framework.FrameworkUtil;

/** A small simulated beam, and stand-ins for third-party extensions. */
public final class Fixtures {
  public static final Registry REGISTRY = Registry.installed();

  private Fixtures() {}

  /** The reference strip up to 1.5 kHz, lightly damped. */
  public static Study smallBeam(String... keysAndValues) {
    Study study =
        Study.EMPTY
            .withTitle("Small beam")
            .withIds(Stage.SOURCE, List.of("sem"))
            .withIds(Stage.EXPORTER, List.of());
    return with(
        with(
            study,
            "sem.max-frequency",
            "1.5 kHz",
            "sem.frequency-step",
            "1",
            "sem.mass-damping",
            "4",
            "rows-per-decade",
            "20"),
        keysAndValues);
  }

  public static Study with(Study given, String... keysAndValues) {
    Study study = given;
    for (int i = 0; i < keysAndValues.length; i += 2) {
      study = study.with(keysAndValues[i], List.of(keysAndValues[i + 1]), REGISTRY);
    }
    return study;
  }

  public static Results run(Study study) {
    return new Pipeline(REGISTRY).run(study, Exporter.Needs.CURVES, Progress.NONE);
  }

  public static <T extends Extension> AutoCloseable install(Class<T> stage, T extension) {
    return FrameworkUtil.getBundle(Fixtures.class)
            .getBundleContext()
            .registerService(stage, extension, null)
        ::unregister;
  }

  /** An extension that is no more than its id. */
  public abstract static class Named implements Extension {
    private final String id;

    protected Named(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }

    @Override
    public String name() {
      return id;
    }

    @Override
    public String description() {
      return id;
    }
  }

  /** An estimator that does as it is told. */
  public static final class Scripted extends Named implements Estimator {
    private final Function<EstimatorInput, Curve> script;

    public Scripted(String id, Function<EstimatorInput, Curve> script) {
      super(id);
      this.script = script;
    }

    @Override
    public Curve estimate(EstimatorInput input, Task task) {
      return script.apply(input);
    }
  }
}
