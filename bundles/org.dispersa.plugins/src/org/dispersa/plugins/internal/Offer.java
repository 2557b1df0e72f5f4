package org.dispersa.plugins.internal;

import java.util.List;
import java.util.Map;

/**
 * An OSGi capability, such as an exported package.
 *
 * @param provider the symbolic name of the bundle that has it
 */
record Offer(String provider, String namespace, Map<String, Object> attributes) {
  static List<Offer> of(List<BundleJar> jars) {
    return jars.stream()
        .flatMap(
            jar ->
                jar.manifest().getCapabilities().stream()
                    .map(
                        capability ->
                            new Offer(
                                jar.symbolicName(),
                                capability.getNamespace(),
                                capability.getAttributes())))
        .toList();
  }

  /** The package's or bundle's name. */
  String name() {
    return String.valueOf(attributes.get(namespace));
  }

  String version() {
    return String.valueOf(attributes.getOrDefault("version", attributes.get("bundle-version")));
  }
}
