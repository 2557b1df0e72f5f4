package org.dispersa.plugins.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

/** What the running product offers to plug-ins, without the plug-ins that are installed. */
public final class Product {
  static final String API = "org.dispersa.api";
  static final String PREFIX = "org.dispersa.";

  private final Map<String, Version> versions = new HashMap<>();
  private final List<Offer> offers = new ArrayList<>();

  private Product() {}

  /** Takes stock of the bundles that do not lie in the given folder of plug-ins. */
  public static Product running(Path plugins) {
    Product product = new Product();
    for (Bundle bundle : Running.context().getBundles()) {
      BundleRevision revision = bundle.adapt(BundleRevision.class);
      if (revision != null && !Running.liesIn(bundle, plugins)) {
        String name = String.valueOf(bundle.getSymbolicName());
        product.versions.put(name, bundle.getVersion());
        for (BundleCapability capability : revision.getDeclaredCapabilities(null)) {
          product.offers.add(
              new Offer(name, capability.getNamespace(), capability.getAttributes()));
        }
      }
    }
    return product;
  }

  List<Offer> offers() {
    return offers;
  }

  boolean has(String symbolicName) {
    return versions.containsKey(symbolicName);
  }

  /** Whether this is one of Dispersa's own bundles, as opposed to a library that it ships. */
  boolean owns(String symbolicName) {
    return symbolicName.startsWith(PREFIX) && has(symbolicName);
  }

  /** Whether the product's copy of a bundle stands in for the one that a site holds. */
  boolean supersedes(String symbolicName, Version offered) {
    Version own = versions.get(symbolicName);
    return own != null
        && (owns(symbolicName)
            || symbolicName.startsWith("org.eclipse.")
            || own.getMajor() == offered.getMajor() && own.compareTo(offered) >= 0);
  }
}
