package org.dispersa.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.plugins.internal.Admission;
import org.dispersa.plugins.internal.Origin;
import org.dispersa.plugins.internal.PluginFolder;
import org.dispersa.plugins.internal.Product;
import org.dispersa.plugins.internal.Store;

/** The third-party plug-ins in one user's area. Every method may block: keep it off a UI thread. */
public final class Plugins {
  private final Store store;

  /** The plug-ins under the given user's area. */
  public Plugins(Path home) {
    store = new Store(home.toAbsolutePath().resolve("plugins"));
  }

  /** The plug-ins in the area that the launcher chose. */
  public static Plugins ofUser() {
    String home = System.getProperty("dispersa.home");
    if (home == null) {
      throw new IllegalStateException("The launcher has not set the property dispersa.home");
    }
    return new Plugins(Path.of(home));
  }

  /**
   * Fetches and checks all that a source offers, and changes nothing yet.
   *
   * @param source the path or HTTPS address of an update site, its zip, or one bundle's jar
   * @throws InputException with the reason, if the source or a plug-in in it is refused
   * @throws java.util.concurrent.CancellationException if the user asks to stop
   */
  public InstallPlan plan(String source, Progress progress) throws IOException {
    Store.Staging staging = store.stage();
    try {
      Product product = Product.running(store.root());
      List<PluginFolder> fetched = Origin.fetch(source, staging.folder(), product, progress);
      List<String> ids = fetched.stream().map(folder -> folder.plugin().id()).toList();
      List<PluginFolder> kept = new ArrayList<>();
      List<PluginFolder> replaced = new ArrayList<>();
      for (PluginFolder installed : store.list()) {
        if (ids.contains(installed.plugin().id())) {
          replaced.add(installed);
        } else {
          kept.add(installed);
        }
      }
      Admission admission = new Admission(product);
      admission.checkInstall(fetched, kept);
      kept.addAll(fetched);
      replaced.forEach(old -> admission.checkRemoval(old, kept));
      return new InstallPlan(store, staging, fetched, replaced);
    } catch (IOException | RuntimeException e) {
      staging.close();
      throw e;
    }
  }

  /** The installed plug-ins, by id. */
  public List<Plugin> list() throws IOException {
    return store.list().stream().map(PluginFolder::plugin).toList();
  }

  /**
   * Removes a plug-in. Its extensions leave this process at once.
   *
   * @throws InputException if none has that id, or another plug-in needs it
   */
  public Plugin remove(String id) throws IOException {
    List<PluginFolder> kept = new ArrayList<>(store.list());
    List<String> ids = kept.stream().map(folder -> folder.plugin().id()).toList();
    if (!ids.contains(id)) {
      throw new InputException(
          "No plug-in '"
              + id
              + "' is installed. "
              + (ids.isEmpty() ? "There are none." : "There is: " + String.join(", ", ids) + "."));
    }
    PluginFolder leaving = kept.remove(ids.indexOf(id));
    new Admission(Product.running(store.root())).checkRemoval(leaving, kept);
    store.remove(leaving);
    return leaving.plugin();
  }
}
