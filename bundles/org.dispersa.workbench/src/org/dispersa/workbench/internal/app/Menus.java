package org.dispersa.workbench.internal.app;

import java.util.List;
import java.util.function.Supplier;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.ItemType;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MDynamicMenuContribution;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledToolItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBarSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Gives each action its command, handler, key bindings, menu item and button in e4's model. */
final class Menus {
  private final MApplication application;
  private final EModelService models;
  private final MWindow window;
  private final MToolBar tools;

  Menus(MApplication application, EModelService models) {
    this.application = application;
    this.models = models;
    window = application.getChildren().getFirst();
    tools = (MToolBar) models.find("tools", window);
  }

  void add(Commands commands) {
    commands.menus().forEach(this::addMenu);
    MMenu file = (MMenu) window.getMainMenu().getChildren().getFirst();
    MDynamicMenuContribution entries = models.createModelElement(MDynamicMenuContribution.class);
    entries.setElementId("recent");
    entries.setObject(new Listing(commands::recent, models));
    // They come last but for Quit and its separator.
    file.getChildren().add(file.getChildren().size() - 2, entries);
  }

  private static String id(String label) {
    return FilePrompts.fileName(label.replace("&", ""));
  }

  private void addMenu(String label, List<List<Action>> groups) {
    MMenu menu = models.createModelElement(MMenu.class);
    menu.setElementId("menu." + id(label));
    menu.setLabel(label);
    window.getMainMenu().getChildren().add(menu);
    for (List<Action> group : groups) {
      menu.getChildren().add(models.createModelElement(MMenuSeparator.class));
      group.forEach(action -> add(menu, action));
    }
    menu.getChildren().removeFirst();
    tools.getChildren().add(models.createModelElement(MToolBarSeparator.class));
  }

  private void add(MMenu menu, Action action) {
    MCommand command = command(action);
    MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
    item.setLabel(action.label());
    item.setType(action.isToggle() ? ItemType.CHECK : ItemType.PUSH);
    item.setCommand(command);
    menu.getChildren().add(item);
    if (!action.icon().isEmpty()) {
      MHandledToolItem button = models.createModelElement(MHandledToolItem.class);
      button.setIconURI(Look.iconUri(action.icon()));
      button.setTooltip(action.name());
      button.setCommand(command);
      if (!action.toolLabel().isEmpty()) {
        // The gap keeps a label nearer to its own icon than to the next.
        button.setLabel(action.toolLabel() + "\u00a0\u00a0\u00a0");
        button.getTags().add("FORCE_TEXT");
      }
      tools.getChildren().add(button);
    }
  }

  private MCommand command(Action action) {
    MCommand command = models.createModelElement(MCommand.class);
    command.setElementId("org.dispersa." + id(action.label()));
    command.setCommandName(action.name());
    application.getCommands().add(command);
    MHandler handler = models.createModelElement(MHandler.class);
    handler.setCommand(command);
    handler.setObject(action);
    application.getHandlers().add(handler);
    for (String keys : action.shortcuts()) {
      MKeyBinding binding = models.createModelElement(MKeyBinding.class);
      binding.setKeySequence(keys);
      binding.setCommand(command);
      application.getBindingTables().getFirst().getBindings().add(binding);
    }
    return command;
  }

  /** Fills a menu anew each time that it opens. */
  public record Listing(Supplier<List<Action>> actions, EModelService models) {
    /** Adds the items. */
    @AboutToShow
    public void fill(List<MMenuElement> items) {
      items.add(models.createModelElement(MMenuSeparator.class));
      for (Action action : actions.get()) {
        MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
        item.setLabel(action.label());
        item.setObject(action);
        items.add(item);
      }
    }
  }
}
