package org.dispersa.workbench.internal.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.dispersa.api.Estimator;
import org.dispersa.api.data.Values;
import org.dispersa.workbench.internal.sketch.Rig;
import org.dispersa.workbench.internal.sketch.Sketch;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.ServiceRegistration;

@ExtendWith(Bench.Shared.class)
@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
class StudyWindowTest {
  private static final String MODEL = "Model";
  private static final String CURVE = "Dispersion curve";

  @TempDir Path folder;

  @Test
  void anExampleIsRunChangedCancelledSavedAndOpenedAgain(Bench bench) throws Exception {
    Path saved = folder.resolve("mine.yaml");
    Screen screen = bench.screen;
    runExample(screen);
    changeEstimator(screen);
    cancel(bench);
    bench.answer(saved);
    screen.tool("Save");
    screen.awaitTitle("Longitudinal waves, free-free – Dispersa");
    Bench.commandLine("run", saved.toString(), "--out", folder.resolve("cli").toString());
    Curves.assertShows(screen, "fk", folder.resolve("cli"));

    screen.menu("File", "New Study");
    screen.awaitTitle("Untitled – Dispersa");
    screen.menu("File", "mine.yaml");
    screen.awaitTitle("Longitudinal waves, free-free – Dispersa");
    assertEquals("20 Hz", screen.field("Frequency step"));
    screen.click("Structure and recording");
    assertEquals("not run", screen.state(CURVE));
    screen.tool("Run");
    Curves.assertShows(screen, "fk", folder.resolve("cli"));
  }

  private static void runExample(Screen screen) {
    screen.click("Longitudinal waves, free-free");
    screen.awaitTitle("Longitudinal waves, free-free – Dispersa");
    Rig rig = screen.ui(screen.find("the sketch", Sketch.class, any -> true)::rig);
    assertEquals(Optional.of(1.2192), rig.length());
    assertEquals(23, rig.sensors().size());
    screen.click("Structure and recording");
    screen.type("Frequency step", "20 Hz");
    screen.type("Highest frequency", "20 kHz");
    screen.awaitTitle("*Longitudinal waves, free-free – Dispersa");
    screen.click("Run the Study");
    Values velocity = Curves.line(screen, "Group velocity", "wave-fit").y();
    assertEquals(Math.sqrt(69e9 / 2700), velocity.get(velocity.size() - 30), 1);
    screen.plot("Group velocity", "Reference");
    screen.awaitText("Finished in");
    assertEquals("up to date", screen.state(CURVE));
  }

  private static void changeEstimator(Screen screen) {
    screen.choose("Frequency-wavenumber map");
    screen.awaitText("The study has changed");
    assertEquals("up to date", screen.state(MODEL));
    assertEquals("stale", screen.state(CURVE));
    screen.click("Run Again");
    screen.plot("Group velocity", "fk");
    assertFalse(screen.shows("The study has changed"));
  }

  private static void cancel(Bench bench) throws InterruptedException {
    Screen screen = bench.screen;
    Probe probe = new Probe();
    bench.register(Estimator.class, probe);
    screen.choose("R&D probe");
    screen.unfold("Assumed speed", "Advanced");
    screen.choose("linger");
    screen.tool("Run");
    screen.awaitText("Lingering");
    screen.tool("Cancel");
    assertTrue(screen.shows("Cancelled"));
    assertTrue(probe.stopped.await(1, TimeUnit.MINUTES));
    screen.plot("Group velocity", "fk");
    screen.tool("Undo");
    screen.tool("Undo");
    screen.await("current results", () -> "up to date".equals(screen.state(CURVE)));
  }

