package org.dispersa.workbench.internal.app;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.workbench.internal.files.Memory;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The window's two pages, welcome and study, and the size and layout that it remembers. */
final class Pages {
  static final String DISPERSION = "dispersion";

  private static final String STUDY_PAGE = "page.study";
  private static final String LAYOUT = "layout";
  private static final String BOUNDS = "bounds";

  private final MApplication application;
  private final EModelService models;
  private final Memory memory;
  private final MWindow window;
  private final MPerspectiveStack stack;

  /** Adds the study page to a model that is not rendered yet. */
  Pages(MApplication application, EModelService models, Memory memory) {
    this.application = application;
    this.models = models;
    this.memory = memory;
    window = application.getChildren().getFirst();
    stack = (MPerspectiveStack) models.find("pages", window);
    MPerspective page = freshPage();
    memory.get(LAYOUT).ifPresent(text -> new Arrangement(models).apply(text, page));
    stack.getChildren().add(page);
    // Minimised views would be nameless icons at the window's edge, and are not remembered.
    application.getAddons().removeIf(addon -> addon.getContributionURI().endsWith(".MinMaxAddon"));
    place();
  }

  private MPerspective freshPage() {
    return (MPerspective) models.cloneSnippet(application, STUDY_PAGE, window);
  }

  private MPerspective studyPage() {
    return stack.getChildren().getLast();
  }

  /** Puts the window where it was, as far as the screens allow, or else in the middle. */
  private void place() {
    Display display = Display.getCurrent();
    String remembered =
        memory.get(BOUNDS).filter(b -> b.matches("(-?\\d{1,6} ){4}[01]")).orElse("");
    int[] was =
        Pattern.compile(" ")
            .splitAsStream(remembered)
            .filter(n -> !n.isEmpty())
            .mapToInt(Integer::parseInt)
            .toArray();
    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    Rectangle bounds =
        new Rectangle(0, 0, Math.min(1400, screen.width), Math.min(900, screen.height));
    bounds.x = screen.x + (screen.width - bounds.width) / 2;
    bounds.y = screen.y + (screen.height - bounds.height) / 2;
    boolean maximised = bounds.height == screen.height;
    if (was.length > 0
        && Arrays.stream(display.getMonitors())
            .anyMatch(m -> m.getBounds().contains(was[0] + 40, was[1] + 40))) {
      bounds = new Rectangle(was[0], was[1], Math.max(was[2], 400), Math.max(was[3], 300));
      maximised = was[4] == 1;
    }
    window.setX(bounds.x);
    window.setY(bounds.y);
    window.setWidth(bounds.width);
    window.setHeight(bounds.height);
    if (maximised) {
      window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
    }
  }

  void remember(Shell shell) {
    memory.put(LAYOUT, Arrangement.describe(studyPage()));
    memory.put(
        BOUNDS,
        IntStream.of(
                window.getX(),
                window.getY(),
                window.getWidth(),
                window.getHeight(),
                shell.getMaximized() ? 1 : 0)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ")));
  }

  private EPartService parts() {
    return window.getContext().get(EPartService.class);
  }

  /** The views of the study page, in their first order. */
  List<MPart> views() {
    return models.findElements(models.findSnippet(application, STUDY_PAGE), null, MPart.class);
  }

  /** Goes to the welcome page, or back from it. */
  void toggleWelcome() {
    MPerspective welcome = stack.getChildren().getFirst();
    parts().switchPerspective(stack.getSelectedElement() == welcome ? studyPage() : welcome);
  }

  /** Brings a view of the study page to the front. */
  void show(String id) {
    parts().switchPerspective(studyPage());
    parts().activate((MPart) models.find(id, studyPage()));
  }

  void resetLayout() {
    MPerspective old = studyPage();
    stack.getChildren().add(freshPage());
    show(DISPERSION);
    old.setToBeRendered(false);
    stack.getChildren().remove(old);
  }
}
