package org.dispersa.study;

import static org.dispersa.study.Fixtures.REGISTRY;
import static org.dispersa.study.Fixtures.install;
import static org.dispersa.study.Fixtures.smallBeam;
import static org.dispersa.study.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dispersa.api.Estimator;
import org.dispersa.api.EstimatorInput;
import org.dispersa.api.Exporter.Needs;
import org.dispersa.api.Fitter;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.TestData;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.figures.RecordFigures;
import org.dispersa.study.Fixtures.Named;
import org.dispersa.testkit.Resonator;
import org.junit.jupiter.api.Test;

/** When the pipeline fits a model, and what it hands to an estimator. */
class ModelUseTest {
  private static final double RATE = 2048;
  private static final Resonator STRUCTURE = new Resonator(200, 1.5, RATE);
  private static final Values HIT =
      Values.generate(2048, i -> Math.exp(-Math.pow((i - 60) / 1.5, 2)));

  private final List<EstimatorInput> inputs = new ArrayList<>();

  /** Finds a wave of 100 m/s with 1 Np/m, whatever it is given. */
  private final class Probe extends Named implements Estimator {
    private final boolean needsModel;

    Probe(boolean needsModel) {
      super("probe");
      this.needsModel = needsModel;
    }

    @Override
    public boolean needsModel() {
      return needsModel;
    }

    @Override
    public Curve estimate(EstimatorInput input, Task task) {
      inputs.add(input);
      return new Curve(
          input.frequenciesHz().stream()
              .mapToObj(f -> CurvePoint.of(f, 1, 100).withAttenuation(1))
              .toList());
    }
  }

  private static final class Recorder extends Named implements Source {
    private final Take take;

    Recorder(Take take) {
      super("recorder");
      this.take = take;
    }

    @Override
    public Measurement read(SourceInput input, Task task) {
      throw new AssertionError("The platform calls acquire");
    }

    @Override
    public TestData acquire(SourceInput input, Task task) {
      return new Records(List.of(take));
    }
  }

  private static final class Failing extends Named implements Fitter {
    Failing() {
      super("failing");
    }

    @Override
    public FitResult fit(FrfSet frfs, Task task) {
      throw new ArithmeticException("singular");
    }
  }

  /** Four channels with the gains 1 to 4. */
  private static Take take(Function<Integer, Placement> place) {
    Values response = STRUCTURE.respond(HIT);
    return new Take(
        "take",
        Values.generate(HIT.size(), i -> i / RATE),
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                n ->
                    new Trace("y" + n, Values.generate(HIT.size(), i -> n * response.get(i)))
                        .withPlacement(place.apply(n)))
            .toList());
  }

  private static Take line() {
    return take(n -> Placement.UNKNOWN.withPosition(n));
  }

  private Results run(Take take, boolean needsModel, String... keysAndValues) throws Exception {
    try (var source = install(Source.class, new Recorder(take));
        var estimator = install(Estimator.class, new Probe(needsModel))) {
      return Fixtures.run(
          with(with(Study.EMPTY, "source", "recorder", "estimator", "probe"), keysAndValues));
    }
  }

  private static List<String> codes(Results results) {
    return results.notices().stream().map(Notice::code).toList();
  }

  @Test
  void spectraWithNoForceGetAModelOnlyIfAsked() throws Exception {
    Results results = run(line(), false);
    assertTrue(results.fit().isEmpty());
    assertFalse(RecordFigures.in(results).isEmpty());
    assertFalse(inputs.getFirst().isWaveStated());
    Results asked = run(line(), false, "model", "true", "max-frequency", "400");
    assertTrue(asked.fit().isPresent());
    assertTrue(codes(asked).contains("model-without-force"));
  }

  @Test
  void aFailedFitCostsTheModelAndNotTheCurve() throws Exception {
    try (var fitter = install(Fitter.class, new Failing());
        var estimator = install(Estimator.class, new Probe(false))) {
      List<Stage> done = new ArrayList<>();
      Study study = smallBeam("fitter", "failing", "estimator", "probe");
      new Pipeline(REGISTRY)
          .run(study, Needs.CURVES, Progress.NONE, (stage, soFar) -> done.add(stage));
      assertEquals(List.of(Stage.SOURCE, Stage.ESTIMATOR, Stage.FITTER, Stage.ESTIMATOR), done);
      assertEquals(1, inputs.size());

      Results results =
          Fixtures.run(study.withIds(Stage.ESTIMATOR, List.of("probe", "tone-burst")));
      assertEquals(List.of("probe"), List.copyOf(results.curves().keySet()));
      assertTrue(codes(results).containsAll(List.of("fit-failed", "no-model")));
      assertThrows(
          StageException.class, () -> Fixtures.run(with(study, "estimator", "tone-burst")));
    }
  }

  @Test
  void aWindowsDecayIsTakenOutOfTheModesAndTheAttenuation() throws Exception {
    Results results = run(line().withForce(new Trace("force", HIT)), false, "max-frequency", "600");
    double added = results.frfs().measurement().addedDecay();
    assertTrue(added > 2);
    Mode mode =
        results.fit().orElseThrow().modes().stream()
            .filter(one -> Math.abs(one.term().frequencyHz() - 200) < 0.01)
            .findFirst()
            .orElseThrow();
    assertEquals(-STRUCTURE.decay(), mode.term().poleReal(), 0.1);
    assertEquals(
        1 - added / 100, results.curves().get("probe").points().getFirst().attenuation(), 1e-12);
  }

  @Test
  void anEstimatorOfTheModelSeesTheStructureWithNoWindow() throws Exception {
    Results results = run(line().withForce(new Trace("force", HIT)), true, "max-frequency", "600");
    FrfSet given = inputs.getFirst().frfs();
    assertEquals(0, given.measurement().addedDecay());
    for (int line = 150; line < 250; line++) {
      double[] exact = STRUCTURE.frf(given.frequenciesHz().get(line), 0);
      assertEquals(
          exact[1], given.channel(0).imaginary().get(line), 0.07 * Math.hypot(exact[0], exact[1]));
    }
    assertEquals(1, results.curves().get("probe").points().getFirst().attenuation());
  }

  @Test
  void anEstimatorThatKnowsNoGroupsGetsTheStrongest() throws Exception {
    Results results =
        run(take(n -> Placement.UNKNOWN.withPosition(n % 2).withGroup(n > 2 ? "Z" : "Y")), false);
    FrfSet given = inputs.getFirst().frfs();
    assertEquals(List.of(3, 4), List.of(given.channelNumber(0), given.channelNumber(1)));
    assertEquals(4, results.frfs().channelCount());
    assertTrue(codes(results).contains("one-group"));
  }

  @Test
  void channelsKeepTheirNumbersAndPositionsWhenOthersAreLeftOut() throws Exception {
    Take take = take(n -> Placement.UNKNOWN);
    List<Trace> traces = new ArrayList<>(take.responses());
    traces.set(0, new Trace("dead", Values.generate(HIT.size(), i -> 0)));
    FrfSet frfs =
        run(take.withResponses(traces), false, "positions", "10:10:40", "exclude-channels", "3")
            .frfs();
    assertEquals(Values.of(20, 40), frfs.positions());
    assertEquals(4, frfs.channelNumber(1));
  }
}
