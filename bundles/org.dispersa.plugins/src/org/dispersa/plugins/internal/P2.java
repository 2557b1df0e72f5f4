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
    // Lazily first, so that they wake each other in the order that they need. Then fully, since
    // Declarative Services overlooks lazy bundles unless they are marked for every later start too.
    start(context, Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
    start(context, Bundle.START_TRANSIENT);
    IProvisioningAgentProvider provider =
        context.getService(
            Objects.requireNonNull(
                context.getServiceReference(IProvisioningAgentProvider.class), "p2 is missing"));
    return provider.createAgent(folder.toUri());
  }

  private static void start(BundleContext context, int options) {
    for (Bundle bundle : context.getBundles()) {
      if (BUNDLES.matcher(String.valueOf(bundle.getSymbolicName())).matches()) {
        try {
          bundle.start(options);
        } catch (BundleException e) {
          throw new IllegalStateException("p2 does not start: " + e.getMessage(), e);
        }
      }
    }
  }
}
