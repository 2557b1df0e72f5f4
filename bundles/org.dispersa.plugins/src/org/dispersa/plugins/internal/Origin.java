package org.dispersa.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;

/** Tells a bundle's jar from the three forms of an update site. */
public final class Origin {
  private static final Pattern ADDRESS = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
  private static final String FORMS =
      "Give an update site (a folder, a zip or an https:// address) or a bundle's jar.";

  private Origin() {}

  /** Copies the plug-ins that {@code source} offers into folders of their own in {@code into}. */
  public static List<PluginFolder> fetch(
      String source, Path into, Product product, Progress progress) throws IOException {
    if (source.toLowerCase(Locale.ROOT).startsWith("https://")) {
      return Site.fetch(address(source), source, into, product, progress);
    }
    Path path = path(source).toAbsolutePath().normalize();
    if (!Files.exists(path)) {
      throw new InputException(path, "There is no such file or folder. " + FORMS);
    }
    if (Files.isDirectory(path)) {
      return Site.fetch(path.toUri(), path.toString(), into, product, progress);
    }
    if (source.toLowerCase(Locale.ROOT).endsWith(".zip")) {
      URI inside = unzip(path, into.resolve(".site")).toUri();
      return Site.fetch(inside, path.toString(), into, product, progress);
    }
    // The copy is what gets checked, so that it is also what gets installed.
    BundleJar jar = BundleJar.read(Files.copy(path, into.resolve(".download")), path.toString());
    return List.of(
        PluginFolder.create(
            into, jar.symbolicName(), jar.name(), jar.version(), path.toString(), List.of(jar)));
  }

  /** p2 can read a zip in place, but Java would cache it, and so hide a later build of it. */
  private static Path unzip(Path zip, Path folder) {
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
      throw new InputException(zip + " cannot be read as a zip: " + e.getMessage());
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
