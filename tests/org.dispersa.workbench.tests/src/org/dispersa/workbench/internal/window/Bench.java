package org.dispersa.workbench.internal.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.dispersa.workbench.internal.files.Memory;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * The real e4 application with scripted file dialogs, as a parameter of tests. e4 cannot start
 * twice in one process, so all tests share one window; each finds it on the welcome page.
 */
final class Bench implements AutoCloseable {
  /** What an earlier start left: the modes before the FRFs, and a view that no longer exists. */
  private static final String LAYOUT = "row 1 2 tabs 33 1 study tabs 67 3 dispersion modes retired";

  private static final BundleContext FRAMEWORK =
      FrameworkUtil.getBundle(Bench.class).getBundleContext();

  private final BlockingQueue<List<Path>> answers = new LinkedBlockingQueue<>();
  private final List<ServiceRegistration<?>> services = new ArrayList<>();
  private final Queue<String> logged = new ConcurrentLinkedQueue<>();
  private final Memory memory = new Memory(Path.of(System.getProperty("dispersa.home")));
  private final Future<Object> exit;
  final Screen screen;

  /** Hands the window to a test, and tidies up after it. */
  static final class Shared implements ParameterResolver, AfterEachCallback {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Bench.class;
    }

    @Override
    public Bench resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(Bench.class, type -> new Bench(), Bench.class);
    }

    @Override
    public void afterEach(ExtensionContext context) {
      resolveParameter(null, context).tidy();
    }
  }

  private Bench() {
    memory.put("layout", LAYOUT);
    memory.put("recent", "");
    Platform.addLogListener((status, plugin) -> record(status));
    FRAMEWORK.registerService(FilePrompts.class, new Scripted(), null);
    Executor ui = Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().factory());
    screen = new Screen(CompletableFuture.supplyAsync(Display::getDefault, ui).join());
    FutureTask<Object> application =
        new FutureTask<>(() -> new E4Application().start(withArguments()));
    exit = application;
    ui.execute(application);
    screen.await("the window", screen::isReady);
  }

  private void record(IStatus status) {
    if (status.matches(IStatus.ERROR)) {
      logged.add(status.getMessage() + ": " + status.getException());
    }
  }

  /** The running application's context, but with other arguments. */
  private static IApplicationContext withArguments(String... arguments) {
    IApplicationContext real =
        FRAMEWORK.getService(FRAMEWORK.getServiceReference(IApplicationContext.class));
    return (IApplicationContext)
        Proxy.newProxyInstance(
            Bench.class.getClassLoader(),
            new Class<?>[] {IApplicationContext.class},
            (proxy, method, given) ->
                "getArguments".equals(method.getName())
                    ? Map.of(IApplicationContext.APPLICATION_ARGS, arguments)
                    : method.invoke(real, given));
  }

  /** Runs the command line in this framework. */
  static void commandLine(String... arguments) throws Exception {
    IApplication application =
        (IApplication)
            Platform.getExtensionRegistry()
                .getExtension(
                    "org.eclipse.core.runtime.applications", "org.dispersa.cli.application")
                .getConfigurationElements()[0]
                .createExecutableExtension("run");
    assertEquals(0, application.start(withArguments(arguments)));
  }

  /** Adds a service, which stays until it is unregistered or the test ends. */
  <T> ServiceRegistration<T> register(Class<T> type, T service) {
    ServiceRegistration<T> registration = FRAMEWORK.registerService(type, service, null);
    services.add(registration);
    return registration;
  }

  void unregister(ServiceRegistration<?> registration) {
    services.remove(registration);
    registration.unregister();
  }

  /** Sets what the next file dialog returns. */
  void answer(Path... files) {
    answers.add(List.of(files));
  }

  /** Drops whatever a test has left open, and checks that nothing was logged as an error. */
  private void tidy() {
    screen.closeDialogs();
    boolean unsaved = screen.title().startsWith("*");
    screen.menu("File", "New Study");
    if (unsaved) {
      screen.click("Don't Save");
    }
    screen.awaitTitle("Untitled – Dispersa");
    screen.menu("View", "Welcome Page");
    services.forEach(ServiceRegistration::unregister);
    services.clear();
    answers.clear();
    List<String> errors = List.copyOf(logged);
    logged.clear();
    assertEquals(List.of(), errors);
  }

  /** Quits, which must end the application and leave the layout remembered. */
  @Override
  public void close() throws Exception {
    screen.closeWindow();
    assertEquals(0, exit.get(1, TimeUnit.MINUTES));
    String layout = memory.get("layout").orElseThrow();
    assertTrue(layout.matches("row .* 1 study tabs \\d+ 5 dispersion .* diagnostics"), layout);
  }

  private final class Scripted implements FilePrompts {
    @Override
    public List<Path> open(Shell parent, String title, List<Kind> kinds) {
      return answers.remove();
    }

    @Override
    public Optional<Path> save(Shell parent, String title, Kind kind, String name) {
      return folder(parent, title);
    }

    @Override
    public Optional<Path> folder(Shell parent, String title) {
      return answers.remove().stream().findFirst();
    }
  }
}
