package org.dispersa.format.uff.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.format.uff.internal.dataset.Dof;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.NodalFunction;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/**
 * An FRF seen as the response along the structure to one fixed point. With a roving hammer the
 * moving point is the hammer's, by reciprocity.
 */
record Frf(UniversalFile file, NodalFunction function, Dof moving, Dof fixed) {
  private static final Pattern ESTIMATOR =
      Pattern.compile("(?i)(?<![\\p{L}\\d])h[12v](?![\\p{L}\\d])");

  /** The functions of one type, each with its response as the moving point. */
  static List<Frf> ofType(List<UniversalFile> files, int type) {
    return files.stream()
        .flatMap(
            file ->
                file.functions().stream()
                    .filter(function -> function.header().type() == type)
                    .map(
                        function ->
                            new Frf(
                                file,
                                function,
                                function.header().response(),
                                function.header().reference())))
        .toList();
  }

  /** Whether the force is at more points than the response. */
  static boolean hammerRoves(List<Frf> frfs) {
    return frfs.stream().map(frf -> frf.fixed().point()).distinct().count()
        > frfs.stream().map(frf -> frf.moving().point()).distinct().count();
  }

  FunctionHeader header() {
    return function.header();
  }

  Frf reciprocal() {
    return new Frf(file, function, fixed, moving);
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

  /** What FRFs between the same two degrees of freedom have in common. */
  String pair() {
    return moving.label() + "/" + fixed.label();
  }
}
