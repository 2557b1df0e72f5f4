package org.dispersa.workbench.internal.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dispersa.plugins.InstallPlan;
import org.dispersa.plugins.Plugin;
import org.dispersa.plugins.Plugins;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Notices;
import org.dispersa.workbench.internal.widgets.ScrollPane;
import org.dispersa.workbench.internal.widgets.Tables;
import org.dispersa.workbench.internal.widgets.Worker;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** The content of the plug-ins dialog. */
final class PluginsPage {
  private final Plugins store = Plugins.ofUser();
  private final Registry registry;
  private final Shell shell;
  private final Worker worker;
  private final Table table;
  private final Button remove;
  private final Text source;
  private final Button install;
  private final Notices notices;
  private List<Plugin> listed = List.of();

  PluginsPage(Composite area, Registry registry, FilePrompts prompts) {
    this.registry = registry;
    shell = area.getShell();
    worker = new Worker("Plug-ins", area);
    Composite header = Controls.grid(area, 2);
    GridDataFactory.create(GridData.FILL_HORIZONTAL)
        .applyTo(Controls.heading(header, "Installed", 1));
    remove = Controls.button(header, SWT.PUSH, "Remove…", this::remove);
    table = Tables.create(area, SWT.BORDER, List.of("Plug-in", "Version", "Signature", "Provides"));
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
    table.addListener(SWT.Selection, event -> enable());
    Controls.heading(area, "Install", 1);
    Composite row = Controls.grid(area, 4);
    source = new Text(row, SWT.BORDER);
    source.setMessage("An update site's folder, zip or HTTPS address, or a bundle's jar");
    GridDataFactory.create(GridData.FILL_HORIZONTAL).hint(100, SWT.DEFAULT).applyTo(source);
    source.addListener(SWT.Modify, event -> enable());
    List<FilePrompts.Kind> kinds = List.of(new FilePrompts.Kind("Plug-ins", List.of("zip", "jar")));
    Controls.button(
        row,
        SWT.PUSH,
        "File…",
        () -> take(prompts.open(shell, "Plug-in", kinds).stream().findFirst()));
    Controls.button(row, SWT.PUSH, "Folder…", () -> take(prompts.folder(shell, "Update Site")));
    install = Controls.button(row, SWT.PUSH, "Install…", this::install);
    shell.setDefaultButton(install);
    source.setFocus();
    ScrollPane foot = new ScrollPane(area, 6);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 80).applyTo(foot);
    notices = new Notices(foot.column());
    change("Looking…", progress -> "");
  }

  private void take(Optional<Path> chosen) {
    chosen.ifPresent(path -> source.setText(path.toString()));
  }

  private void enable() {
    remove.setEnabled(!worker.isBusy() && table.getSelectionIndex() >= 0);
    install.setEnabled(!worker.isBusy() && !source.getText().isBlank());
  }

  private void install() {
    String from = source.getText().strip();
    change(
        "Fetching and checking " + from + "…",
        progress -> {
          try (InstallPlan plan = store.plan(from, progress)) {
            if (progress.isCancelled() || !agrees("Install", plan.describe())) {
              return "Nothing was installed.";
            }
            plan.install();
            return "Installed. Its extensions are now among the study's choices.";
          }
        });
  }

  private void remove() {
    Plugin plugin = listed.get(table.getSelectionIndex());
    if (agrees("Remove", plugin.describe() + "\nStudies that use it will no longer run.")) {
      change("Removing…", progress -> "Removed " + store.remove(plugin.id()).name() + ".");
    }
  }

  /** Asks, from any thread. Cancel is the default, so a stray Enter installs nothing. */
  private boolean agrees(String verb, String what) {
    return shell
        .getDisplay()
        .syncCall(
            () ->
                !shell.isDisposed()
                    && new MessageDialog(
                                shell,
                                verb + " this plug-in?",
                                null,
                                Controls.plain(what),
                                MessageDialog.WARNING,
                                1,
                                verb,
                                "Cancel")
                            .open()
                        == 0);
  }

  /** Does something in the background, and then lists the plug-ins with what it has to say. */
  private void change(String meanwhile, Worker.Work<String> work) {
    notices.show(List.of(new Notices.Notice(Notices.Level.INFO, meanwhile)));
    worker.start(
        progress -> Map.entry(work.run(progress), store.list()),
        outcome -> show(outcome.getKey(), outcome.getValue()),
        failure -> {
          notices.show(List.of(failure.notice()));
          enable();
        });
    enable();
  }

  private void show(String outcome, List<Plugin> plugins) {
    listed = plugins;
    table.removeAll();
    for (Plugin plugin : plugins) {
      String trust = plugin.trust().name().toLowerCase(Locale.ROOT);
      Tables.add(table, plugin.name(), plugin.version(), trust, provided(plugin));
    }
    Tables.pack(table);
    List<Notices.Notice> all = new ArrayList<>();
    registry.problems().forEach(text -> all.add(new Notices.Notice(Notices.Level.WARNING, text)));
    String text =
        outcome.isEmpty()
            ? "Plug-ins add file formats, fitters, simulators, estimators and exporters. They are"
                + " kept in your own area, and the command line has them too."
            : outcome;
    all.add(new Notices.Notice(Notices.Level.INFO, text));
    notices.show(all);
    enable();
  }

  private String provided(Plugin plugin) {
    List<String> bundles = plugin.parts().stream().map(Plugin.Part::symbolicName).toList();
    return Arrays.stream(Stage.values())
        .flatMap(stage -> registry.providers(stage).stream())
        .filter(provider -> bundles.contains(provider.bundle()))
        .map(Provider::id)
        .collect(Collectors.joining(", "));
  }
}
