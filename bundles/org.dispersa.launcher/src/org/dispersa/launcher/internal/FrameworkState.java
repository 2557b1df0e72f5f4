package org.dispersa.launcher.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Equinox's record of the installed bundles and their wiring, kept between runs because resolving
 * them takes longer than all the rest of the start. It is a cache: it is built anew when a jar or
 * the Java runtime has changed, or when the run that was building it did not finish.
 */
final class FrameworkState implements AutoCloseable {
  private final Slot slot;
  private final List<File> product;
  private final Path stamp;
  private final byte[] fingerprint;
  private boolean current;

  private FrameworkState(Slot slot, Installation installation) throws IOException {
    this.slot = slot;
    product = installation.productBundles();
    stamp = slot.folder().resolve("fingerprint");
    fingerprint = fingerprint(product, installation.thirdPartyBundles());
    current = Files.exists(stamp) && Arrays.equals(fingerprint, Files.readAllBytes(stamp));
    if (!current) {
      discard();
    }
  }

  static FrameworkState claim(Installation installation, Application application)
      throws IOException {
    Path slots =
        installation
            .home()
            .resolve("cache")
            .resolve(Integer.toHexString(installation.root().toString().hashCode()))
            .resolve(application.name().toLowerCase(Locale.ROOT));
    FrameworkState state = new FrameworkState(Slot.claim(slots), installation);
    if (state.isCurrent() || state.hasRoom()) {
      return state;
    }
    state.close();
    return new FrameworkState(Slot.temporary(), installation);
  }

  /** The location under which Equinox uses a jar in place, with no copy. */
  static String location(File jar) {
    return "reference:file:"
        + jar.getPath().replace("%", "%25").replace("#", "%23").replace("?", "%3F");
  }

  Path folder() {
    return slot.folder().resolve("configuration");
  }

  /** Whether the stored state is there and matches the jars. */
  boolean isCurrent() {
    return current;
  }

  /** Whether the state can be stored. */
  boolean hasRoom() {
    return slot.hasRoom();
  }

  /** Deletes the stored state. Call it only while Equinox is not running. */
  void discard() throws IOException {
    current = false;
    Files.deleteIfExists(stamp);
    Slot.delete(folder().toFile());
  }

  /** The product's own bundles, installed and resolved. */
  List<Bundle> productBundles(BundleContext context) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (File jar : product) {
      Bundle known = context.getBundle(location(jar));
      bundles.add(known == null ? context.installBundle(location(jar)) : known);
    }
    context.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
    return bundles;
  }

  /** Call once Equinox has stopped and so has written everything. */
  void markCurrent() {
    try {
      Files.write(stamp, fingerprint);
    } catch (IOException e) {
      // The run itself is done, and the next one builds the state anew.
      Slot.delete(stamp.toFile());
    }
  }

  @Override
  public void close() throws IOException {
    slot.close();
  }

  private static byte[] fingerprint(List<File> product, List<File> thirdParty) {
    StringBuilder text = new StringBuilder(System.getProperty("java.vm.version", ""));
    for (List<File> jars : List.of(product, thirdParty)) {
      for (File jar : jars) {
        text.append('\n').append(jar).append(' ').append(jar.length());
        text.append(' ').append(jar.lastModified());
      }
    }
    return text.toString().getBytes(UTF_8);
  }
}
