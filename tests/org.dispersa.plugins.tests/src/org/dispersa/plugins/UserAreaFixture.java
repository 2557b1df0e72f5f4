package org.dispersa.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty user's area, and takes its plug-ins out of the framework afterwards. */
abstract class UserAreaFixture {
  @TempDir Path folder;
  Path home;
  Plugins plugins;
  Jars jars;

  @BeforeEach
  void makeArea() throws IOException {
    home = Files.createDirectories(folder.resolve("my area #1? 100% a%20b+c!/plugins")).getParent();
    plugins = new Plugins(home);
    jars = new Jars(Files.createDirectory(folder.resolve("down loads #2!")));
  }

  @AfterEach
  void removeAll() throws IOException {
    for (Plugin plugin : plugins.list()) {
      plugins.remove(plugin.id());
    }
  }

  void install(Object source) throws IOException {
    try (InstallPlan plan = plugins.plan(source.toString(), Progress.NONE)) {
      plan.install();
    }
  }

  List<String> installed() throws IOException {
    return plugins.list().stream().map(plugin -> plugin.id() + " " + plugin.version()).toList();
  }

  List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(home)) {
      return all.sorted().toList();
    }
  }

  void assertRefused(Object source, String reason) throws IOException {
    List<Path> before = files();
    String message = assertThrows(InputException.class, () -> install(source)).getMessage();
    assertTrue(message.contains(reason), message);
    assertEquals(before, files());
  }
}
