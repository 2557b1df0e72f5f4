package org.dispersa.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.dispersa.api.Exporter;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;

class SiteTest extends UserAreaFixture {
  private static final String UNIT = "org.eclipse.equinox.p2.iu";

  private final StringBuilder units = new StringBuilder();
  private final StringBuilder artifacts = new StringBuilder();

  @Test
  void bringsTheNewestFeatureWithTheLibrariesThatTheProductLacks() throws Exception {
    feature("org.example.kit", "1.0.0", needs("org.example.gone"));
    feature(
        "org.example.kit",
        "1.1.0",
        needs("org.example.title")
            + needs("org.example.inner.feature.group")
            + needs("org.dispersa.api"));
    feature("org.example.inner", "1.0.0", "");
    bundle(jars.exporter("org.example.title", "1.0.0"), needs("com.acme"));
    bundle(jars.bundle("com.acme", "3.0.0"), "");
    bundle(jars.bundle("org.example.unrelated", "1.0.0"), "");
    bundle(jars.bundle("org.dispersa.api", "1.0.0"), "");
    install(site());

    assertEquals(List.of("org.example.kit 1.1.0"), installed());
    assertEquals(
        List.of("com.acme", "org.example.title"),
        plugins.list().getFirst().parts().stream().map(Plugin.Part::symbolicName).toList());
    assertEquals("Title", Services.find(Exporter.class, "title").name());
    assertRefused(jars.exporter("org.example.title", "2.0.0"), "as part of org.example.kit");
  }

  @Test
  void mayBeAZipOfPlainBundles() throws Exception {
    bundle(jars.exporter("org.example.title", "1.0.0"), needs("com.acme"));
    bundle(jars.bundle("com.acme", "3.0.0"), "");
    Path site = site();
    Path zip = folder.resolve("my site.zip");
    try (Stream<Path> files = Files.list(site)) {
      for (Path file : files.toList()) {
        Jars.put(zip, file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    install(zip);
    assertEquals(List.of("org.example.title 1.0.0"), installed());
  }

  @Test
  void isRefusedWhenAFileDiffersFromItsChecksumOrIsMissing() throws Exception {
    Path jar = jars.exporter("org.example.title", "1.0.0");
    bundle(jar, "");
    Jars.put(jar, "Added.class", new byte[1]);
    assertRefused(site(), "is corrupt or missing");
    Files.delete(jar);
    assertRefused(site(), "is corrupt or missing");
  }

  @Test
  void isRefusedWhenAFeatureLacksABundle() throws Exception {
    feature("org.example.kit", "1.0.0", needs("com.acme"));
    assertRefused(site(), "it needs com.acme");
  }

  @Test
  void isRefusedWhenItIsNoSiteOrEmptyOrUnprotected() throws Exception {
    assertRefused(jars.folder(), "cannot be read as an update site");
    assertRefused(Files.writeString(folder.resolve("cut.zip"), "PK"), "cannot be read");
    assertRefused(site(), "holds no plug-in");
    assertRefused("http://localhost/site", "HTTPS");
  }

  private static String needs(String name) {
    return "<required namespace='%s' name='%s' range='0.0.0'/>".formatted(UNIT, name);
  }

  private void feature(String id, String version, String needs) {
    unit(
        id + ".feature.group",
        version,
        needs,
        "<properties><property name='org.eclipse.equinox.p2.type.group'"
            + " value='true'/></properties>");
  }

  private void bundle(Path jar, String needs) throws Exception {
    String[] name = jar.getFileName().toString().replace(".jar", "").split("_");
    String key = "classifier='osgi.bundle' id='%s' version='%s'".formatted(name[0], name[1]);
    unit(name[0], name[1], needs, "<artifacts><artifact " + key + "/></artifacts>");
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar));
    artifacts.append(
        """
        <artifact %s>
          <properties><property name='download.checksum.sha-256' value='%s'/></properties>
        </artifact>
        """
            .formatted(key, HexFormat.of().formatHex(digest)));
  }

  private void unit(String id, String version, String needs, String more) {
    units.append(
        """
        <unit id='%1$s' version='%2$s'>
          <provides><provided namespace='%3$s' name='%1$s' version='%2$s'/></provides>
          <requires>%4$s</requires>%5$s
        </unit>
        """
            .formatted(id, version, UNIT, needs, more));
  }

  private Path site() throws IOException {
    Files.writeString(
        jars.folder().resolve("content.xml"),
        """
        <?metadataRepository version='1.2.0'?>
        <repository name='Test' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
          <units>%s</units>
        </repository>
        """
            .formatted(units));
    Files.writeString(
        jars.folder().resolve("artifacts.xml"),
        """
        <?artifactRepository version='1.1.0'?>
        <repository name='Test' version='1'
            type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'>
          <mappings>
            <rule filter='(classifier=osgi.bundle)' output='${repoUrl}/${id}_${version}.jar'/>
          </mappings>
          <artifacts>%s</artifacts>
        </repository>
        """
            .formatted(artifacts));
    return jars.folder();
  }
}
