package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.WaveType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What every {@link Source} that reads files must do. Above all, a damaged file gives FRFs or an
 * {@link InputException} that names it, and never a crash or a hang.
 */
public abstract class FileSourceContract extends SourceContract {
  private static final int TRIALS = 120;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** The bytes of a valid file of a few kilobytes. */
  protected abstract byte[] sample() throws IOException;

  @Override
  protected final SourceInput input(Path folder) throws IOException {
    return input(folder, sample());
  }

  private SourceInput input(Path folder, byte[] content) throws IOException {
    return new SourceInput(
        List.of(
            Files.write(folder.resolve("sample." + source().fileExtensions().getFirst()), content)),
        WaveType.FLEXURAL);
  }

  @Test
  void recognisesItsFormatByContentAndDoesNotClaimNoise(@TempDir Path folder) throws IOException {
    assertNotEquals(
        Source.Match.NO, source().recognise(Files.write(folder.resolve("unnamed"), sample())));
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    assertNotEquals(
        Source.Match.CERTAIN, source().recognise(Files.write(folder.resolve("noise"), noise)));
  }

  @Test
  void inspectListsAtLeastTheChannels(@TempDir Path folder) throws IOException {
    SourceInput input = input(folder);
    List<FileEntry> entries =
        source().inspect(input.files().getFirst(), Task.of(source(), settings()));
    List<Channel> channels = read(input).channels();
    assertTrue(entries.size() >= channels.size(), "there is an entry for each channel");
    assertTrue(
        entries.stream()
            .anyMatch(
                entry -> entry.points() == channels.getFirst().real().size() && entry.sumAbs() > 0),
        "an entry has the first channel's points");
  }

  @Test
  void refusesAnEmptyFileByName(@TempDir Path folder) throws IOException {
    SourceInput input = input(folder, new byte[0]);
    assertNamesFile(assertThrows(InputException.class, () -> read(input)));
  }

  @Test
  void readsOrRefusesAFileThatIsCutAnywhere(@TempDir Path folder) throws IOException {
    survive(folder, (bytes, random) -> Arrays.copyOf(bytes, place(bytes, random)));
  }

  @Test
  void readsOrRefusesAFileWithChangedBytes(@TempDir Path folder) throws IOException {
    byte[] telling = "09-.,;e\"# \n\0\u007f".getBytes(StandardCharsets.US_ASCII);
    survive(
        folder,
        (bytes, random) -> {
          for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            bytes[place(bytes, random)] =
                random.nextBoolean()
                    ? telling[random.nextInt(telling.length)]
                    : (byte) random.nextInt();
          }
          return bytes;
        });
  }

  @Test
  void readsOrRefusesAFileWithAPieceLostOrRepeated(@TempDir Path folder) throws IOException {
    survive(
        folder,
        (bytes, random) -> {
          int end = place(bytes, random);
          int resume = Math.clamp(end + random.nextInt(201) - 100L, 0, bytes.length);
          return ByteBuffer.allocate(end + bytes.length - resume)
              .put(bytes, 0, end)
              .put(bytes, resume, bytes.length - resume)
              .array();
        });
  }

  /** Half of the damage goes to the start of the file, where the headers are. */
  private static int place(byte[] bytes, Random random) {
    return random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 1500));
  }

  private void survive(Path folder, BiFunction<byte[], Random, byte[]> damage) throws IOException {
    byte[] sample = sample();
    assertTimeoutPreemptively(
        PATIENCE,
        () -> {
          Random random = new Random(58);
          for (int trial = 0; trial < TRIALS; trial++) {
            SourceInput input = input(folder, damage.apply(sample.clone(), random));
            try {
              source().recognise(input.files().getFirst());
              assertFalse(read(input).channels().isEmpty(), "a result has channels");
              source().inspect(input.files().getFirst(), Task.of(source(), settings()));
            } catch (InputException refusal) {
              assertNamesFile(refusal);
            }
          }
        });
  }

  private static void assertNamesFile(InputException refusal) {
    assertTrue(
        refusal.getMessage().contains("sample."), "the file is named in: " + refusal.getMessage());
  }
}
