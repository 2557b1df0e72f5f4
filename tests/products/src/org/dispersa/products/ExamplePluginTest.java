package org.dispersa.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The life of a third party's plug-in, from its own build to its removal. */
@EnabledOnOs(OS.LINUX)
class ExamplePluginTest {
  private static final String ID = "org.example.dispersa.feature";
  private static final List<String> EXTENSIONS =
      List.of("touchstone", "laplace", "loewner", "ramp", "two-wave", "arrivals");

  @TempDir static Path folder;
  private static Path project;
  private static Product installed;

  /** Builds a copy away from the checkout, with its contract tests. */
  @BeforeAll
  static void build() throws Exception {
    project = folder.resolve("plugin");
    Path original = Product.CHECKOUT.resolve("examples/plugin");
    Outcome.of(new ProcessBuilder("cp", "-R", original.toString(), project.toString())).succeeded();
    Outcome built =
        Outcome.of(
                new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                        "--batch-mode",
                        "--no-transfer-progress",
                        Product.MAVEN_REPOSITORY,
                        "-Ddispersa.repository="
                            + Product.CHECKOUT.resolve("dist/repository").toUri(),
                        "clean",
                        "verify")
                    .directory(project.toFile()))
            .succeeded();
    assertEquals(
        EXTENSIONS.size(),
        built.out().lines().filter(line -> line.matches("Running .*Test")).count());
    installed = Product.unpack(folder);
  }

  @Test
  void isInstalledListedRunAndRemoved() throws Exception {
    Product product = installed.inFolder("life");
    Outcome unasked = product.run("plugins", "install", site());
    unasked.refused("--yes");
    assertTrue(unasked.out().contains("not signed"), unasked::toString);
    assertExtensions(product, false);

    product.run("plugins", "install", site(), "--yes").succeeded();
    assertTrue(product.run("plugins", "list").succeeded().out().startsWith(ID + " 1.0.0"));
    assertExtensions(product, true);
    product.run("run", project.resolve("study.yaml"), "--out", "results").succeeded();
    Studies.assertRodCurve(product.work().resolve("results"), 0.01);
    assertTrue(Files.size(product.work().resolve("results/arrivals.csv")) > 100);

    // Another installation stands for a rebuilt or updated one.
    Path elsewhere = Product.unpack(folder.resolve("elsewhere")).root();
    assertExtensions(new Product(elsewhere, product.work()), true);

    product.run("plugins", "remove", ID).succeeded();
    assertExtensions(product, false);
    product.run("run", project.resolve("study.yaml"), "--out", "results").refused("study.yaml");
  }

  @Test
  void comesOverHttpsOnlyFromATrustedServer() throws Exception {
    Product product = installed.inFolder("https");
    try (HttpsSite server = HttpsSite.serve(site(), product.work())) {
      product.run("plugins", "install", server.address()).refused("cannot be read as an update");
      assertEquals("", installTrusting(product, server.address()).succeeded().err());
    }
    assertExtensions(product, true);
  }

  @Test
  void comesOverHttpsAsAZipOrAJar() throws Exception {
    Product product = installed.inFolder("download #1? a%20b");
    Path served = Files.createDirectory(product.work().resolve("served"));
    Product.jdk(served, "jar", "cfM", "site.zip", "-C", site().toString(), ".");
    try (Stream<Path> jars = Files.list(site().resolve("plugins"))) {
      Files.copy(
          jars.filter(jar -> jar.toString().contains("org.example")).findAny().orElseThrow(),
          served.resolve("example.jar"));
    }
    try (HttpsSite server = HttpsSite.serve(served, product.work())) {
      product.run("plugins", "install", server.address() + "site.zip").refused("cannot be fetched");
      installTrusting(product, server.address() + "gone.jar").refused("404");
      installTrusting(product, server.address() + "site.zip?download=1").succeeded();
      assertExtensions(product, true);
      product.run("plugins", "remove", ID).succeeded();
      installTrusting(product, server.address() + "example.jar").succeeded();
    }
    assertExtensions(product, true);
  }

  private static Outcome installTrusting(Product product, String address) throws Exception {
    ProcessBuilder install = product.command("plugins", "install", address, "--yes");
    install.environment().put("DISPERSA_JAVA_OPTS", HttpsSite.TRUST);
    return Outcome.of(install);
  }

  @Test
  void leavesTheRestWorkingWhenItIsDamagedLater() throws Exception {
    Product product = installed.inFolder("damaged");
    product.run("plugins", "install", site(), "--yes").succeeded();
    assertExtensions(product, true);
    try (Stream<Path> files = Files.list(product.home().resolve("plugins/" + ID))) {
      Files.writeString(files.filter(f -> f.toString().endsWith(".jar")).findAny().get(), "PK");
    }
    Outcome list = product.run("list").succeeded();
    assertTrue(list.out().contains("wave-fit") && list.err().contains(ID), list::toString);
    product.run("plugins", "remove", ID).succeeded();
    assertExtensions(product, false);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
  @DisabledIfSystemProperty(named = "dispersa.noWindow", matches = "true")
  void getsAGeneratedFormInTheWorkbench() throws Exception {
    Product product = Product.unpack(folder.resolve("new!")).inFolder("workbench #1");
    product.run("plugins", "install", site(), "--yes").succeeded();
    product.run("plugins", "install", probe(product), "--yes").succeeded();

    ProcessBuilder gui = product.command("gui", project.resolve("study.yaml"));
    for (String display : List.of("DISPLAY", "WAYLAND_DISPLAY")) {
      gui.environment().compute(display, (key, none) -> System.getenv(key));
    }
    gui.environment().put("DISPERSA_JAVA_OPTS", "-Dprobe.await=misfit");
    String shown = Outcome.of(gui).succeeded().out();
    for (String text : List.of("Two-wave scan", "Largest misfit", "Loewner pencil", "Lines used")) {
      assertTrue(shown.contains(text), text + " is not among:\n" + shown);
    }
  }

  private static Path site() {
    return project.resolve("site/target/repository");
  }

  private static void assertExtensions(Product product, boolean present) throws Exception {
    Outcome list = product.run("list").succeeded();
    assertEquals("", list.err());
    EXTENSIONS.forEach(id -> assertEquals(present, list.out().contains(" " + id + " "), id));
  }

  /** Compiles the plug-in that reads the window against the product's own jars. */
  private static Path probe(Product product) throws Exception {
    Path source = Product.CHECKOUT.resolve("tests/products/probe/WindowProbe.java");
    String jars = product.root() + "/lib/*:" + product.root() + "/plugins/*";
    Product.jdk(product.work(), "javac", "-cp", jars, "-d", "probe", source.toString());
    Files.writeString(
        product.work().resolve("manifest"),
        """
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: org.example.probe
        Bundle-Activator: org.example.probe.WindowProbe
        Import-Package: org.osgi.framework,org.eclipse.swt.widgets
        """);
    Product.jdk(product.work(), "jar", "cfm", "probe.jar", "manifest", "-C", "probe", ".");
    return product.work().resolve("probe.jar");
  }
}
