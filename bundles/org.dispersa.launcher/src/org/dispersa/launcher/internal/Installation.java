package org.dispersa.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Where things are.
 *
 * @param root the product's folder, which may be read-only
 * @param home the user's area: plug-ins, the workbench's layout and caches
 */
record Installation(Path root, Path home) {
  /** Finds the product from the launcher's jar, which lies in its {@code lib} folder. */
  static Installation locate() throws IOException {
    String chosen =
        System.getProperty("dispersa.home", System.getenv().getOrDefault("DISPERSA_HOME", ""));
    Path home = chosen.isEmpty() ? Path.of(userHome(), ".dispersa") : Path.of(chosen);
    return new Installation(launcherJar().resolve("../..").normalize(), home.toAbsolutePath());
  }

  static Path launcherJar() throws IOException {
    // Not the code source, which a class-data archive remembers from before a copy was made.
    String classPath = System.getProperty("java.class.path", "");
    return Path.of(classPath.split(File.pathSeparator)[0]).toRealPath();
  }

  /** Java ignores HOME, but containers and schedulers set it for users who have no account. */
  private static String userHome() {
    String variable = System.getenv().getOrDefault("HOME", "");
    return variable.isEmpty() || File.separatorChar == '\\'
        ? System.getProperty("user.home", ".")
        : variable;
  }

  Path examples() {
    return Path.of(System.getProperty("dispersa.examples", root.resolve("examples").toString()));
  }

  boolean hasWorkbench() {
    String prefix = Application.WORKBENCH_BUNDLE + "_";
    return productBundles().stream().anyMatch(jar -> jar.getName().startsWith(prefix));
  }

  List<File> productBundles() {
    return visibleFiles(root.resolve("plugins").toFile(), ".jar");
  }

  /** The jars in the user's area, where each plug-in has one folder. */
  List<File> thirdPartyBundles() {
    List<File> jars = new ArrayList<>();
    for (File plugin : visibleFiles(home.resolve("plugins").toFile(), "")) {
      jars.addAll(visibleFiles(plugin, ".jar"));
    }
    return jars;
  }

  /** Hidden names belong to an install or a removal that is under way. */
  private static List<File> visibleFiles(File folder, String suffix) {
    List<File> found = new ArrayList<>();
    File[] files = folder.listFiles();
    for (File file : files == null ? new File[0] : files) {
      if (!file.getName().startsWith(".") && file.getName().endsWith(suffix)) {
        found.add(file);
      }
    }
    found.sort(null);
    return found;
  }
}
