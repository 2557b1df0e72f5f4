package org.dispersa.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleTest extends UserAreaFixture {
  @Test
  void itsServiceComesWithInstallingAndGoesWithRemoving() throws IOException {
    List<Path> empty = files();
    install(jars.exporter("org.example.title", "1.2.0"));
    assertEquals(List.of("org.example.title 1.2.0"), installed());
    assertEquals("title.txt", Services.find(Exporter.class, "title").fileName());

    plugins.remove("org.example.title");
    assertThrows(AssertionError.class, () -> Services.find(Exporter.class, "title"));
    assertEquals(empty, files());
  }

  @Test
  void aPlanSaysWhatWouldHappenAndChangesNothing() throws IOException {
    install(jars.exporter("org.example.title", "1.0.0"));
    List<Path> before = files();
    Path newer = jars.exporter("org.example.title", "2.0.0");
    try (InstallPlan plan = plugins.plan(newer.toString(), Progress.NONE)) {
      assertTrue(plan.describe().contains("org.example.title 2.0.0: not signed"), plan.describe());
      assertTrue(plan.describe().contains("replaces org.example.title 1.0.0"), plan.describe());
    }
    assertEquals(before, files());

    install(newer);
    install(newer);
    assertEquals(List.of("org.example.title 2.0.0"), installed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Import-Package: org.dispersa.api;version="[2,3)" | another version of the API: it needs the package org.dispersa.api (version 2.0.0 or later, below 3.0.0)
          Import-Package: com.acme.solver | the package com.acme.solver, which neither
          Require-Bundle: com.acme.solver | the bundle com.acme.solver, which neither
          Import-Package: org.osgi.framework;version=9 | but the version at hand is 1.
          Bundle-RequiredExecutionEnvironment: JavaSE-99 | JavaSE 99
          Import-Package: org.dispersa.plugins | org.dispersa.plugins, which is internal
          Import-Package: org.dispersa.plugins;resolution:=optional | which is internal
          DynamicImport-Package: org.dispersa.* | which is internal
          Require-Bundle: org.dispersa.numerics | which is internal
          Fragment-Host: org.dispersa.api | a fragment of org.dispersa.api
          Export-Package: org.dispersa.api | its own copy of org.dispersa.api
          Import-Package: a;version=one | faulty manifest
          """)
  void isRefusedWithTheReason(String header, String reason) throws IOException {
    assertRefused(jars.bundle("org.example.bad", "1.0.0", header), reason);
  }

  @Test
  void mayLackWhatIsOptional() throws IOException {
    install(jars.bundle("org.example.a", "1.0.0", "Import-Package: com.acme;resolution:=optional"));
    assertEquals(List.of("org.example.a 1.0.0"), installed());
  }

  @Test
  void cannotTakeANameThatIsOursOrAPath() throws IOException {
    assertRefused(jars.bundle("org.dispersa.mine", "1.0.0"), "Dispersa's own bundles");
    assertRefused(jars.bundle("../outside", "1.0.0"), "not a valid id");
  }

  @Test
  void isRefusedWhenCorruptOrNoBundle() throws IOException {
    Path jar = jars.exporter("org.example.title", "1.0.0");
    byte[] sound = Files.readAllBytes(jar);
    assertRefused(Files.write(jar, Arrays.copyOf(sound, sound.length / 2)), "corrupt");
    sound[new String(sound, StandardCharsets.ISO_8859_1).indexOf("Title.class") + 100] ^= 0x10;
    assertRefused(Files.write(jar, sound), "corrupt");

    Path plain = folder.resolve("plain.jar");
    Jars.put(plain, "readme.txt", new byte[1]);
    assertRefused(plain, "not an OSGi bundle");
    assertRefused(folder.resolve("missing.jar"), "no such file");
  }

  @Test
  void staysWhileAnotherNeedsIt() throws IOException {
    install(jars.bundle("org.example.library", "1.0.0", "Export-Package: com.acme"));
    install(jars.bundle("org.example.a", "1.0.0", "Import-Package: com.acme"));
    String message =
        assertThrows(InputException.class, () -> plugins.remove("org.example.library"))
            .getMessage();
    assertTrue(message.contains("Remove org.example.a first"), message);
    assertRefused(jars.bundle("org.example.library", "2.0.0"), "org.example.a needs");
    assertThrows(InputException.class, () -> plugins.remove(".."));
  }

  @Test
  void canBeListedAndRemovedWhenDamagedOnDisk() throws IOException {
    Path damaged = Files.createDirectory(home.resolve("plugins/org.example.damaged"));
    Files.writeString(damaged.resolve("org.example.damaged_1.0.0.jar"), "half a jar");
    assertTrue(plugins.list().getFirst().name().startsWith("damaged"));
    plugins.remove("org.example.damaged");
    assertEquals(List.of(), installed());
  }
}
