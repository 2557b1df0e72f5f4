package org.dispersa.workbench.internal.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.dispersa.api.data.FileEntry;
import org.dispersa.study.Inspection;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.widgets.Decimals;
import org.dispersa.workbench.internal.widgets.Tables;
import org.dispersa.workbench.internal.widgets.Worker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;

/** Every function in the files, FRF or not, as it stands there. */
final class RecordTable {
  private final Table table;
  private final Worker worker;
  private final Registry registry;

  RecordTable(Composite parent, Registry registry) {
    this.registry = registry;
    table =
        Tables.create(parent, SWT.NONE, List.of("File", "Function", "Kind", "Points", "Details"));
    worker = new Worker("Inspect", table);
  }

  Control control() {
    return table;
  }

  /** Lists the records of a study's files, once they have been read in the background. */
  void show(Study study) {
    table.removeAll();
    worker.start(
        progress -> Inspection.of(study, registry, progress).entries(),
        entries -> {
          entries.forEach((file, all) -> all.forEach(entry -> add(file, entry)));
          Tables.pack(table);
        },
        failure -> Tables.add(table, "", "", "", "", failure.message()));
  }

  private void add(Path file, FileEntry entry) {
    StringJoiner details = new StringJoiner(", ");
    details.add(Decimals.text(entry.xFirst(), 6) + " to " + Decimals.text(entry.xLast(), 6));
    entry.details().forEach((key, value) -> details.add(key.replace('_', ' ') + ": " + value));
    Tables.add(
        table,
        String.valueOf(file.getFileName()),
        entry.name(),
        entry.kind(),
        Integer.toString(entry.points()),
        details.toString());
  }
}
