package org.dispersa.plugins.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dispersa.api.InputException;

/**
 * The folder of installed plug-ins. Each comes and goes by one rename, so a process that starts
 * meanwhile never sees half of one. Folders whose names start with a dot are work in progress.
 */
public record Store(Path root) {
  private static final String STAGING = ".staging-";

  /** A scratch folder on the store's own file system, deleted on closing. */
  public record Staging(Path folder) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      if (Files.exists(folder)) {
        try (Stream<Path> all = Files.walk(folder)) {
          for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
    }
  }

  /** Makes a scratch folder, and deletes those that an interrupted process left a day ago. */
  public Staging stage() {
    try (DirectoryStream<Path> earlier =
        Files.newDirectoryStream(Files.createDirectories(root), STAGING + "*")) {
      Instant yesterday = Instant.now().minus(Duration.ofDays(1));
      for (Path folder : earlier) {
        if (Files.getLastModifiedTime(folder).toInstant().isBefore(yesterday)) {
          new Staging(folder).close();
        }
      }
      return new Staging(Files.createTempDirectory(root, STAGING));
    } catch (IOException e) {
      throw new InputException(
          root,
          "Plug-ins cannot be stored here. Set DISPERSA_HOME to a folder that you may write.");
    }
  }

  /** The installed plug-ins, by id. */
  public List<PluginFolder> list() throws IOException {
    List<PluginFolder> plugins = new ArrayList<>();
    for (Path folder : visible(root)) {
      plugins.add(PluginFolder.read(folder));
    }
    return plugins;
  }

  /** Moves fetched plug-ins into place and starts them, or leaves all as it was. */
  public void install(List<PluginFolder> fetched, Staging staging) throws IOException {
    Path replaced = Files.createTempDirectory(staging.folder(), ".replaced-");
    List<Move> moves = new ArrayList<>();
    List<Path> places = fetched.stream().map(one -> root.resolve(one.plugin().id())).toList();
    List<Path> working = places.stream().filter(TrialStart::offersExtensions).toList();
    try {
      for (PluginFolder plugin : fetched) {
        Path place = root.resolve(plugin.plugin().id());
        if (Files.exists(place)) {
          moves.add(move(place, replaced.resolve(plugin.plugin().id())));
        }
        moves.add(move(plugin.folder(), place));
      }
      Optional<Running.Failure> failure =
          loadAll().stream()
              .filter(f -> moves.stream().anyMatch(move -> f.jar().startsWith(move.to())))
              .findFirst();
      if (failure.isPresent()) {
        throw failure.get().refusal();
      }
      for (Path place : places) {
        TrialStart.check(place);
        if (working.contains(place) && !TrialStart.offersExtensions(place)) {
          throw new InputException(
              place.getFileName()
                  + " cannot be installed: it offers no extension, unlike the version that it would"
                  + " replace. Check its Service-Component header, or remove that version first.");
        }
      }
    } catch (IOException | RuntimeException e) {
      for (Move move : moves.reversed()) {
        move(move.to(), move.from());
      }
      loadAll();
      throw e;
    }
  }

  /** Takes a plug-in out of this process and deletes it. */
  public void remove(PluginFolder plugin) throws IOException {
    try (Staging bin = stage()) {
      move(plugin.folder(), bin.folder().resolve(plugin.plugin().id()));
    } finally {
      // Another plug-in may have relied on this one's copy of a library that both bring.
      loadAll();
    }
  }

  private record Move(Path from, Path to) {}

  private static Move move(Path from, Path to) throws IOException {
    Running.unload(from);
    Files.move(from, to, ATOMIC_MOVE);
    return new Move(from, to);
  }

  private List<Running.Failure> loadAll() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path folder : visible(root)) {
      jars.addAll(PluginFolder.jarsIn(folder));
    }
    return Running.load(jars);
  }

  private static List<Path> visible(Path parent) throws IOException {
    if (!Files.isDirectory(parent)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(parent)) {
      return entries
          .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
          .filter(Files::isDirectory)
          .sorted()
          .toList();
    }
  }
}
