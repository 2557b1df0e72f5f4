package org.dispersa.launcher.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Loads the user's plug-ins. One that fails is named in a warning and stops nothing else. */
final class ThirdPartyBundles {
  private ThirdPartyBundles() {}

  static void start(BundleContext context, Installation installation) {
    List<Bundle> bundles = new ArrayList<>();
    for (File jar : installation.thirdPartyBundles()) {
      try {
        bundles.add(context.installBundle(FrameworkState.location(jar)));
      } catch (BundleException e) {
        // Two plug-ins may bring the same library.
        if (e.getType() != BundleException.DUPLICATE_BUNDLE_ERROR) {
          warn(jar.getPath(), e);
        }
      }
    }
    for (Bundle bundle : bundles) {
      try {
        if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      } catch (BundleException e) {
        warn(bundle.getSymbolicName() + " " + bundle.getVersion(), e);
      }
    }
  }

  private static void warn(String name, BundleException failure) {
    Throwable cause = failure.getCause();
    String reason = cause == null ? String.valueOf(failure.getMessage()) : cause.toString();
    System.err.println(
        "Warning: The plug-in bundle "
            + name
            + " is left out: "
            + reason.strip().replaceAll("\\s+", " ")
            + ". Update it, or take it out with 'dispersa plugins remove'.");
  }
}
