package org.dispersa.workbench.internal.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dispersa.api.Exporter;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.files.Documents;
import org.dispersa.workbench.internal.files.Memory;
import org.dispersa.workbench.internal.plugins.PluginsDialog;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.widgets.Shell;

/** The workbench's actions, menu by menu. A menu is a list of groups. */
final class Commands {
  /** A pause in editing after which the study runs by itself, if that is asked for. */
  private static final int PAUSE_MS = 800;

  private final IEclipseContext context;
  private final Session session;
  private final Documents documents;
  private final Map<String, List<List<Action>>> menus = new LinkedHashMap<>();
  private boolean automatic;
  private Study seen = Study.EMPTY;
  private List<Boolean> enabled = List.of();

  Commands(IEclipseContext context, Pages pages, Supplier<Shell> window) {
    this.context = context;
    session = context.get(Session.class);
    documents = context.get(Documents.class);
    menus.put("&File", file(window));
    menus.put("&Edit", edit());
    menus.put("&Run", run());
    menus.put("&View", view(pages));
    menus.put("&Help", help(window));
  }

  Map<String, List<List<Action>>> menus() {
    return menus;
  }

  private List<List<Action>> file(Supplier<Shell> window) {
    return List.of(
        List.of(
            new Action("&New Study", documents::create).keys("M1+N").tool("new", ""),
            new Action("&Open Study…", documents::chooseStudy).keys("M1+O").tool("open", ""),
            new Action("Open Results &Folder…", documents::chooseResults).keys("M1+M2+O")),
        List.of(
            new Action("&Save", documents::save)
                .keys("M1+S")
                .tool("save", "")
                .when(session::isOpen),
            new Action("Save &As…", documents::saveAs).keys("M1+M2+S").when(session::isOpen)),
        List.of(
            new Action("&Import Measurements…", documents::chooseMeasurements)
                .keys("M1+I")
                .tool("import", "Import"),
            new Action("&Export Results…", documents::export)
                .keys("M1+E")
                .tool("export", "Export")
                .when(this::canRun)),
        List.of(new Action("&Quit", () -> window.get().close()).keys("M1+Q")));
  }

  private List<List<Action>> edit() {
    return List.of(
        List.of(
            new Action("&Undo", session::undo).keys("M1+Z").tool("undo", "").when(session::canUndo),
            new Action("&Redo", session::redo)
                .keys("M1+M2+Z", "M1+Y")
                .tool("redo", "")
                .when(session::canRedo)));
  }

  private List<List<Action>> run() {
    return List.of(
        List.of(
            new Action("&Run", () -> session.runs().start(Exporter.Needs.CURVES))
                .keys("F5", "M1+R")
                .tool("run", "Run")
                .when(this::canRun),
            new Action("&Fit the Model Only", () -> session.runs().start(Exporter.Needs.MODEL))
                .keys("M2+F5")
                .when(this::canRun),
            new Action("&Cancel", () -> session.runs().cancel())
                .keys("ESC")
                .tool("cancel", "Cancel")
                .when(() -> session.runs().isRunning())),
        List.of(new Action("Run &After Each Change", () -> automatic = !automatic).toggle()));
  }

  private boolean canRun() {
    return session.isOpen() && !session.runs().isRunning();
  }

  private List<List<Action>> view(Pages pages) {
    List<Action> views = new ArrayList<>();
    for (MPart part :
        pages.views().stream().filter(v -> v.getTags().contains("results")).toList()) {
      views.add(
          new Action(part.getLabel().replace("\u00a0", ""), () -> pages.show(part.getElementId()))
              .keys("M1+" + (views.size() + 1))
              .when(session::isOpen));
    }
    return List.of(
        List.of(
            new Action("Welcome &Page", pages::toggleWelcome)
                .keys("M1+0")
                .tool("home", "Welcome")
                .when(session::isOpen)),
        views,
        List.of(new Action("&Reset Layout", pages::resetLayout).when(session::isOpen)));
  }

  private List<List<Action>> help(Supplier<Shell> window) {
    FilePrompts prompts = context.get(FilePrompts.class);
    return List.of(
        List.of(
            new Action(
                "&Plug-ins…",
                () -> new PluginsDialog(window.get(), session.registry(), prompts).open()),
            new Action("&About Dispersa", () -> About.show(window.get()))));
  }

  /** An entry for each recent study or results folder. */
  List<Action> recent() {
    List<Action> entries = new ArrayList<>();
    for (String path : context.get(Memory.class).recent()) {
      String label = "&" + (entries.size() + 1) + "  " + Controls.plain(Memory.shortName(path));
      entries.add(new Action(label, () -> documents.openRecent(path)));
    }
    return entries;
  }

  /** Keeps the tool bar up to date, and runs the study after a change if that is asked for. */
  void follow(Shell shell) {
    Runnable afterPause =
        () -> {
          if (automatic && !shell.isDisposed()) {
            session.runs().start(Exporter.Needs.CURVES);
          }
        };
    session.follow(
        shell,
        () -> {
          if (!session.study().equals(seen)) {
            seen = session.study();
            shell.getDisplay().timerExec(PAUSE_MS, afterPause);
          }
          List<Boolean> now =
              menus.values().stream()
                  .flatMap(List::stream)
                  .flatMap(List::stream)
                  .map(Action::canExecute)
                  .toList();
          if (!now.equals(enabled)) {
            enabled = now;
            context
                .get(IEventBroker.class)
                .send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
          }
        });
  }
}
