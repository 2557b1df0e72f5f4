package org.dispersa.study;

import static org.dispersa.study.Fixtures.REGISTRY;
import static org.dispersa.study.Fixtures.install;
import static org.dispersa.study.Fixtures.smallBeam;
import static org.dispersa.study.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.dispersa.api.Estimator;
import org.dispersa.api.Exporter.Needs;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.study.Fixtures.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  private final Pipeline pipeline = new Pipeline(REGISTRY);

  private Results run(Study study) {
    return pipeline.run(study, Needs.CURVES, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "SOURCE, sem csv uff mat hdf5 numpy",
    "PROCESSOR, spectra",
    "FITTER, vf aaa",
    "SIMULATOR, modal fft",
    "ESTIMATOR, wave-fit tone-burst damped-burst fk",
    "EXPORTER, report frf-csv frf-uff frf-ufb frf-mat modes-uff results-mat"
  })
  void findsEveryBuiltInService(Stage stage, String ids) {
    assertEquals(
        Set.of(ids.split(" ")),
        REGISTRY.providers(stage).stream().map(Provider::id).collect(Collectors.toSet()));
    assertEquals(List.of(), REGISTRY.problems());
  }

  @Test
  void runsAgainOnlyWhatAChangeMakesStale() {
    Study study = smallBeam();
    Results first = run(study);
    assertEquals(Set.of(), pipeline.staleStages(study));

    Study other = with(study, "estimator", "fk");
    assertEquals(Set.of(Stage.ESTIMATOR), pipeline.staleStages(other));
    assertSame(first.fit().get(), run(other).fit().get());
    assertSame(first.curves().get("wave-fit"), run(study).curves().get("wave-fit"));

    assertEquals(
        Set.of(Stage.SOURCE, Stage.ESTIMATOR),
        pipeline.staleStages(with(study, "source-position", "unknown")));
    assertEquals(3, pipeline.staleStages(with(study, "exclude-channels", "2")).size());
  }

  @Test
  void aComputedSourceComputesTheQuantityThatIsAsked() {
    FrfSet receptance = pipeline.run(smallBeam(), Needs.FRFS, Progress.NONE).frfs();
    FrfSet accelerance =
        pipeline.run(smallBeam("quantity", "accelerance"), Needs.FRFS, Progress.NONE).frfs();
    double omega = 2 * Math.PI * receptance.frequenciesHz().get(100);
    assertEquals(
        -omega * omega,
        accelerance.channel(3).real().get(100) / receptance.channel(3).real().get(100),
        1e-6);
  }

  @Test
  void namesAnExtensionThatThrowsAndKeepsTheFit() throws Exception {
    try (var broken =
        install(
            Estimator.class,
            new Scripted(
                "broken",
                input -> {
                  throw new NoClassDefFoundError("com/example/Missing");
                }))) {
      List<Stage> done = new ArrayList<>();
      StageException failure =
          assertThrows(
              StageException.class,
              () ->
                  pipeline.run(
                      smallBeam("estimator", "broken"),
                      Needs.CURVES,
                      Progress.NONE,
                      (stage, results) -> done.add(stage)));
      assertTrue(failure.getMessage().contains("estimator 'broken'"), failure.getMessage());
      assertFalse(failure.isBadInput());
      assertEquals(List.of(Stage.SOURCE, Stage.FITTER), done);
      assertFalse(run(smallBeam()).curves().get("wave-fit").okPoints().isEmpty());
    }
  }

  @Test
  void refusesACurveOnOtherFrequencies() throws Exception {
    try (var odd =
        install(
            Estimator.class,
            new Scripted("odd", input -> new Curve(List.of(CurvePoint.of(1, 1, 1)))))) {
      assertTrue(
          assertThrows(StageException.class, () -> run(smallBeam("estimator", "odd")))
              .getMessage()
              .contains("each frequency"));
    }
  }

  @Test
  void anIdInUseStaysWithItsOwner() throws Exception {
    AtomicInteger changes = new AtomicInteger();
    Runnable stopListening = REGISTRY.onChange(changes::incrementAndGet);
    try (var usurper = install(Estimator.class, new Scripted("vf", input -> null))) {
      assertEquals(Stage.FITTER, REGISTRY.require("vf").stage());
      assertTrue(REGISTRY.problems().getFirst().contains("'vf' is already in use"));
    }
    stopListening.run();
    assertEquals(2, changes.get());
    assertEquals(List.of(), REGISTRY.problems());
  }

  @Test
  void stopsWhenCancelled() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Progress progress =
        new Progress() {
          @Override
          public void report(double fraction, String activity) {}

          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            pipeline.run(
                smallBeam(), Needs.CURVES, progress, (stage, results) -> cancelled.set(true)));
    assertEquals(Set.of(Stage.FITTER, Stage.ESTIMATOR), pipeline.staleStages(smallBeam()));
  }

  @Test
  void saysWhichSettingsHaveNoEffect() {
    List<String> unused =
        pipeline.unusedSettings(smallBeam("sem.diameter", "1 cm", "tone-burst.cycles", "3"));
    assertEquals(2, unused.size(), unused.toString());
    assertEquals(List.of(), pipeline.unusedSettings(smallBeam("quantity", "mobility")));
  }

  @Test
  void rowsArePowersOfTenAndNeverTooFew() {
    Values rows = Estimation.rows(10, 50000, 100);
    assertEquals(370, rows.size());
    assertEquals(100, rows.get(100), 1e-12);
    assertTrue(Estimation.rows(1000, 1010, 100).size() >= 20);
  }
}
