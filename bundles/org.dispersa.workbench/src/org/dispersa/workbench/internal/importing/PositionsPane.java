package org.dispersa.workbench.internal.importing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.study.GeneralSettings;
import org.dispersa.workbench.internal.widgets.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The three ways to give positions: from the files, by start and step, or as a pasted column. */
final class PositionsPane {
  private static final List<String> UNITS = Dimension.LENGTH.units();

  private final Button fromFiles;
  private final Button even;
  private final Button listed;
  private final Text start;
  private final Text step;
  private final Text column;
  private final Combo unit;
  private final Runnable changed;

  /** Builds the pane, with the positions that the study gives, if any. */
  PositionsPane(Composite parent, String given, Runnable changed) {
    this.changed = changed;
    Composite header = Controls.grid(parent, 3);
    GridDataFactory.create(GridData.FILL_HORIZONTAL)
        .applyTo(Controls.heading(header, "Positions", 1));
    Controls.label(header, "Unit");
    unit = new Combo(header, SWT.READ_ONLY);
    Controls.fill(unit, UNITS, 0);
    unit.addListener(SWT.Selection, event -> changed.run());
    Composite ways = Controls.grid(parent, 4);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(ways);
    fromFiles = way(ways, "From the files", 4);
    even = way(ways, "Start", 1);
    start = entry(ways, SWT.BORDER, "0");
    Controls.label(ways, "step");
    step = entry(ways, SWT.BORDER, "");
    listed = way(ways, "Pasted column", 4);
    column = entry(ways, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL, lines(given));
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).hint(60, 50).applyTo(column);
    start.addListener(SWT.Modify, event -> choose(even));
    step.addListener(SWT.Modify, event -> choose(even));
    column.addListener(SWT.Modify, event -> choose(listed));
    (column.getText().isEmpty() ? fromFiles : listed).setSelection(true);
  }

  /** A study's positions in metres, one on each line; as they stand if they are not valid. */
  private static String lines(String given) {
    try {
      return GeneralSettings.POSITIONS.parse(given).orElse(Values.EMPTY).stream()
          .mapToObj(metres -> BigDecimal.valueOf(metres).stripTrailingZeros().toPlainString())
          .collect(Collectors.joining("\n"));
    } catch (InputException notValid) {
      return given;
    }
  }

  private Button way(Composite parent, String text, int span) {
    Button button = new Button(parent, SWT.RADIO);
    button.setText(text);
    GridDataFactory.swtDefaults().span(span, 1).applyTo(button);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            choose(button);
          }
        });
    return button;
  }

  private static Text entry(Composite parent, int style, String text) {
    Text entry = new Text(parent, style);
    entry.setText(text);
    GridDataFactory.create(GridData.FILL_HORIZONTAL).hint(40, SWT.DEFAULT).applyTo(entry);
    return entry;
  }

  private void choose(Button way) {
    List.of(fromFiles, even, listed).forEach(button -> button.setSelection(button.equals(way)));
    changed.run();
  }

  /** Says whether the files give every position. If not, the step is what is wanted next. */
  void setInFiles(boolean known) {
    fromFiles.setEnabled(known);
    fromFiles.setText(known ? "From the files" : "From the files (they give none)");
    fromFiles.requestLayout();
    if (!known && fromFiles.getSelection()) {
      fromFiles.setSelection(false);
      even.setSelection(true);
      step.setFocus();
    }
  }

  /**
   * The text of the study's setting for so many channels; empty to leave it to the files.
   *
   * @throws InputException if what was entered is incomplete or unclear
   */
  String setting(int channels) {
    if (even.getSelection()) {
      return PositionColumn.even(start.getText(), step.getText(), channels, unit.getText());
    }
    return listed.getSelection() ? PositionColumn.pasted(column.getText(), unit.getText()) : "";
  }

  /** Whether nothing has been entered for the chosen way yet, which is no fault. */
  boolean isBlank() {
    return even.getSelection()
        ? step.getText().isBlank()
        : listed.getSelection() && column.getText().isBlank();
  }
}
