package org.dispersa.format.uff.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.format.uff.internal.dataset.Dof;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.NodalFunction;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/**
 * An FRF or a time record, seen as the response along the structure to one fixed point. With a
 * roving hammer the moving point is the hammer's, by reciprocity.
 */
record Response(UniversalFile file, NodalFunction function, Dof moving, Dof fixed, String group) {
  private static final Pattern ESTIMATOR =
      Pattern.compile("(?i)(?<![\\p{L}\\d])h[12v](?![\\p{L}\\d])");

  /** The functions of some kind, each with its response as the moving point. */
  static List<Response> of(List<UniversalFile> files, Predicate<FunctionHeader> kind) {
    return files.stream()
        .flatMap(
            file ->
                file.functions().stream()
                    .filter(function -> kind.test(function.header()))
                    .map(
                        function ->
                            new Response(
                                file,
                                function,
                                function.header().response(),
                                function.header().reference(),
                                "")))
        .toList();
  }

  /** Whether the force is at more points than the response. */
  static boolean hammerRoves(List<Response> frfs) {
    return frfs.stream().map(frf -> frf.fixed().point()).distinct().count()
        > frfs.stream().map(frf -> frf.moving().point()).distinct().count();
  }

  FunctionHeader header() {
    return function.header();
  }

  Response between(Dof movingPoint, Dof fixedPoint) {
    return new Response(file, function, movingPoint, fixedPoint, group);
  }

  Response reciprocal() {
    return between(fixed, moving);
  }

  Response inGroup(String name) {
    return new Response(file, function, moving, fixed, name);
  }

  /** A channel's name, with what keeps it apart from those of the other groups. */
  String named(String point, boolean numbered) {
    boolean told = group.isEmpty() || numbered && Dof.AXES.contains(group.toLowerCase(Locale.ROOT));
    return told ? point : numbered ? point + "/" + fixed.label() : point + " (" + group + ")";
  }

  /** Whether its sign is opposite to that of an FRF between positive directions. */
  boolean isReversed() {
    return moving.direction() < 0 != fixed.direction() < 0;
  }

  /** The estimator that its text names, as h1, h2 or hv; "" if none. */
  String estimator() {
    Matcher named = ESTIMATOR.matcher(file.isOwn() ? "" : header().text());
    return named.find() ? named.group().toLowerCase(Locale.ROOT) : "";
  }

  /** What functions between the same two degrees of freedom have in common. */
  String pair() {
    return moving.label() + "/" + fixed.label();
  }
}
