package org.dispersa.launcher.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Starts the command line, or the workbench when the first argument is {@code gui}.
 *
 * <p>Unlike Eclipse's own launcher it interprets no other argument, writes nothing into the
 * installation, and gives each process a framework state of its own.
 */
public final class Launcher {
  private Launcher() {}

  /** Runs the application and exits with its status. */
  public static void main(String[] args) {
    int status;
    try {
      status = launch(args);
    } catch (IOException e) {
      System.err.println("Error: Dispersa cannot start. " + e.getMessage());
      status = 1;
    } catch (Exception | Error e) {
      System.err.println("Error: Dispersa stopped unexpectedly: " + e);
      status = 1;
    }
    System.exit(status);
  }

  private static int launch(String[] args) throws Exception {
    Installation installation = Installation.locate();
    if (Launcher.class.getClassLoader() == ClassLoader.getSystemClassLoader()
        && installation.root().toUri().toString().contains("!/")) {
      return launchEscaped(args);
    }
    System.setProperty("dispersa.home", installation.home().toString());
    System.setProperty("dispersa.examples", installation.examples().toString());
    if (!asksForWorkbench(List.of(args))) {
      return run(Application.COMMAND_LINE, installation, args);
    }
    if (!installation.hasWorkbench()) {
      System.err.println("Error: This is the headless product. The workbench is in the full one.");
      return 2;
    }
    if (lacksDisplay()) {
      System.err.println(
          "Error: The workbench needs a display, but neither DISPLAY nor WAYLAND_DISPLAY is set."
              + " All other commands work without one.");
      return 2;
    }
    return run(Application.WORKBENCH, installation, Arrays.copyOfRange(args, 1, args.length));
  }

  /** Java's own class loader finds no resource in a jar below a folder whose name ends in "!". */
  private static int launchEscaped(String[] args) throws Exception {
    String jar = Installation.launcherJar().toUri().toString().replace("!", "%21");
    ClassLoader loader =
        new URLClassLoader(
            new URL[] {URI.create(jar).toURL()}, ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    // That copy of main ends the process.
    loader
        .loadClass(Launcher.class.getName())
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
    return 0;
  }

  private static boolean asksForWorkbench(List<String> args) {
    return args.indexOf("gui") == 0 && !args.contains("--help") && !args.contains("-h");
  }

  private static boolean lacksDisplay() {
    Map<String, String> environment = System.getenv();
    return "Linux".equals(System.getProperty("os.name"))
        && environment.getOrDefault("DISPLAY", "").isEmpty()
        && environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  private static int run(Application application, Installation installation, String[] args)
      throws Exception {
    try (FrameworkState state = FrameworkState.claim(installation, application)) {
      Map<String, String> properties = new HashMap<>(application.properties());
      // Left to itself, Equinox would unescape this once more on a second attempt to start.
      properties.put(
          EclipseStarter.PROP_FRAMEWORK,
          Installation.launcherJar().resolveSibling("equinox.jar").toUri().toString());
      // Nothing is read from the install area, but Equinox tries whether it can write there.
      properties.put("osgi.install.area", "file:" + state.folder());
      properties.put("osgi.configuration.area", "file:" + state.folder());
      properties.put("osgi.instance.area", "@none");
      // Application.start chooses the bundles that may wake up.
      properties.put("osgi.compatibility.eagerStart.LazyActivation", "false");
      // Store the state on stopping only, and not by a timer.
      properties.put("eclipse.stateSaveDelayInterval", "-1");

      BundleContext context = startEquinox(properties, state);
      // Numbers have ASCII digits and a decimal point in every locale, those of plug-ins too.
      Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
      application.start(state.productBundles(context));
      ThirdPartyBundles.start(context, installation);
      Object result = EclipseStarter.run(args);
      if (application == Application.WORKBENCH || !state.isCurrent()) {
        // Stopping writes the caches and the preferences. A warm command line has none to write.
        stopEquinox(state);
      }
      return result instanceof Integer status ? status : 0;
    }
  }

  private static void stopEquinox(FrameworkState state) throws Exception {
    if (state.hasRoom()) {
      EclipseStarter.shutdown();
      state.markCurrent();
    } else {
      // The run has filled the disk. Equinox would print stack traces, but only a cache is lost.
      System.setErr(new PrintStream(OutputStream.nullOutputStream()));
      EclipseStarter.shutdown();
      state.discard();
    }
  }

  private static BundleContext startEquinox(Map<String, String> properties, FrameworkState state)
      throws Exception {
    EclipseStarter.setInitialProperties(properties);
    try {
      return EclipseStarter.startup(new String[0], null);
    } catch (RuntimeException e) {
      if (!state.isCurrent()) {
        throw e;
      }
      // The stored state may be damaged, as after a power cut.
      state.discard();
      System.clearProperty(Constants.FRAMEWORK_STORAGE);
      return startEquinox(properties, state);
    }
  }
}
