package org.example.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * A plug-in that lets a test read the packaged workbench. It waits until the window shows the text
 * in the property {@code probe.await}, prints every text that is shown, and closes the window.
 */
public final class WindowProbe implements BundleActivator {
  private final long deadline = System.currentTimeMillis() + 90_000;

  @Override
  public void start(BundleContext context) {
    String awaited = System.getProperty("probe.await");
    Thread main = Thread.currentThread();
    if (awaited != null) {
      Thread.ofPlatform().daemon().start(() -> awaitDisplay(main, awaited));
    }
  }

  @Override
  public void stop(BundleContext context) {}

  private void awaitDisplay(Thread main, String awaited) {
    while (Display.findDisplay(main) == null) {
      LockSupport.parkNanos(100_000_000);
    }
    Display.findDisplay(main).asyncExec(() -> look(Display.getCurrent(), awaited));
  }

  private void look(Display display, String awaited) {
    List<String> texts = new ArrayList<>();
    for (Shell shell : display.getShells()) {
      collect(shell, texts);
    }
    if (texts.stream().noneMatch(text -> text.contains(awaited))
        && System.currentTimeMillis() < deadline) {
      display.timerExec(200, () -> look(display, awaited));
      return;
    }
    texts.forEach(System.out::println);
    for (Shell shell : display.getShells()) {
      if (!shell.isDisposed() && shell.isVisible() && shell.getText().contains("Dispersa")) {
        shell.close();
      }
    }
  }

  private static void collect(Control control, List<String> texts) {
    if (!control.isVisible()) {
      return;
    }
    switch (control) {
      case Label label -> texts.add(label.getText());
      case Button button -> texts.add(button.getText());
      case Text text -> texts.add(text.getText() + " " + text.getMessage());
      case Combo combo -> texts.add(combo.getText());
      case Composite parent -> List.of(parent.getChildren()).forEach(c -> collect(c, texts));
      default -> {}
    }
  }
}
