package org.dispersa.workbench.internal.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Decimals;
import org.dispersa.workbench.internal.widgets.Look;
import org.dispersa.workbench.internal.widgets.Tables;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The channels that the files hold, each with a tick box and the position that it will have. */
final class ChannelTable {
  private static final int POSITION = 2;

  private final Table table;
  private List<Channel> channels = List.of();

  ChannelTable(Composite parent, Runnable ticked, Consumer<Channel> selected) {
    table =
        Tables.create(
            parent, SWT.CHECK, List.of("No.", "Channel", "Position", "File", "Lines", "Range"));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            ticked.run();
          } else if (table.getSelectionIndex() >= 0) {
            selected.accept(channels.get(table.getSelectionIndex()));
          }
        });
    Menu menu = new Menu(table);
    for (boolean on : new boolean[] {true, false}) {
      Controls.item(
          menu,
          SWT.PUSH,
          on ? "Tick All" : "Tick None",
          () -> {
            Arrays.stream(table.getItems()).forEach(item -> item.setChecked(on));
            ticked.run();
          });
    }
    table.setMenu(menu);
  }

  Control control() {
    return table;
  }

  List<Channel> channels() {
    return channels;
  }

  /** Lists channels, all ticked but for the given numbers. */
  void show(List<Channel> found, Values leftOut) {
    channels = found;
    table.removeAll();
    Map<Values, String> ranges = new IdentityHashMap<>();
    for (Channel channel : channels) {
      int number = table.getItemCount() + 1;
      String group = channel.placement().group();

      TableItem item =
          Tables.add(
              table,
              Integer.toString(number),
              channel.name() + (group.isEmpty() ? "" : " (" + group + ")"),
              "not given",
              channel.placement().file(),
              Integer.toString(channel.frequenciesHz().size()),
              ranges.computeIfAbsent(channel.frequenciesHz(), ChannelTable::range));
      item.setChecked(leftOut.stream().noneMatch(out -> out == number));
    }
    table.select(0);
    Tables.pack(table);
  }

  private static String range(Values axis) {
    DoubleSummaryStatistics hertz = axis.stream().filter(Double::isFinite).summaryStatistics();
    return Dimension.FREQUENCY.format(hertz.getMin())
        + " – "
        + Dimension.FREQUENCY.format(hertz.getMax());
  }

  /** The numbers of the channels that are not ticked, as a study's setting has them. */
  String leftOut() {
    return IntStream.range(0, channels.size())
        .filter(i -> !table.getItem(i).getChecked())
        .mapToObj(i -> Integer.toString(i + 1))
        .collect(Collectors.joining(", "));
  }

  /** Shows where the channels that a run would use stand. */
  void place(List<Channel> used) {
    Map<Integer, Placement> places = new HashMap<>();
    used.forEach(
        channel -> places.put(channel.placement().number().orElseThrow(), channel.placement()));
    for (int i = 0; i < channels.size(); i++) {
      TableItem item = table.getItem(i);
      OptionalDouble metres = places.getOrDefault(i + 1, Placement.UNKNOWN).position();
      boolean leftOut = !item.getChecked() || !used.isEmpty() && !places.containsKey(i + 1);
      item.setText(
          POSITION,
          leftOut
              ? "left out"
              : metres.isPresent() ? Decimals.text(metres.getAsDouble(), 6) + " m" : "not given");
      item.setForeground(leftOut ? Look.muted() : null);
    }
    Tables.pack(table);
  }
}
