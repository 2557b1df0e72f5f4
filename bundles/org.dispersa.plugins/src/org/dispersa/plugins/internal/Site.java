package org.dispersa.plugins.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;

/** Downloads the plug-ins of a p2 update site. p2 verifies the checksums that the site gives. */
final class Site {
  /** What p2 misreads in the path of a local folder. */
  static final Pattern URL_SYNTAX = Pattern.compile("[#?%]");

  private final String shown;
  private final Path into;
  private final Progress progress;
  private final IProgressMonitor monitor;

  private Site(String shown, Path into, Progress progress) {
    this.shown = shown;
    this.into = into;
    this.progress = progress;
    monitor =
        new NullProgressMonitor() {
          @Override
          public boolean isCanceled() {
            return progress.isCancelled();
          }
        };
  }

  /** A folder for p2, outside the user's area, whose path may hold {@link #URL_SYNTAX}. */
  static Store.Staging scratch() throws IOException {
    return new Store.Staging(Files.createTempDirectory("dispersa-site-"));
  }

  static List<PluginFolder> fetch(
      URI location, String shown, Path into, Product product, Progress progress)
      throws IOException {
    progress.report(0, "Reading " + shown);
    try (Store.Staging scratch = scratch()) {
      IProvisioningAgent agent = P2.newAgent(scratch.folder());
      try {
        return new Site(shown, into, progress).fetch(agent, location, product);
      } finally {
        agent.stop();
      }
    } catch (OperationCanceledException e) {
      throw new CancellationException("Cancelled");
    } catch (ProvisionException e) {
      boolean empty =
          e.getStatus().getCode() == ProvisionException.REPOSITORY_NOT_FOUND
              && e.getStatus().getException() == null;
      throw new InputException(
          shown
              + " cannot be read as an update site: "
              + (empty
                  ? "it lacks content.jar or artifacts.jar, or their XML forms."
                  : why(e.getStatus())));
    }
  }

  private List<PluginFolder> fetch(IProvisioningAgent agent, URI location, Product product)
      throws ProvisionException, IOException {
    Catalogue catalogue =
        new Catalogue(
            agent
                .getService(IMetadataRepositoryManager.class)
                .loadRepository(location, monitor)
                .query(QueryUtil.createIUAnyQuery(), monitor)
                .toUnmodifiableSet(),
            product);
    IArtifactRepository artifacts =
        agent.getService(IArtifactRepositoryManager.class).loadRepository(location, monitor);
    List<IInstallableUnit> roots = catalogue.plugins();
    if (roots.isEmpty()) {
      throw new InputException(shown + " holds no plug-in.");
    }
    List<PluginFolder> plugins = new ArrayList<>();
    for (IInstallableUnit root : roots) {
      List<BundleJar> jars = new ArrayList<>();
      for (IArtifactKey key : catalogue.bundlesOf(root)) {
        progress.report((plugins.size() + 0.5) / roots.size(), "Fetching " + key.getId());
        jars.add(download(artifacts, key));
      }
      String id = Catalogue.idOf(root);
      String name =
          Objects.requireNonNullElse(root.getProperty(IInstallableUnit.PROP_NAME, null), id);
      plugins.add(PluginFolder.create(into, id, name, root.getVersion().toString(), shown, jars));
    }
    return plugins;
  }

  private BundleJar download(IArtifactRepository artifacts, IArtifactKey key) throws IOException {
    String name = key.getId() + " " + key.getVersion() + " in " + shown;
    Path file = Files.createTempFile(into, ".download-", "");
    String fault = "the site lists no file for it";
    // Each descriptor is another encoding of the same jar.
    for (IArtifactDescriptor descriptor : artifacts.getArtifactDescriptors(key)) {
      IStatus status;
      try (OutputStream out = Files.newOutputStream(file)) {
        status = artifacts.getArtifact(descriptor, out, monitor);
      }
      if (progress.isCancelled()) {
        throw new OperationCanceledException();
      }
      if (!status.matches(IStatus.ERROR | IStatus.CANCEL)) {
        return BundleJar.read(file, name);
      }
      fault = why(status);
    }
    throw new InputException(name + " is corrupt or missing: " + fault);
  }

  /** The innermost error, which is the one that names the cause. */
  private static String why(IStatus status) {
    for (IStatus child : status.getChildren()) {
      if (child.matches(IStatus.ERROR)) {
        return why(child);
      }
    }
    Throwable cause = status.getException();
    return status.getMessage() + (cause == null ? "" : " (" + cause.getMessage() + ")");
  }
}
