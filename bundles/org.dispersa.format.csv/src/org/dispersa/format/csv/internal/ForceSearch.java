package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;

/** Finds the channels of a set that hold the force: by the setting, else their units or names. */
final class ForceSearch {
  private static final Pattern FORCE =
      Pattern.compile(
          "\\b(?:force|kraft|fuerza|forza|forca|hammer|load|excitation|anregung)\\b|сила|力|^f(?: [mk]?[nv]| t)?$");

  /** Words with which a name speaks of a response, if perhaps to a force. */
  static final Pattern RATIO =
      Pattern.compile(
          "\\b(?:frfs?|h|tf|transfer|per|receptance|compliance|mobility|accelerance|inertance)\\b");

  private ForceSearch() {}

  static boolean looksLikeForce(TableChannel channel) {
    Optional<FrfUnit> unit = channel.ownUnit();
    String name =
        RoleWords.spelledOut(
            channel.heading().name().isEmpty() ? channel.name : channel.heading().name());
    return channel.columns.first().is(Role.FORCE)
        || unit.filter(FrfUnit::isForce).isPresent()
        || unit.filter(known -> known.quantity().isPresent()).isEmpty()
            && isForce(name + " " + channel.part.name().replaceAll("^block \\d+", ""));
  }

  private static boolean isForce(String name) {
    String words = Phrases.words(name);
    return FORCE.matcher(words).find()
        && !RATIO.matcher(words).find()
        && !name.contains("/")
        && !words.contains("response")
        && FrfUnit.quantityIn(name).isEmpty();
  }

  /** Marks the forces. Channels that all look like forces are named after where they were hit. */
  static void mark(List<TableChannel> channels, Request request) {
    Optional<String> named = request.find(CsvSettings.FORCE).map(String::strip);
    Predicate<TableChannel> wanted =
        channel ->
            named.isPresent()
                ? Stream.of(
                        channel.name,
                        channel.heading().name(),
                        channel.heading().text(),
                        "" + (channel.columns.first().index + 1))
                    .anyMatch(named.get()::equalsIgnoreCase)
                : channel.layout.isRecords() && request.has(CsvSettings.COLUMNS)
                    ? channel.columns.first().is(Role.FORCE)
                    : looksLikeForce(channel) || fillsFileOfForce(channel);
    List<TableChannel> forces = channels.stream().filter(wanted).toList();
    if (forces.isEmpty() && named.filter(name -> !"none".equalsIgnoreCase(name)).isPresent()) {
      throw channels
          .getFirst()
          .layout
          .table
          .refusal(
              "csv.force: no column is called %s; there are %s",
              Phrases.quote(named.get()),
              Phrases.list(channels.stream().map(channel -> channel.columns.first()).toList()));
    }
    for (TableChannel channel :
        forces.isEmpty() && named.isEmpty() ? channels : List.<TableChannel>of()) {
      if (channel.layout.isRecords() && isForce(channel.name)) {
        request
            .task()
            .warn(
                "force-doubtful",
                "%s is named as a force but has the unit of a motion, and is read as a response (--set csv.force changes that)."
                    .formatted(Phrases.quote(channel.name)));
      }
    }
    if (forces.size() < channels.size()) {
      forces.forEach(channel -> channel.force = true);
    }
  }

  private static boolean fillsFileOfForce(TableChannel channel) {
    return FORCE.matcher(Phrases.words(channel.layout.table.name())).matches()
        && channel.layout.where(Role::isValue).size()
            == 1 + channel.columns.second().stream().count()
        && channel.statedUnit().filter(unit -> unit.quantity().isPresent()).isEmpty();
  }

  /** The force of each response: that of its own rows, or else one that stands by itself. */
  static Function<TableChannel, Optional<TableChannel>> assignment(List<TableChannel> channels) {
    Map<Part, List<TableChannel>> byPart = new HashMap<>();
    channels.stream()
        .filter(channel -> channel.force)
        .forEach(
            force -> byPart.computeIfAbsent(force.part, unseen -> new ArrayList<>()).add(force));
    Set<Part> shared = new HashSet<>();
    channels.stream()
        .filter(channel -> !channel.force)
        .forEach(channel -> shared.add(channel.part));
    List<TableChannel> alone =
        channels.stream().filter(channel -> !shared.contains(channel.part)).toList();
    return response -> {
      List<TableChannel> forces = byPart.getOrDefault(response.part, alone);
      if (forces.size() > 1) {
        throw response.layout.table.refusal(
            "the force could be any of %s. Choose it with --set csv.force=NAME, and leave out the"
                + " others with csv.columns; csv.force=none reads them all as responses",
            Phrases.list(
                forces.stream()
                    .map(force -> force.columns.first() + " of " + force.placement.file())
                    .toList()));
      }
      return forces.stream().findFirst();
    };
  }
}
