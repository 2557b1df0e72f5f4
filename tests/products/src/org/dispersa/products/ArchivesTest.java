package org.dispersa.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each archive holds, also those for systems that cannot be run here. */
class ArchivesTest {
  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, dispersa, gtk.linux.x86_64",
    "linux-aarch64.tar.gz, dispersa, gtk.linux.aarch64",
    "macos-x86_64.tar.gz, dispersa, cocoa.macosx.x86_64",
    "macos-aarch64.tar.gz, dispersa, cocoa.macosx.aarch64",
    "windows-x86_64.zip, dispersa.cmd, win32.win32.x86_64"
  })
  void eachHasItsScriptItsOwnSwtTheExamplesAndTheLicences(String archive, String script, String swt)
      throws Exception {
    List<String> files = files(archive);
    for (String file :
        List.of(script, "examples/flexural-free-free.yaml", "licenses/EPL-2.0.txt")) {
      assertTrue(files.contains(file), file);
    }
    assertEquals(
        List.of("org.eclipse.swt." + swt),
        bundles(archive).filter(name -> name.matches(".*swt\\.(gtk|cocoa|win32).*")).toList());
  }

  @Test
  void theHeadlessArchiveHasNoSwtAndAllOurOtherBundles() throws Exception {
    assertEquals(
        List.of(), bundles("headless.zip").filter(name -> name.matches(".*(swt|e4).*")).toList());
    try (Stream<Path> sources = Files.list(Product.CHECKOUT.resolve("bundles"))) {
      assertEquals(
          sources
              .map(folder -> folder.getFileName().toString())
              .filter(name -> name.matches("org\\.dispersa\\.(?!workbench|testkit|launcher).*"))
              .sorted()
              .toList(),
          bundles("headless.zip")
              .filter(name -> name.startsWith("org.dispersa"))
              .sorted()
              .toList());
    }
  }

  @Test
  void onlyTheApiIsExportedToAll() throws Exception {
    try (Stream<Path> jars = Files.list(Product.CHECKOUT.resolve("target/product/plugins"))) {
      for (Path path : jars.toList()) {
        try (JarFile jar = new JarFile(path.toFile())) {
          String exports = jar.getManifest().getMainAttributes().getValue("Export-Package");
          for (String export : String.valueOf(exports).replaceAll("\"[^\"]*\"", "").split(",")) {
            assertFalse(
                export.matches("org\\.dispersa\\.(?!api\\b).*") && !export.contains("x-friends"),
                export);
          }
        }
      }
    }
  }

  @Test
  void theNoticesNameEveryLibrary() throws Exception {
    String notices;
    try (FileSystem zip = FileSystems.newFileSystem(Product.archive("windows-x86_64.zip"))) {
      notices = Files.readString(zip.getPath(Product.NAME, "THIRD-PARTY.md"));
    }
    List<String> named =
        Pattern.compile("`([^`]+)`").matcher(notices).results().map(m -> m.group(1)).toList();
    assertEquals(
        List.of(),
        bundles("windows-x86_64.zip")
            .filter(name -> !name.startsWith("org.dispersa"))
            .filter(name -> named.stream().noneMatch(name::startsWith))
            .toList());
  }

  private static Stream<String> bundles(String archive) throws Exception {
    return files(archive).stream()
        .filter(file -> file.matches("plugins/.+"))
        .map(file -> file.replaceAll("^plugins/|_\\d+\\.\\d.*", ""));
  }

  /** The names below the archive's one top folder. */
  private static List<String> files(String archive) throws Exception {
    Path path = Product.archive(archive);
    Stream<String> names;
    if (archive.endsWith(".zip")) {
      try (ZipFile zip = new ZipFile(path.toFile())) {
        names = zip.stream().map(ZipEntry::getName).toList().stream();
      }
    } else {
      names =
          Outcome.of(new ProcessBuilder("tar", "-tzf", path.toString())).succeeded().out().lines();
    }
    return names.map(name -> name.substring(name.indexOf('/') + 1)).toList();
  }
}
