package org.dispersa.products;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;

/**
 * A product under test.
 *
 * @param root the folder that holds its launch script
 * @param work the folder that it runs in, which also holds the user's area
 */
record Product(Path root, Path work) {
  static final Path CHECKOUT = Path.of(System.getProperty("dispersa.checkout"));
  static final String NAME = "dispersa-" + System.getProperty("dispersa.release");

  /** The option that makes a build inside a test use what this build has downloaded. */
  static final String MAVEN_REPOSITORY =
      "-Dmaven.repo.local=" + System.getProperty("maven.repository");

  /**
   * Unpacks this machine's Linux archive into a path with spaces and URL syntax under the given
   * folder.
   */
  static Product unpack(Path folder) throws IOException, InterruptedException {
    String arch = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86_64";
    Path programs = Files.createDirectories(folder.resolve("my programs #1? a%20b"));
    String archive = archive("linux-" + arch + ".tar.gz").toString();
    Outcome.of(new ProcessBuilder("tar", "-xzf", archive).directory(programs.toFile())).succeeded();
    return new Product(programs.resolve(NAME), Files.createDirectories(folder.resolve("my work")));
  }

  static Path archive(String suffix) {
    return CHECKOUT.resolve("dist").resolve(NAME + "-" + suffix);
  }

  /** Runs one of the JDK's tools in a folder. */
  static void jdk(Path folder, String tool, String... args) throws Exception {
    ProcessBuilder command = new ProcessBuilder(args);
    command.command().addFirst(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Outcome.of(command.directory(folder.toFile())).succeeded();
  }

  /** The same product in a new working folder, which any user may write, with a new user's area. */
  Product inFolder(String name) throws IOException {
    Path folder = Files.createDirectory(work.resolve(name));
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    return new Product(root, folder);
  }

  Path home() {
    return work.resolve("my area");
  }

  Path example(String name) {
    return root.resolve("examples").resolve(name + ".yaml");
  }

  /** The command, not yet started. The script hands its process over to the JVM. */
  ProcessBuilder command(Object... args) {
    ProcessBuilder command = new ProcessBuilder(root.resolve("dispersa").toString());
    for (Object arg : args) {
      command.command().add(arg.toString());
    }
    Map<String, String> environment = command.environment();
    environment.put("DISPERSA_HOME", home().toString());
    environment.keySet().removeIf(key -> key.matches("DISPLAY|WAYLAND_DISPLAY|.*JAVA_.*OPT.*"));
    return command.directory(work.toFile());
  }

  Outcome run(Object... args) throws IOException, InterruptedException {
    return Outcome.of(command(args));
  }
}
