package org.dispersa.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;

/** Tells a bundle's jar from the three forms of an update site. */
public final class Origin {
  private static final Pattern ADDRESS = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
  private static final String FORMS =
      "Give an update site (a folder or a zip) or a bundle's jar, by its path or https:// address.";

  private Origin() {}

  /** Copies the plug-ins that {@code source} offers into folders of their own in {@code into}. */
  public static List<PluginFolder> fetch(
      String source, Path into, Product product, Progress progress) throws IOException {
    Path copy = into.resolve(".download");
    if (source.toLowerCase(Locale.ROOT).startsWith("https://")) {
      URI address = address(source);
      String name = String.valueOf(address.getPath());
      if (isZip(name)) {
        return fromZip(Download.of(address, copy, progress), source, into, product, progress);
      }
      return name.toLowerCase(Locale.ROOT).endsWith(".jar")
          ? fromJar(Download.of(address, copy, progress), source, into)
          : Site.fetch(address, source, into, product, progress);
    }
    Path path = path(source).toAbsolutePath().normalize();
    if (!Files.exists(path)) {
      throw new InputException(path, "There is no such file or folder. " + FORMS);
    }
    if (Files.isDirectory(path)) {
      return fromFolder(path, into, product, progress);
    }
    // Of a jar, the copy is what gets checked, so that it is also what gets installed.
    return isZip(source)
        ? fromZip(path, path.toString(), into, product, progress)
        : fromJar(Files.copy(path, copy), path.toString(), into);
  }

  private static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  private static List<PluginFolder> fromZip(
      Path zip, String shown, Path into, Product product, Progress progress) throws IOException {
    try (Store.Staging scratch = Site.scratch()) {
      URI inside = unzip(zip, shown, scratch.folder()).toUri();
      return Site.fetch(inside, shown, into, product, progress);
    }
  }

  private static List<PluginFolder> fromFolder(
      Path site, Path into, Product product, Progress progress) throws IOException {
    if (!Site.URL_SYNTAX.matcher(site.toString()).find() || !hasIndex(site)) {
      return Site.fetch(site.toUri(), site.toString(), into, product, progress);
    }
    try (Store.Staging scratch = Site.scratch();
        Stream<Path> files = Files.walk(site, FileVisitOption.FOLLOW_LINKS)) {
      Path copy = scratch.folder().resolve("site");
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(site.relativize(file)));
      }
      return Site.fetch(copy.toUri(), site.toString(), into, product, progress);
    }
  }

  private static boolean hasIndex(Path site) throws IOException {
    try (DirectoryStream<Path> index = Files.newDirectoryStream(site, "{a,compositeA}rtifacts.*")) {
      return index.iterator().hasNext();
    }
  }

  private static List<PluginFolder> fromJar(Path file, String shown, Path into) throws IOException {
    BundleJar jar = BundleJar.read(file, shown);
    return List.of(
        PluginFolder.create(
            into, jar.symbolicName(), jar.name(), jar.version(), shown, List.of(jar)));
  }

  /** p2 can read a zip in place, but Java would cache it, and so hide a later build of it. */
  private static Path unzip(Path zip, String shown, Path folder) {
    try (ZipFile entries = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : entries.stream().map(ZipEntry.class::cast).toList()) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (!file.startsWith(folder)) {
          throw new IOException("its entry " + entry.getName() + " lies outside it");
        }
        if (!entry.isDirectory()) {
          Files.createDirectories(file.resolveSibling(""));
          try (InputStream in = entries.getInputStream(entry)) {
            Files.copy(in, file);
          }
        }
      }
      return folder;
    } catch (IOException | InvalidPathException e) {
      throw new InputException(shown + " cannot be read as a zip: " + e.getMessage());
    }
  }

  private static Path path(String source) {
    if (source.isBlank()) {
      throw new InputException(FORMS);
    }
    if (ADDRESS.matcher(source).matches() && !source.startsWith("file:")) {
      throw new InputException(
          source + ": Only HTTPS keeps a download from being changed on its way. " + FORMS);
    }
    try {
      return source.startsWith("file:/") ? Path.of(address(source)) : Path.of(source);
    } catch (IllegalArgumentException e) {
      throw new InputException(source + " is not a valid path. " + FORMS);
    }
  }

  private static URI address(String source) {
    try {
      return new URI(source);
    } catch (URISyntaxException e) {
      throw new InputException("The address is not valid: " + e.getMessage());
    }
  }
}
