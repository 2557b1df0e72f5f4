package org.dispersa.workbench.internal.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.study.results.ResultsFolder;
import org.dispersa.workbench.internal.plot.PlotPanel;
import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.Shared.class)
@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
class ResultsWindowTest {
  @TempDir Path folder;

  @Test
  void showsRecordsWithTheirGateAndDoesWithoutAModel(Bench bench) throws Exception {
    Path hits = Path.of(System.getProperty("dispersa.examples"), "hammer-test");
    Path study =
        Files.writeString(
            folder.resolve("scan.yaml"),
            "title: Scan\nsource: {files: ['%s']}\nprocessor: {excitation: unmeasured, gate-end: 0.2}\n"
                .formatted(hits));
    Screen screen = bench.screen;
    screen.open(study, "Scan");
    screen.tool("Run");
    screen.awaitText("Finished in");
    assertTrue(screen.shows("Spectra of time records"));
    screen.menu("View", "Data");
    assertEquals(
        200, Curves.line(screen, "Responses in distance and time", "Gate").x().last(), 0.5);
    screen.choose("Magnitude, phase and coherence");
    assertEquals("Coherence", screen.plot("Coherence", "Spectrum").y().label());
    screen.menu("View", "Modes");
    screen.awaitText("no model was fitted");
  }

  @Test
  void exportAsksBeforeItReplacesTheUsersFilesAndSavingKeepsComments(Bench bench) throws Exception {
    Path study = Files.writeString(folder.resolve("rod.yaml"), "# Rig 2\n" + Curves.SMALL_ROD);
    Path mine = Files.writeString(folder.resolve("summary.txt"), "my own");
    Screen screen = bench.screen;
    screen.open(study, "Rod");
    screen.menu("File", "Save");
    screen.await("the saved study", () -> study.toFile().length() != 8 + Curves.SMALL_ROD.length());
    assertEquals("# Rig 2", Files.readAllLines(study).getFirst());
    for (String answer : List.of("&No", "&Yes")) {
      bench.answer(folder);
      screen.tool("Export Results");
      screen.awaitText("summary.txt");
      screen.find(
          "No as the default",
          Button.class,
          one -> one.getShell().getDefaultButton() == one && "&No".equals(one.getText()));
      assertEquals("my own", Files.readString(mine));
      screen.click(answer);
    }
    screen.awaitText("Exported to");
    assertEquals("Rod", Files.readAllLines(mine).getFirst());
  }

  @Test
  void exportedResultsOpenAgainWithEveryViewAndWithoutRunning(Bench bench) throws Exception {
    Path study =
        Files.writeString(
            folder.resolve("rod.yaml"), Curves.SMALL_ROD + "estimators: [wave-fit, tone-burst]\n");
    Path cli = folder.resolve("cli");
    Path exported = folder.resolve("exported");
    Bench.commandLine("run", study.toString(), "--out", cli.toString());
    Screen screen = bench.screen;
    screen.open(study, "Rod");
    bench.answer(exported);
    screen.tool("Export Results");
    screen.awaitText("Exported to");
    for (String name : List.of("dispersion.csv", "dispersion-tone-burst.csv", "model.json")) {
      assertEquals(-1, Files.mismatch(cli.resolve(name), exported.resolve(name)), name);
    }
    screen.menu("View", "Welcome Page");
    screen.click("exported  (results in " + folder.getFileName() + ")");
    screen.awaitText("Opened stored results");
    assertEquals("up to date", screen.state("Dispersion curve"));
    Curves.assertShows(screen, "wave-fit", cli);
    screen.plot("Group velocity", "tone-burst");
    checkModes(screen);
    screen.menu("View", "Waveforms");
    screen.find(
        "waveforms",
        PlotPanel.class,
        panel -> panel.plots().stream().anyMatch(plot -> plot.variant().endsWith("Hz")));
    screen.menu("View", "Data");
    screen.plot("Magnitude", "Modes");
    screen.plot("Error", "Error");
    screen.tool("Next");
    screen.find(
        "channel 2", PlotPanel.class, panel -> panel.plots().getFirst().variant().startsWith("2:"));
    checkCursorAndExports(bench);
  }

