package org.dispersa.launcher.internal;

import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The two applications, and the bundles that each starts. */
enum Application {
  COMMAND_LINE,
  WORKBENCH;

  static final String WORKBENCH_BUNDLE = "org.dispersa.workbench";

  /** The framework properties that select this application. */
  Map<String, String> properties() {
    return this == WORKBENCH
        ? Map.of("eclipse.product", "org.dispersa.workbench.product")
        : Map.of("eclipse.application", "org.dispersa.cli.application");
  }

  /** Lets the bundles that the application needs start on first use, and starts the few others. */
  void start(List<Bundle> bundles) throws BundleException {
    for (Bundle bundle : bundles) {
      if (bundle.getState() == Bundle.RESOLVED && needs(bundle)) {
        // Not transient, or Declarative Services would overlook the bundle.
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
    startNow("org.apache.felix.scr", bundles);
    startNow("org.eclipse.equinox.registry", bundles);
    startNow("org.eclipse.equinox.app", bundles);
  }

  private static void startNow(String name, List<Bundle> bundles) throws BundleException {
    for (Bundle bundle : bundles) {
      if (name.equals(bundle.getSymbolicName())) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
  }

  private boolean needs(Bundle bundle) {
    String name = String.valueOf(bundle.getSymbolicName());
    if (this == WORKBENCH) {
      return bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
          && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null;
    }
    return name.startsWith("org.dispersa.") && !name.equals(WORKBENCH_BUNDLE)
        || name.equals("org.eclipse.equinox.common");
  }
}
