package org.dispersa.launcher.internal;

/**
 * Loads the Vector API after the JVM has started.
 *
 * <p>The usual way, {@code --add-modules}, prints a warning at every start that no option silences,
 * and turns off the archived module graph. This uses the JDK's own way to load a module late, which
 * is internal; where it is gone the kernels take their scalar path.
 */
final class VectorModule {
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Returns whether the module is now present. */
  static boolean load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
