package org.dispersa.plugins.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** Adds bundles to this process's framework and takes them out. Later, the launcher loads them. */
final class Running {
  private Running() {}

  /** The system bundle's context. */
  static BundleContext context() {
    Bundle own = Objects.requireNonNull(FrameworkUtil.getBundle(Running.class));
    return own.getBundleContext().getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext();
  }

  static boolean liesIn(Bundle bundle, Path folder) {
    return bundle.getLocation().startsWith(location(folder) + File.separator);
  }

  /** The loaded bundles whose jars lie in a folder. */
  static List<Bundle> bundlesIn(Path folder) {
    return Stream.of(context().getBundles()).filter(bundle -> liesIn(bundle, folder)).toList();
  }

  /** The location under which Equinox uses a jar in place, spelt as the launcher spells it. */
  private static String location(Path path) {
    return "reference:file:"
        + path.toString().replace("%", "%25").replace("#", "%23").replace("?", "%3F");
  }

  /**
   * Loads and starts the jars that are not loaded yet.
   *
   * @return one failure for each bundle that did not start
   */
  static List<Failure> load(List<Path> jars) {
    List<Failure> failures = new ArrayList<>();
    BundleContext context = context();
    for (Path jar : jars) {
      try {
        context.installBundle(location(jar));
      } catch (BundleException e) {
        // Two plug-ins may bring the same library.
        if (e.getType() != BundleException.DUPLICATE_BUNDLE_ERROR) {
          failures.add(new Failure(jar, e));
        }
      }
    }
    for (Path jar : jars) {
      Bundle bundle = context.getBundle(location(jar));
      try {
        if (bundle != null && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      } catch (BundleException e) {
        failures.add(new Failure(jar, e));
      }
    }
    return failures;
  }

  /** Stops the bundles in a folder and closes their jars. */
  static void unload(Path folder) {
    List<Bundle> gone = bundlesIn(folder);
    for (Bundle bundle : gone) {
      try {
        bundle.uninstall();
      } catch (BundleException e) {
        throw new IllegalStateException("Cannot unload " + bundle.getSymbolicName(), e);
      }
    }
    if (!gone.isEmpty()) {
      CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
      context()
          .getBundle()
          .adapt(FrameworkWiring.class)
          .refreshBundles(gone, event -> refreshed.complete(true));
      refreshed.completeOnTimeout(false, 10, TimeUnit.SECONDS).join();
    }
  }

  /** A jar that did not load or start. */
  record Failure(Path jar, BundleException exception) {
    InputException refusal() {
      Throwable cause = exception.getCause();
      return new InputException(
          jar.getFileName()
              + " cannot be installed, because it does not start: "
              + (cause == null ? exception.getMessage() : cause));
    }
  }
}
