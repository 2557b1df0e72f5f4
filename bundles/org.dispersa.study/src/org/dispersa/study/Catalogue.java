package org.dispersa.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Extension;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** One look at the framework's services: those that can be used, and why the others cannot. */
record Catalogue(List<Provider> providers, List<String> problems) {
  private record Found(Stage stage, ServiceReference<?> reference, Bundle bundle) {}

  static Catalogue scan(BundleContext context) {
    Map<String, Provider> providers = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (Found found : find(context)) {
      String bundle = found.bundle().getSymbolicName();
      String leftOut = "A " + found.stage().noun() + " of the plug-in " + bundle + " is left out: ";
      try {
        if (!(context.getService(found.reference()) instanceof Extension extension)) {
          problems.add(leftOut + "it could not be started.");
          continue;
        }
        Provider provider = Provider.of(found.stage(), extension, bundle);
        Optional<Provider> holder = Optional.ofNullable(providers.get(provider.id()));
        if (holder.isPresent()
            || Study.GENERAL.equals(provider.id())
            || Study.REFERENCE.equals(provider.id())) {
          problems.add(
              leftOut
                  + "its id '"
                  + provider.id()
                  + "' is already in use by "
                  + holder.map(Provider::bundle).orElse("the study file")
                  + ".");
        } else {
          providers.put(provider.id(), provider);
        }
      } catch (RuntimeException | LinkageError | AssertionError e) {
        problems.add(leftOut + e);
      }
    }
    return new Catalogue(List.copyOf(providers.values()), List.copyOf(problems));
  }

  /** Our own bundles come first, so that a plug-in never displaces a built-in extension. */
  private static List<Found> find(BundleContext context) {
    List<Found> found = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      try {
        for (ServiceReference<?> reference : context.getServiceReferences(stage.type(), null)) {
          Bundle bundle = reference.getBundle();
          if (bundle != null) {
            found.add(new Found(stage, reference, bundle));
          }
        }
      } catch (InvalidSyntaxException e) {
        throw new IllegalStateException(e);
      }
    }
    found.sort(
        Comparator.comparing(
                (Found one) -> !one.bundle().getSymbolicName().startsWith("org.dispersa."))
            .thenComparingLong(one -> one.bundle().getBundleId()));
    return found;
  }
}
