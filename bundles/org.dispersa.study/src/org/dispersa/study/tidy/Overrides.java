package org.dispersa.study.tidy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.GeneralSettings;

/** Applies what the user says of a measurement over what its source said. */
final class Overrides {
  private Overrides() {}

  static Measurement apply(Measurement found, Task task) {
    Settings settings = task.settings();
    List<Channel> all = found.channels();
    if (all.isEmpty()) {
      throw new InputException("there is no FRF in it");
    }
    int[] kept = kept(all, task);
    List<Channel> channels = new ArrayList<>(Arrays.stream(kept).mapToObj(all::get).toList());
    settings
        .find(GeneralSettings.POSITIONS)
        .ifPresent(positions -> place(channels, positions, kept, all.size(), task));
    if (settings.get(GeneralSettings.CONJUGATE)) {
      channels.replaceAll(Overrides::conjugate);
    }

    Measurement result = new Measurement(channels);
    Optional<Quantity> quantity = settings.find(GeneralSettings.QUANTITY).or(found::quantity);
    if (quantity.isPresent()) {
      result = result.withQuantity(quantity.get());
    }
    boolean relabelled = found.quantity().isPresent() && !found.quantity().equals(quantity);
    if (relabelled) {
      task.warn(
          "The input says "
              + found.quantity().get().id()
              + ", but its values are taken as "
              + quantity.get().id()
              + " as asked, unconverted.");
    } else if (found.unit().isPresent()) {
      result = result.withUnit(found.unit().get());
    }
    double source = settings.find(GeneralSettings.SOURCE_POSITION).orElse(foundSource(found, task));
    return Double.isNaN(source) ? result : result.withSourcePosition(source);
  }

  /** A force position from the file is on the file's axis, and means nothing on the user's. */
  private static double foundSource(Measurement found, Task task) {
    Settings settings = task.settings();
    Values positions = settings.find(GeneralSettings.POSITIONS).orElse(Values.EMPTY);
    if (found.sourcePosition().isPresent()
        && settings.find(GeneralSettings.SOURCE_POSITION).isEmpty()
        && positions.size() > 0
        && found.channels().stream().allMatch(channel -> channel.position().isPresent())
        && positions.stream()
            .anyMatch(x -> found.channels().stream().noneMatch(channel -> isAt(channel, x)))) {
      task.warn(
          "The input's force position is not used, since the sensors were given other positions;"
              + " give --source-position too.");
      return Double.NaN;
    }
    return found.sourcePosition().orElse(Double.NaN);
  }

  private static boolean isAt(Channel channel, double metres) {
    return Math.abs(channel.position().orElse(metres) - metres) < 1e-6;
  }

  private static int[] kept(List<Channel> all, Task task) {
    BitSet excluded = new BitSet();
    for (double number :
        task.settings().find(GeneralSettings.EXCLUDE_CHANNELS).orElse(Values.EMPTY).toArray()) {
      if (number != Math.rint(number) || number > all.size()) {
        throw new InputException(
            "channel "
                + Dimension.NONE.format(number)
                + " cannot be left out: the channels are numbered 1 to "
                + all.size());
      }
      excluded.set((int) number - 1);
    }
    if (excluded.cardinality() == all.size()) {
      throw new InputException("every channel is left out");
    }
    if (!excluded.isEmpty()) {
      task.inform(
          "Left out as asked: " + Names.of(excluded.stream().mapToObj(all::get).toList()) + ".");
    }
    return IntStream.range(0, all.size()).filter(i -> !excluded.get(i)).toArray();
  }

  /** Positions may be given for all the channels, or for those that are kept. */
  private static void place(
      List<Channel> channels, Values given, int[] kept, int total, Task task) {
    if (given.size() != total && given.size() != kept.length) {
      throw new InputException(
          given.size()
              + " positions are given for "
              + total
              + " channel"
              + (total == 1 ? "" : "s")
              + (kept.length < total ? " (" + kept.length + " are kept)" : "")
              + "; give one for each, in the order that 'inspect' shows");
    }
    Values positions = given.size() == total ? given.select(kept) : given;
    if (IntStream.range(0, kept.length).anyMatch(i -> !isAt(channels.get(i), positions.get(i)))) {
      task.inform("The given positions replace those of the input.");
    }
    for (int i = 0; i < kept.length; i++) {
      channels.set(i, channels.get(i).withPosition(positions.get(i)));
    }
  }

  private static Channel conjugate(Channel channel) {
    Values imaginary = channel.imaginary();
    return channel.withValues(
        channel.real(), Values.generate(imaginary.size(), i -> -imaginary.get(i)));
  }
}
