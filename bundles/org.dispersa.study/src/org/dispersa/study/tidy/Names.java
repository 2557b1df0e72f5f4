package org.dispersa.study.tidy;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.dispersa.api.data.Channel;

/** Names channels in messages. */
final class Names {
  private static final int MOST = 4;

  private Names() {}

  static String of(List<Channel> channels) {
    String first = channels.stream().limit(MOST).map(Names::of).collect(Collectors.joining(", "));
    return (channels.size() == 1 ? "channel " : "channels ")
        + first
        + (channels.size() > MOST ? " and " + (channels.size() - MOST) + " more" : "");
  }

  private static String of(Channel channel) {
    String name = "'" + channel.name() + "'";
    OptionalInt number = channel.placement().number();
    return number.isPresent() ? number.getAsInt() + " (" + name + ")" : name;
  }

  static String lines(long count) {
    return count + (count == 1 ? " line" : " lines");
  }
}
