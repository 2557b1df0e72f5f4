package org.dispersa.format.uff.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.format.uff.internal.dataset.Content;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.NodalFunction;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/** Finds the coherence that belongs to each FRF. */
final class Coherences {
  private final Map<String, List<Channel>> byFileAndPair = new HashMap<>();
  private final Map<String, List<Channel>> byPair = new HashMap<>();
  private final Map<String, Integer> taken = new HashMap<>();
  private final int count;

  Coherences(List<UniversalFile> files) {
    List<NodalFunction> all =
        files.stream()
            .flatMap(file -> file.functions().stream())
            .filter(function -> function.header().isCoherence())
            .toList();
    count = all.size();
    for (NodalFunction function : all) {
      FunctionHeader header = function.header();
      String pair =
          pair(
              header,
              header.type() == FunctionHeader.MULTIPLE_COHERENCE
                  || "0".equals(header.reference().point()));
      function
          .content()
          .map(Content::channel)
          .ifPresent(
              values -> {
                byFileAndPair
                    .computeIfAbsent(function.file() + pair, key -> new ArrayList<>())
                    .add(values);
                byPair.computeIfAbsent(pair, key -> new ArrayList<>()).add(values);
              });
    }
  }

  private static String pair(FunctionHeader header, boolean anyReference) {
    return "\n"
        + header.response().label()
        + "\n"
        + (anyReference ? "" : header.reference().label());
  }

  boolean isEmpty() {
    return count == 0;
  }

  /**
   * The coherence between the same points and on the same axis: from the FRF's own file, where
   * repeats go in order, or else the only one in all files.
   */
  Optional<Values> of(Response frf, Values axis, boolean pointsAreNumbered) {
    for (boolean anyReference : new boolean[] {false, true}) {
      String pair = pair(frf.header(), anyReference);
      List<Channel> own = byFileAndPair.getOrDefault(frf.function().file() + pair, List.of());
      List<Channel> all = byPair.getOrDefault(pair, List.of());
      int turn = taken.merge(frf.function().file() + pair, 1, Integer::sum) - 1;
      Optional<Channel> found =
          turn < own.size()
              ? Optional.of(own.get(turn))
              : pointsAreNumbered && all.size() == 1
                  ? Optional.of(all.getFirst())
                  : Optional.empty();
      if (found.isPresent()
          && found.get().frequenciesHz().size() == axis.size()
          && Math.abs(found.get().frequenciesHz().last() - axis.last())
              <= 1e-4 * Math.abs(axis.last())) {
        return found.map(Channel::real);
      }
    }
    return Optional.empty();
  }
}
