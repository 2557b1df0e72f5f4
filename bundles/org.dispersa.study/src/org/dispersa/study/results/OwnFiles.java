package org.dispersa.study.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the files that Dispersa wrote from the user's. Only they are replaced unasked. */
public final class OwnFiles {
  private static final int HEAD_BYTES = 1024;
  private static final Pattern BATCH_NAME =
      Pattern.compile("summary(-\\d+-of-\\d+)?\\.csv|overlay\\.html");
  private static final Pattern BATCH_MARK =
      Pattern.compile("^run,status,study,title,|<meta name=\"generator\" content=\"Dispersa\">");
  private static final Pattern FRF_MARK =
      Pattern.compile(
          "^# dispersa_frf_table:|\\nFormat version \\d+\\RDispersa|dispersa_format_version");

  private OwnFiles() {}

  /** The names that a run listed in its {@code summary.json}; none if that file is not a run's. */
  static List<String> listedBy(Path summaryFile) {
    if (!Files.isRegularFile(summaryFile)) {
      return List.of();
    }
    try {
      Json summary = Json.read(summaryFile);
      return summary.has("dispersa_version") && summary.has(Versions.KEY)
          ? summary.list("files", String.class).stream().filter(Staging::isPlainName).toList()
          : List.of();
    } catch (IOException | IllegalArgumentException unreadable) {
      return List.of();
    }
  }

  /** Whether a file is a batch's summary table or overlay. These say so themselves. */
  public static boolean isBatchSummary(Path file) {
    return BATCH_NAME.matcher(String.valueOf(file.getFileName())).matches()
        && bears(file, BATCH_MARK);
  }

  /** Whether one of the built-in exporters wrote this file of FRFs. */
  static boolean isConverted(Path file) {
    return bears(file, FRF_MARK);
  }

  private static boolean bears(Path file, Pattern mark) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return mark.matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1))
          .find();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** A test for the results of a run or a batch. It reads each folder's list once. */
  public static Predicate<Path> results() {
    Map<Path, List<String>> lists = new HashMap<>();
    return file ->
        isBatchSummary(file)
            || lists
                .computeIfAbsent(
                    folderOf(file), folder -> listedBy(Commit.locate(folder, SummaryFile.NAME)))
                .contains(String.valueOf(file.getFileName()));
  }

  /**
   * What a wildcard matches, without results; unless it matches nothing else, and so means them.
   */
  public static List<Path> withoutMatchedResults(List<Path> matches) {
    if (matches.size() == 1) {
      return matches;
    }
    List<Path> others = matches.stream().filter(results().negate()).toList();
    return others.isEmpty() ? matches : others;
  }

  /**
   * The files that were named, without the results that a shell's wildcard has swept up. A result
   * that is the only file named in its folder is meant.
   */
  public static List<Path> withoutNamedResults(List<Path> named) {
    Map<Path, Long> byFolder =
        named.stream().collect(Collectors.groupingBy(OwnFiles::folderOf, Collectors.counting()));
    Predicate<Path> result = results();
    List<Path> others =
        named.stream()
            .filter(file -> byFolder.getOrDefault(folderOf(file), 0L) == 1 || !result.test(file))
            .toList();
    return others.isEmpty() ? named : others;
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }
}
