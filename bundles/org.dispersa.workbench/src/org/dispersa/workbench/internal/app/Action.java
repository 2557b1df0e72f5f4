package org.dispersa.workbench.internal.app;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** Something that the user can ask for, and e4's handler for it. */
public final class Action {
  private final String label;
  private final Runnable work;
  private BooleanSupplier enabled = () -> true;
  private List<String> keys = List.of();
  private String icon = "";
  private String toolLabel = "";
  private boolean toggle;

  /** An action with its label in a menu, where an ampersand marks the mnemonic. */
  Action(String label, Runnable work) {
    this.label = label;
    this.work = work;
  }

  /** Gives it shortcuts, in e4's notation. */
  Action keys(String... sequences) {
    keys = List.of(sequences);
    return this;
  }

  /** Gives it a button on the tool bar, with a short label or none. */
  Action tool(String iconName, String shortLabel) {
    icon = iconName;
    toolLabel = shortLabel;
    return this;
  }

  Action when(BooleanSupplier condition) {
    enabled = condition;
    return this;
  }

  /** Makes its menu item a tick box, at first not ticked. */
  Action toggle() {
    toggle = true;
    return this;
  }

  /** Does it. */
  @Execute
  public void execute() {
    work.run();
  }

  /** Whether it can be done now. */
  @CanExecute
  public boolean canExecute() {
    return enabled.getAsBoolean();
  }

  String label() {
    return label;
  }

  /** The label without its mnemonic and ellipsis. */
  String name() {
    return label.replaceAll("[&…]", "");
  }

  List<String> shortcuts() {
    return keys;
  }

  String icon() {
    return icon;
  }

  String toolLabel() {
    return toolLabel;
  }

  boolean isToggle() {
    return toggle;
  }
}
