package org.dispersa.batch;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;

/** The share of a batch that one of several processes runs: every N-th run, from the K-th. */
public record Shard(int number, int count) {
  /** The whole batch. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code K/N}, with K counted from 1. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        "'" + text + "' is not a shard; write K/N with K from 1 to N, such as 3/8");
  }

  /** Its share of the runs. */
  public List<Run> of(List<Run> runs) {
    return IntStream.range(0, runs.size())
        .filter(i -> i % count == number - 1)
        .mapToObj(runs::get)
        .toList();
  }
}
