package org.dispersa.format.mat.internal.container;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.format.common.Phrases;

/** The named numbers and texts of one file, with structures, cells and groups spread into paths. */
public final class Workspace {
  /** Stands for every scope, among those under which names are indexed. */
  private static final String ANYWHERE = "\0";

  private final Path file;
  private final boolean matlab;
  private final List<Variable> variables;
  private final List<Name> textNames;
  private final List<String> unread;
  private final Map<String, Variable> byPath = new HashMap<>();
  private final Map<String, List<String>> texts = new HashMap<>();
  private final Map<String, Map<String, List<Variable>>> variableIndex = new HashMap<>();
  private final Map<String, Map<String, List<Name>>> textIndex = new HashMap<>();

  Workspace(
      Path file,
      boolean matlab,
      List<Variable> variables,
      Map<Name, List<String>> texts,
      List<String> unread) {
    this.file = file;
    this.matlab = matlab;
    this.variables = variables;
    this.unread = unread;
    textNames = List.copyOf(texts.keySet());
    variables.forEach(variable -> byPath.put(dotted(variable.path()), variable));
    texts.forEach((name, rows) -> this.texts.put(dotted(name.path()), rows));
  }

  private static String dotted(String path) {
    return path.replaceFirst("^/", "").replace('/', '.');
  }

  public Path file() {
    return file;
  }

  /** Whether its users count an array's elements with the first index running fastest. */
  public boolean isMatlab() {
    return matlab;
  }

  /** Its arrays, without the attributes of other arrays. */
  public List<Variable> variables() {
    return named(".*");
  }

  public Optional<Variable> at(String path) {
    return Optional.ofNullable(byPath.get(dotted(path)));
  }

  public List<String> textAt(String path) {
    return texts.getOrDefault(dotted(path), List.of());
  }

  /** The variables whose words match a pattern. */
  public List<Variable> named(String pattern) {
    return variablesByScope(pattern).getOrDefault(ANYWHERE, List.of());
  }

  /**
   * Those of them that fit, from the innermost scope around a variable that has any. Of several,
   * those that end in its number are preferred: f2 goes with H2.
   */
  public List<Variable> near(Variable anchor, String pattern, Predicate<Variable> fits) {
    Map<String, List<Variable>> byScope = variablesByScope(pattern);
    for (String scope : scopesOf(anchor)) {
      List<Variable> found =
          byScope.getOrDefault(scope, List.of()).stream()
              .filter(other -> other != anchor && fits.test(other))
              .toList();
      if (!found.isEmpty()) {
        return preferring(
            found, other -> !other.number().isEmpty() && other.number().equals(anchor.number()));
      }
    }
    return List.of();
  }

  /** The nearest single number with such a name. */
  public Optional<Variable> scalarNear(Variable anchor, String pattern) {
    return near(anchor, pattern, Variable::isRealScalar).stream().findFirst();
  }

  /** The rows of the nearest text with such a name. */
  public List<String> textNear(Variable anchor, String pattern) {
    Map<String, List<Name>> byScope =
        textIndex.computeIfAbsent(pattern, unseen -> byScope(textNames, name -> name, pattern));
    return scopesOf(anchor).stream()
        .flatMap(scope -> byScope.getOrDefault(scope, List.of()).stream().limit(1))
        .findFirst()
        .map(name -> textAt(name.path()))
        .orElse(List.of());
  }

  private Map<String, List<Variable>> variablesByScope(String pattern) {
    return variableIndex.computeIfAbsent(
        pattern, unseen -> byScope(variables, Variable::name, pattern));
  }

  private static <T> Map<String, List<T>> byScope(
      List<T> items, Function<T, Name> nameOf, String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    Map<String, List<T>> found = new HashMap<>();
    for (T item : items) {
      Name name = nameOf.apply(item);
      if (compiled.matcher(name.words()).matches()) {
        for (String scope :
            name.attribute() ? List.of(name.parent()) : List.of(name.parent(), ANYWHERE)) {
          found.computeIfAbsent(scope, unseen -> new ArrayList<>()).add(item);
        }
      }
    }
    return found;
  }

  private static List<String> scopesOf(Variable variable) {
    List<String> scopes = new ArrayList<>(variable.name().scopes());
    scopes.addFirst(variable.path());
    scopes.add(ANYWHERE);
    return scopes;
  }

  /** The unit that is given for just this variable, as its attribute or as x_unit beside x. */
  public Optional<String> unitOf(Variable variable) {
    // Testlab labels y_values.values under y_values.quantity.
    String path = dotted(variable.path());
    return Stream.concat(
            Stream.of(".unit", ".units", ".Unit", ".Units", "_unit", "_units").map(path::concat),
            Stream.of(path.replaceFirst("y_values\\.values$", "y_values.quantity.label")))
        .flatMap(place -> textAt(place).stream())
        .findFirst();
  }

  /** A variable's own name, followed by its unit if one is given. */
  public String labelOf(Variable variable) {
    return variable.words() + unitOf(variable).map(unit -> " " + unit).orElse("");
  }

  /** The variables whose paths match one in which * stands for anything. */
  public List<Variable> matching(String path) {
    Pattern pattern =
        Pattern.compile(
            Stream.of(dotted(path).split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")));
    return (path.contains("*") ? variables() : variables)
        .stream().filter(variable -> pattern.matcher(dotted(variable.path())).matches()).toList();
  }

  /** Those that are better, or all if none is. */
  public static <T> List<T> preferring(List<T> all, Predicate<T> better) {
    List<T> preferred = all.stream().filter(better).toList();
    return preferred.isEmpty() ? all : preferred;
  }

  /** The families that hold the most numbers; several if they hold as many. */
  public static <T> List<List<T>> largest(
      List<T> all, Function<T, String> family, ToLongFunction<T> size) {
    Map<String, List<T>> families = new LinkedHashMap<>();
    all.forEach(
        item ->
            families.computeIfAbsent(family.apply(item), unseen -> new ArrayList<>()).add(item));
    ToLongFunction<List<T>> total = members -> members.stream().mapToLong(size).sum();
    long most = families.values().stream().mapToLong(total).max().orElse(0);
    return families.values().stream()
        .filter(members -> total.applyAsLong(members) == most)
        .toList();
  }

  /** A refusal that also lists what the file holds, the largest arrays first. */
  public InputException fault(String message) {
    List<Variable> bySize =
        variables().stream().sorted(Comparator.comparingLong(Variable::size).reversed()).toList();
    return new InputException(
        file,
        message
            + ". The file holds "
            + (bySize.isEmpty() ? "no numbers" : Phrases.list(bySize))
            + (unread.isEmpty() ? "" : ". Not read: " + Phrases.list(unread)));
  }
}
