package org.dispersa.study.results;

import java.io.File;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * A third party's jar that has a part in a run. Its digest tells builds of one version apart.
 *
 * @param sha256 the digest of the jar's file; empty if the bundle is not a file
 */
public record PluginJar(String bundle, String version, String sha256) {
  private static final int SHOWN_DIGITS = 12;

  /** The jars of the plug-ins that a study chooses, and of the libraries that they use. */
  public static List<PluginJar> behind(Study resolved, Registry registry) {
    Set<String> names = new HashSet<>();
    for (Stage stage : Stage.values()) {
      resolved
          .ids(stage)
          .forEach(id -> registry.find(id).map(Provider::bundle).ifPresent(names::add));
    }
    Set<Bundle> found = new HashSet<>();
    for (Bundle bundle : FrameworkUtil.getBundle(Study.class).getBundleContext().getBundles()) {
      if (names.contains(bundle.getSymbolicName())) {
        addWithLibraries(bundle, found);
      }
    }
    return found.stream()
        .map(PluginJar::of)
        .sorted(Comparator.comparing(PluginJar::bundle).thenComparing(PluginJar::version))
        .toList();
  }

  /** Whether a bundle of this name is the product's. */
  static boolean isBuiltIn(String bundle) {
    return bundle.startsWith("org.dispersa.");
  }

  private static void addWithLibraries(Bundle bundle, Set<Bundle> found) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    boolean framework = bundle.getBundleId() == 0;
    if (wiring != null && !framework && !isBuiltIn(bundle.getSymbolicName()) && found.add(bundle)) {
      for (String kind :
          List.of(PackageNamespace.PACKAGE_NAMESPACE, BundleNamespace.BUNDLE_NAMESPACE)) {
        for (BundleWire wire : wiring.getRequiredWires(kind)) {
          addWithLibraries(wire.getProvider().getBundle(), found);
        }
      }
    }
  }

  private static PluginJar of(Bundle bundle) {
    File jar = bundle.adapt(File.class);
    return new PluginJar(
        bundle.getSymbolicName(),
        bundle.getVersion().toString(),
        jar != null && jar.isFile() ? Sha256.of(jar.toPath()) : "");
  }

  /** The one note that names them all, if there are any. */
  static List<Notice> notices(List<PluginJar> jars) {
    String message =
        "Made with plug-ins: "
            + String.join(", ", jars.stream().map(PluginJar::brief).toList())
            + ".";
    return jars.isEmpty()
        ? List.of()
        : List.of(new Notice("plugins", new Note(Note.Level.INFO, Study.GENERAL, message)));
  }

  private String brief() {
    String digest = sha256.isEmpty() ? "" : " (SHA-256 " + sha256.substring(0, SHOWN_DIGITS) + ")";
    return bundle + " " + version + digest;
  }

  Json json() {
    return new Json().put("bundle", bundle).put("version", version).put("sha256", sha256);
  }
}
