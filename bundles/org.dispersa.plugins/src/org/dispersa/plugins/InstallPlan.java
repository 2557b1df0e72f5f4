package org.dispersa.plugins;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.dispersa.api.InputException;
import org.dispersa.plugins.internal.PluginFolder;
import org.dispersa.plugins.internal.Store;

/**
 * Plug-ins that have been fetched and checked but not installed; none of their code has run.
 * Closing the plan deletes what was fetched and not installed.
 */
public final class InstallPlan implements AutoCloseable {
  private final Store store;
  private final Store.Staging staging;
  private final List<PluginFolder> fetched;
  private final List<PluginFolder> replaced;

  InstallPlan(
      Store store, Store.Staging staging, List<PluginFolder> fetched, List<PluginFolder> replaced) {
    this.store = store;
    this.staging = staging;
    this.fetched = fetched;
    this.replaced = replaced;
  }

  /** What will be installed. */
  public List<Plugin> plugins() {
    return fetched.stream().map(PluginFolder::plugin).toList();
  }

  /** The installed plug-ins that have the same ids, and will be replaced. */
  public List<Plugin> replaced() {
    return replaced.stream().map(PluginFolder::plugin).toList();
  }

  /** All that the user should read before agreeing, as plain text of several lines. */
  public String describe() {
    StringBuilder text = new StringBuilder();
    text.append(plugins().stream().map(Plugin::describe).collect(Collectors.joining("\n")));
    for (Plugin old : replaced()) {
      text.append("\nThis replaces ").append(old.id()).append(' ').append(old.version() + ".");
    }
    text.append("\nA plug-in can do all that you can on this computer.");
    if (plugins().stream().anyMatch(plugin -> plugin.trust() != Signature.Trust.TRUSTED)) {
      text.append(" Nothing proves who made this one, so install it only if you trust its source.");
    }
    return text.toString();
  }

  /**
   * Installs the plug-ins, all or none. Their extensions appear in this process at once, and in
   * others at their next start.
   *
   * @throws InputException if one of them does not start
   */
  public void install() throws IOException {
    store.install(fetched, staging);
  }

  @Override
  public void close() throws IOException {
    staging.close();
  }
}
