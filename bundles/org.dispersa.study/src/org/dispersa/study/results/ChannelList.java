package org.dispersa.study.results;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Placement;
import org.dispersa.api.settings.Dimension;

/** Words which channel, and so which file, got which position. */
public final class ChannelList {
  private static final int MOST_FILES = 12;
  private static final int FILES_AT_EACH_END = 3;

  private ChannelList() {}

  /**
   * The positions of each file in one line, if there are several files; of many, the outer ones.
   */
  static Optional<String> brief(FrfSet frfs) {
    Map<String, DoubleSummaryStatistics> byFile = new LinkedHashMap<>();
    for (Channel channel : frfs.channels()) {
      String file = channel.placement().file();
      if (!file.isEmpty() && channel.position().isPresent()) {
        byFile
            .computeIfAbsent(file, name -> new DoubleSummaryStatistics())
            .accept(channel.position().getAsDouble());
      }
    }
    List<String> files = new ArrayList<>();
    byFile.forEach(
        (file, span) ->
            files.add(
                file
                    + " at "
                    + Dimension.LENGTH.format(span.getMin())
                    + (span.getMax() > span.getMin()
                        ? " to " + Dimension.LENGTH.format(span.getMax())
                        : "")));
    if (files.size() > MOST_FILES) {
      files.subList(FILES_AT_EACH_END, files.size() - FILES_AT_EACH_END).clear();
      files.add(FILES_AT_EACH_END, "...");
    }
    return files.size() > 1 ? Optional.of(String.join(", ", files)) : Optional.empty();
  }

  /** A line for each channel: its number, position and name, and its group and file if known. */
  public static List<String> table(FrfSet frfs) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < frfs.channelCount(); i++) {
      Placement placement = frfs.channel(i).placement();
      lines.add(
          String.format(
              Locale.ROOT,
              "  %4d  %-12s %s%s%s",
              frfs.channelNumber(i),
              placement.position().isPresent()
                  ? Dimension.LENGTH.format(placement.position().getAsDouble())
                  : "",
              frfs.channel(i).name(),
              placement.group().isEmpty() ? "" : " (" + placement.group() + ")",
              placement.file().isEmpty() ? "" : ", from " + placement.file()));
    }
    return lines;
  }
}
