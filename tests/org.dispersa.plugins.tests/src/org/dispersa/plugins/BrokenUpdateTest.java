package org.dispersa.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An update whose extension could not run is refused, and the old version goes on working. */
class BrokenUpdateTest extends UserAreaFixture {
  private static final String ID = "org.example.title";

  @BeforeEach
  void installWorkingVersion() throws IOException {
    install(jars.exporter(ID, "1.0.0"));
  }

  @ParameterizedTest
  @CsvSource({
    "org/example/fixture/Title.class, the class org.example.fixture.Title is missing",
    "org/example/fixture/Caption.class, the class org.example.fixture.Caption is missing",
    "title.xml, its component file title.xml is missing"
  })
  void withAFileMissing(String entry, String reason) throws IOException {
    assertOldStays(Jars.without(jars.exporter(ID, "2.0.0"), entry), reason);
  }

  @ParameterizedTest
  @CsvSource({
    "title.xml, <scr:component, not a valid component file",
    "org/example/fixture/Caption.class, no class, Caption",
    "unlicensed, '', no licence key"
  })
  void withAFileSpoilt(String entry, String content, String reason) throws IOException {
    Path jar = jars.exporter(ID, "2.0.0");
    Jars.put(jar, entry, content.getBytes(UTF_8));
    assertOldStays(jar, reason);
  }

  @Test
  void withAHeaderMissing() throws IOException {
    assertOldStays(
        jars.bundle(ID, "2.0.0", "Service-Component: title.xml"), "the class org.dispersa.api.");
    Path jar = jars.bundle(ID, "2.0.0", "Import-Package: org.dispersa.api");
    assertOldStays(jar, "it offers no extension");
    Jars.put(jar, "OSGI-INF/title.xml", Jars.COMPONENT.getBytes(UTF_8));
    assertOldStays(jar, "no Service-Component header for OSGI-INF/title.xml");
  }

  @Test
  void withAnActivatorThatFails() throws IOException {
    assertOldStays(
        jars.bundle(
            ID,
            "2.0.0",
            "Bundle-Activator: org.example.fixture.Faulty",
            "Import-Package: org.osgi.framework"),
        "no licence key");
  }

  private void assertOldStays(Path update, String reason) throws IOException {
    assertRefused(update, reason);
    assertEquals(List.of(ID + " 1.0.0"), installed());
    assertEquals("Title", Services.find(Exporter.class, "title").name());
  }
}
