package org.dispersa.plugins.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;

/**
 * An OSGi requirement, such as an imported package.
 *
 * @param mandatory whether its bundle cannot start without it
 */
record Need(String namespace, Filter filter, boolean mandatory) {
  static List<Need> of(BundleJar jar) {
    return jar.manifest().getRequirements().stream()
        .map(requirement -> of(jar, requirement.getNamespace(), requirement.getDirectives()))
        .toList();
  }

  private static Need of(BundleJar jar, String namespace, Map<String, String> directives) {
    boolean mandatory =
        "mandatory".equals(directives.getOrDefault("resolution", "mandatory"))
            && "resolve".equals(directives.getOrDefault("effective", "resolve"));
    try {
      String filter = directives.getOrDefault("filter", "(|(any=*)(!(any=*)))");
      return new Need(namespace, FrameworkUtil.createFilter(filter), mandatory);
    } catch (InvalidSyntaxException e) {
      throw new InputException(jar.symbolicName() + " has a faulty manifest: " + e.getMessage());
    }
  }

  boolean accepts(Offer offer) {
    return namespace.equals(offer.namespace()) && filter.matches(offer.attributes());
  }

  /** The package's or bundle's name; empty for other kinds. */
  String name() {
    return find("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)");
  }

  /** A phrase such as "the package a.b (version 2.0.0 or later, below 3.0.0)". */
  String describe() {
    return switch (namespace) {
      case PackageNamespace.PACKAGE_NAMESPACE -> "the package " + name() + versions();
      case BundleNamespace.BUNDLE_NAMESPACE, HostNamespace.HOST_NAMESPACE ->
          "the bundle " + name() + versions();
      case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
          name() + " " + find("version=([^)]+)\\)");
      default -> "the capability " + namespace + " " + filter;
    };
  }

  private String versions() {
    String lowest = find("(?<!!)\\((?:bundle-)?version>=([^)]+)\\)");
    String below = find("!\\((?:bundle-)?version>=([^)]+)\\)");
    String highest = find("(?<!!)\\((?:bundle-)?version<=([^)]+)\\)");
    if (lowest.isEmpty()) {
      return "";
    }
    if (!highest.isEmpty()) {
      return " (version " + lowest + " to " + highest + ")";
    }
    return " (version " + lowest + " or later" + (below.isEmpty() ? ")" : ", below " + below + ")");
  }

  private String find(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(filter.toString());
    return matcher.find() ? matcher.group(1) : "";
  }
}
