package org.dispersa.testkit;

import java.util.Objects;
import org.dispersa.api.Extension;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds installed extensions from a test that runs inside Equinox. */
public final class Services {
  private Services() {}

  /** The provider of a stage with the given id. */
  public static <T extends Extension> T find(Class<T> stage, String id) {
    BundleContext context =
        Objects.requireNonNull(FrameworkUtil.getBundle(Services.class).getBundleContext());
    try {
      for (ServiceReference<T> reference : context.getServiceReferences(stage, null)) {
        T extension = context.getService(reference);
        if (id.equals(extension.id())) {
          return extension;
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    throw new AssertionError("No " + stage.getSimpleName() + " '" + id + "' is installed");
  }
}
