package org.dispersa.format.uff.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.uff.internal.dataset.DataAxis;
import org.dispersa.format.uff.internal.dataset.Dof;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.NodalFunction;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/** Finds the responses among the time functions of some files, and the force that each had. */
final class Shots {
  private static final Dof NOWHERE = new Dof("", 0, 0);
  private static final Pattern FORCE_WORD =
      Pattern.compile("\\b(?:force|hammer|kraft|load cell)\\b");

  private final Predicate<Response> isChosen;
  private final List<Response> responses = new ArrayList<>();
  private final Map<NodalFunction, Response> forces = new IdentityHashMap<>();

  Shots(List<UniversalFile> files, Task task) {

    List<Response> all =
        Response.of(files, header -> header.isTimeRecord() && header.storage().points() > 0);
    if (all.isEmpty()) {
      throw new InputException(files.getFirst().path(), "the time records have no samples");
    }
    Candidates.reportOthers(files, FunctionHeader::isTimeRecord, "time record", task);
    Optional<String> named = task.settings().find(UffSettings.FORCE);
    isChosen = named.isPresent() ? named(named.get().strip(), all) : one -> isForce(one.header());
    List<Response> used =
        all.stream().filter(one -> isChosen.test(one) || !isForce(one.header())).toList();
    Collection<List<Response>> byFile =
        used.stream()
            .collect(Collectors.groupingBy(Response::file, LinkedHashMap::new, Collectors.toList()))
            .values();
    // Analysers that write a file for each channel keep the force in a file of its own.
    boolean together =
        byFile.stream().anyMatch(file -> file.stream().map(isChosen::test).distinct().count() > 1);
    (together ? byFile : List.of(used)).forEach(this::pair);
    if (responses.isEmpty()) {
      throw new InputException(
          files.getFirst().path(),
          "there is no FRF or response, and every time record is a force ("
              + labels(all)
              + "); give the files with the responses too");
    }
    // With no force, writers often repeat the response's node as the reference.
    if (forces.isEmpty()
        && responses.stream().allMatch(one -> one.fixed().point().equals(one.moving().point()))) {
      responses.replaceAll(one -> one.between(one.moving(), NOWHERE));
    }
  }

  /** The responses in file order, each with its force's node as the fixed point. */
  List<Response> responses() {
    return responses;
  }

  /** The force that was recorded with a response. */
  Optional<Response> force(Response response) {
    return Optional.ofNullable(forces.get(response.function()));
  }

  /** Whether a time function is a force: by its unit, else by its data type, else by its text. */
  static boolean isForce(FunctionHeader header) {
    DataAxis axis = header.numerator();
    Optional<FrfUnit> unit = FrfUnit.parseSignal(axis.unit());
    if (unit.filter(known -> known.isForce() || known.quantity().isPresent()).isPresent()) {
      return unit.get().isForce();
    }
    String words = Phrases.words(header.ids().getFirst() + " " + axis.label());
    return axis.isForce()
        || axis.type() <= DataAxis.GENERAL
            && FORCE_WORD.matcher(words).find()
            && FrfUnit.quantityIn(words).isEmpty();
  }

  /** The force that the user names by its node or by words of its header. */
  private static Predicate<Response> named(String text, List<Response> all) {
    if (UffSettings.NONE.equalsIgnoreCase(text)) {
      return one -> false;
    }
    Predicate<Response> matches =
        one ->
            Stream.of(one.moving().point(), one.moving().name(), one.moving().label())
                    .anyMatch(text::equalsIgnoreCase)
                || !text.matches("\\d+")
                    && one.header()
                        .text()
                        .toLowerCase(Locale.ROOT)
                        .contains(text.toLowerCase(Locale.ROOT));
    // A sensor may stand at the force's node.
    return Stream.of(matches.and(one -> one.header().numerator().quantity().isEmpty()), matches)
        .filter(force -> all.stream().anyMatch(force))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    all.getFirst().file().path(),
                    "no time record matches uff.force="
                        + text
                        + "; the files have "
                        + labels(all)));
  }

  private void pair(List<Response> sequence) {
    int[] at =
        IntStream.range(0, sequence.size()).filter(i -> isChosen.test(sequence.get(i))).toArray();
    List<Integer> others =
        IntStream.range(0, sequence.size())
            .filter(i -> Arrays.binarySearch(at, i) < 0)
            .boxed()
            .toList();
    if (at.length == 0) {
      responses.addAll(sequence);
      return;
    }
    IntUnaryOperator shot = shotOf(sequence, at, others);
    Set<Integer> answered = new HashSet<>();
    for (int i : others) {
      int number = shot.applyAsInt(i);
      if (number < 0) {
        throw unpaired(sequence, at);
      }
      answered.add(number);
      Response force = sequence.get(at[number]);
      Response response = sequence.get(i);
      forces.put(response.function(), force);
      responses.add(response.between(response.moving(), force.moving()));
    }
    if (!others.isEmpty() && answered.size() < at.length) {
      throw unpaired(sequence, at);
    }
  }

  /** From a response's index to the number of its force; −1 where the order does not tell. */
  private static IntUnaryOperator shotOf(List<Response> sequence, int[] at, List<Integer> others) {
    Map<String, Integer> counts = new HashMap<>();
    int[] turns = new int[sequence.size()];
    for (int i : others) {
      Response response = sequence.get(i);
      turns[i] =
          counts.merge(
                  response.moving().label() + " " + response.header().numerator().type(),
                  1,
                  Integer::sum)
              - 1;
    }
    if (counts.values().stream().allMatch(count -> count == at.length)) {
      return i -> turns[i];
    }
    int period = sequence.size() / at.length;
    if (sequence.size() % at.length == 0
        && IntStream.range(0, at.length).allMatch(k -> at[k] == at[0] + k * period)) {
      return i -> i / period;
    }
    boolean first = at[0] == 0;
    boolean last = at[at.length - 1] == sequence.size() - 1;
    return i -> first == last ? -1 : -Arrays.binarySearch(at, i) - (first ? 2 : 1);
  }

  private static InputException unpaired(List<Response> sequence, int[] at) {
    return new InputException(
        sequence.getFirst().file().path(),
        "it is not clear which of the "
            + at.length
            + " force records ("
            + labels(Arrays.stream(at).mapToObj(sequence::get).toList())
            + ") belongs to which response. Name one with --set uff.force=NODE, do without with --set uff.force=none, or"
            + " export each hit to a file of its own");
  }

  private static String labels(List<Response> functions) {
    return Phrases.list(
        functions.stream().map(function -> function.moving().label()).distinct().toList());
  }
}
