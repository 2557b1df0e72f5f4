package org.dispersa.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.dispersa.api.Exporter;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Setting;
import org.dispersa.batch.Outcome.State;
import org.dispersa.study.Registry;
import org.dispersa.study.results.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

class PluginRunsTest {
  private final Registry registry = Registry.installed();
  @TempDir Path folder;

  private static final class Stamp implements Exporter {
    @Override
    public String id() {
      return "stamp";
    }

    @Override
    public String name() {
      return "Stamp";
    }

    @Override
    public String description() {
      return "Writes nothing much.";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(Setting.path("logos", "Logos"));
    }

    @Override
    public Needs needs() {
      return Needs.FRFS;
    }

    @Override
    public String fileName() {
      return "stamp.txt";
    }

    @Override
    public void write(Results results, OutputStream out, Task task) throws IOException {
      out.write('x');
    }
  }

  /** Runs the batch with one build of the plug-in, which is always of version 1.0.0. */
  private State runWith(String build) throws Exception {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "com.example.stamp");
    headers.putValue("Bundle-Version", "1.0.0");
    headers.putValue("Build", build);
    Path jar = folder.resolve(build + ".jar");
    if (!Files.exists(jar)) {
      new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }
    Bundle plugin =
        FrameworkUtil.getBundle(Registry.class)
            .getBundleContext()
            .installBundle(jar.toUri().toString());
    try {
      plugin.start();
      plugin.getBundleContext().registerService(Exporter.class, new Stamp(), null);
      List<Run> runs = Runs.of(List.of(folder.toString()), study -> study, registry);
      return new Batch(runs, folder.resolve("out"), registry)
          .run(new Batch.Limits(1, 1L << 30), false, Progress.NONE, outcome -> {})
          .getFirst()
          .state();
    } finally {
      plugin.uninstall();
    }
  }

  @Test
  void aRunRecordsItsPluginsAndIsMadeAgainWhenTheirJarsOrFilesChange() throws Exception {
    Path logo = Files.writeString(Files.createDirectory(folder.resolve("logos")).resolve("a"), "1");
    Files.writeString(
        folder.resolve("rod.yaml"),
        """
        wave: longitudinal
        rows-per-decade: 10
        source: {id: sem, sensors: "20:4:40 in", min-frequency: 500, max-frequency: 4400, frequency-step: 100}
        exporters: {id: stamp, logos: logos}
        """);
    assertEquals(State.DONE, runWith("first"));
    assertEquals(State.UNCHANGED, runWith("first"));
    assertEquals(State.DONE, runWith("second"));
    Files.writeString(logo, "2");
    assertEquals(State.DONE, runWith("second"));

    byte[] jar = Files.readAllBytes(folder.resolve("second.jar"));
    Json recorded =
        Json.read(folder.resolve("out/rod/summary.json")).list("plugins", Json.class).getFirst();
    assertEquals(
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(jar)),
        recorded.text("sha256"));
    assertTrue(
        Files.readString(folder.resolve("out/rod/summary.txt"))
            .contains("com.example.stamp 1.0.0"));
  }
}
