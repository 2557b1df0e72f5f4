package org.dispersa.workbench.internal.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dispersa.study.Registry;
import org.dispersa.workbench.internal.files.Documents;
import org.dispersa.workbench.internal.files.Memory;
import org.dispersa.workbench.internal.files.SystemPrompts;
import org.dispersa.workbench.internal.importing.MeasurementFiles;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;

/** Sets the workbench up as e4 starts it. */
public final class Lifecycle {
  private static final String TITLE = "Dispersa";

  /** Puts into the context what the views ask for. */
  @PostContextCreate
  public void createServices(IEclipseContext context) {
    Path home =
        Path.of(
            System.getProperty("dispersa.home", System.getProperty("user.home") + "/.dispersa"));
    Memory memory = new Memory(home);
    // A service registered with the framework takes the place of the desktop's dialogs.
    FilePrompts prompts =
        Objects.requireNonNullElse(context.get(FilePrompts.class), new SystemPrompts(memory));
    Session session = new Session(Registry.installed());
    context.set(Memory.class, memory);
    context.set(FilePrompts.class, prompts);
    context.set(Session.class, session);
    context.set(Documents.class, new Documents(session, memory, prompts, () -> shell(context)));
  }

  private static Shell shell(IEclipseContext context) {
    return (Shell) context.get(MApplication.class).getChildren().getFirst().getWidget();
  }

  /** Completes the model with the remembered layout and the commands, before it is rendered. */
  @ProcessAdditions
  public void completeModel(
      IEclipseContext context,
      MApplication application,
      EModelService models,
      IEventBroker events) {
    Pages pages = new Pages(application, models, context.get(Memory.class));
    Commands commands = new Commands(context, pages, () -> shell(context));
    new Menus(application, models).add(commands);
    events.subscribe(
        UIEvents.UIElement.TOPIC_WIDGET,
        event -> {
          if (event.getProperty(UIEvents.EventTags.NEW_VALUE) instanceof CTabFolder tabs) {
            Look.style(tabs);
          }
        });
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        event -> started(context, application.getChildren().getFirst(), pages, commands));
  }

  private static void started(
      IEclipseContext context, MWindow window, Pages pages, Commands commands) {
    Shell shell = shell(context);
    Session session = context.get(Session.class);
    Documents documents = context.get(Documents.class);
    shell.setImages(new Image[] {Look.icon("dispersa")});
    Window.setDefaultImage(Look.icon("dispersa"));
    window
        .getContext()
        .set(
            IWindowCloseHandler.class,
            closing -> {
              boolean closes = documents.mayDiscard();
              if (closes) {
                session.runs().cancel();
                pages.remember(shell);
              }
              return closes;
            });
    session.follow(shell, () -> window.setLabel(title(session)));
    session.onOpen(() -> pages.show(Pages.DISPERSION));
    commands.follow(shell);
    shell.addListener(SWT.Activate, event -> session.recheck());
    acceptDrops(shell, documents);
    Object arguments =
        context
            .get(IApplicationContext.class)
            .getArguments()
            .get(IApplicationContext.APPLICATION_ARGS);
    if (arguments instanceof String[] inputs) {
      shell.getDisplay().asyncExec(() -> documents.open(List.of(inputs)));
    }
  }

  private static String title(Session session) {
    return session.isOpen()
        ? (session.isDirty() ? "*" : "") + session.title() + " – " + TITLE
        : TITLE;
  }

  private static void acceptDrops(Shell shell, Documents documents) {
    // Accepting a move would have the file manager delete the files.
    DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names) {
            List<String> files = MeasurementFiles.ordered(Stream.of(names).map(Path::of).toList());
            // The file manager waits until this returns, so dialogs come afterwards.
            shell.getDisplay().asyncExec(() -> documents.open(files));
          }
        });
  }
}