  private static void checkModes(Screen screen) {
    screen.menu("View", "Modes");
    double first = Math.sqrt(69e9 / 2700) / (2 * 1.2192);
    assertEquals(first, Double.parseDouble(screen.column(1).getFirst()), 0.01);
    Table table = screen.find("the modes", Table.class, any -> true);
    for (int click = 0; click < 2; click++) {
      screen.act(() -> table.getColumn(1).notifyListeners(SWT.Selection, new Event()));
    }
    assertEquals(7 * first, Double.parseDouble(screen.column(1).getFirst()), 0.1);
    screen.act(() -> table.setSelection(0));
    screen.act(() -> table.notifyListeners(SWT.Selection, new Event()));
    assertEquals("14.51 kHz", screen.plot("Mode shape", "In phase").variant());
  }

  private void checkCursorAndExports(Bench bench) throws IOException {
    Screen screen = bench.screen;
    Chart chart = screen.find("a chart", Chart.class, any -> true);
    Control area = chart.getPlotArea().getControl();
    double whole = frequencyAtLeftEdge(screen, area);
    Event wheel = new Event();
    wheel.x = screen.ui(area::getSize).x;
    wheel.count = 3;
    screen.act(() -> area.notifyListeners(SWT.MouseWheel, wheel));
    assertTrue(frequencyAtLeftEdge(screen, area) > 2 * whole);
    screen.click("Reset");
    assertEquals(whole, frequencyAtLeftEdge(screen, area));

    bench.answer(folder.resolve("frf.csv"));
    screen.click("CSV…");
    screen.awaitText("frf.csv");
    assertEquals(1 + 300, Files.readAllLines(folder.resolve("frf.csv")).size());
    bench.answer(folder.resolve("frf.png"));
    screen.click("PNG…");
    screen.awaitText("frf.png");
    ImageData picture = screen.ui(() -> new ImageData(folder.resolve("frf.png").toString()));
    assertEquals(3 * screen.ui(chart::getSize).x, picture.width);
    RGB blue = new RGB(0x00, 0x72, 0xB2);
    assertTrue(
        IntStream.range(0, picture.height / 2)
            .anyMatch(
                y -> picture.palette.getRGB(picture.getPixel(picture.width / 3, y)).equals(blue)));
  }

  private static double frequencyAtLeftEdge(Screen screen, Control area) {
    return screen.ui(
        () -> {
          area.notifyListeners(SWT.MouseMove, new Event());
          String readOut =
              screen.texts().stream()
                  .filter(text -> text.contains("Magnitude"))
                  .findFirst()
                  .orElseThrow();
          return Double.parseDouble(readOut.replaceAll(".*Frequency (\\S+) Hz.*", "$1"));
        });
  }

  @Test
  void theRememberedLayoutIsShownUntilItIsReset(Bench bench) {
    Screen screen = bench.screen;
    screen.click("Simulate a beam of your own");
    screen.awaitText("The dispersion curve will appear");
    assertEquals("Study Dispersion Modes Data Waveforms Diagnostics", tabs(screen));
    screen.menu("View", "Reset Layout");
    screen.await(
        "the first order",
        () -> "Study Dispersion Data Modes Waveforms Diagnostics".equals(tabs(screen)));
    assertTrue(screen.shows("The dispersion curve will appear"));
  }

  private static String tabs(Screen screen) {
    return screen.ui(
        () ->
            screen.all(CTabFolder.class).stream()
                .flatMap(stack -> Arrays.stream(stack.getItems()))
                .map(tab -> tab.getText().replaceAll("\\W", ""))
                .collect(Collectors.joining(" ")));
  }

  @Test
  void theHelpMenuTellsTheVersionAndRefusesABadPlugIn(Bench bench) throws IOException {
    Screen screen = bench.screen;
    screen.menu("Help", "About");
    screen.awaitText("Dispersa " + ResultsFolder.productVersion());
    screen.click("Close");
    screen.awaitText("Your measurements");
    screen.menu("Help", "Plug-ins");
    bench.answer(Files.writeString(folder.resolve("broken.jar"), "not a jar"));
    screen.click("File…");
    screen.click("Install…");
    screen.find(
        "the refusal",
        Label.class,
        one -> one.getText().contains("broken.jar") && one.getForeground().equals(Look.fault()));
  }
}
