package org.dispersa.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.Character.UnicodeBlock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The archive as a laboratory installs it: read-only, in a path with spaces, for ordinary users.
 */
@EnabledOnOs(OS.LINUX)
class LinuxArchiveTest {
  @TempDir static Path folder;
  private static Product installed;

  @BeforeAll
  static void installReadOnly() throws Exception {
    installed = Product.unpack(folder);
    chmod("a+rX", folder);
    chmod("a-w", installed.root());
  }

  @AfterAll
  static void allowCleaning() throws Exception {
    chmod("u+w", installed.root());
  }

  @Test
  void runsTheMainJobAndPrintsNothingOfItsOwn() throws Exception {
    Product product = installed.inFolder("main job");
    assertEquals(
        new Outcome(0, Product.NAME.replace("dispersa-", "Dispersa ") + "\n", ""),
        Outcome.of(asUser(product, "--version")));
    Outcome.of(asUser(product, "run", product.example(Studies.ROD), "--out", "my results"))
        .succeeded();
    Studies.assertRodCurve(product.work().resolve("my results"), 2e-3);
  }

  @Test
  void passesArgumentsIntactEvenInTheCLocale() throws Exception {
    Product product = installed.inFolder("arguments");
    Studies.shortRod(product, "Stäbchen № 1 *.yaml");
    ProcessBuilder convert = asUser(product, "convert", "Stäbchen № 1 *.yaml", "--out", "é.csv");
    convert.environment().put("LC_ALL", "C");
    Outcome.of(convert).succeeded();
    assertTrue(Files.exists(product.work().resolve("é.csv")));

    for (String eclipseOption : List.of("-data", "-clean")) {
      Outcome.of(asUser(product, "list", "--", eclipseOption)).refused(eclipseOption);
    }
    Outcome.of(asUser(product, "gui")).refused("needs a display");
  }

  @Test
  void runsWhenEvenTheUsersAreaIsReadOnly() throws Exception {
    ProcessBuilder list = asUser(installed.inFolder("no area"), "list");
    list.environment().put("DISPERSA_HOME", installed.root().resolve("area").toString());
    assertTrue(Outcome.of(list).succeeded().out().contains("wave-fit"));
  }

  @Test
  void runsWhenTheUsersAreaIsFull() throws Exception {
    Product product = installed.inFolder("full area");
    ProcessBuilder version = asUser(product, "--version");
    // A limit on the size of files acts as a quota does. Equinox's largest has some 400 kB.
    version.command().addAll(0, List.of("prlimit", "--fsize=100000"));
    assertEquals("", Outcome.of(version).succeeded().err());
    assertTrue(Outcome.of(asUser(product, "list")).succeeded().out().contains("wave-fit"));
  }

  @Test
  void failsWhenItsOutputCannotBeWritten() throws Exception {
    ProcessBuilder list = asUser(installed.inFolder("full output"), "list");
    list.command().addAll(0, List.of("sh", "-c", "exec \"$@\" >/dev/full", "sh"));
    Outcome outcome = Outcome.of(list);
    assertEquals(1, outcome.status(), outcome::toString);
    assertTrue(outcome.err().contains("standard output could not be written"), outcome::toString);
  }

  @Test
  void writesAsciiDigitsInAnArabicLocale() throws Exception {
    Product product = installed.inFolder("locale");
    ProcessBuilder run = asUser(product, "run", Studies.shortRod(product, "a.yaml"), "--out", "a");
    run.environment().put("DISPERSA_JAVA_OPTS", "-Duser.language=ar -Duser.country=EG");
    StringBuilder all = new StringBuilder(Outcome.of(run).succeeded().toString());
    try (Stream<Path> files = Files.list(product.work().resolve("a"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
      }
    }
    assertTrue(all.chars().noneMatch(c -> UnicodeBlock.of(c) == UnicodeBlock.ARABIC));
  }

  @Test
  void takesJavaOptionsAndSaysHowToRaiseTheMemoryLimit() throws Exception {
    Product product = installed.inFolder("memory");
    ProcessBuilder run =
        asUser(product, "run", product.example("flexural-free-free"), "--out", "results");
    run.environment().put("DISPERSA_JAVA_OPTS", "-Xmx48m -XX:+UseSerialGC");
    Outcome outcome = Outcome.of(run);
    assertEquals(1, outcome.status(), outcome::toString);
    assertTrue(outcome.err().contains("DISPERSA_JAVA_OPTS"), outcome::toString);
  }

  @Test
  void recoversFromADamagedCache() throws Exception {
    Product product = installed.inFolder("damaged");
    Outcome before = Outcome.of(asUser(product, "list")).succeeded();
    try (Stream<Path> cache = Files.walk(product.home().resolve("cache"))) {
      for (Path file : cache.filter(Files::isRegularFile).toList()) {
        if (!file.endsWith("fingerprint")) {
          Files.writeString(file, "damaged");
        }
      }
    }
    assertEquals(before, Outcome.of(asUser(product, "list")));
  }

  @Test
  void aCopyOfAUsedInstallationStandsAlone(@TempDir Path other) throws Exception {
    Product original = Product.unpack(other);
    Outcome listed = original.run("list").succeeded();
    Path copy = other.resolve("copy");
    Outcome.of(new ProcessBuilder("cp", "-a", original.root().toString(), copy.toString()))
        .succeeded();
    Files.move(original.root().resolve("plugins"), other.resolve("gone"));
    assertEquals(listed, new Product(copy, original.work()).run("list"));
  }

  @Test
  void theHeadlessArchiveRunsAndSaysThatItHasNoWorkbench(@TempDir Path other) throws Exception {
    Product.jdk(other, "jar", "xf", Product.archive("headless.zip").toString());
    Product headless = new Product(other.resolve(Product.NAME + "-headless"), other);
    // The jar tool drops the permissions.
    chmod("u+x", headless.root().resolve("dispersa"));
    headless.run("run", Studies.shortRod(headless, "rod.yaml"), "--out", "results").succeeded();
    Studies.assertRodCurve(other.resolve("results"), 2e-3);
    headless.run("gui").refused("headless");
  }

  /** Permissions do not bind root, so root runs the product as the user nobody. */
  private static ProcessBuilder asUser(Product product, Object... args) {
    ProcessBuilder command = product.command(args);
    if (System.getProperty("user.name").equals("root")) {
      command
          .command()
          .addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    return command;
  }

  private static void chmod(String mode, Path path) throws Exception {
    Outcome.of(new ProcessBuilder("chmod", "-R", mode, path.toString())).succeeded();
  }
}
