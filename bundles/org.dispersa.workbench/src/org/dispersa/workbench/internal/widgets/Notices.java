package org.dispersa.workbench.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.dispersa.api.Note;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;

/** A list of errors, warnings and remarks, each with its icon. It takes no room while empty. */
public final class Notices {
  private final Composite list;
  private List<Notice> shown = List.of();

  /** How much a notice matters; its name is that of its icon. */
  public enum Level {
    /** Something failed. */
    ERROR,
    /** A result is in doubt. */
    WARNING,
    /** Something was assumed or found. */
    INFO
  }

  /** One message in plain text. */
  public record Notice(Level level, String text) {
    /** An extension's note. */
    public static Notice of(Note note) {
      return new Notice(
          note.level() == Note.Level.WARNING ? Level.WARNING : Level.INFO, note.message());
    }
  }

  /** An empty list in a grid of one column. */
  public Notices(Composite parent) {
    list = Controls.grid(parent, 2);
    Controls.show(list, false);
  }

  /** The list as a whole. */
  public Composite control() {
    return list;
  }

  /** Replaces the notices, the gravest first, and tells whether they were others before. */
  public boolean show(List<Notice> notices) {
    if (notices.equals(shown)) {
      return false;
    }
    shown = List.copyOf(notices);
    Controls.clear(list);
    notices.stream().sorted(Comparator.comparing(Notice::level)).forEach(this::add);
    Controls.show(list, !notices.isEmpty());
    return true;
  }

  private void add(Notice notice) {
    Label icon = new Label(list, SWT.NONE);
    icon.setImage(Look.icon(notice.level().name().toLowerCase(Locale.ROOT)));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Label text = Controls.aside(list, notice.text());
    text.setForeground(
        switch (notice.level()) {
          case ERROR -> Look.fault();
          case WARNING -> Look.text();
          case INFO -> Look.muted();
        });
    Menu menu = new Menu(text);
    Controls.item(menu, SWT.PUSH, "Copy", () -> copy(notice.text()));
    text.setMenu(menu);
  }

  private void copy(String text) {
    Clipboard clipboard = new Clipboard(list.getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
