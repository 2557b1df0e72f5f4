package org.dispersa.cli.internal;

import java.util.Objects;
import org.dispersa.study.Registry;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the command line inside Equinox. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    String[] arguments =
        (String[])
            Objects.requireNonNull(context)
                .getArguments()
                .get(IApplicationContext.APPLICATION_ARGS);
    return Dispersa.execute(Registry.installed(), Terminal.ofProcess(), arguments);
  }

  @Override
  public void stop() {}
}
