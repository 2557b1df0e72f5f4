package org.dispersa.format.csv.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.settings.Settings;
import org.dispersa.format.common.ValueTraits;

/**
 * How a table is written, as judged from its first rows.
 *
 * @param start the index of its first row of numbers among the lines that were judged
 * @param width how many cells its rows have, empty ones and text at their ends included
 * @param labels the columns of text, those after the last number included
 */
record Dialect(
    Separator separator, DecimalMark decimal, Shape shape, int start, int width, BitSet labels) {
  private record Line(int index, Row row, CellParser.Kind[] kinds) {
    long count(Predicate<CellParser.Kind> which) {
      return Stream.of(kinds).filter(which).count();
    }
  }

  private record Trial(Separator separator, List<Line> lines, Shape shape, double score) {}

  /** Finds the separator under which most lines are rows of numbers of one shape. */
  static Optional<Dialect> of(List<String> head, Settings settings) {
    Optional<Trial> best = Optional.empty();
    for (Separator separator :
        settings
            .find(TableSettings.SEPARATOR)
            .or(() -> declared(head))
            .map(List::of)
            .orElse(List.of(Separator.values()))) {
      Optional<Trial> trial =
          trial(head, separator, settings.find(TableSettings.FIRST_LINE).orElse(1) - 1);
      if (trial.isPresent() && trial.get().score() > 1.001 * best.map(Trial::score).orElse(0.0)) {
        best = trial;
      }
    }
    return best.flatMap(trial -> settle(trial, settings));
  }

  /** The separator that follows the tag with which a LabVIEW measurement file begins. */
  private static Optional<Separator> declared(List<String> head) {
    return Stream.of(Separator.TAB, Separator.COMMA)
        .filter(
            mark ->
                !head.isEmpty() && head.getFirst().equals("LabVIEW Measurement" + mark.character()))
        .findFirst();
  }

  /** The lines above the numbers, and the settings that stand in a margin beside them. */
  List<String> header(List<String> head) {
    Stream<String> beside =
        head.stream()
            .skip(start)
            .filter(line -> shape.labels().nextClearBit(0) == Shape.MARGIN)
            .map(separator::split)
            .filter(cells -> cells.size() > Shape.MARGIN && cells.get(0).contains(" "))
            .map(cells -> cells.get(0) + ": " + cells.get(1));
    return Stream.concat(head.stream().limit(start), beside).toList();
  }

  private static Optional<Trial> trial(List<String> head, Separator separator, int from) {
    CellParser parser = new CellParser(new RealParser(DecimalMark.POINT, false));
    List<Line> lines = new ArrayList<>();
    Map<Shape, Double> votes = new LinkedHashMap<>();
    for (int index = from; index < head.size(); index++) {
      Row row = RowReader.split(head.get(index), separator);
      if (row.isBlank() || row.isComment()) {
        continue;
      }
      CellParser.Kind[] kinds = new CellParser.Kind[row.size()];
      Arrays.setAll(kinds, cell -> parser.parse(row, cell));
      Line line = new Line(index, row, kinds);
      lines.add(line);
      double numbers = line.count(CellParser.Kind::isNumber);
      double texts = line.count(kind -> kind == CellParser.Kind.TEXT);
      if (numbers > 1 || numbers == 1 && texts == 0) {
        // A lone number counts for little: any separator that a line lacks yields one.
        double vote = numbers > 1 ? Math.pow(numbers / (numbers + texts), 2) : 0.3;
        votes.merge(Shape.of(kinds), vote, Double::sum);
      }
    }
    return votes.entrySet().stream()
        .max(
            Map.Entry.<Shape, Double>comparingByValue()
                .thenComparingInt(vote -> vote.getKey().needed()))
        .map(vote -> new Trial(separator, lines, vote.getKey(), vote.getValue()));
  }

  private static Optional<Dialect> settle(Trial trial, Settings settings) {
    Shape shape = trial.shape();
    List<Line> data =
        trial.lines().stream()
            .filter(
                line ->
                    line.row().size() >= shape.needed() && shape.isData(line.row(), line.kinds()))
            .toList();
    Optional<Integer> firstLine = settings.find(TableSettings.FIRST_LINE);
    if (firstLine.isEmpty()) {
      int from = runStart(trial, data);
      data = data.stream().filter(line -> line.index() >= from).toList();
      data =
          data.size() > 1 && isHeading(data.get(0), data.get(1), shape)
              ? data.subList(1, data.size())
              : data;
    }
    if (data.isEmpty() || isHeaderAlone(trial, data)) {
      return Optional.empty();
    }
    int width =
        data.stream()
            .filter(line -> Shape.of(line.kinds()).equals(shape))
            .mapToInt(line -> line.row().size())
            .max()
            .orElse(shape.needed());
    BitSet labels = new BitSet();
    labels.or(shape.labels());
    CellParser.Kind[] first = data.getFirst().kinds();
    for (int cell = shape.needed(); cell < first.length; cell++) {
      labels.set(cell, first[cell] == CellParser.Kind.TEXT);
    }
    int start = firstLine.map(line -> line - 1).orElse(data.getFirst().index());
    return Optional.of(
        new Dialect(
            trial.separator(),
            settings.find(TableSettings.DECIMAL).orElse(decimalOf(data, trial.separator())),
            shape,
            start,
            width,
            labels));
  }

  /** A header has numbers after words too, but in few lines, with none like them below. */
  private static boolean isHeaderAlone(Trial trial, List<Line> data) {
    Line last = data.getLast();
    return trial.shape().labels().get(0)
        && data.size() < ValueTraits.TELLING_LINES
        && last.count(CellParser.Kind.COMPLEX::equals) == 0
        && (data.size() == 1 || last.index() < trial.lines().getLast().index());
  }

  /** Where the run of rows begins that has the first regular one. Others above it are header. */
  private static int runStart(Trial trial, List<Line> data) {
    Set<Integer> rows = data.stream().map(Line::index).collect(Collectors.toSet());
    int start = 0;
    for (Line line : trial.lines()) {
      if (!rows.contains(line.index())) {
        start = line.index() + 1;
      } else if (Shape.of(line.kinds()).equals(trial.shape())) {
        return start;
      }
    }
    return 0;
  }

  /** Whether a row of numbers names the columns: pandas' 0, 1, 2, or positions over the values. */
  private static boolean isHeading(Line first, Line second, Shape shape) {
    List<String> cells = first.row().texts().subList(0, shape.needed());
    int lead = first.kinds()[0].isNumber() ? 0 : 1;
    List<String> rest = cells.subList(lead, cells.size());
    if (rest.size() >= 3
        && IntStream.range(0, rest.size()).allMatch(i -> rest.get(i).equals("" + i))) {
      return lead == 1 || second.row().texts().stream().anyMatch(cell -> !cell.matches("-?\\d*"));
    }
    boolean inPairs =
        rest.size() % 2 == 0
            && IntStream.range(0, rest.size() / 2)
                .allMatch(
                    i ->
                        rest.get(2 * i + 1).isEmpty()
                            || rest.get(2 * i + 1).equals(rest.get(2 * i)));
    boolean overComplex =
        first.count(kind -> kind == CellParser.Kind.COMPLEX) == 0
            && second.count(kind -> kind == CellParser.Kind.COMPLEX) > 0;
    return lead == 1 && second.kinds()[0].isNumber() && (inPairs || overComplex);
  }

  private static DecimalMark decimalOf(List<Line> data, Separator separator) {
    int votesForComma = 0;
    boolean anyComma = false;
    for (Line line : data) {
      for (int cell = 0; cell < Math.min(line.row().size(), 12); cell++) {
        if (line.kinds()[cell].isNumber()) {
          String number = line.row().text(cell);
          anyComma |= number.contains(",") && !number.startsWith("(");
          votesForComma +=
              RealParser.evidence(number).map(mark -> mark == DecimalMark.COMMA ? 1 : -1).orElse(0);
        }
      }
    }
    return votesForComma > 0 || votesForComma == 0 && anyComma && separator != Separator.COMMA
        ? DecimalMark.COMMA
        : DecimalMark.POINT;
  }
}
