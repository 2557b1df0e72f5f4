package org.dispersa.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes small bundles in a folder. */
record Jars(Path folder) {
  static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="title">
        <service><provide interface="org.dispersa.api.Exporter"/></service>
        <implementation class="org.example.fixture.Title"/>
      </scr:component>
      """;

  /** A bundle that provides the exporter {@code title}. */
  Path exporter(String name, String version) throws IOException {
    return bundle(
        name,
        version,
        "Import-Package: org.dispersa.api;version=\"[1.0,2)\"",
        "Service-Component: title.xml");
  }

  Path bundle(String name, String version, String... headers) throws IOException {
    String manifest =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s\n"
                .formatted(name)
            + "Bundle-Version: %s\n%s\n".formatted(version, String.join("\n", headers));
    Path file = folder.resolve(name.replace('/', '-') + "_" + version + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(manifest.getBytes(UTF_8));
      if (manifest.contains("title.xml")) {
        zip.putNextEntry(new ZipEntry("title.xml"));
        zip.write(COMPONENT.getBytes(UTF_8));
      }
      for (String type : new String[] {"Title", "Caption", "Faulty"}) {
        String entry = "org/example/fixture/" + type + ".class";
        zip.putNextEntry(new ZipEntry(entry));
        try (InputStream in = Jars.class.getResourceAsStream("/" + entry)) {
          in.transferTo(zip);
        }
      }
    }
    return file;
  }

  static Path without(Path archive, String entry) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Files.delete(zip.getPath(entry));
    }
    return archive;
  }

  /** Adds or replaces an entry, and makes the archive if there is none. */
  static void put(Path archive, String entry, byte[] content) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
      Files.createDirectories(zip.getPath("/", entry).getParent());
      Files.write(zip.getPath(entry), content);
    }
  }
}
