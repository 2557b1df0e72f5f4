package org.dispersa.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first command. A clone holds the last commit, and no change made since. */
@DisabledOnOs(OS.WINDOWS)
class CloneTest {
  @TempDir Path folder;

  @Test
  void aFreshCloneBuildsOnceRunsTheMainJobAndNoticesChanges() throws Exception {
    assumeTrue(Files.exists(Product.CHECKOUT.resolve(".git")), "This is not a git checkout");
    Path root = folder.resolve("my clone");
    Outcome.of(new ProcessBuilder("git", "clone", "file://" + Product.CHECKOUT, root.toString()))
        .succeeded();
    Product clone = new Product(root, Files.createDirectory(folder.resolve("my work")));

    ProcessBuilder first = clone.command("run", clone.example(Studies.ROD), "--out", "results");
    first.environment().put("MAVEN_ARGS", Product.MAVEN_REPOSITORY);
    Outcome built = Outcome.of(first).succeeded();
    assertTrue(built.err().contains("Building Dispersa"), built::toString);
    assertFalse(built.out().contains("[INFO]"), built::toString);
    Studies.assertRodCurve(clone.work().resolve("results"), 2e-3);
    assertEquals(
        "", Outcome.of(new ProcessBuilder("git", "-C", root.toString(), "status", "-s")).out());

    assertEquals("", clone.run("--version").succeeded().err());
    clone.run("run", "missing.yaml", "--out", "results").refused("missing.yaml");

    // A build that fails at once shows that the change was seen, and that nothing stale runs.
    Files.writeString(root.resolve("pom.xml"), "<broken>");
    Outcome stale = clone.run("--version");
    assertEquals(1, stale.status());
    assertEquals("", stale.out());
    assertTrue(stale.err().contains("The build failed"), stale::toString);
  }
}
