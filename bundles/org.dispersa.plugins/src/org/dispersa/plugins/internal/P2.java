package org.dispersa.plugins.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Wakes p2, which the launcher leaves asleep so that other commands start fast. */
final class P2 {
  private static final Pattern BUNDLES =
      Pattern.compile(
          "org\\.eclipse\\.(ecf.*|core\\.jobs|equinox\\.(preferences|security"
              + "|p2\\.(core|transport\\.ecf|.*repository)))");

  private P2() {}

  /** An agent that keeps its caches in the given folder. The caller stops it. */
  static IProvisioningAgent newAgent(Path folder) throws ProvisionException {
    // A site must not send the download elsewhere, to a mirror.
    System.setProperty("eclipse.p2.mirrors", "false");
    BundleContext context = Running.context();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getState() <= Bundle.RESOLVED
          && BUNDLES.matcher(String.valueOf(bundle.getSymbolicName())).matches()) {
        try {
          bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        } catch (BundleException e) {
          throw new IllegalStateException("p2 does not start: " + e.getMessage(), e);
        }
      }
    }
    IProvisioningAgentProvider provider =
        context.getService(
            Objects.requireNonNull(
                context.getServiceReference(IProvisioningAgentProvider.class), "p2 is missing"));
    return provider.createAgent(folder.toUri());
  }
}
