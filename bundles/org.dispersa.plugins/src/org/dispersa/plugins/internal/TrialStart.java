package org.dispersa.plugins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dispersa.api.Extension;
import org.dispersa.api.InputException;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/**
 * Wakes the extensions of a bundle that has just been loaded. A bundle counts as started even when
 * none of them can run, because Declarative Services only logs a fault and loads classes late.
 */
final class TrialStart {
  private static final String HEADER = "Service-Component";

  private final BundleContext context = Running.context();
  private final ServiceComponentRuntime runtime =
      context.getService(
          Objects.requireNonNull(context.getServiceReference(ServiceComponentRuntime.class)));
  private final Set<String> seen = new HashSet<>();
  private final Bundle bundle;

  private TrialStart(Bundle bundle) {
    this.bundle = bundle;
  }

  /** Throws an {@link InputException} unless all extensions of the plug-in in a folder start. */
  static void check(Path folder) throws IOException {
    for (Bundle bundle : Running.bundlesIn(folder)) {
      if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        new TrialStart(bundle).check();
      }
    }
  }

  /** Whether the plug-in in a folder offers an extension in this process. */
  static boolean offersExtensions(Path folder) {
    return Running.bundlesIn(folder).stream().anyMatch(bundle -> !extensions(bundle).isEmpty());
  }

  private void check() throws IOException {
    Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
    checkDescriptions(components.size());
    for (ComponentDescriptionDTO component : components) {
      checkReachable(component.implementationClass);
    }
    for (ServiceReference<?> reference : extensions(bundle)) {
      wake(reference, components);
    }
  }

  private void checkDescriptions(int understood) throws IOException {
    String header = bundle.getHeaders("").get(HEADER);
    if (header == null) {
      for (URL file : entries("/", "*.xml", true)) {
        String text = new String(read(file), UTF_8);
        if (text.contains("www.osgi.org/xmlns/scr") && text.contains(Product.API + ".")) {
          throw refusal(
              "its manifest has no " + HEADER + " header for " + file.getPath().substring(1));
        }
      }
      return;
    }
    int files = 0;
    for (String path : ManifestElement.getArrayFromList(header)) {
      int name = path.lastIndexOf('/') + 1;
      int found = entries("/" + path.substring(0, name), path.substring(name), false).size();
      if (found == 0) {
        throw refusal("its component file " + path + " is missing");
      }
      files += path.contains("*") ? 1 : found;
    }
    if (understood < files) {
      throw refusal("a file of '" + HEADER + ": " + header + "' is not a valid component file");
    }
  }

  /**
   * Loads a class and those of its package and of the API that it leads to. Other packages are left
   * alone, since a library may refer to classes that it can do without.
   */
  private void checkReachable(String type) throws IOException {
    if (!seen.add(type)) {
      return;
    }
    requireClass(type);
    URL file = bundle.getEntry(type.replace('.', '/') + ".class");
    if (file != null) {
      for (String name : ClassReferences.in(read(file))) {
        if (packageOf(name).equals(packageOf(type)) || name.startsWith(Product.API + ".")) {
          checkReachable(name);
        }
      }
    }
  }

  private void requireClass(String name) {
    try {
      bundle.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw refusal(missing(name));
    } catch (LinkageError e) {
      throw refusal(
          e.getCause() instanceof ClassNotFoundException
              ? missing(String.valueOf(e.getMessage()).replace('/', '.'))
              : "its class " + name + " cannot be loaded: " + e.getMessage());
    }
  }

  private static String missing(String name) {
    return "the class "
        + name
        + " is missing; it must be in the jar, or its package in Import-Package";
  }

  private void wake(ServiceReference<?> reference, Collection<ComponentDescriptionDTO> components) {
    String failure;
    try {
      if (context.getService(reference) instanceof Extension extension) {
        Stream.of(extension.id(), extension.name(), extension.description(), extension.settings())
            .forEach(Objects::requireNonNull);
        return;
      }
      failure =
          components.stream()
              .flatMap(component -> runtime.getComponentConfigurationDTOs(component).stream())
              .filter(configuration -> configuration.failure != null)
              .map(configuration -> rootCause(configuration.failure))
              .findFirst()
              .orElse("its class is not of the type that it is offered as");
    } catch (RuntimeException | LinkageError | AssertionError e) {
      failure = e.toString();
    }
    Object name = reference.getProperty("component.name");
    throw refusal("its extension " + (name == null ? "" : name + " ") + "fails: " + failure);
  }

  /** The last cause in the text of a stack trace. */
  private static String rootCause(String trace) {
    return trace.replaceAll("(?s)^.*Caused by: ", "").lines().findFirst().orElse("");
  }

  private static List<ServiceReference<?>> extensions(Bundle bundle) {
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    return services == null
        ? List.of()
        : Stream.of(services)
            .filter(
                service ->
                    Stream.of((String[]) service.getProperty(Constants.OBJECTCLASS))
                        .anyMatch(type -> packageOf(type).equals(Product.API)))
            .toList();
  }

  private List<URL> entries(String folder, String pattern, boolean deep) {
    Enumeration<URL> found = bundle.findEntries(folder, pattern, deep);
    return found == null ? List.of() : Collections.list(found);
  }

  private static byte[] read(URL file) throws IOException {
    try (InputStream in = file.openStream()) {
      return in.readAllBytes();
    }
  }

  private static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private InputException refusal(String reason) {
    return new InputException(
        "%s %s cannot be installed: %s."
            .formatted(bundle.getSymbolicName(), bundle.getVersion(), reason));
  }
}
