package org.dispersa.workbench.internal.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Scanner;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/**
 * How a page's views are arranged, as one line of text. It names nothing but views, so unlike a
 * stored e4 model it brings no outdated menus or classes into a later release.
 *
 * <p>A container is its kind ({@code row}, {@code column} or {@code tabs}), its weight and the
 * number of its children, followed by them. A view is its id.
 */
final class Arrangement {
  private final EModelService models;

  Arrangement(EModelService models) {
    this.models = models;
  }

  /** Views that float in windows of their own are left out, and so return to the page. */
  static String describe(MPerspective page) {
    return page.getChildren().stream().map(Arrangement::describe).collect(Collectors.joining(" "));
  }

  private static String describe(MUIElement element) {
    return switch (element) {
      case MPartSashContainer sash ->
          describe(sash.isHorizontal() ? "row" : "column", sash, sash.getChildren());
      case MPartStack tabs -> describe("tabs", tabs, tabs.getChildren());
      default -> element.getElementId();
    };
  }

  private static String describe(
      String kind, MUIElement container, List<? extends MUIElement> children) {
    List<String> words =
        children.stream().map(Arrangement::describe).filter(text -> !text.isEmpty()).toList();
    String weight = Objects.requireNonNullElse(container.getContainerData(), "5000");
    return words.isEmpty()
        ? ""
        : String.join(" ", kind, weight, "" + words.size(), String.join(" ", words));
  }

  /** Rearranges a page that is not rendered yet. Text that makes no sense leaves it as it is. */
  void apply(String text, MPerspective page) {
    Map<String, MPart> unplaced = new LinkedHashMap<>();
    for (MPart part : models.findElements(page, null, MPart.class)) {
      unplaced.put(part.getElementId(), (MPart) models.cloneElement(part, null));
    }
    try {
      MPartSashContainerElement root = read(new Scanner(text).useLocale(Locale.ROOT), unplaced);
      List<MPartStack> stacks = models.findElements(root, null, MPartStack.class);
      stacks.getLast().getChildren().addAll(unplaced.values());
      for (MPartStack tabs : stacks) {
        tabs.setToBeRendered(!tabs.getChildren().isEmpty());
        tabs.getChildren().stream().findFirst().ifPresent(tabs::setSelectedElement);
      }
      page.setSelectedElement(null);
      page.getChildren().clear();
      page.getChildren().add(root);
    } catch (NoSuchElementException damaged) {
      ILog.of(Arrangement.class).warn("The remembered layout is damaged: " + text);
    }
  }

  private MPartSashContainerElement read(Scanner words, Map<String, MPart> unplaced) {
    String kind = words.next("row|column|tabs");
    String weight = words.next("\\d{1,9}");
    int count = words.nextInt();
    if ("tabs".equals(kind)) {
      MPartStack tabs = models.createModelElement(MPartStack.class);
      tabs.setContainerData(weight);
      for (int i = 0; i < count; i++) {
        Optional.ofNullable(unplaced.remove(words.next())).ifPresent(tabs.getChildren()::add);
      }
      return tabs;
    }
    MPartSashContainer sash = models.createModelElement(MPartSashContainer.class);
    sash.setHorizontal("row".equals(kind));
    sash.setContainerData(weight);
    for (int i = 0; i < count; i++) {
      sash.getChildren().add(read(words, unplaced));
    }
    return sash;
  }
}
