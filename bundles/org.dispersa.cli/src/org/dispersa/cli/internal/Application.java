package org.dispersa.cli.internal;

import java.util.Objects;
import org.dispersa.study.Registry;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the command line inside Equinox. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) throws InterruptedException {
    String[] arguments =
        (String[])
            Objects.requireNonNull(context)
                .getArguments()
                .get(IApplicationContext.APPLICATION_ARGS);
    Registry registry = Registry.installed();
    // Waking the extensions and reading the options each take a tenth of a second or two.
    Thread waking = Thread.ofPlatform().name("extensions").start(registry::problems);
    int status = Dispersa.execute(registry, Terminal.ofProcess(), arguments);
    waking.join();
    return status;
  }

  @Override
  public void stop() {}
}
