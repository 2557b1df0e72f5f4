package org.dispersa.workbench.internal.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Services;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.Shared.class)
@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
class ImportWindowTest {
  @TempDir Path folder;

  /** Ten files of one FRF each and no geometry, from sensors 50 mm apart, in no useful order. */
  private List<Path> writeUffFiles() throws IOException {
    Source beam = Services.find(Source.class, "sem");
    Exporter uff = Services.find(Exporter.class, "frf-uff");
    Map<String, String> settings =
        Map.of(
            "sensors",
            "500:50:950 mm",
            "frequency-step",
            "2 Hz",
            "max-frequency",
            "1 kHz",
            "mass-damping",
            "20");
    Measurement all =
        beam.read(new SourceInput(List.of(), WaveType.FLEXURAL), Task.of(beam, settings));
    List<Path> files = new ArrayList<>();
    for (Channel placed : all.channels()) {
      Channel bare = new Channel("FRF", placed.frequenciesHz(), placed.real(), placed.imaginary());
      FrfSet one = new FrfSet(new Measurement(List.of(bare)).withQuantity(Quantity.RECEPTANCE));
      files.addFirst(folder.resolve("point" + (files.size() + 1) + ".uff"));
      try (OutputStream out = Files.newOutputStream(files.getFirst())) {
        uff.write(new Results("", WaveType.FLEXURAL, one), out, Task.of(uff, Map.of()));
      }
    }
    return files;
  }

  @Test
  void severalUffFilesGetTheirPositionsAndGiveTheCommandLinesCurve(Bench bench) throws Exception {
    List<Path> files = writeUffFiles();
    Path cli = folder.resolve("cli");
    Bench.commandLine(
        "run",
        folder + "/point*.uff",
        "--positions",
        "0.5:0.05:0.95",
        "--set",
        "study.exclude-channels=3",
        "--out",
        cli.toString());
    Screen screen = bench.screen;
    bench.answer(files.toArray(Path[]::new));
    screen.click("Import Measurements…");
    screen.awaitText("10 files: point1.uff … point10.uff");
    screen.awaitText("The sensors' positions are needed");
    screen.plot("Preview", "");

    screen.choose("mm");
    screen.type("Pasted column", "500\n550,5\n600");
    screen.awaitText("3 positions are given for 10 channels");
    Path table = folder.resolve("points.txt");
    Files.writeString(table, "x_mm\n500\n550,5\n600\n650\n700\n750\n800\n850\n900\n950\n");
    bench.answer(table);
    screen.click("Choose Table…");
    screen.awaitText("Ready: 10 channels");
    assertEquals(List.of("0.5 m", "0.5505 m", "0.6 m"), screen.column(2).subList(0, 3));
    assertEquals(List.of("point9.uff", "point10.uff"), screen.column(3).subList(8, 10));
    screen.type("Start", "500");
    screen.type("step", "50");
    untick(screen, 2);
    screen.awaitText("Ready: 9 channels");
    assertEquals("left out", screen.column(2).get(2));
    assertEquals("0.95 m", screen.column(2).getLast());
    screen.click("Import and Run");
    Curves.assertShows(screen, "wave-fit", cli);

    screen.click("Channels…");
    screen.awaitText("Ready: 9 channels");
    screen.click("Import and Run");
    screen.awaitText("Finished");
    Curves.assertShows(screen, "wave-fit", cli);
  }

  @Test
  void aBareMatrixOfTimeRecordsNeedsItsSampleRateAndPositions(Bench bench) throws Exception {
    StringBuilder pulses = new StringBuilder();
    Random noise = new Random(1);
    for (int sample = 0; sample < 400; sample++) {
      for (int point = 0; point < 8; point++) {
        double time = (sample - 60 - 5 * point) / 6.0;
        pulses
            .append(time * Math.exp(-time * time) + 1e-3 * noise.nextGaussian())
            .append(point < 7 ? "," : "\n");
      }
    }
    Screen screen = bench.screen;
    bench.answer(Files.writeString(folder.resolve("scan.csv"), pulses));
    screen.click("Import Measurements…");
    screen.awaitText("scan.csv: ");
    screen.type("Sample rate", "100 kHz");
    screen.awaitText("The sensors' positions are needed");
    assertEquals("Time", screen.plot("Preview", "").x().label());
    screen.type("step", "0.05");
    screen.awaitText("Ready: 8 channels");
    screen.awaitText("sensors from 0 m to 0.35 m");
    screen.click("Cancel");
  }

  private static void untick(Screen screen, int row) {
    Table table = screen.find("the channels", Table.class, any -> true);
    Event event = new Event();
    event.detail = SWT.CHECK;
    screen.act(
        () -> {
          table.getItem(row).setChecked(false);
          table.notifyListeners(SWT.Selection, event);
        });
  }
}