  @Test
  void aServiceComesWithItsFormNotesAndPlotsAndGoesAgain(Bench bench) throws Exception {
    Path study = Files.writeString(folder.resolve("rod.yaml"), Curves.SMALL_ROD);
    Screen screen = bench.screen;
    screen.open(study, "Rod");
    Probe probe = new Probe();
    ServiceRegistration<Estimator> service = bench.register(Estimator.class, probe);
    screen.choose("R&D probe");
    screen.type("Assumed speed", "-3 km/s");
    screen.awaitText("-3000 m/s is out of range");
    assertFalse(screen.shows("Conduct"));
    screen.menu("File", "Save");
    screen.awaitText("Correct this first");
    screen.click("OK");
    assertEquals(Curves.SMALL_ROD, Files.readString(study));

    screen.type("Assumed speed", "3 km/s");
    screen.tool("Run");
    screen.awaitText("This is only a guess; the setting “Assumed speed” changes it.");
    assertEquals(3000, Curves.line(screen, "Group velocity", "probe").y().first());
    screen.menu("Run", "Run After Each Change");
    screen.type("Assumed speed", "4 km/s");
    screen.await("a new curve", () -> probe.fitsSeen.size() == 2 && screen.shows("Finished"));
    screen.menu("Run", "Run After Each Change");
    assertSame(probe.fitsSeen.getFirst(), probe.fitsSeen.getLast());
    overlayEarlierRun(screen);
    screen.menu("View", "Diagnostics");
    screen.plot("Probe map", "Level");

    screen.unfold("Assumed speed", "Advanced");
    screen.choose("throw");
    screen.tool("Run");
    screen.awaitText("The estimator 'probe'");
    assertEquals("failed", screen.state(CURVE));
    assertEquals("up to date", screen.state(MODEL));
    bench.unregister(service);
    screen.await("the service to go", () -> screen.offers("probe (not installed)"));
  }

  private static void overlayEarlierRun(Screen screen) {
    screen.click("Earlier Runs ▾");
    Button earlier = screen.find("runs", Button.class, one -> one.getText().startsWith("Earlier"));
    Menu runs = screen.ui(earlier::getMenu);
    screen.menu(runs, ": probe (speed 3 km/s)");
    screen.act(() -> runs.setVisible(false));
    assertEquals(3000, Curves.line(screen, "Group velocity", "Run ").y().first());
    assertEquals(4000, Curves.line(screen, "Group velocity", "probe").y().first());
  }

  @Test
  void aGivenSectionYieldsTheModulusAndNewPositionsNeedNoNewFit(Bench bench) throws IOException {
    Screen screen = bench.screen;
    screen.open(Files.writeString(folder.resolve("rod.yaml"), Curves.SMALL_ROD), "Rod");
    screen.click("Compare with a given section");
    screen.awaitText("This must be given.");
    screen.type("Width", "1 in");
    screen.type("Thickness", "1/8 in");
    screen.type("Density", "2.7 g/cm³");
    assertFalse(screen.shows("This must be given."));
    screen.tool("Run");
    screen.awaitText("Young's modulus from the curve is 69 GPa");

    screen.menu("View", "Modes");
    screen.click("Wave, positions and range");
    screen.type("Sensor positions", "0:0.1:0.7");
    screen.awaitText("The study has changed");
    assertEquals("up to date", screen.state(MODEL));
    screen.click("Wave, positions and range");
  }

  @Test
  void badFilesAreRefusedByNameAndUnsavedChangesAreKept(Bench bench) throws Exception {
    Path study = Files.writeString(folder.resolve("rod.yaml"), Curves.SMALL_ROD);
    Screen screen = bench.screen;
    screen.open(study, "Rod");
    screen.choose("AAA");
    bench.answer(Files.writeString(folder.resolve("typo.yaml"), "title: A\nfiter: vf\n"));
    screen.menu("File", "Open Study");
    screen.awaitText("typo.yaml, line 2");
    assertTrue(screen.shows("did you mean 'fitter'?"));
    screen.click("OK");
    screen.awaitTitle("*Rod – Dispersa");

    screen.menu("File", "Quit");
    screen.awaitText("Save the changes to “Rod”?");
    screen.click("Cancel");
    screen.awaitTitle("*Rod – Dispersa");
    screen.drop(List.of(Files.writeString(folder.resolve("notes.csv"), "just,some\nwords,here\n")));
    Files.setLastModifiedTime(study, FileTime.fromMillis(0));
    screen.click("Save");
    screen.awaitText("rod.yaml has been changed by another program");
    screen.click("&Yes");
    screen.awaitTitle("Import Measurements");
    assertTrue(Files.readString(study).contains("aaa"));
    screen.awaitText(folder.resolve("notes.csv").toString());
    screen.find(
        "no way on",
        Button.class,
        one -> one.getText().startsWith("Import and") && !one.isEnabled());
    screen.click("Cancel");
    screen.awaitTitle("Rod – Dispersa");
  }
}
