package org.dispersa.plugins.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.plugins.Plugin;

/**
 * A plug-in on disk: a folder named by its id that holds its jars and {@code plugin.properties}.
 *
 * @param bundles the jars that are sound
 */
public record PluginFolder(Path folder, Plugin plugin, List<BundleJar> bundles) {
  private static final String DESCRIPTION = "plugin.properties";
  private static final String FORMAT = "1";
  private static final Pattern ID = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");

  /** Makes the folder for a new plug-in, copies its jars there and describes it. */
  static PluginFolder create(
      Path parent, String id, String name, String version, String source, List<BundleJar> jars)
      throws IOException {
    Path folder = Files.createDirectories(parent.resolve(checkedId(id)));
    List<BundleJar> copies = new ArrayList<>();
    for (BundleJar jar : jars) {
      copies.add(
          jar.copyTo(folder.resolve(checkedId(jar.symbolicName()) + "_" + jar.version() + ".jar")));
    }
    Properties description = new Properties();
    description.setProperty("format", FORMAT);
    description.setProperty("name", name);
    description.setProperty("version", version);
    description.setProperty("source", source);
    try (Writer out = Files.newBufferedWriter(folder.resolve(DESCRIPTION))) {
      description.store(out, null);
    }
    return describe(folder, description, copies);
  }

  /** Reads an installed plug-in. A damaged one is read as far as it goes, so it can be removed. */
  static PluginFolder read(Path folder) throws IOException {
    Properties description = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve(DESCRIPTION))) {
      description.load(in);
    } catch (IOException | IllegalArgumentException e) {
      description.clear();
    }
    List<BundleJar> jars = new ArrayList<>();
    for (Path file : jarsIn(folder)) {
      try {
        jars.add(BundleJar.read(file, String.valueOf(file.getFileName())));
      } catch (InputException e) {
        description.setProperty("name", "damaged: " + e.getMessage());
      }
    }
    return describe(folder, description, jars);
  }

  static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private static PluginFolder describe(Path folder, Properties description, List<BundleJar> jars) {
    String id = String.valueOf(folder.getFileName());
    Plugin plugin =
        new Plugin(
            id,
            BundleJar.oneLine(description.getProperty("name", id)),
            description.getProperty("version", "of unknown version"),
            description.getProperty("source", "an unknown source"),
            jars.stream()
                .map(jar -> new Plugin.Part(jar.symbolicName(), jar.version(), jar.signature()))
                .toList());
    return new PluginFolder(folder, plugin, List.copyOf(jars));
  }

  /** Ids become file names, so they must be what OSGi allows. */
  private static String checkedId(String id) {
    if (!ID.matcher(id).matches()) {
      throw new InputException(
          "'" + id + "' is not a valid id: use letters, digits, '-' and '_', with dots between.");
    }
    return id;
  }
}
